package dataset_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"linerpaths/analysis/dataset"
)

var untidy = files{
	"routes.csv": "route,teu,ports\nS1,900,KOBU - Le Quai - kobu\nS1,1200,le quai - Kobú - LE QUAI\n" +
		"S2,1.009,\"Kobu, Foo, Zed\"\nS3,\"2,5\",Foo-Zed-Foo\n",
	"ports.csv":      "port,aliases,country\nFoo,F1,atlantis\nFOO,F2,Atlantis\nZed,,ATLANTIS\n",
	"distances.csv":  "from;to;km\nF1;Zed;1.234\nF2;Zed;2,5\nZed;Kobu;7\nKobu;Zed;0\n",
	"throughput.csv": "port,teu\nF1,0.1\nF2,0.2\nFoo,0.3\nKobu + Zed,4\n",
	"trade.csv":      "country_a,country_b,value\nJP,FR,0.1\nFR,JP,0.2\nJapan,FRA,0.3\n",
}

func TestOrderOfRowsChangesNothing(t *testing.T) {
	contents := func(data *dataset.Dataset) []any {
		routes := strings.Split(routesOf(data), "; ")
		slices.Sort(routes)
		return []any{data.Ports, routes, data.Distances, data.Throughput, data.Trade}
	}
	want := contents(untidy.load(t))
	rapid.Check(t, func(r *rapid.T) {
		shuffled := files{}
		for _, name := range slices.Sorted(maps.Keys(untidy)) {
			lines := slices.Collect(strings.Lines(untidy[name]))
			shuffled[name] = lines[0] + strings.Join(rapid.Permutation(lines[1:]).Draw(r, name), "")
		}
		if got := contents(shuffled.load(t)); !reflect.DeepEqual(got, want) {
			r.Fatalf("got %v\nwant %v", got, want)
		}
	})
}

func TestWhatIsPublishedHoldsNoFolderAndNoRotation(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "services.csv")
	const text = "Secret list\nroute,ports\nSecret,Hidden > Private\nSecret,Hidden > Hidden > Suez Canal > Other\nSecret,Hidden\n"
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	data, err := dataset.Load(t.Context(), dataset.Source{Routes: path})
	if err != nil {
		t.Fatal(err)
	}
	input := data.Inputs[0]
	if input.Name != "services.csv" || input.Path != path || input.Rows != 3 || len(input.SHA256) != 64 {
		t.Errorf("input is %+v", input)
	}
	published := input.Understood
	for _, note := range data.Notes {
		if strings.Contains(fmt.Sprint(note.File, note.Summary, note.Cases), dir) {
			t.Errorf("%v names the folder", note)
		}
		if note.File != "" {
			published += note.Summary
		}
	}
	if regexp.MustCompile("Secret|Hidden|Private").MatchString(published) {
		t.Errorf("the summaries quote the data: %s", published)
	}
	wantNote(t, data, "services.csv:5: warning: Skipped 1 service with only one port. [Secret calls only at")
}

func TestMissingFileAndCancelling(t *testing.T) {
	files{}.refused(t, "gone.csv:1", []string{"cannot be read"}, func(src *dataset.Source) { src.Routes = "gone.csv" })
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := dataset.Load(ctx, untidy.source()); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the context's error", err)
	}
}

