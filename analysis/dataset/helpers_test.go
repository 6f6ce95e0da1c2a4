package dataset_test

import (
	"fmt"
	"path"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"linerpaths/analysis/dataset"
)

// files maps a name, which starts with the file's role, to its content.
type files map[string]string

type setting func(*dataset.Source)

func (f files) source(settings ...setting) dataset.Source {
	disk := fstest.MapFS{}
	src := dataset.Source{FS: disk, Workers: 1}
	paths := map[string]*string{
		"routes": &src.Routes, "ports": &src.Ports, "distances": &src.Distances, "throughput": &src.Throughput, "trade": &src.Trade,
	}
	for name, content := range f {
		disk[name] = &fstest.MapFile{Data: []byte(content)}
		role, _, _ := strings.Cut(path.Base(name), ".")
		*paths[role] = name
	}
	for _, apply := range settings {
		apply(&src)
	}
	return src
}

func (f files) load(t *testing.T, settings ...setting) *dataset.Dataset {
	t.Helper()
	data, err := dataset.Load(t.Context(), f.source(settings...))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// refused checks that loading fails with a message that starts with place and has the words.
func (f files) refused(t *testing.T, place string, words []string, settings ...setting) {
	t.Helper()
	data, err := dataset.Load(t.Context(), f.source(settings...))
	if err == nil {
		t.Fatalf("no error; read %q", routesOf(data))
	}
	if !strings.HasPrefix(err.Error(), place+": ") {
		t.Errorf("error %q does not start with %s", err, place)
	}
	for _, word := range words {
		if !strings.Contains(err.Error(), word) {
			t.Errorf("error %q lacks %q", err, word)
		}
	}
}

func column(role, name, header string) setting {
	return func(src *dataset.Source) {
		if src.Columns == nil {
			src.Columns = map[string]map[string]string{role: {}}
		}
		src.Columns[role][name] = header
	}
}

func closeLoops(src *dataset.Source) { src.CloseLoops = true }

// routesOf writes the routes as "S1 900: A>B>A; S2: B>C".
func routesOf(data *dataset.Dataset) string {
	var routes []string
	for _, route := range data.Routes {
		var calls []string
		for _, port := range route.Calls {
			calls = append(calls, data.Ports[port].ID)
		}
		label := route.ID
		if route.Capacity != 0 {
			label += fmt.Sprintf(" %g", route.Capacity)
		}
		routes = append(routes, label+": "+strings.Join(calls, ">"))
	}
	return strings.Join(routes, "; ")
}

func wantRoutes(t *testing.T, data *dataset.Dataset, want string) {
	t.Helper()
	if got := routesOf(data); got != want {
		t.Errorf("routes\n got %s\nwant %s", got, want)
	}
}

// wantWarnings checks that the warnings about files are those with the given
// words, in order. An empty string stands for none.
func wantWarnings(t *testing.T, data *dataset.Dataset, words ...string) {
	t.Helper()
	words = slices.DeleteFunc(words, func(word string) bool { return word == "" })
	var warnings []string
	for _, note := range data.Notes {
		if note.Warning && note.File != "" {
			warnings = append(warnings, note.String())
		}
	}
	if !slices.EqualFunc(warnings, words, strings.Contains) {
		t.Errorf("warnings are %q, want those with %q", warnings, words)
	}
}

func wantNote(t *testing.T, data *dataset.Dataset, words string) {
	t.Helper()
	if !slices.ContainsFunc(data.Notes, func(note dataset.Note) bool { return strings.Contains(note.String(), words) }) {
		t.Errorf("no note has %q: %v", words, data.Notes)
	}
}

func portNamed(t *testing.T, data *dataset.Dataset, name string) int {
	t.Helper()
	port, err := data.FindPort(name)
	if err != nil {
		t.Fatal(err)
	}
	return port
}
