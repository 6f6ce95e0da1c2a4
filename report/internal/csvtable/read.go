package csvtable

import (
	"bytes"
	"encoding/csv"
	"errors"
	"slices"
)

// A Table is a table as read: every row has a cell for each column.
type Table struct {
	Columns []string
	Rows    [][]string
}

// Read parses a table and returns its text as it was given to the Writer,
// except that a CR LF inside a cell becomes an LF.
func Read(data []byte) (*Table, error) {
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	records, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil {
		return nil, err
	}
	if len(records) == 0 {
		return nil, errors.New("the table has no header")
	}
	for _, record := range records {
		for i, cell := range record {
			record[i] = restore(cell)
		}
	}
	return &Table{Columns: records[0], Rows: records[1:]}, nil
}

// Has reports whether the table has the column.
func (t *Table) Has(column string) bool { return slices.Contains(t.Columns, column) }

// Cell returns a row's cell in the named column, or "" where there is no such column.
func (t *Table) Cell(row []string, column string) string {
	if i := slices.Index(t.Columns, column); i >= 0 {
		return row[i]
	}
	return ""
}
