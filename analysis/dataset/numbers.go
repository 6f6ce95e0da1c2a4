package dataset

import (
	"math"
	"slices"
	"strings"

	"linerpaths/analysis/dataset/internal/header"
	"linerpaths/analysis/dataset/internal/number"
	"linerpaths/analysis/internal/table"
)

// A numberColumn reads the numbers of some columns. It settles those such as
// 1.234, which read both ways, by the others in the file.
type numberColumn struct {
	in      *input
	columns []int
	// whole marks a count, for which three decimals are unlikely.
	whole bool
	// ceiling is the largest plausible value; 0 where there is none.
	ceiling float64
	// scale is the multiple that the header gives; 0 where there is none.
	scale float64
	// quiet is set for a second pass, whose notes are already made.
	quiet bool

	surveyed, mixed bool
	mark            byte
	line            int // being read
}

var (
	assumedMark = noteKind{warning: true, noun: "number", summary: "Had to assume the decimal mark of %s such as 1.234 or 1,234; write them without thousands separators, and not with exactly three decimals."}
	readGroups  = noteKind{noun: "number", summary: "Took the comma for a thousands separator in %s."}
)

var (
	scaledColumn = noteKind{noun: "column", summary: "Multiplied %s by the thousands or millions in its header."}
	foreignUnit  = noteKind{warning: true, noun: "column", summary: "Took the numbers of %s for TEU, though its header names another unit; convert them, or the report will mislabel them."}

	otherThanTEU = strings.Fields("dwt feu feus ffe ffes gt grt ton tons tonne tonnes tonnage")
)

// teuColumn returns the reader of a column whose header may give a multiple.
func (in *input) teuColumn(field string, whole bool) *numberColumn {
	c := &numberColumn{in: in, columns: in.Columns(field), whole: whole}
	heading := in.cell(in.Header, field)
	if scale := number.HeaderScale(heading); scale > 1 {
		c.scaleBy(scale, heading)
	}
	words := header.Words(heading)
	if !slices.Contains(words, "teu") && slices.ContainsFunc(words, func(word string) bool { return slices.Contains(otherThanTEU, word) }) {
		in.notes.add(&foreignUnit, in.Header.Line, "%q", brief(heading))
	}
	return c
}

func (c *numberColumn) scaleBy(scale float64, heading string) {
	c.scale, c.whole = scale, false
	c.in.notes.add(&scaledColumn, c.in.Header.Line, "%q by %.0f", brief(heading), scale)
}

// scaled applies the header's multiple to a value whose text has none of its own.
func (c *numberColumn) scaled(value float64, text string) float64 {
	if c.scale == 0 || number.HasScale(text) {
		return value
	}
	return math.Round(value*c.scale*1000) / 1000 // without the noise of binary fractions
}

// at returns the resolver for the numbers on a line.
func (c *numberColumn) at(line int) number.Resolver {
	c.line = line
	return c.resolve
}

func (c *numberColumn) resolve(text string) byte {
	if !c.surveyed {
		c.survey()
	}
	if c.mark != 0 {
		return c.mark
	}
	written := number.AlwaysDecimal(text)
	// Where commas part the cells, or types are kept, numbers are in the English style.
	english := c.in.Table.Separator == ',' || c.in.file.Format == table.JSON
	mark := byte('.')
	if written == '.' && (c.whole || c.in.Table.Separator == ';') {
		mark = ','
	}
	switch {
	case c.quiet:
	case !c.mixed && written == ',' && (english || c.whole):
		c.in.notes.add(&readGroups, c.line, "%s", text)
	case !c.mixed && mark == '.' && english:
	case mark == written:
		c.in.notes.add(&assumedMark, c.line, "%s was read with three decimals", text)
	default:
		c.in.notes.add(&assumedMark, c.line, "%s was read as %s", text, strings.ReplaceAll(text, string(written), ""))
	}
	return mark
}

func (c *numberColumn) survey() {
	evidence := number.Evidence{Ceiling: c.ceiling}
	index := -1
	// The pass that reads the values reports any fault.
	_ = c.in.Table.Each(func(row table.Row) error {
		if index++; index > c.in.Index {
			for _, column := range c.columns {
				evidence.Add(row.Cell(column))
			}
		}
		return nil
	})
	c.mark, c.mixed = evidence.Mark()
	c.surveyed = true
}

// largestAmount keeps every sum of values finite.
const largestAmount = 1e100

// amount reads a number that is not negative, with one of the given units or none.
func (c *numberColumn) amount(text string, line int, what string, units []string) (value float64, unit string, err error) {
	value, unit, ok := number.Amount(text, c.at(line))
	if !ok || value > largestAmount || unit != "" && !slices.Contains(units, unit) {
		return 0, "", table.Errorf(line, "the %s %q is not a number: write digits only, or leave the cell empty", what, brief(text))
	}
	if value < 0 {
		return 0, "", table.Errorf(line, "the %s %s is below zero: correct it, or leave the cell empty", what, brief(text))
	}
	return c.scaled(value, text), unit, nil
}

// sumInOrder adds values in a fixed order, so that the order of rows changes no digit.
func sumInOrder(values []float64) (sum float64) {
	slices.Sort(values)
	for _, value := range values {
		sum += value
	}
	return sum
}
