package main

import (
	"fmt"
	"math"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

var english = message.NewPrinter(language.English)

// say prints a paragraph, with thousands separators in its numbers.
func (b *bench) say(format string, args ...any) {
	_, _ = fmt.Fprint(b.out, english.Sprintf(format, args...), "\n\n")
}

// table prints rows, of which the first is the header. The first textColumns
// columns are set to the left, and the rest, being numbers, to the right.
func (b *bench) table(textColumns int, rows [][]string) {
	lines := make([]string, len(rows))
	for i, row := range rows {
		lines[i] = "| " + strings.Join(row, " | ") + " |"
	}
	lines[0] += "\n|" + strings.Repeat(" --- |", textColumns) + strings.Repeat(" ---: |", len(rows[0])-textColumns)
	b.say("%s", strings.Join(lines, "\n"))
}

func count[T int | int64](n T) string { return english.Sprintf("%d", n) }

// figure keeps three significant digits, and every digit before the point.
func figure(value float64) string {
	decimals := 0
	if value > 0 && value < 100 {
		decimals = 2 - int(math.Floor(math.Log10(value)))
	}
	return english.Sprintf(fmt.Sprintf("%%.%df", decimals), value)
}

func difference(value float64) string { return fmt.Sprintf("%.1g", value) }
