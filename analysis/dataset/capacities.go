package dataset

import (
	"slices"
	"strings"

	"linerpaths/analysis/dataset/internal/header"
	"linerpaths/analysis/dataset/internal/number"
	"linerpaths/analysis/dataset/internal/rotation"
	"linerpaths/analysis/dataset/internal/spelling"
	"linerpaths/analysis/internal/table"
)

const (
	smallestShip    = 20   // TEU
	largestCapacity = 1e12 // keeps every sum finite
)

var (
	unknownCapacity  = noteKind{noun: "route", summary: "Found no capacity for %s."}
	unreadCapacity   = noteKind{warning: true, noun: "capacity cell", summary: "Could not read %s, and took the capacity as unknown; write one number of TEU."}
	derivedCapacity  = noteKind{noun: "capacity cell", summary: "Took one number of TEU from %s with a fleet, a range or a unit."}
	differedCapacity = noteKind{warning: true, noun: "route", summary: "Took the largest capacity for %s listed with several."}
	tinyCapacity     = noteKind{warning: true, noun: "capacity cell", summary: "Kept %s under 20 TEU, which may count ships or thousands; write the number of TEU."}
)

// splitsTheCapacity reports the lower half of a two-row header that has, say,
// Ships and TEU under a merged Capacity. It then takes the column of TEU.
func (in *input) splitsTheCapacity(row table.Row) bool {
	if !in.Has("capacity_teu") || in.Overridden("capacity_teu") || rotation.Resembles(in.cell(row, "ports")) {
		return false
	}
	first := in.Column("capacity_teu")
	for column := first; column < len(in.Header.Cells) && (column == first || in.Header.Cells[column] == ""); column++ {
		words := header.Words(row.Cell(column))
		if slices.Contains(words, "teu") && !strings.ContainsAny(row.Cell(column), "123456789") {
			in.Header.Cells = slices.Clone(in.Header.Cells)
			in.Header.Cells[column] = in.Header.Cells[first] + " " + row.Cell(column)
			in.Claim("capacity_teu", column)
			return true
		}
	}
	return false
}

func (r *routeReader) capacityOf(s *service, column *numberColumn) (float64, error) {
	var known []float64
	for _, cell := range slices.CompactFunc(s.capacities, func(a, b cellText) bool { return a.text == b.text }) {
		if spelling.IsPlaceholder(cell.text) {
			continue
		}
		teu, ok := number.Capacity(cell.text, column.at(cell.line))
		teu = column.scaled(teu, cell.text)
		_, plain := number.Parse(cell.text, number.AlwaysDecimal)
		switch {
		case !ok:
			r.in.notes.add(&unreadCapacity, cell.line, "%s", brief(cell.text))
		case teu < 0 || teu > largestCapacity:
			return 0, table.Errorf(cell.line, "the capacity %s is not possible: correct it, or leave the cell empty", brief(cell.text))
		case 0 < teu && teu < smallestShip:
			r.in.notes.add(&tinyCapacity, cell.line, "%s is %.10g", brief(cell.text), teu)
		case !plain:
			r.in.notes.add(&derivedCapacity, cell.line, "%s is %.10g", brief(cell.text), teu)
		}
		if ok && teu > 0 {
			known = append(known, teu)
		}
	}
	if len(known) == 0 {
		if r.in.Has("capacity_teu") {
			r.in.notes.add(&unknownCapacity, s.line, "%s", s.label())
		}
		return 0, nil
	}
	if least, most := slices.Min(known), slices.Max(known); least != most {
		r.in.notes.add(&differedCapacity, s.line, "%s has from %.10g to %.10g", s.label(), least, most)
	}
	return slices.Max(known), nil
}
