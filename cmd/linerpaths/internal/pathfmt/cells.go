// Package pathfmt writes minimum-route paths: one pair's as text, CSV or JSON,
// and a whole set's as CSV or in the line format of the paper's code.
package pathfmt

import (
	"bytes"
	"fmt"
	"iter"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"linerpaths/analysis"
)

// Sequencer yields the ways to sail a path, as analysis.Finder.Sequences does.
type Sequencer func(analysis.Path) iter.Seq[[]analysis.Ride]

// Within a CSV cell, step joins the ports or services of one sequence, and
// alternative joins sequences.
const (
	step           = " > "
	alternative    = " | "
	cellSeparators = ">|"
)

var english = message.NewPrinter(language.English)

// Count writes a number with thousands separators.
func Count(n int64) string { return english.Sprintf("%d", n) }

// Bytes writes an approximate size in decimal units.
func Bytes(size float64) string {
	units := []string{"kB", "MB", "GB", "TB", "PB"}
	size /= 1000
	for size >= 1000 && len(units) > 1 {
		size, units = size/1000, units[1:]
	}
	if size < 10 {
		return english.Sprintf("%.1f %s", max(size, 0.1), units[0])
	}
	return english.Sprintf("%.0f %s", size, units[0])
}

var percentEscape = regexp.MustCompile(`^%[0-9A-Fa-f]{2}`)

// escapeName percent-encodes the separators and line breaks in a name, so that
// a line can be split without a parser. Any URL decoder restores the name.
func escapeName(name, separators string) string {
	var escaped strings.Builder
	for i, letter := range name {
		if strings.ContainsRune(separators, letter) || breaksLine(letter) || percentEscape.MatchString(name[i:]) {
			for _, code := range []byte(string(letter)) {
				fmt.Fprintf(&escaped, "%%%02X", code)
			}
		} else {
			escaped.WriteRune(letter)
		}
	}
	return escaped.String()
}

func breaksLine(letter rune) bool {
	return unicode.In(letter, unicode.Cc, unicode.Zl, unicode.Zp)
}

// textCell keeps a spreadsheet from running text as a formula. East Asian
// spreadsheets take the wide signs too.
func textCell(text string) string {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(text, unicode.IsSpace))
	if strings.ContainsRune("=+-@＝＋－＠", first) {
		return "'" + text
	}
	return text
}

// appendKm appends metres as exact kilometres, with at least one decimal.
func appendKm(line []byte, metres int64) []byte {
	line = strconv.AppendInt(line, metres/1000, 10)
	decimals := []byte{byte('0' + metres/100%10), byte('0' + metres/10%10), byte('0' + metres%10)}
	line = append(line, '.', decimals[0])
	return append(line, bytes.TrimRight(decimals[1:], "0")...)
}

// kmCell is empty for an unknown distance.
func kmCell(metres int64) string {
	if metres < 0 {
		return ""
	}
	return string(appendKm(nil, metres))
}
