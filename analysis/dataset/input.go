package dataset

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"linerpaths/analysis/dataset/internal/header"
	"linerpaths/analysis/internal/table"
)

// An input is one file while it is read.
type input struct {
	Input
	*header.Match
	ctx   context.Context
	role  *role
	path  string
	file  *table.File
	notes notebook
	// overflows says that rows may run on past the header.
	overflows bool
	// remarks are added to Understood.
	remarks []string
}

func newInput(ctx context.Context, role *role, path string) *input {
	return &input{Input: Input{Role: role.name, Name: filepath.Base(path)}, ctx: ctx, role: role, path: path}
}

var (
	guessedEncoding = noteKind{warning: true, summary: "The file is not in UTF-8, and its code page was guessed; name it with data.encoding (--encoding)."}
	skippedAsides   = noteKind{noun: "title, comment or repeated header row", summary: "Skipped %s."}
)

// open reads the file and finds its table and columns.
func (l *loader) open(in *input) error {
	data, err := l.readBytes(in.path)
	if err != nil {
		return err
	}
	in.SHA256 = fmt.Sprintf("%x", sha256.Sum256(data))
	if l.src.FS == nil {
		in.Path = in.path
	}
	in.file, err = table.Parse(in.ctx, data, table.Options{
		Encoding: l.src.Encoding[in.Role],
		CodePage: l.src.Encoding[""],
		Sheet:    cmp.Or(l.src.Sheet[in.Role], l.src.Sheet[""]),
		MaxBytes: l.src.MaxFileBytes,
	})
	if err != nil {
		return err
	}
	if in.file.GuessedAt > 0 {
		in.notes.add(&guessedEncoding, in.file.GuessedAt, "read as %s", in.file.Encoding)
	}
	return l.chooseTable(in)
}

func (l *loader) readBytes(path string) (data []byte, err error) {
	defer func() {
		if cause, ok := errors.AsType[*fs.PathError](err); ok {
			err = fmt.Errorf("%s:1: the file cannot be read (%w): check its name and folder", path, cause.Err)
		}
	}()
	var file fs.File
	if l.src.FS != nil {
		file, err = l.src.FS.Open(path)
	} else {
		file, err = os.Open(path)
	}
	if err != nil {
		return nil, err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	return table.ReadAll(file, info.Size(), l.src.MaxFileBytes)
}

// eachRow visits the rows of data, and counts them. A row's cells are valid
// during its visit only.
func (in *input) eachRow(visit func(table.Row) error) error {
	const rowsBetweenChecks = 1024
	index := -1
	in.Rows = 0
	return in.Table.Each(func(row table.Row) error {
		if index++; index%rowsBetweenChecks == 0 && in.ctx.Err() != nil {
			return in.ctx.Err()
		}
		if index == in.Index {
			return nil
		}
		if index < in.Index || in.isAside(row) {
			in.notes.addOnce(&skippedAsides, row.Line, "%s", brief(strings.Join(row.Cells, " ")))
			return nil
		}
		if !in.overflows {
			if err := in.checkWidth(row); err != nil {
				return err
			}
		}
		in.Rows++
		return visit(row)
	})
}

// keptRows returns all the rows of data.
func (in *input) keptRows(limit int64) ([]table.Row, error) {
	var rows []table.Row
	budget := table.Budget{Limit: limit}
	err := in.eachRow(func(row table.Row) error {
		rows = append(rows, row.Clone())
		return budget.Spend(row.Cells...)
	})
	return rows, err
}

func (in *input) isAside(row table.Row) bool {
	if in.Index >= 0 && slices.Equal(row.Cells, in.Header.Cells) {
		return true
	}
	return isComment(row) || in.Header.Filled() > 1 && isFooter(row)
}

var footerText = regexp.MustCompile(`(?i)^(?:[*†©]|(?:sources?|notes?|remarks?|(?:last )?updated) ?:)`)

// isFooter reports a footnote or a source that is alone in its row.
func isFooter(row table.Row) bool {
	if row.Filled() != 1 {
		return false
	}
	text := strings.Join(row.Cells, "")
	return footerText.MatchString(text) && !strings.ContainsAny(text, ">→")
}

// isComment leaves a route called "#1" alone.
func isComment(row table.Row) bool {
	first := row.Cells[0]
	if first == "" || first[0] != '#' {
		return false
	}
	return row.Filled() == 1 || strings.HasPrefix(first, "# ") && !header.IsNumeric(first)
}

var unheadedCells = noteKind{warning: true, noun: "row", summary: "Left out cells beyond the last header in %s; give their column a header."}

// checkWidth refuses text with more cells than headers: a separator inside a
// cell has shifted the columns.
func (in *input) checkWidth(row table.Row) error {
	width := len(in.Header.Cells)
	if len(row.Cells) <= width {
		return nil
	}
	extra := table.Row{Cells: row.Cells[width:]}
	switch {
	case extra.Filled() == 0:
	case in.file.Format == table.Text:
		return table.Errorf(row.Line, "the row has %d cells and the header %d: put quotes around any cell that holds %q, or complete the header",
			len(row.Cells), width, string(in.Table.Separator))
	default:
		in.notes.addOnce(&unheadedCells, row.Line, "%s", brief(strings.Join(extra.Cells, " ")))
	}
	return nil
}

// cell returns a row's text in a field's column, or "".
func (in *input) cell(row table.Row, field string) string { return row.Cell(in.Column(field)) }

// describe says how the file was read. It quotes headers, and no data.
func (in *input) describe() string {
	var used, unused []string
	for _, field := range in.Layout.Fields {
		switch {
		case !in.Has(field.Name) || in.Index < 0:
		case len(in.Columns(field.Name)) == 1 && in.cell(in.Header, field.Name) == field.Name:
			used = append(used, field.Name)
		default:
			used = append(used, fmt.Sprintf("%s from %s", field.Name, in.quoteHeaders(in.Columns(field.Name))))
		}
	}
	for column, text := range in.Header.Cells {
		if text != "" && len(used) > 0 && !in.Used(column) {
			unused = append(unused, in.quoteHeaders([]int{column}))
		}
	}
	parts := []string{in.file.Describe(in.Table) + ", with " + in.Layout.Name}
	if in.Index < 0 {
		parts = append(parts, "no header")
	}
	if len(used) > 0 {
		parts = append(parts, "columns: "+strings.Join(used, ", "))
	}
	if len(unused) > 0 {
		parts = append(parts, "not used: "+someOf(unused))
	}
	return strings.Join(append(parts, in.remarks...), "; ") + "."
}

func (in *input) quoteHeaders(columns []int) string {
	quoted := make([]string, len(columns))
	for i, column := range columns {
		quoted[i] = fmt.Sprintf("%q", brief(in.Header.Cell(column)))
	}
	if len(quoted) > 3 {
		return quoted[0] + " to " + quoted[len(quoted)-1]
	}
	return strings.Join(quoted, " and ")
}
