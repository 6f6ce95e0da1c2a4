package report

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"html/template"
	"net/url"
	"strings"
	"sync"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
	"linerpaths/report/internal/figure"
	"linerpaths/templates"
)

// A site holds what the pages are made from. Pages are made concurrently, so
// they only read it.
type site struct {
	*analysis.Results
	ctx     context.Context
	options Options
	changes *comparison // nil without a baseline
	claims  []claim
	data    map[string][]byte // the files under data/, by their paths in the site
	// seaLanes returns the course of each of Links, which it works out only once.
	seaLanes func() (waypoints []dataset.Position, tracks [][]int)
}

// A page declares one page of the site.
type page struct {
	// name picks the template NAME.md, and names the file NAME.html.
	name string
	// title and group place the page in the navigation.
	title, group string
	// wide lets the page's blocks use the whole window.
	wide bool
	// values is the template's dot.
	values any
	// The template places these by id, with {{figure "id"}} and {{table "id"}}.
	figures []figure.Figure
	tables  []table
	// styles and scripts name files of generated, or else of assets.FS. They load
	// in order, after those of the figures.
	styles, scripts []string
	generated       map[string][]byte
	// charts loads the figures' scripts even if the page has no figure.
	charts bool
	// source is the author's file, where it stands in for a built-in template.
	source *source
}

// The groups of the navigation.
const (
	groupSummary   = "Summary"
	groupAnalyses  = "Analyses"
	groupExplore   = "Explore"
	groupAuthor    = "From the authors"
	groupReference = "Reference"
)

func (s *site) title() string {
	if title := strings.TrimSpace(s.options.Title); title != "" {
		return title
	}
	return "Liner shipping network"
}

func (s *site) hasData(name string) bool { return s.data["data/"+name] != nil }

func (s *site) portName(port int) string { return s.Dataset.Ports[port].Name }

// portLink leads to a port's entry on the ports page.
func (s *site) portLink(port int) link {
	return link{s.portName(port), "ports.html#port=" + s.portInURL(port)}
}

func (s *site) portLinks(ports []int) []link {
	links := make([]link, len(ports))
	for i, port := range ports {
		links[i] = s.portLink(port)
	}
	return links
}

func (s *site) portInURL(port int) string {
	return strings.ReplaceAll(url.QueryEscape(s.Dataset.Ports[port].ID), "+", "%20")
}

// dataScript returns a script that sets linerpathsData[name]. Pages get their
// data this way because a browser fetches nothing under file://.
func dataScript(name string, value any) ([]byte, error) {
	encoded, err := json.Marshal(value)
	if err != nil {
		return nil, fmt.Errorf("encoding the data of %s: %w", name, err)
	}
	return fmt.Appendf(nil, "var linerpathsData = linerpathsData || {};\nlinerpathsData[%q] = %s;\n", name, encoded), nil
}

var htmlTemplates = sync.OnceValues(func() (*template.Template, error) {
	return template.ParseFS(templates.FS, "*.html")
})

// fragment executes one of the HTML templates.
func fragment(name string, data any) (template.HTML, error) {
	parsed, err := htmlTemplates()
	if err != nil {
		return "", err
	}
	var out bytes.Buffer
	if err := parsed.ExecuteTemplate(&out, name, data); err != nil {
		return "", err
	}
	return template.HTML(out.String()), nil
}
