package csvtable

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// formulaSigns start a formula. East Asian spreadsheets take the wide forms too.
const formulaSigns = "=+-@＝＋－＠"

var signedNumber = regexp.MustCompile(`^[+-](\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$`)

// needsApostrophe reports whether text is a formula, or a formula behind
// apostrophes of its own. Counting the second kind makes the rule reversible:
// adding or removing an apostrophe never changes the answer.
func needsApostrophe(text string) bool {
	text = strings.TrimLeft(text, "'")
	if strings.HasPrefix(text, "\t") || strings.HasPrefix(text, "\r") {
		return true
	}
	text = strings.TrimLeftFunc(text, unicode.IsSpace)
	first, _ := utf8.DecodeRuneInString(text)
	return text != "" && strings.ContainsRune(formulaSigns, first) && !signedNumber.MatchString(text)
}

// restore takes off the apostrophe that the Writer put on.
func restore(cell string) string {
	if rest, found := strings.CutPrefix(cell, "'"); found && needsApostrophe(rest) {
		return rest
	}
	return cell
}
