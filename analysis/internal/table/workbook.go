package table

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// parseWorkbook returns the sheets that hold anything, or the one asked for.
func parseWorkbook(ctx context.Context, data []byte, options Options) (tables []*Table, err error) {
	defer func() {
		// excelize indexes by numbers that it reads from the file.
		if fault := recover(); fault != nil {
			tables, err = nil, damagedWorkbook(fault)
		}
	}()
	if err := checkArchive(data, options.MaxBytes); err != nil {
		return nil, err
	}
	// Equal limits keep excelize from unpacking into temporary files.
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{
		RawCellValue: true, UnzipSizeLimit: options.MaxBytes, UnzipXMLSizeLimit: options.MaxBytes,
	})
	if err != nil {
		return nil, damagedWorkbook(err)
	}
	defer book.Close()
	names, err := sheetsToRead(book.GetSheetList(), options.Sheet)
	if err != nil {
		return nil, err
	}
	budget := &Budget{Limit: options.MaxBytes}
	for _, name := range names {
		table, err := (&sheet{book: book, name: name, budget: budget}).read(ctx)
		switch {
		case errors.As(err, new(*Error)) || ctx.Err() != nil:
			return nil, errors.Join(err, ctx.Err())
		case err != nil:
			return nil, damagedWorkbook(err)
		case len(table.Head) > 0:
			tables = append(tables, table)
		}
	}
	return tables, nil
}

func damagedWorkbook(cause any) error {
	return Errorf(1, "the workbook is damaged (%v): open it and save it again, as .xlsx or CSV", cause)
}

// checkArchive may trust the declared sizes, since archive/zip enforces them.
func checkArchive(data []byte, limit int64) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return damagedWorkbook(err)
	}
	left, isWorkbook := uint64(limit), false
	for _, part := range archive.File {
		if part.UncompressedSize64 > left {
			return tooLarge(limit)
		}
		left -= part.UncompressedSize64
		isWorkbook = isWorkbook || strings.HasSuffix(strings.ToLower(part.Name), "workbook.xml")
	}
	if !isWorkbook {
		return Errorf(1, "this is a zip archive, or a spreadsheet that is not .xlsx: unpack it, or save the table as CSV or .xlsx")
	}
	return nil
}

func sheetsToRead(names []string, wanted string) ([]string, error) {
	if wanted == "" {
		return names, nil
	}
	at := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(trim(name), trim(wanted)) })
	if number, err := strconv.Atoi(wanted); at < 0 && err == nil && number <= len(names) {
		at = number - 1
	}
	if at < 0 {
		return nil, Errorf(1, "the workbook has no sheet %q: set data.sheet (--sheet) to one of %q", wanted, names)
	}
	return names[at : at+1], nil
}

type sheet struct {
	book   *excelize.File
	name   string
	budget *Budget
	rows   []Row // every row from the first, so that row n is at n-1
}

func (s *sheet) read(ctx context.Context) (*Table, error) {
	rows, err := s.book.Rows(s.name)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	for rows.Next() && ctx.Err() == nil {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, err
		}
		if err := s.addRow(cells); err != nil {
			return nil, err
		}
	}
	if err := errors.Join(rows.Error(), ctx.Err()); err != nil {
		return nil, err
	}
	// The row iterator stops at broken XML without a word; this parses it all.
	if err := s.fillMergedCells(); err != nil {
		return nil, err
	}
	visible, err := s.book.GetSheetVisible(s.name)
	table := storedTable(s.name, s.rows)
	table.LastResort = !visible
	return table, err
}

var threeDecimals = regexp.MustCompile(`^-?[1-9]\d{0,2}\.\d{3}$`)

// settleDecimals writes a true number such as 1.234 as 1.2340, so that it
// cannot be taken for text with a thousands separator.
func settleDecimals(number string) string {
	if threeDecimals.MatchString(number) {
		return number + "0"
	}
	return number
}

func (s *sheet) addRow(cells []string) error {
	line := len(s.rows) + 1
	if line > excelize.TotalRows {
		return excelize.ErrMaxRows
	}
	for i, cell := range cells {
		if cell == "" {
			continue
		}
		cells[i] = trim(lineEnds.Replace(cell))
		if threeDecimals.MatchString(cell) && s.holdsNumber(i+1, line) {
			cells[i] = settleDecimals(cell)
		} else if date, isDate := s.dateAt(i+1, line, cell); isDate {
			cells[i] = date
		}
	}
	s.rows = append(s.rows, Row{line, cells})
	return s.budget.Spend(cells...)
}

func (s *sheet) holdsNumber(column, line int) bool {
	address, err := excelize.CoordinatesToCellName(column, line)
	if err != nil {
		return false
	}
	kind, err := s.book.GetCellType(s.name, address)
	return err == nil && (kind == excelize.CellTypeNumber || kind == excelize.CellTypeUnset)
}

// fillMergedCells repeats the value of a merged cell in each row that it spans.
func (s *sheet) fillMergedCells() error {
	merged, err := s.book.GetMergeCells(s.name, true)
	if err != nil {
		return err
	}
	for _, area := range merged {
		column, top, topErr := excelize.CellNameToCoordinates(area.GetStartAxis())
		_, bottom, bottomErr := excelize.CellNameToCoordinates(area.GetEndAxis())
		if err := errors.Join(topErr, bottomErr); err != nil {
			return err
		}
		for line := top + 1; line <= min(bottom, len(s.rows)); line++ {
			row := &s.rows[line-1]
			if row.Filled() == 0 {
				continue
			}
			padding := make([]string, max(column-len(row.Cells), 0))
			if err := s.budget.Spend(padding...); err != nil {
				return err
			}
			row.Cells = append(row.Cells, padding...)
			row.Cells[column-1] = s.rows[top-1].Cell(column - 1)
		}
	}
	return nil
}
