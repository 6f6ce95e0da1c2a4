// Package spelling says when two pieces of text are one name, and when they nearly are.
package spelling

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/unicode/norm"
)

// plainLetters spells out what Unicode does not split into letter and accent.
var plainLetters = map[rune]string{
	'ø': "o", 'æ': "ae", 'œ': "oe", 'ß': "ss", 'đ': "d", 'ð': "d", 'þ': "th", 'ł': "l", 'ı': "i", 'ħ': "h", 'ς': "σ",
}

// Key is equal for names that differ only in letter case, accents, spaces and
// light punctuation. What stands in brackets still counts, and "1-12" is not "11-2".
func Key(name string) string {
	var key strings.Builder
	key.Grow(len(name))
	last, gap := rune(0), false
	for _, r := range norm.NFKD.String(name) {
		r = unicode.ToLower(r)
		switch plain, special := plainLetters[r]; {
		case special:
			key.WriteString(plain)
		case isIgnored(r):
			gap = true
			continue
		case unicode.Is(unicode.Mn, r) && unicode.In(last, unicode.Latin, unicode.Greek):
			continue // in other scripts a mark makes another letter
		case gap && unicode.IsDigit(last) && unicode.IsDigit(r):
			key.WriteString(" " + string(r))
		default:
			key.WriteRune(r)
		}
		last, gap = r, false
	}
	return key.String()
}

func isIgnored(r rune) bool {
	if 'a' <= r && r <= 'z' || '0' <= r && r <= '9' {
		return false
	}
	return unicode.IsSpace(r) || unicode.In(r, unicode.Pd, unicode.Cf, unicode.Cc) || strings.ContainsRune(".,'’‘ʻʼ`\"“”()[]", r)
}

// Tidy returns a name on one line, with single spaces and nothing invisible.
func Tidy(name string) string {
	visible := strings.Map(func(r rune) rune {
		switch {
		case unicode.IsControl(r):
			return ' '
		case r == '\u200b' || r == '\ufeff' || r == '\u00ad' || unicode.Is(unicode.Bidi_Control, r):
			return -1
		}
		return r
	}, name)
	return strings.Join(strings.Fields(norm.NFC.String(visible)), " ")
}

// Best picks among the counted spellings of one name: mixed case before
// capitals before lower case, then the commonest, then byte order.
func Best(counts map[string]int) string {
	return slices.MinFunc(slices.Collect(maps.Keys(counts)), func(a, b string) int {
		return cmp.Or(cmp.Compare(caseRank(a), caseRank(b)), cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b))
	})
}

func caseRank(name string) int {
	switch name {
	case strings.ToLower(name):
		return 2
	case strings.ToUpper(name):
		return 1
	}
	return 0
}

// longestName bounds the work of comparing text that cannot be a name.
const longestName = 100

// Nearest returns up to most of the candidates that name may have been meant
// for, the likeliest first.
func Nearest(name string, candidates []string, most int) []string {
	key := Key(name)
	if key == "" || len(key) > longestName {
		return nil
	}
	const shortestPart = 3
	allowed := max(1, utf8.RuneCountInString(key)/3)
	distances := map[string]int{}
	for _, candidate := range candidates {
		other := Key(candidate)
		base, _ := Qualified(candidate)
		distance := min(levenshtein.ComputeDistance(key, other), levenshtein.ComputeDistance(key, Key(base)))
		if len(key) >= shortestPart && strings.Contains(other, key) {
			distance = min(distance, 1)
		}
		if distance <= allowed {
			distances[candidate] = distance
		}
	}
	near := slices.SortedFunc(maps.Keys(distances), func(a, b string) int {
		return cmp.Or(cmp.Compare(distances[a], distances[b]), cmp.Compare(a, b))
	})
	return near[:min(len(near), most)]
}

// Slips returns the name's key with and without each one letter. Names that
// share one of these differ by a slip of the finger. Codes and short names
// have none, since they differ by one letter on purpose.
func Slips(name string) []string {
	const shortestWord = 6
	letters := []rune(Key(name))
	if len(letters) < shortestWord || len(letters) > longestName || slices.ContainsFunc(letters, unicode.IsDigit) {
		return nil
	}
	if words := strings.Fields(name); len(words[len(words)-1]) <= 2 {
		return nil // "Island A" and "Island B"
	}
	slips := []string{string(letters)}
	for i := range letters {
		slips = append(slips, string(letters[:i])+string(letters[i+1:]))
	}
	return slips
}

// Qualified splits "Manzanillo (Mex)" or "Manzanillo, Mexico" in two. The
// qualifier is empty where there is none.
func Qualified(name string) (base, qualifier string) {
	at := strings.LastIndexByte(name, ',')
	if strings.HasSuffix(name, ")") {
		at = strings.LastIndexByte(name, '(')
	}
	if at <= 0 {
		return name, ""
	}
	return strings.TrimSpace(name[:at]), strings.Trim(name[at+1:], " )")
}

var placeholders = []string{"", "n/a", "#n/a", "na", "nan", "null", "none", "nil", "tba", "tbc", "tbd", "tbn", "unknown"}

// IsPlaceholder reports whether a cell stands for no value, as "-" and "n/a" do.
func IsPlaceholder(cell string) bool {
	isContent := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) }
	return !strings.ContainsFunc(cell, isContent) || slices.Contains(placeholders, Key(cell))
}
