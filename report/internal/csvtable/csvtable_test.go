package csvtable

import (
	"encoding/csv"
	"math"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestCells(t *testing.T) {
	for _, c := range []struct {
		cell any
		want string
	}{
		{"Busan", "Busan"},
		{"Apia, Samoa", `"Apia, Samoa"`},
		{`Jebel "Ali"`, `"Jebel ""Ali"""`},
		{"a;=b", `"a;=b"`},
		{"=1+1", "'=1+1"},
		{"+x", "'+x"},
		{"-2+3", "'-2+3"},
		{"@SUM(A1)", "'@SUM(A1)"},
		{" =1", "' =1"},
		{"\tx", "\"'\tx\""},
		{"＝1", "'＝1"},
		{"'=1", "''=1"},
		{"'s-Hertogenbosch", "'s-Hertogenbosch"},
		{"-1.5", "-1.5"},
		{-3, "-3"},
		{int64(math.MaxInt64), "9223372036854775807"},
		{-0.25, "-0.25"},
		{1.0 / 3, "0.333333333333"},
		{0.1 + 0.2, "0.3"},
		{1234567890123456.0, "1234567890123456"},
		{2.5e-200, "2.5e-200"},
		{math.Copysign(0, -1), "0"},
		{math.NaN(), ""},
		{math.Inf(1), ""},
		{nil, ""},
		{true, "1"},
		{false, "0"},
	} {
		table := New("key", "cell")
		table.Row("k", c.cell)
		if got, want := string(table.Bytes()), "key,cell\nk,"+c.want+"\n"; got != want {
			t.Errorf("%#v is written as %q, want %q", c.cell, got, want)
		}
	}
}

func TestReadRefusesBrokenTables(t *testing.T) {
	for _, broken := range []string{"", "a,b\n1\n", "a\n\"open\n"} {
		if _, err := Read([]byte(broken)); err == nil {
			t.Errorf("%q is read without an error", broken)
		}
	}
}

func FuzzTextSurvives(f *testing.F) {
	for _, seed := range []string{"", "'", "''", "=", "'=", "''=x", "' =x", "-5", "'-5", "\r=", "a\nb", `"`, " x ", "\uFEFF", "上海"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		written := New("text")
		written.Row(text)
		table, err := Read(written.Bytes())
		if err != nil || len(table.Rows) != 1 {
			t.Fatalf("%q is read back as %v, %v", text, table, err)
		}
		if got, want := table.Cell(table.Rows[0], "text"), strings.ReplaceAll(text, "\r\n", "\n"); got != want {
			t.Errorf("%q is read back as %q", text, got)
		}

		records, err := csv.NewReader(strings.NewReader(string(written.Bytes()))).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		seen := records[1][0] // as a spreadsheet sees it
		if first, _ := utf8.DecodeRuneInString(seen); strings.ContainsRune("=@\t\r", first) {
			t.Errorf("%q would run as a formula", seen)
		}
	})
}
