package geo

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/agnivade/levenshtein"
)

// A Port is one entry of the gazetteer.
type Port struct {
	Code     string // UN/LOCODE; empty where the gazetteer knows none
	Name     string
	Country  string // ISO 3166 alpha-2
	Position Position
	aliases  []string // other names and other codes
	regions  []string // the state or province, by name and by abbreviation
	// minor marks a port that a bare name does not mean while it has a namesake.
	minor bool
}

// String names the port so that it cannot be taken for another.
func (p *Port) String() string {
	if p.Code != "" {
		return p.Name + " (" + p.Code + ")"
	}
	return strings.Join(slices.Concat([]string{p.Name}, p.regions, []string{p.Country}), ", ")
}

// HasCode reports whether the text is one of the port's UN/LOCODEs.
func (p *Port) HasCode(text string) bool {
	text = strings.ReplaceAll(text, " ", "")
	return text == p.Code || len(text) == len("SGSIN") && text == strings.ToUpper(text) && slices.Contains(p.aliases, text)
}

type gazetteer struct {
	ports    []*Port
	byName   map[string][]*Port // by the NameKey of each name, alias and code
	isRegion map[string]bool    // by NameKey
}

var builtInGazetteer = sync.OnceValue(func() *gazetteer {
	g := &gazetteer{byName: map[string][]*Port{}, isRegion: map[string]bool{}}
	for _, row := range embeddedRows("ports.csv") {
		port := &Port{
			Code: row[0], Name: row[1], Country: row[3], Position: mustLoad(ParsePosition(row[4], row[5])),
			aliases: splitList(row[2]), regions: splitList(row[6]), minor: row[7] != "",
		}
		g.ports = append(g.ports, port)
		for _, name := range slices.Concat(port.aliases, []string{port.Name, port.Code}) {
			if key := NameKey(name); key != "" && !slices.Contains(g.byName[key], port) {
				g.byName[key] = append(g.byName[key], port)
			}
		}
		for _, region := range port.regions {
			g.isRegion[NameKey(region)] = true
		}
	}
	return g
})

// Identify returns a lasting key for each port whose code, name or alias is the
// text, under NameKey: the UN/LOCODE where there is one.
func Identify(text string) (keys []string) {
	for _, port := range builtInGazetteer().byName[NameKey(text)] {
		keys = append(keys, cmp.Or(port.Code, port.String()))
	}
	return keys
}

// Suggest returns up to three ports that an unknown name may have meant, in the
// given country if there is one.
func Suggest(text, country string) []*Port {
	const most = 3
	parts := splitName(text)
	if len(parts) == 0 {
		return nil
	}
	wanted := NameKey(parts[0])
	if len(wanted) <= shortCodeLetters || strings.ContainsAny(wanted, "0123456789") {
		return nil
	}
	mostEdits := min(len(wanted)/4, 3)
	edits := map[*Port]int{}
	for key, ports := range builtInGazetteer().byName {
		if max(len(key)-len(wanted), len(wanted)-len(key)) > mostEdits {
			continue
		}
		distance := levenshtein.ComputeDistance(wanted, key)
		for _, port := range ports {
			if least, seen := edits[port]; distance <= mostEdits && (!seen || distance < least) {
				edits[port] = distance
			}
		}
	}
	for _, part := range parts[1:] { // as in "Terminal 4 (Hamburg)"
		for _, port := range builtInGazetteer().byName[NameKey(part)] {
			edits[port] = mostEdits
		}
	}
	var near []*Port
	for port, distance := range edits {
		if country == "" || port.Country == country || distance == 0 {
			near = append(near, port)
		}
	}
	slices.SortFunc(near, func(a, b *Port) int {
		return cmp.Or(edits[a]-edits[b], strings.Compare(a.String(), b.String()))
	})
	return near[:min(len(near), most)]
}
