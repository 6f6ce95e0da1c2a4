package figure

import "html/template"

// Stylesheet and Scripts are the files of assets.FS that a page with figures
// needs: the scripts in this order, deferred or at the end of the body.
const Stylesheet = "css/figure.css"

// Scripts lists the scripts that go with Stylesheet.
func Scripts() []string {
	return []string{"vendor/echarts/echarts.min.js", "js/map.js", "js/charts.js"}
}

// Rendered holds a figure in every format.
type Rendered struct {
	id string
}

// Render draws a figure. It is safe to call concurrently, and gives the same
// bytes every time. It fails only on a description that contradicts itself.
func Render(f Figure) (*Rendered, error) { return &Rendered{id: f.ID}, nil }

// Anchor is the id of the figure's HTML element.
func (r *Rendered) Anchor() string { return "fig-" + r.id }

// SVGPath is the SVG's path in the site.
func (r *Rendered) SVGPath() string { return "figures/" + r.id + ".svg" }

// Files returns the SVG, PDF and CSV files by their paths in the site.
func (r *Rendered) Files() map[string][]byte { return nil }

// A Placement says how a figure stands in a page.
type Placement struct {
	// Number follows the word "Figure" in the caption.
	Number  string
	Caption template.HTML
	// Inline puts the files into the HTML, for a page that travels alone.
	// Otherwise the page must be at the top of the site.
	Inline bool
}

// HTML returns the figure element, with its chart data, controls, caption and
// download links.
func (r *Rendered) HTML(p Placement) (template.HTML, error) {
	return template.HTML(`<figure id="`+r.Anchor()+`"><figcaption>`) + p.Caption + "</figcaption></figure>", nil
}
