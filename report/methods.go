package report

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
	"linerpaths/report/internal/csvtable"
)

const paperBibTeX = `@article{larock2022path,
  author  = {LaRock, Timothy and Xu, Mengqiao and Eliassi-Rad, Tina},
  title   = {A path-based approach to analyzing the global liner shipping network},
  journal = {EPJ Data Science},
  volume  = {11},
  pages   = {18},
  year    = {2022},
  doi     = {10.1140/epjds/s13688-022-00331-z}
}`

type methodsValues struct {
	Version                   string
	Command                   snippet
	ChartsLicence             link
	Credits                   []string
	PaperBibTeX, ReportBibTeX snippet
	Geography                 geographyFacts
	Runs                      int
	Sampled                   bool
}

func methodsPage(s *site) (*page, error) {
	settings, err := s.settingsTable()
	return &page{
		name: "methods", title: "Methods and provenance", group: groupReference,
		tables: []table{abbreviationsTable(), s.inputsTable(), settings},
		values: methodsValues{
			Version: Version, Command: codeBlock(cmp.Or(s.options.Command, "linerpaths build")), Credits: s.options.Credits,
			ChartsLicence: link{"Apache licence 2.0", "assets/" + licences()[0]},
			PaperBibTeX:   codeBlock(paperBibTeX), ReportBibTeX: codeBlock(s.reportBibTeX()),
			Geography: s.geographyFacts(), Runs: len(s.Core.Runs),
			Sampled: slices.ContainsFunc(s.Sets, func(set analysis.PathSet) bool { return set.KmSample > 0 }),
		},
	}, err
}

func abbreviationsTable() table {
	return table{
		id: "abbreviations", caption: "Abbreviations and symbols", columns: []column{{title: "Short form"}, {title: "Meaning"}},
		rows: [][]any{
			{"PG", "Path graph"},
			{"DCRG", "Directed co-route graph"},
			{"UCRG", "Undirected co-route graph"},
			{"TEU", "Twenty-foot equivalent unit, the room of one standard container"},
			{"α", "The most that a path’s distance may be, as a multiple of its pair’s least distance"},
			{"τ, p", "Kendall’s rank correlation, and the chance of one as strong between unrelated rankings"},
			{"k", "The number of top items in a window"},
			{"R²", "The share of the variance that a line explains"},
		},
	}
}

func (s *site) inputsTable() table {
	return table{
		id: "inputs", caption: "The input files", source: "inputs.csv", prose: true,
		columns: []column{{title: "File"}, {title: "Role"}, {title: "Rows"}, {title: "Read as"}, {title: "SHA-256"}},
		rows: mapped(s.Dataset.Inputs, func(input dataset.Input) []any {
			return []any{input.Name, input.Role, input.Rows, input.Understood, styled("checksum", input.SHA256)}
		}),
	}
}

func (s *site) settingsTable() (table, error) {
	t := table{id: "settings", caption: "The settings", source: "settings.csv", columns: []column{{title: "Setting"}, {title: "Value"}}}
	stored, err := csvtable.Read(s.data[dataPath("settings")])
	if err != nil {
		return t, err
	}
	for _, row := range stored.Rows {
		t.rows = append(t.rows, []any{code(row[0]), row[1]})
	}
	return t, nil
}

var bibTeXEscapes = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\textbraceleft{}`, "}", `\textbraceright{}`, "~", `\textasciitilde{}`, "^", `\textasciicircum{}`,
	"&", `\&`, "%", `\%`, "$", `\$`, "#", `\#`, "_", `\_`, "\n", " ",
)

// reportBibTeX has a year only if the site has a date. Its key tells apart the
// reports of different inputs.
func (s *site) reportBibTeX() string {
	var fields []string
	add := func(name, value string) { fields = append(fields, fmt.Sprintf("  %-6s = {%s}", name, value)) }
	if authors := s.options.Authors; len(authors) > 0 {
		add("author", strings.Join(mapped(authors, bibTeXName), " and "))
	}
	add("title", "{"+bibTeXEscapes.Replace(s.title())+"}")
	if !s.options.Date.IsZero() {
		add("year", s.options.Date.UTC().Format("2006"))
	}
	add("note", "Report built with linerpaths "+Version)
	inputs := sha256.New()
	for _, input := range s.Dataset.Inputs {
		inputs.Write([]byte(input.SHA256))
	}
	return fmt.Sprintf("@misc{linerpaths-%x,\n%s\n}", inputs.Sum(nil)[:4], strings.Join(fields, ",\n"))
}

// bibTeXName keeps an institution with "and" or commas in its name as one author.
func bibTeXName(name string) string {
	name = bibTeXEscapes.Replace(name)
	if slices.Contains(strings.Fields(strings.ToLower(name)), "and") || strings.Count(name, ",") > 1 {
		return "{" + name + "}"
	}
	return name
}
