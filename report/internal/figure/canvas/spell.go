package canvas

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A speller rewrites text so that a PDF can print it truly.
type speller struct {
	spellings map[string]string
	replacer  *strings.Replacer // made on first need, which most figures never have
}

func (s *speller) spell(text string) string {
	if Printable(text) {
		return norm.NFC.String(text)
	}
	if s.replacer == nil {
		s.replacer = newReplacer(s.spellings)
	}
	var spelt strings.Builder
	for _, r := range norm.NFC.String(s.replacer.Replace(text)) {
		if printable(r) {
			spelt.WriteRune(r)
		} else {
			fmt.Fprintf(&spelt, "[U+%04X]", r)
		}
	}
	return spelt.String()
}

func newReplacer(spellings map[string]string) *strings.Replacer {
	var names []string
	for name := range spellings {
		if !Printable(name) {
			names = append(names, name)
		}
	}
	// Longest first, so that a name wins over one that it contains.
	slices.SortFunc(names, func(a, b string) int { return cmp.Or(len(b)-len(a), strings.Compare(a, b)) })
	var pairs []string
	for _, name := range names {
		pairs = append(pairs, name, spellings[name])
	}
	return strings.NewReplacer(pairs...)
}

// Printable reports whether a PDF can show every letter of text.
func Printable(text string) bool {
	return !strings.ContainsFunc(norm.NFC.String(text), func(r rune) bool { return !printable(r) })
}

func printable(r rune) bool {
	if r < unicode.MaxASCII || exponents[r] != 0 || visible(r) != r {
		return true
	}
	// The font has Hebrew and accents, but fpdf neither reorders nor places them.
	if r > 0xFFFF || unicode.In(r, unicode.Hebrew, unicode.Mark) {
		return false
	}
	_, found := lookUp(r)
	return found
}
