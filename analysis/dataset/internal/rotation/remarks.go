package rotation

import (
	"regexp"
	"slices"
	"strings"

	"linerpaths/analysis/dataset/internal/spelling"
)

const (
	canals  = `(?:suez|panama|kiel|corinth)`
	straits = `(?:gibraltar|malacca|hormuz|magellan)`
	heading = `(?:[nsew]/?b|(?:north|south|east|west)bound)?`
)

var (
	// transitKey matches the spelling.Key of a passage that is no port. "Suez" and
	// "Panama" alone are ports.
	transitKey = regexp.MustCompile(`^(?:via|transit|through)?(?:the)?(?:` +
		canals + `(?:canal|kanal)(?:egypt|eg|panama|pa|germany|de)?|canal(?:de|of)?` + canals + `|nordostseekanal|capeofgoodhope|capehorn|` +
		`(?:bosph?orus|dardanelles)(?:strait)?|straits?of` + straits + `|` + straits + `straits?` +
		`)(?:transit|passage)?` + heading + `$|^(?:via|transit)` + canals + `$|^(?:canal|` + canals + `)transit$`)
	bracketedCanal = regexp.MustCompile(`(?i)^[(\[] ?(?:via .*|canal|suez|panam[aá]|kiel) ?[)\]]$`)
	transitRemark  = regexp.MustCompile(`^(?:` + canals + `?canal)?(?:transit|passage)` + heading + `$`)

	noCallRemarks = strings.Fields("transitonly canaltransitonly passingonly nocall omit omitted omission skip skipped")
	canalPorts    = strings.Fields("suez portsaid panama balboa cristobal colon kiel brunsbuttel")
)

// IsTransit reports whether a name in a rotation is a canal, strait or cape passed on the way.
func IsTransit(name string) bool {
	return transitKey.MatchString(spelling.Key(name)) || bracketedCanal.MatchString(name) || IsPassed(spelling.Qualified(name))
}

// IsPassed reports whether a remark says that the ship passes a port without
// calling. Away from a canal, "transit" may mean transshipment.
func IsPassed(port, remark string) bool {
	key := spelling.Key(remark)
	if transitRemark.MatchString(key) {
		base, _ := spelling.Qualified(port)
		return slices.Contains(canalPorts, spelling.Key(base))
	}
	return slices.Contains(noCallRemarks, key)
}

const weekday = `(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?`

var scheduleRemark = regexp.MustCompile(`(?i)\s*(?:[*†]+|[(\[]\s*(?:` +
	weekday + `(?:\s*[-–/,]\s*` + weekday + `)*|\d+ days?|day \d+|(?:bi-?)?weekly|fortnightly|monthly|` +
	`optional|(?:on |subject to )?inducement|(?:1st|2nd|first|second) call|x ?2|2 ?x|twice|[ew]/?b|(?:north|south|east|west) ?bound` +
	`)\s*[)\]])$`)

// WithoutSchedule returns a name without footnote signs, and without the
// brackets that say when a ship calls and not where: "Busan (Mon)".
func WithoutSchedule(name string) string {
	for strings.ContainsAny(name, ")]*†") {
		at := scheduleRemark.FindStringIndex(name)
		if at == nil || at[0] == 0 {
			break
		}
		name = name[:at[0]]
	}
	return name
}
