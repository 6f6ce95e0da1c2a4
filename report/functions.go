package report

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// functions returns what a page's template may call.
func (d *document) functions(c *chapter) map[string]any {
	return map[string]any{
		printFunction: d.print,

		// docs/report.md promises these to authors.
		"title":   d.site.title,
		"builtin": func() (markdown, error) { return d.builtin(c) },
		"figure":  func(id string) (markdown, error) { return d.place(c, kindFigure, id) },
		"table":   func(id string) (markdown, error) { return d.place(c, kindTable, id) },
		"ref":     d.refer,
		"has":     d.hasExhibit,
		"data":    d.site.dataCell,
		"count":   countFunction,
		"plural":  pluralFunction,
		"compare": compareFunction,
		"fixed":   fixedFunction,
		"percent": percentFunction,

		// These serve the built-in pages.
		"abstract": d.abstract,
		"number":   formatValue,
		"ordinal":  formatOrdinal,
		"exceeds":  exceeds[percent],
		"setting":  formatSetting,
		"defined":  func(value any) bool { return formatValue(value) != undefined },
		"list":     listFunction,
		"code":     code,
		"csv":      d.site.dataLink,
		"onScreen": func(text string) snippet { return snippet{html: escapeHTML(text)} },
		"formula":  formula,
		"note":     func(text string) markdown { return "> " + escapeMarkdown(text) },
	}
}

// builtin lets an override keep the built-in page and add to it.
func (d *document) builtin(c *chapter) (markdown, error) {
	text, err := d.writeBuiltIn(c)
	return markdown(text), err
}

func (d *document) hasExhibit(id string) bool {
	return d.exhibits[kindFigure][id] != nil || d.exhibits[kindTable][id] != nil
}

// dataLink leads to a file under data/, if the site has it.
func (s *site) dataLink(name string) snippet {
	if !s.hasData(name) {
		return code(name)
	}
	return present(link{name, "data/" + name})
}

// dataCell looks up a cell of a table under data/: in the row that starts with
// the given keys, the column that is named last.
func (s *site) dataCell(name string, keysAndColumn ...string) (any, error) {
	name = strings.TrimSuffix(name, ".csv") + ".csv"
	if !s.hasData(name) {
		return nil, fmt.Errorf("this report has no table data/%s", name)
	}
	if len(keysAndColumn) < 2 {
		return nil, fmt.Errorf(`name a row and a column of %s, as in {{data "summary" "ports" "value"}}`, name)
	}
	rows, err := csv.NewReader(bytes.NewReader(s.data["data/"+name])).ReadAll()
	if err != nil {
		return nil, err
	}
	last := len(keysAndColumn) - 1
	keys, column := keysAndColumn[:last], slices.Index(rows[0], keysAndColumn[last])
	if column < 0 {
		return nil, fmt.Errorf("%s has no column %q: use one of %s", name, keysAndColumn[last], strings.Join(rows[0], ", "))
	}
	rows = slices.DeleteFunc(rows[1:], func(row []string) bool {
		return !slices.Equal(row[:min(len(keys), len(row))], keys)
	})
	if len(rows) != 1 {
		return nil, fmt.Errorf("%s has %s starting with %q: give the keys of exactly one", name, counted(len(rows), "row"), keys)
	}
	return cellValue(rows[0][column]), nil
}

func cellValue(cell string) any {
	if whole, err := strconv.ParseInt(cell, 10, 64); err == nil {
		return whole
	}
	if number, err := strconv.ParseFloat(cell, 64); err == nil {
		return number
	}
	if cell == "" {
		return undefined
	}
	return cell
}

func toNumber(value any) (float64, error) {
	switch number := reflect.ValueOf(value); {
	case number.CanInt():
		return float64(number.Int()), nil
	case number.CanFloat():
		return number.Float(), nil
	}
	return 0, fmt.Errorf("%q is not a number", formatValue(value))
}

func countFunction(n any, noun string) string { return withNoun(formatValue(n), noun) }

func pluralFunction(n any, one, several markdown) markdown {
	if formatValue(n) == "1" {
		return one
	}
	return several
}

// compareFunction picks the words for a against b. Numbers that are written
// alike are the same, so that no page calls 3.5 higher than 3.5.
func compareFunction(a, b any, more, less, same markdown) (markdown, error) {
	x, err := toNumber(a)
	if err != nil {
		return "", err
	}
	y, err := toNumber(b)
	switch {
	case err != nil:
		return "", err
	case !defined(x) || !defined(y):
		return "not comparable with", nil
	case x == y || formatValue(a) == formatValue(b):
		return same, nil
	case x > y:
		return more, nil
	}
	return less, nil
}

func fixedFunction(value any, decimals uint8) (string, error) {
	x, err := toNumber(value)
	return formatFixed(x, int(decimals)), err
}

func percentFunction(part, whole any) (percent, error) {
	x, err := toNumber(part)
	if err != nil {
		return 0, err
	}
	y, err := toNumber(whole)
	return share(x, y), err
}

// listFunction writes a slice as "a, b and c".
func listFunction(slice any) (snippet, error) {
	values := reflect.ValueOf(slice)
	if values.Kind() != reflect.Slice {
		return snippet{}, fmt.Errorf("%q is not a list", formatValue(slice))
	}
	var items []any
	for _, item := range values.Seq2() {
		items = append(items, item.Interface())
	}
	return listed(items), nil
}

// formula shows one of the MathML templates of formulas.html, and gives
// report.md the same in TeX.
func formula(name string, tex markdown) (snippet, error) {
	mathML, err := fragment("formula-"+name, nil)
	return snippet{`<div class="formula">` + mathML + "</div>", "$$" + tex + "$$"}, err
}
