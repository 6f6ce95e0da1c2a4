package pathfmt

import (
	"bytes"
	"encoding/csv"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
	"linerpaths/assets"
)

// streamSet writes a whole set in one format, and returns it with its estimated size.
func streamSet(t *testing.T, data *dataset.Dataset, set, format string) (text string, estimate float64) {
	t.Helper()
	finder, err := analysis.NewFinder(data, analysis.DefaultOptions())
	if err != nil {
		t.Fatal(err)
	}
	size, err := finder.Size(t.Context(), set)
	if err != nil {
		t.Fatal(err)
	}
	stream := map[string]Stream{"csv": NewCSV(data), "lines": NewLines(data, finder.Sequences)}[format]
	var out bytes.Buffer
	if err := stream.WriteHeader(&out); err != nil {
		t.Fatal(err)
	}
	if err := finder.Each(t.Context(), set, func(path analysis.Path) error { return stream.WritePath(&out, path) }); err != nil {
		t.Fatal(err)
	}
	return out.String(), stream.EstimateBytes(size)
}

func TestEstimateIsWithinAFifth(t *testing.T) {
	data, err := dataset.Load(t.Context(), dataset.Source{FS: assets.FS, Routes: "example/routes.csv", Ports: "example/ports.csv"})
	if err != nil {
		t.Fatal(err)
	}
	for _, format := range []string{"csv", "lines"} {
		text, estimate := streamSet(t, data, "alpha_1.05", format)
		if ratio := estimate / float64(len(text)); ratio < 0.8 || ratio > 1.2 {
			t.Errorf("%s: estimated %.0f bytes, wrote %d", format, estimate, len(text))
		}
	}
}

func TestSeparatorsInNamesCorruptNothing(t *testing.T) {
	ids := []string{"=1+1", "a > b|c", "x,\ny\u2028%2C 100%"}
	data := &dataset.Dataset{Routes: []dataset.Route{{ID: "1", Calls: []int{0, 1, 2}}}}
	for _, id := range ids {
		data.Ports = append(data.Ports, dataset.Port{ID: id, Name: id})
	}

	lines, _ := streamSet(t, data, "all", "lines")
	const wantLine = "=1+1,a > b%7Cc,x%2C%0Ay%E2%80%A8%252C 100%|1|nan|1:2"
	if got := strings.Split(lines, "\n"); len(got) != 4 || !slices.Contains(got, wantLine) {
		t.Errorf("got %q, want three lines with %q", got, wantLine)
	}

	table, _ := streamSet(t, data, "all", "csv")
	rows, err := csv.NewReader(strings.NewReader(table)).ReadAll()
	wantRow := []string{"'=1+1", "a > b|c", "'=1+1 > a %3E b%7Cc", "1", "1", "", "1"}
	if err != nil || len(rows) != 4 || !slices.ContainsFunc(rows, func(row []string) bool { return slices.Equal(row, wantRow) }) {
		t.Errorf("got %q, %v; want three rows with %q", rows, err, wantRow)
	}
}

func FuzzEscapedNameDecodes(f *testing.F) {
	f.Add("a,b|c\r\n%41%")
	f.Add("%,%2|São")
	f.Fuzz(func(t *testing.T, name string) {
		name = strings.ToValidUTF8(name, "?")
		escaped := escapeName(name, ",|")
		// Like Python's unquote, this leaves a lone percent sign as it is.
		decoded := regexp.MustCompile(`%[0-9A-Fa-f]{2}`).ReplaceAllStringFunc(escaped, func(code string) string {
			letter, _ := url.PathUnescape(code)
			return letter
		})
		if decoded != name || strings.ContainsAny(escaped, ",|\r\n") {
			t.Errorf("%q became %q, which decodes to %q", name, escaped, decoded)
		}
	})
}

func TestNumbers(t *testing.T) {
	for metres, want := range map[int64]string{-1: "", 0: "0.0", 1: "0.001", 1_234_000: "1234.0", 1_234_050: "1234.05"} {
		if got := kmCell(metres); got != want {
			t.Errorf("%d m is %q km, want %q", metres, got, want)
		}
	}
	for size, want := range map[float64]string{12: "0.1 kB", 1500: "1.5 kB", 234e6: "234 MB", 2e18: "2,000 PB"} {
		if got := Bytes(size); got != want {
			t.Errorf("%v bytes are %q, want %q", size, got, want)
		}
	}
}
