package report

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
	"linerpaths/report/internal/csvtable"
)

// An inputEdit replaces text in one of the small invented network's files.
type inputEdit struct{ file, from, to string }

// inventedInputs copies the network of testdata/format1 to a new folder.
func inventedInputs(t *testing.T, edits ...inputEdit) string {
	t.Helper()
	dir := t.TempDir()
	noError(t, os.CopyFS(dir, os.DirFS("testdata/format1/inputs")))
	for _, edit := range edits {
		replaceInFile(t, filepath.Join(dir, edit.file), edit.from, edit.to)
	}
	return dir
}

func analyseFolder(t *testing.T, dir string, adjust ...func(*analysis.Options)) *analysis.Results {
	t.Helper()
	path := func(role string) string { return filepath.Join(dir, role+".csv") }
	data, err := dataset.Load(t.Context(), dataset.Source{
		Routes: path("routes"), Ports: path("ports"), Distances: path("distances"), Throughput: path("throughput"), Trade: path("trade"),
	})
	noError(t, err)
	options := analysis.DefaultOptions()
	options.Alphas = []float64{1.15}
	for _, change := range adjust {
		change(&options)
	}
	results, err := analysis.Run(t.Context(), data, options)
	noError(t, err)
	return results
}

func inventedResults(t *testing.T, edits ...inputEdit) *analysis.Results {
	t.Helper()
	return analyseFolder(t, inventedInputs(t, edits...))
}

// buildInNewFolder returns the folder of the site.
func buildInNewFolder(t *testing.T, r *analysis.Results, o Options) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "site")
	noError(t, Build(t.Context(), r, dir, o))
	return dir
}

func filesIn(t *testing.T, dir string) map[string]string {
	t.Helper()
	files := map[string]string{}
	noError(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name] = textOfFile(t, dir, name)
		}
		return err
	}))
	return files
}

func textOfFile(t *testing.T, path ...string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(path...))
	noError(t, err)
	return string(content)
}

func replaceInFile(t *testing.T, file, from, to string) {
	t.Helper()
	text := textOfFile(t, file)
	if !strings.Contains(text, from) {
		t.Fatalf("%s has no %q", file, from)
	}
	noError(t, os.WriteFile(file, []byte(strings.ReplaceAll(text, from, to)), 0o666))
}

func parsedTable(t *testing.T, content string) *csvtable.Table {
	t.Helper()
	parsed, err := csvtable.Read([]byte(content))
	noError(t, err)
	return parsed
}

func noError(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantPhrases(t *testing.T, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("no %q in:\n%.3000s", phrase, text)
		}
	}
}

func wantFailure(t *testing.T, err error, phrases ...string) {
	t.Helper()
	if err == nil {
		t.Fatalf("no error; want one with %q", phrases)
	}
	wantPhrases(t, err.Error(), phrases...)
}

func TestBuildGivesTheSameBytesAnywhere(t *testing.T) {
	build := func(workers int) map[string]string {
		r := analyseFolder(t, inventedInputs(t), func(o *analysis.Options) { o.Workers = workers })
		return filesIn(t, buildInNewFolder(t, r, Options{Baseline: "testdata/format1/site"}))
	}
	first, second := build(1), build(3)
	for name, content := range first {
		if second[name] != content {
			t.Errorf("%s differs between two builds", name)
		}
		if strings.Contains(content, filepath.Dir(t.TempDir())) {
			t.Errorf("%s holds an absolute path", name)
		}
	}
	if len(first) != len(second) || first["index.html"] == "" {
		t.Errorf("the builds have %d and %d files", len(first), len(second))
	}
}

func TestFailedBuildLeavesThePreviousSite(t *testing.T) {
	dir := buildInNewFolder(t, inventedResults(t), Options{})
	before := filesIn(t, filepath.Dir(dir))
	changed := inventedResults(t, inputEdit{"routes.csv", "8111", "9000"})
	refusal := errors.New("no warnings allowed")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()

	for name, err := range map[string]error{
		"cancelled":       Build(cancelled, changed, dir, Options{}),
		"missing page":    Build(t.Context(), changed, dir, Options{Pages: []string{"no-such-page.md"}}),
		"refused warning": Build(t.Context(), changed, dir, Options{Baseline: t.TempDir(), Warn: func(string) error { return refusal }}),
	} {
		if err == nil {
			t.Errorf("%s: the build succeeded", name)
		}
	}
	if !maps.Equal(before, filesIn(t, filepath.Dir(dir))) {
		t.Error("a failed build changed the site, or left something beside it")
	}
}

func TestBuildNeverOverwritesWhatItReads(t *testing.T) {
	r := inventedResults(t)
	dir := buildInNewFolder(t, r, Options{})
	before := filesIn(t, dir)
	ownRoutes, err := dataset.Load(t.Context(), dataset.Source{Routes: filepath.Join(dir, "data", "routes.csv")})
	noError(t, err)
	wantFailure(t, CheckOutput(t.Context(), dir, ownRoutes, Options{}), "routes.csv is an input")
	wantFailure(t, CheckOutput(t.Context(), dir, r.Dataset, Options{Overrides: dir}), "is an input")
	wantFailure(t, Build(t.Context(), r, dir, Options{Pages: []string{filepath.Join(dir, "summary.md")}}), "summary.md")
	wantFailure(t, Build(t.Context(), r, dir, Options{Protected: []string{filepath.Join(dir, "index.html")}}), "index.html is an input")
	if !maps.Equal(before, filesIn(t, dir)) {
		t.Error("a refused build changed the site")
	}
}

func TestSummaryBrief(t *testing.T) {
	r := inventedResults(t)
	r.Dataset.Notes = []dataset.Note{
		{Warning: true, File: "routes.csv", Line: 7, Summary: "2 rows of <b> were skipped.", Cases: []string{"a case"}},
		{Summary: "A mere remark."},
	}
	r.Omitted = []analysis.Omission{{Analysis: "country_trade", Remedy: "Supply a trade file."}}
	text := textOfFile(t, buildInNewFolder(t, r, Options{Title: "North *Sea*", Notice: "All is invented."}), summaryBrief)
	wantPhrases(t, text, `## North \*Sea\*`, "> All is invented.", "| Routes | 6 |", "| Ports | 10 |", "| Core ports | 3 |",
		"- routes.csv:7: 2 rows of &lt;b&gt; were skipped.", "Supply a trade file.")
	for _, c := range judgeClaims(r) {
		wantPhrases(t, text, "| "+string(escapeMarkdown(c.Statement))+" | "+c.Verdict+" |")
	}
	if strings.Contains(text, "remark") || strings.Contains(text, "a case") {
		t.Errorf("the summary has more than the warnings:\n%s", text)
	}
}
