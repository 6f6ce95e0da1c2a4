package dataset

import (
	"fmt"
	"strings"

	"linerpaths/analysis/dataset/internal/spelling"
)

// String returns the note on one line, with its first case.
func (n Note) String() string {
	var line strings.Builder
	switch {
	case n.File != "" && n.Line > 0:
		fmt.Fprintf(&line, "%s:%d: ", n.File, n.Line)
	case n.File != "":
		line.WriteString(n.File + ": ")
	}
	if n.Warning {
		line.WriteString("warning: ")
	} else {
		line.WriteString("note: ")
	}
	line.WriteString(n.Summary)
	if len(n.Cases) > 0 {
		first := strings.TrimPrefix(n.Cases[0], linePrefix(n.Line))
		if len(n.Cases) > 1 {
			first += "; …"
		}
		fmt.Fprintf(&line, " [%s]", first)
	}
	return spelling.Tidy(line.String())
}

// A noteKind is one thing that reading may have to report.
type noteKind struct {
	warning bool
	// noun is what is counted. The summary has one %s for the count and the
	// noun, or none where there is no noun.
	noun, summary string
}

// mostCases keeps the notes on a thoroughly wrong file to a readable size.
const mostCases = 2000

// A notebook gathers the cases of one file, by kind.
type notebook struct {
	kinds []*noteKind // in order of their first case
	pages map[*noteKind]*notePage
}

type notePage struct {
	firstLine, lastLine, count int
	cases                      []string
}

func linePrefix(line int) string {
	if line == 0 {
		return ""
	}
	return fmt.Sprintf("line %d: ", line)
}

// add records a case. The line is 0 where it has none.
func (b *notebook) add(kind *noteKind, line int, format string, args ...any) {
	page := b.pages[kind]
	if page == nil {
		if b.pages == nil {
			b.pages = map[*noteKind]*notePage{}
		}
		page = &notePage{firstLine: line}
		b.pages[kind], b.kinds = page, append(b.kinds, kind)
	}
	page.lastLine = max(page.lastLine, line)
	if page.count++; page.count <= mostCases {
		page.cases = append(page.cases, linePrefix(line)+fmt.Sprintf(format, args...))
	}
}

// addOnce records a case unless an earlier pass over the rows has done so.
func (b *notebook) addOnce(kind *noteKind, line int, format string, args ...any) {
	if page := b.pages[kind]; page == nil || line > page.lastLine {
		b.add(kind, line, format, args...)
	}
}

func (b *notebook) list(file string) []Note {
	var notes []Note
	for _, kind := range b.kinds {
		page := b.pages[kind]
		note := Note{Warning: kind.warning, File: file, Line: page.firstLine, Summary: kind.summary, Cases: page.cases}
		if kind.noun != "" {
			note.Summary = fmt.Sprintf(kind.summary, countOf(page.count, kind.noun))
		}
		if page.count > mostCases {
			note.Cases = append(note.Cases, fmt.Sprintf("and %d more", page.count-mostCases))
		}
		notes = append(notes, note)
	}
	return notes
}

// countOf returns "1 row" or "2 rows".
func countOf(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}
