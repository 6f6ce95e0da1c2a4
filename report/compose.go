package report

import (
	"fmt"
	"html/template"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"linerpaths/report/internal/figure"
)

// A document is the report between its templates and its files: Markdown with
// placeholders for all that Markdown cannot express.
type document struct {
	site     *site
	chapters []*chapter
	// exhibits holds the figures and tables of every page, by kind and id.
	exhibits map[string]map[string]*exhibit
	// figures are those that a template has placed, in order.
	figures []*exhibit
	placed  map[string]int // how many of each kind
	inserts []insert
	files   map[string][]byte
}

// A chapter is a page with its template executed.
type chapter struct {
	*page
	text       string
	hasFigures bool
}

// An exhibit is a figure or a table. It is numbered when a template places it.
type exhibit struct {
	kind   string
	figure figure.Figure
	drawn  *figure.Rendered
	table  table
	number int
	page   string
}

const (
	kindFigure = "figure"
	kindTable  = "table"
)

// An insert is what a placeholder stands for: an exhibit, a reference to one,
// or else a snippet.
type insert struct {
	snippet           snippet
	exhibit, referent *exhibit
}

// A placeholder is an insert's index between two characters that Unicode keeps
// for a program's own use.
const (
	placeholderOpen  = '\ufdd0'
	placeholderClose = '\ufdd1'
)

var placeholderPattern = regexp.MustCompile(string(placeholderOpen) + `\d+` + string(placeholderClose))

// compose executes the pages' templates in order, which numbers the exhibits.
func compose(s *site, pages []*page) (*document, error) {
	d := &document{
		site:     s,
		exhibits: map[string]map[string]*exhibit{kindFigure: {}, kindTable: {}},
		placed:   map[string]int{},
		files:    map[string][]byte{},
	}
	for _, p := range pages {
		d.chapters = append(d.chapters, &chapter{page: p})
		for _, f := range p.figures {
			d.exhibits[kindFigure][f.ID] = &exhibit{kind: kindFigure, figure: f}
		}
		for _, t := range p.tables {
			d.exhibits[kindTable][t.id] = &exhibit{kind: kindTable, table: t}
		}
	}
	for _, c := range d.chapters {
		var err error
		if c.text, err = d.write(c); err != nil {
			return nil, err
		}
	}
	return d, nil
}

func (d *document) placeholder(content insert) markdown {
	d.inserts = append(d.inserts, content)
	return markdown(fmt.Sprintf("%c%d%c", placeholderOpen, len(d.inserts)-1, placeholderClose))
}

func (d *document) insertAt(placeholder string) insert {
	index, _ := strconv.Atoi(strings.Trim(placeholder, string(placeholderOpen)+string(placeholderClose)))
	return d.inserts[index]
}

func (d *document) findExhibit(kind, id string) (*exhibit, error) {
	if found := d.exhibits[kind][id]; found != nil {
		return found, nil
	}
	known := slices.Sorted(maps.Keys(d.exhibits[kind]))
	return nil, fmt.Errorf("this report has no %s %q: use one of %s", kind, id, strings.Join(known, ", "))
}

// place numbers an exhibit. One that already has its place is referred to.
func (d *document) place(c *chapter, kind, id string) (markdown, error) {
	e, err := d.findExhibit(kind, id)
	if err != nil {
		return "", err
	}
	if e.number > 0 {
		return "See " + d.placeholder(insert{referent: e}) + ".", nil
	}
	d.placed[kind]++
	e.number, e.page = d.placed[kind], c.name
	if kind == kindFigure {
		c.hasFigures = true
		d.figures = append(d.figures, e)
	}
	// The rest of the paragraph is the caption, so the exhibit must open one.
	return "\n\n" + d.placeholder(insert{exhibit: e}), nil
}

// refer links to a figure, or else a table, that may be placed later.
func (d *document) refer(id string) (markdown, error) {
	if t := d.exhibits[kindTable][id]; t != nil && d.exhibits[kindFigure][id] == nil {
		return d.placeholder(insert{referent: t}), nil
	}
	e, err := d.findExhibit(kindFigure, id)
	return d.placeholder(insert{referent: e}), err
}

func (d *document) drawFigures() error {
	spellings, _ := d.site.pdfSpellings()
	var progress sync.Mutex
	done := 0
	err := d.site.inParallel(len(d.figures), func(i int) (err error) {
		e := d.figures[i]
		e.figure.Spellings = spellings
		if e.drawn, err = figure.Render(e.figure); err != nil {
			return fmt.Errorf("drawing the figure %s: %w", e.figure.ID, err)
		}
		if report := d.site.Options.Progress; report != nil {
			progress.Lock()
			defer progress.Unlock()
			done++
			report("Drawing figures", done, len(d.figures))
		}
		return nil
	})
	if err != nil {
		return err
	}
	for _, e := range d.figures {
		maps.Copy(d.files, e.drawn.Files())
	}
	return nil
}

func (e *exhibit) label() string {
	return fmt.Sprintf("%s\u00a0%d", capitalized(e.kind), e.number)
}

func (e *exhibit) reference() snippet {
	if e.number == 0 {
		return present("a " + e.kind + " that this report leaves out")
	}
	anchor := e.table.anchor()
	if e.kind == kindFigure {
		anchor = e.drawn.Anchor()
	}
	return snippet{present(link{e.label(), e.page + ".html#" + anchor}).html, markdown(e.label())}
}

// sources lists the table's files that the site has.
func (d *document) sources(t table) []string {
	return slices.DeleteFunc(strings.Fields(t.source), func(name string) bool { return !d.site.hasData(name) })
}

func (d *document) insertHTML(content insert, caption template.HTML, inline bool) (template.HTML, error) {
	switch e := content.exhibit; {
	case content.referent != nil:
		return content.referent.reference().html, nil
	case e == nil:
		return content.snippet.html, nil
	case e.kind == kindTable:
		return e.table.html(e.label(), caption, d.sources(e.table))
	default:
		caption = "<b>" + escapeHTML(e.figure.Title) + ".</b>" + caption
		return e.drawn.HTML(figure.Placement{Number: strconv.Itoa(e.number), Caption: caption, Inline: inline})
	}
}
