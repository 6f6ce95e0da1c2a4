package report

import (
	"html/template"
	"strings"
)

// A table is a small numbered table. The first cell of a row is its heading.
type table struct {
	id string
	// caption is plain text. The template may add to it.
	caption string
	// source names the files under data/ that hold the numbers, with spaces between.
	source  string
	columns []column
	// rows holds text, numbers, links and snippets. An undefined number or a nil
	// shows as a dash.
	rows [][]any
	// prose marks a table of sentences, whose rows stack on a narrow screen.
	prose bool
}

// A column may explain itself in help, which is listed under the table.
type column struct {
	title, help string
	numeric     bool
}

// columnsOf returns a column of row headings and then columns of numbers.
func columnsOf(heading string, numeric ...string) []column {
	columns := []column{{title: heading}}
	for _, title := range numeric {
		columns = append(columns, column{title: title, numeric: true})
	}
	return columns
}

func presentCell(value any) snippet {
	if _, isText := value.(string); value == nil || !isText && formatValue(value) == undefined {
		return present("–")
	}
	return present(value)
}

// html returns the table under its caption, with links to the given files.
func (t table) html(label string, caption template.HTML, sources []string) (template.HTML, error) {
	type cell struct {
		Column, Help string
		Numeric      bool
		Content      template.HTML
	}
	var header []cell
	for _, column := range t.columns {
		header = append(header, cell{Column: column.title, Help: column.help, Numeric: column.numeric})
	}
	rows := make([][]cell, len(t.rows))
	for i, row := range t.rows {
		for j, value := range row {
			rows[i] = append(rows[i], header[j])
			rows[i][j].Content = presentCell(value).html
		}
	}
	return fragment("table.html", map[string]any{
		"ID": t.anchor(), "Label": label, "Title": t.sentence(), "Caption": caption,
		"Header": header, "Rows": rows, "Sources": sources, "Prose": t.prose,
	})
}

func (t table) anchor() string { return "table-" + t.id }

func (t table) sentence() string { return strings.TrimSuffix(t.caption, ".") + "." }

func (t table) markdown() markdown {
	var header, rule, body markdown
	for _, column := range t.columns {
		header += "| " + escapeMarkdown(column.title) + " "
		if column.numeric {
			rule += "| ---: "
		} else {
			rule += "| --- "
		}
	}
	for _, row := range t.rows {
		for _, value := range row {
			body += "| " + presentCell(value).markdown + " "
		}
		body += "|\n"
	}
	return header + "|\n" + rule + "|\n" + body
}
