package report

import (
	"fmt"
	"regexp"
	"strings"

	"linerpaths/analysis"
)

// The briefs are short Markdown files for a CI job's page and a pull request.
// They are shown away from the site, so they link to nothing.
const (
	summaryBrief = "summary.md"
	changesBrief = "changes.md"

	mostBriefItems    = 10
	mostBriefMoves    = 5
	mostBriefWarnings = 20
	mostBriefLetters  = 400
)

func addBriefs(files map[string][]byte, r *analysis.Results, o Options, changes *comparison) error {
	current, err := takeSnapshot(r, o)
	if err != nil {
		return err
	}
	files[summaryBrief] = summarize(&site{Results: r, options: o}, current)
	if changes != nil {
		files[changesBrief] = changes.brief()
	}
	return nil
}

// A brief is Markdown under construction.
type brief struct{ strings.Builder }

// block adds a paragraph, heading or table.
func (b *brief) block(text markdown) {
	if b.Len() > 0 {
		b.WriteString("\n")
	}
	b.WriteString(strings.TrimSuffix(string(text), "\n") + "\n")
}

// list adds a heading and the first few items, unless there is none.
func (b *brief) list(heading string, items []markdown, most int) {
	if len(items) == 0 {
		return
	}
	b.block("### " + escapeMarkdown(heading))
	var lines markdown
	for _, item := range firstItems(items, most) {
		lines += "- " + item + "\n"
	}
	if len(items) > most {
		lines += markdown("- and " + formatInt(len(items)-most) + " more\n")
	}
	b.block(lines)
}

// hostMarkup is what code hosts act on even after a backslash: mentions,
// references to issues, addresses and emoji codes.
var hostMarkup = regexp.MustCompile(`(?i)@|[#!]\d|gh-\d|://|www\.|\B:[\w+-]+:`)

// inert returns Markdown, for use outside a table, that reads as the given text
// and notifies nobody. It cuts a very long text short.
func inert(text string) markdown {
	if letters := []rune(text); len(letters) > mostBriefLetters {
		text = string(letters[:mostBriefLetters]) + "…"
	}
	if !hostMarkup.MatchString(text) {
		return escapeMarkdown(text)
	}
	fence := "`"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	return markdown(fence + " " + oneLine(text) + " " + fence)
}

func summarize(s *site, current *snapshot) []byte {
	var b brief
	b.block("## " + inert(s.title()))
	if s.options.Notice != "" {
		b.block("> " + inert(s.options.Notice))
	}
	figures := table{columns: columnsOf("Figure", "Value")}
	for _, h := range headlinesOf(s.MainSet) {
		if value := h.in(current); defined(value) {
			figures.rows = append(figures.rows, []any{h.label, h.cell(value)})
		}
	}
	b.block(figures.markdown())

	claims := table{columns: []column{{title: "Claim"}, {title: "Verdict"}}}
	statements, verdicts := current.column("claims", "statement"), current.column("claims", "verdict")
	for _, id := range current.keys("claims") {
		claims.rows = append(claims.rows, []any{statements[id], verdicts[id]})
	}
	b.block("### The paper's claims on this data")
	b.block(claims.markdown())

	var warnings, omitted []markdown
	for _, note := range s.Dataset.Notes {
		if note.Warning {
			warnings = append(warnings, inert(notePlace(note.File, note.Line)+note.Summary))
		}
	}
	for _, omission := range publishedOmissions(s.Results, s.options) {
		omitted = append(omitted, code(omission.Analysis).markdown+": "+inert(omission.Remedy))
	}
	b.list("Warnings about the data", warnings, mostBriefWarnings)
	b.list("Analyses left out", omitted, mostBriefItems)
	b.block("Built by linerpaths " + Version + ". The whole report is `index.html`.")
	return []byte(b.String())
}

func notePlace(file string, line int) string {
	switch {
	case file == "":
		return ""
	case line == 0:
		return file + ": "
	}
	return fmt.Sprintf("%s:%d: ", file, line)
}
