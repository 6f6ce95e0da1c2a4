package report

import (
	"fmt"
	"slices"

	"linerpaths/report/internal/figure/canvas"
)

// pdfSpellings gives, by name, a spelling of each port that a PDF's font has
// the letters for, and says whether some port has only its number.
func (s *site) pdfSpellings() (spellings map[string]string, numbered bool) {
	spellings = map[string]string{}
	for i, port := range s.Dataset.Ports {
		number := fmt.Sprint("Port ", i+1)
		choices := slices.Concat([]string{port.Name, port.ID}, port.Aliases, []string{number})
		at := slices.IndexFunc(choices, canvas.Printable)
		spellings[port.Name], numbered = choices[at], numbered || at == len(choices)-1
	}
	return spellings, numbered
}

func downloadsPage(s *site) (*page, error) {
	files := table{
		id: "files", caption: "The data tables", columns: []column{{title: "File"}, {title: "Holds"}},
		rows: mapped(dataTablesOf(s.options), func(t dataTable) []any { return []any{s.dataLink(t.name + ".csv"), t.about} }),
	}
	_, numbered := s.pdfSpellings()
	values := struct{ Hidden, Numbered bool }{s.options.HideRotations, numbered}
	return &page{name: "downloads", title: "Downloads", group: groupReference, values: values, tables: []table{files}}, nil
}
