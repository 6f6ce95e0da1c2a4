package dataset

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"linerpaths/analysis/dataset/internal/header"
	"linerpaths/analysis/dataset/internal/spelling"
	"linerpaths/analysis/internal/geo"
	"linerpaths/analysis/internal/table"
)

// portColumns head a written ports file. The user's own columns follow them.
var portColumns = []string{"port", "name", "aliases", "country", "latitude", "longitude", "module", "core"}

const (
	// adviceColumn is written afresh each time. Only twinAdvice is read back, so
	// that writing the file does not by itself silence the warning of a duplicate.
	adviceColumn = "linerpaths_advice"
	twinAdvice   = "may be the same as "
)

// A portsFile holds the rows of the user's ports file under portColumns.
type portsFile struct {
	ownHeaders []string
	ownColumns []int
	rows       [][]string
	// twins has, by id, the port that another may be a spelling of.
	twins map[string]string
}

func newPortsFile(in *input) portsFile {
	var file portsFile
	for column, text := range in.Header.Cells {
		isCoordinates := column == in.Column("coordinates") && (in.Has("latitude") || in.Has("longitude"))
		isOwn := !in.Used(column) || isCoordinates || slices.Contains(in.Columns("locode"), column)
		if !isOwn || text == adviceColumn {
			continue
		}
		if slices.Contains(portColumns, header.Key(text)) {
			text = "former " + text
		}
		file.ownHeaders, file.ownColumns = append(file.ownHeaders, text), append(file.ownColumns, column)
	}
	return file
}

func (f *portsFile) keep(in *input, row table.Row, port Port) {
	var aliases []string
	for _, column := range in.Columns("aliases") {
		aliases = append(aliases, splitAliases(unguard(row.Cell(column)))...)
	}
	latitude, longitude := in.coordinateCells(row)
	cells := []string{port.ID, port.Name, joinAliases(aliases), port.Country, latitude, longitude, port.Module, in.cell(row, "core")}
	for _, column := range f.ownColumns {
		cells = append(cells, unguard(strings.ReplaceAll(row.Cell(column), table.ListSeparator, "; ")))
	}
	f.rows = append(f.rows, cells)
}

func joinAliases(aliases []string) string {
	if len(aliases) == 1 && strings.Contains(aliases[0], ",") {
		return aliases[0] + ";" // or it would be split at the comma
	}
	return strings.Join(aliases, "; ")
}

// WritePorts writes a ports file to complete, as CSV: every row and column of
// the ports file that was read, and a row for each other port of the routes.
// Unplaced ports and likely duplicates come first. Built-in positions are only mentioned in
// a column of advice, so that they still count as estimates.
func (d *Dataset) WritePorts(w io.Writer) error {
	advice := map[string]string{}
	needsWork := map[string]bool{}
	listed := map[string]bool{}
	rows := slices.Clone(d.portsFile.rows)
	for _, row := range rows {
		listed[spelling.Key(row[0])] = true
	}
	for _, port := range d.Ports {
		key := spelling.Key(port.ID)
		advice[key], needsWork[key] = adviceOn(port), port.Place == nil
		if twin, found := d.portsFile.twins[port.ID]; found {
			advice[key] = twinAdvice + twin + ": make this name its alias and delete this row, or empty this cell to keep both; " + advice[key]
			needsWork[key] = true
		}
		if !listed[key] {
			row := make([]string, len(portColumns)+len(d.portsFile.ownHeaders))
			row[0] = port.ID
			rows = append(rows, row)
		}
	}
	var first, rest [][]string
	for _, row := range rows {
		key := spelling.Key(row[0])
		row = slices.Concat(row, []string{advice[key]})
		if needsWork[key] {
			first = append(first, row)
		} else {
			rest = append(rest, row)
		}
	}
	headers := slices.Concat(portColumns, d.portsFile.ownHeaders, []string{adviceColumn})
	rows = slices.Concat([][]string{headers}, first, rest)
	for _, row := range rows {
		for i, cell := range row {
			row[i] = guard(cell)
		}
	}
	// Without the byte-order mark, Excel garbles accents and saves them so.
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func adviceOn(port Port) string {
	if port.PlaceEstimated {
		return fmt.Sprintf("placed from built-in data at %.2f, %.2f", port.Place.Latitude, port.Place.Longitude)
	}
	if port.Place != nil {
		return ""
	}
	name := cmp.Or(port.Name, port.ID)
	candidates := geo.Locate(name, geo.Query{Country: port.Country})
	if len(candidates) == 0 {
		candidates = geo.Suggest(name, port.Country)
	}
	text := "not placed: fill in latitude and longitude"
	for _, candidate := range candidates {
		text += fmt.Sprintf("; perhaps %s at %.2f, %.2f", candidate, candidate.Position.Latitude, candidate.Position.Longitude)
	}
	return text
}

var (
	formulaStart = regexp.MustCompile(`^'*\s*[=+\-@＝＋－＠]`)
	signedNumber = regexp.MustCompile(`^[+-][\d.,]+$`)
)

// guard puts an apostrophe before text that a spreadsheet would run as a formula.
func guard(cell string) string {
	if formulaStart.MatchString(cell) && !signedNumber.MatchString(cell) {
		return "'" + cell
	}
	return cell
}

// unguard undoes guard.
func unguard(cell string) string {
	if rest, found := strings.CutPrefix(cell, "'"); found && guard(rest) == cell {
		return rest
	}
	return cell
}
