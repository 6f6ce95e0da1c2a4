package table

import (
	"regexp"
	"strconv"
	"time"

	"github.com/xuri/excelize/v2"
)

var (
	formatLiterals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].`)
	dateFormatCode = regexp.MustCompile(`(?i)yy|mmm|d[-/. ]+m|m[-/. ]+d`)
)

// dateAt writes out a date, which a workbook stores as a count of days. A
// spreadsheet makes dates of ranges such as 4-5, which must not pass for 45,000.
func (s *sheet) dateAt(column, line int, cell string) (text string, isDate bool) {
	const firstDay, lastDay = 25_569, 73_050 // 1970 to 2099; looking up a style is slow
	if len(cell) != len("25569") {
		return "", false
	}
	days, err := strconv.Atoi(cell)
	if err != nil || days < firstDay || days > lastDay || !s.hasDateFormat(column, line) || !s.holdsNumber(column, line) {
		return "", false
	}
	date, err := excelize.ExcelDateToTime(float64(days), false)
	return date.Format(time.DateOnly), err == nil
}

func (s *sheet) hasDateFormat(column, line int) bool {
	address, err := excelize.CoordinatesToCellName(column, line)
	if err != nil {
		return false
	}
	id, err := s.book.GetCellStyle(s.name, address)
	if err != nil || id == 0 {
		return false
	}
	style, err := s.book.GetStyle(id)
	if err != nil {
		return false
	}
	if style.CustomNumFmt != nil {
		return dateFormatCode.MatchString(formatLiterals.ReplaceAllString(*style.CustomNumFmt, ""))
	}
	const firstBuiltIn, lastBuiltIn, dateAndTime = 14, 17, 22
	return firstBuiltIn <= style.NumFmt && style.NumFmt <= lastBuiltIn || style.NumFmt == dateAndTime
}
