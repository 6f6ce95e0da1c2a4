// Package csvtable writes the CSV tables of a site and reads them back.
//
// Text that a spreadsheet would run as a formula gets an apostrophe in front,
// which Read takes off again. Numbers are never touched.
package csvtable

import (
	"math"
	"strconv"
	"strings"
)

// significantDigits leaves out the last digits of a float64, which hold only
// the noise of summation.
const significantDigits = 12

// A Writer builds one table in memory. It appends to a byte slice rather than
// use encoding/csv, which would need a string for each of a million numbers.
type Writer struct{ data []byte }

// New starts a table with the given header.
func New(columns ...string) *Writer {
	header := make([]any, len(columns))
	for i, column := range columns {
		header[i] = column
	}
	w := &Writer{}
	w.Row(header...)
	return w
}

// Row adds a row. A cell is a string, int, int64, float64, bool (1 or 0) or
// nil. A nil, NaN or infinite cell is left empty.
func (w *Writer) Row(cells ...any) {
	start := len(w.data)
	for i, cell := range cells {
		if i > 0 {
			w.data = append(w.data, ',')
		}
		w.data = appendCell(w.data, cell)
	}
	if len(w.data) == start {
		w.data = append(w.data, `""`...) // readers skip a blank line
	}
	w.data = append(w.data, '\n')
}

// Bytes returns the table as UTF-8.
func (w *Writer) Bytes() []byte { return w.data }

func appendCell(data []byte, cell any) []byte {
	switch value := cell.(type) {
	case nil:
		return data
	case string:
		return appendText(data, value)
	case int:
		return strconv.AppendInt(data, int64(value), 10)
	case int64:
		return strconv.AppendInt(data, value, 10)
	case float64:
		return appendNumber(data, value)
	case bool:
		if value {
			return append(data, '1')
		}
		return append(data, '0')
	}
	panic("csvtable: a cell must be a string, int, int64, float64, bool or nil")
}

func appendNumber(data []byte, x float64) []byte {
	const largestExactInteger = 1 << 53
	switch {
	case math.IsNaN(x) || math.IsInf(x, 0):
		return data
	case x == math.Trunc(x) && math.Abs(x) <= largestExactInteger:
		return strconv.AppendInt(data, int64(x), 10) // in full, and never as -0
	}
	return strconv.AppendFloat(data, x, 'g', significantDigits, 64)
}

func appendText(data []byte, text string) []byte {
	if needsApostrophe(text) {
		text = "'" + text
	}
	// Some spreadsheets also split at semicolons and tabs.
	if !strings.ContainsAny(text, "\",;\t\r\n") {
		return append(data, text...)
	}
	data = append(data, '"')
	data = append(data, strings.ReplaceAll(text, `"`, `""`)...)
	return append(data, '"')
}