// workbook makes a sheet of each text: its name, and then rows of cells parted by bars.
func workbook(t *testing.T, sheets ...string) string {
	t.Helper()
	book := excelize.NewFile()
	for _, sheet := range sheets {
		lines := strings.Split(sheet, "\n")
		_, err := book.NewSheet(lines[0])
		for i, line := range lines[1:] {
			cells := strings.Split(line, "|")
			err = errors.Join(err, book.SetSheetRow(lines[0], fmt.Sprint("B", i+2), &cells))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	content, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return content.String()
}

func TestFindingTheSheet(t *testing.T) {
	book := workbook(t, "Read me\nPorts of call are on the next sheet", "Data\nService|Rotation\nS1|A, B, A|stray",
		"Ports\nPort|Name\nA|Alpha\nB|Beta", "Volumes\nPort|TEU\nA|5", "km\n|A|B\nA||7\nB|7")
	data := files{"routes.xlsx": book, "ports.xlsx": book, "throughput.xlsx": book, "distances.xlsx": book}.load(t)
	wantRoutes(t, data, "S1: A>B>A")
	wantWarnings(t, data, "routes.xlsx:3")
	if metres, _ := data.Distances.Metres(0, 1); data.Ports[0].Name != "Alpha" || len(data.Throughput) != 1 || metres != 7000 {
		t.Errorf("got %+v", data)
	}

	trades := files{"routes.xlsx": workbook(t, "Asia services\nService|Rotation\nS1|A, B, A", "Europe\nService|Rotation\nS2|A, C, A")}
	wantWarnings(t, trades.load(t), `"Europe", beside "Asia services"`)

	years := files{"routes.xlsx": workbook(t, "2023\nService|Rotation\nS1|A, B, A", "2024\nService|Rotation\nS1|A, C, A")}
	years.refused(t, "routes.xlsx:1", []string{`"2023", "2024"`, "data.sheet"})
	wantRoutes(t, years.load(t, func(src *dataset.Source) { src.Sheet = map[string]string{"routes": "2024"} }), "S1: A>C>A")
	years.refused(t, "routes.xlsx:1", []string{`no sheet "2025"`}, func(src *dataset.Source) { src.Sheet = map[string]string{"": "2025"} })
}

func TestGuessedEncodingWarnsUntilNamed(t *testing.T) {
	legacy := files{"routes.csv": "ports\nM\xe1laga > Genoa > M\xe1laga\n"}
	data := legacy.load(t)
	wantRoutes(t, data, "1: Málaga>Genoa>Málaga")
	wantWarnings(t, data, "windows-1252")

	legacy["ports.csv"] = "port\nMálaga\nGenoa\n" // in UTF-8, which a setting for all files must not garble
	wantWarnings(t, legacy.load(t, func(src *dataset.Source) { src.Encoding = map[string]string{"": "latin1"} }))
}

// FuzzLoad replaces one file of a dataset. Load must refuse it at a line, or
// keep the promises of the model.
func FuzzLoad(f *testing.F) {
	names := slices.Sorted(maps.Keys(untidy))
	for i, name := range names {
		f.Add(uint8(i), untidy[name])
		for _, seed := range []string{
			",Foo,Zed\nFoo,0,1\nZed,1,0\n", "Foo,Zed,1\n", `{"Foo":{"Zed":1}}`, `[{"id":1,"calls":[{"port":"A"},{"port":"B"}]}]`,
			"service,dir,seq,port\nS,E,1,A\nS,W,1,B\nS,E,2,C\n", "id\tPort 1\tPort 2\n1\tA\tB\tC\n", "port,coordinates,core\nFoo,5130N 00415W,1\n",
		} {
			f.Add(uint8(i), seed)
		}
	}
	placed := regexp.MustCompile(`^\w+\.csv:[1-9]\d*: `)
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		inputs := files{"routes.csv": "ports\nFoo > Zed > Foo\n"}
		inputs[names[int(which)%len(names)]] = text
		data, err := dataset.Load(t.Context(), inputs.source())
		if err == nil {
			checkModel(t, data)
		} else if !placed.MatchString(err.Error()) {
			t.Errorf("the error names no line: %v", err)
		}
	})
}

func checkModel(t *testing.T, data *dataset.Dataset) {
	t.Helper()
	valid := func(value float64) bool { return value >= 0 && !math.IsInf(value, 0) }
	called, ids := map[int]bool{}, map[string]bool{}
	for _, route := range data.Routes {
		if route.ID == "" || ids[route.ID] || !valid(route.Capacity) || len(route.Calls) < 2 || len(slices.Compact(slices.Clone(route.Calls))) < len(route.Calls) {
			t.Errorf("bad route %+v", route)
		}
		ids[route.ID] = true
		for _, port := range route.Calls {
			called[port] = true
		}
	}
	for i, port := range data.Ports {
		if !called[i] || port.Name == "" || i > 0 && data.Ports[i-1].ID >= port.ID || data.ModulesGiven && port.Module == "" {
			t.Errorf("bad port %+v", port)
		}
	}
	if slices.ContainsFunc(data.Throughput, func(row dataset.Throughput) bool { return !valid(row.Value) }) ||
		slices.ContainsFunc(data.Trade, func(row dataset.Trade) bool { return !valid(row.Value) || row.CountryA >= row.CountryB }) {
		t.Errorf("bad references %v %v", data.Throughput, data.Trade)
	}
}

func BenchmarkLoadDistancesOfAThousandPorts(b *testing.B) {
	var routes, distances strings.Builder
	routes.WriteString("ports\n")
	distances.WriteString("from,to,km\n")
	for from := 1; from < 1000; from++ {
		fmt.Fprintf(&routes, "P0 > P%d > P0\n", from)
		for to := range from {
			fmt.Fprintf(&distances, "P%d,P%d,%d\n", from, to, 10*from+to)
		}
	}
	src := files{"routes.csv": routes.String(), "distances.csv": distances.String()}.source()
	b.ReportAllocs()
	for b.Loop() {
		if _, err := dataset.Load(b.Context(), src); err != nil {
			b.Fatal(err)
		}
	}
}
