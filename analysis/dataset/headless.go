package dataset

import (
	"regexp"
	"slices"
	"strings"

	"linerpaths/analysis/dataset/internal/header"
	"linerpaths/analysis/dataset/internal/rotation"
	"linerpaths/analysis/internal/table"
)

var assumedIDs = noteKind{warning: true, summary: "The file has no header, and its first column was taken for the routes' ids; add the header route,ports."}

// serviceCode matches ids such as AE1 and FAL, and no port's name in mixed case.
var serviceCode = regexp.MustCompile(`^(?:.*\d.*|[A-Z]+)$`)

// headlessRoutes reads a walk on each line: always in an .ngram file or a JSON
// list of lists, and otherwise where the first line is plainly one.
func (l *loader) headlessRoutes(in *input) *header.Match {
	first, last := in.file.Tables[0], in.file.Tables[len(in.file.Tables)-1]
	rows := slices.DeleteFunc(slices.Clone(first.Head), isComment)
	if len(rows) == 0 || in.file.Format == table.Workbook && first != last {
		return nil
	}
	strong := slices.IndexFunc(rows[0].Cells, rotation.HasStrongSeparator)
	isPort := l.isKnownPort
	firstIsID := !slices.ContainsFunc(rows, func(row table.Row) bool {
		return len(row.Cells) != 2 || isPort(row.Cells[0]) || !rotation.Resembles(row.Cells[1]) || rotation.Resembles(row.Cells[0])
	})
	top := slices.DeleteFunc(slices.Clone(rows[0].Cells), func(cell string) bool { return cell == "" })
	isLoop := len(top) > 2 && top[0] == top[len(top)-1]
	allPorts := len(top) > 1 && !slices.ContainsFunc(top, func(cell string) bool { return !isPort(cell) })
	idThenPorts := len(top) > 2 && !slices.ContainsFunc(top[1:], func(cell string) bool { return !isPort(cell) }) &&
		!slices.ContainsFunc(rows, func(row table.Row) bool { return !serviceCode.MatchString(row.Cells[0]) || isPort(row.Cells[0]) })
	isNgram := strings.HasSuffix(strings.TrimSuffix(strings.ToLower(in.Name), ".gz"), ".ngram")
	switch {
	case firstIsID:
		in.notes.add(&assumedIDs, rows[0].Line, "%s", brief(rows[0].Cells[0]))
		return header.Headless(first, &rotationCells, "route", "ports")
	case idThenPorts && !isNgram:
		in.notes.add(&assumedIDs, rows[0].Line, "%s", brief(rows[0].Cells[0]))
		return header.Headless(first, &callColumns, "route", "calls")
	case len(rows[0].Cells) == 1 && rotation.Resembles(rows[0].Cells[0]) && !slices.ContainsFunc(rows, func(row table.Row) bool { return len(row.Cells) > 1 }):
		return header.Headless(first, &rotationCells, "ports")
	case (isNgram || isLoop) && strong < 0 || allPorts || in.file.Format == table.JSON && first == last && !isRegular(rows):
		return header.Headless(first, &callColumns, "calls")
	case in.file.Format == table.Text && strong >= 0 && (strong == 0 || isPort(rows[0].Cells[0]) || isNgram):
		return header.Headless(last, &rotationCells, "ports")
	}
	return nil
}
