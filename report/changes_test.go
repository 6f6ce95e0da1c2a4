package report

import (
	"bytes"
	"fmt"
	"html"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"

	"linerpaths/analysis"
	"linerpaths/report/internal/csvtable"
)

// format1Site copies the stored site, so that a test may change it.
func format1Site(t *testing.T) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "site")
	noError(t, os.CopyFS(dir, os.DirFS("testdata/format1/site")))
	return dir
}

var datasetUpdate = []inputEdit{
	{"routes.csv", "Coral Feeder,1733,BRI > GUL > HOL > BRI", "Coral Feeder,1900,BRI > GUL > KEL > BRI"},
	{"routes.csv", "Dune Shuttle,1319,DUN > IVY", "Garnet Shuttle,900,GUL > IVY > GUL"},
	{"ports.csv", "HOL,Holm Ø", "KEL,Kelp Haven"},
	{"distances.csv", "HOL", "KEL"},
	{"ports.csv", "54,3,south,1", "54,3,south,0"},
	{"ports.csv", "56,7,south,0", "56,7,south,1"},
}

func TestChangesFromASiteOfFormat1(t *testing.T) {
	dir := format1Site(t)
	r := analyseFolder(t, inventedInputs(t, datasetUpdate...), func(o *analysis.Options) { o.Seed = 7 })
	noError(t, Build(t.Context(), r, dir, Options{Baseline: dir}))
	wantPhrases(t, textOfFile(t, dir, changesBrief),
		"### Routes added (1)\n\n- Garnet Shuttle\n",
		"### Routes removed (1)\n\n- Dune Shuttle\n",
		"### Routes altered (1)\n\n- Coral Feeder: now calls at Kelp Haven; no longer calls at Holm Ø; capacity from 1,733\u00a0TEU to 1,900\u00a0TEU\n",
		"### Ports gained (1)\n\n- Kelp Haven\n",
		"### Ports lost (1)\n\n- Holm Ø\n",
		"### Ports entering the core (1)\n\n- Dunlin Point\n",
		"### Ports leaving the core (1)\n\n- Covehithe\n",
		"### Largest moves in rank by route betweenness\n\n- Gull Rock: from ",
		"- analysis.seed: from 1 to 7\n",
		"- routes: changed\n")
	wantPhrases(t, textOfFile(t, dir, "changes.html"),
		"1 route was added, 1 removed and 1 altered", "Garnet Shuttle", "Dune Shuttle", "Brinemouth\u00a0→ Gull Rock\u00a0→ Holm Ø",
		"The network lost 1 port: Holm Ø.", `<a href="ports.html#port=KEL">Kelp Haven</a>`, "analysis.seed")
	noError(t, Verify(t.Context(), dir, r))
}

func TestNothingChanged(t *testing.T) {
	r := inventedResults(t)
	dir := buildInNewFolder(t, r, Options{})
	plain := filesIn(t, dir)
	noError(t, Build(t.Context(), r, dir, Options{Baseline: dir}))
	wantPhrases(t, textOfFile(t, dir, changesBrief), "Nothing:")
	wantPhrases(t, textOfFile(t, dir, "changes.html"), "Nothing has changed")

	noError(t, Build(t.Context(), r, dir, Options{}))
	if !maps.Equal(plain, filesIn(t, dir)) {
		t.Error("a build without a baseline keeps traces of the one with")
	}
}

func TestMissingBaselineIsAWarning(t *testing.T) {
	r := inventedResults(t)
	dir := filepath.Join(t.TempDir(), "site")
	for _, baseline := range []string{dir, t.TempDir(), filepath.Join(dir, "no", "such")} {
		var warnings []string
		o := Options{Baseline: baseline, Warn: func(message string) error {
			warnings = append(warnings, message)
			return nil
		}}
		noError(t, CheckOutput(t.Context(), dir, r.Dataset, o))
		noError(t, Build(t.Context(), r, dir, o))
		if len(warnings) != 1 || !strings.HasPrefix(warnings[0], "no baseline: "+baseline) {
			t.Errorf("the warnings are %q", warnings)
		}
		if files := filesIn(t, dir); files["changes.html"] != "" || files["index.html"] == "" {
			t.Errorf("with the baseline %s, the site is not the plain one", baseline)
		}
	}
}

func TestUnreliableBaselineIsRefused(t *testing.T) {
	r := inventedResults(t)
	for want, edit := range map[string]inputEdit{
		"data/routes.csv: changed since": {"data/routes.csv", "Amber", "Umber"},
		"newer release":                  {"manifest.json", `"format": 1`, `"format": 2`},
		"data/ports.csv: not listed":     {"manifest.json", "data/ports.csv", "data/other.csv"},
	} {
		baseline := format1Site(t)
		replaceInFile(t, filepath.Join(baseline, edit.file), edit.from, edit.to)
		wantFailure(t, CheckOutput(t.Context(), t.TempDir(), r.Dataset, Options{Baseline: baseline}), "baseline", want)
	}
}

// routeList reads routes written as "id capacity A B C", with - for no capacity.
func routeList(lines ...string) []storedRoute {
	var routes []storedRoute
	for _, line := range lines {
		fields := strings.Fields(line)
		id := strings.ReplaceAll(fields[0], "#", " #")
		routes = append(routes, storedRoute{id, strings.Trim(fields[1], "-"), fields[2:], loopKey(fields[2:])})
	}
	return routes
}

func TestDiffRoutes(t *testing.T) {
	for name, c := range map[string]struct{ before, after, want []string }{
		"rows reordered":    {[]string{"x - A B", "y - B C"}, []string{"y - B C", "x - A B"}, nil},
		"loop begun later":  {[]string{"x - A B A C A"}, []string{"x - C A B A C"}, nil},
		"loop reversed":     {[]string{"x - A B C A"}, []string{"x - A C B A"}, []string{"x: calls at the same ports in another sequence"}},
		"loop opened":       {[]string{"x - A B C A"}, []string{"x - A B C"}, []string{"x: no longer returns to its first port"}},
		"loop closed":       {[]string{"x - A B C"}, []string{"x - A B C A"}, []string{"x: now returns to its first port"}},
		"renamed":           {[]string{"x - A B"}, []string{"y - A B"}, []string{"y: was named x"}},
		"capacity given":    {[]string{"x - A B"}, []string{"x 2000 A B"}, []string{"x: capacity from unknown to 2,000\u00a0TEU"}},
		"twin removed":      {[]string{"x - A B", "y - A B"}, []string{"y - A B"}, []string{"-x"}},
		"reuse mark shifts": {[]string{"x - A B", "x#2 - C D"}, []string{"x - C D"}, []string{"-x"}},
		"numbers shift":     {[]string{"1 - A B", "2 - C D", "3 - E F"}, []string{"1 - C D", "2 - E F"}, []string{"-1"}},
		"number reused":     {[]string{"1 - A B", "2 - C D"}, []string{"1 - A B", "2 - E F"}, []string{"+2", "-2"}},
		"numbered, altered": {[]string{"1 - A B C"}, []string{"1 - A B C D"}, []string{"1: now calls at D"}},
		"rotations swapped": {
			[]string{"x - A B", "y - A C"}, []string{"x - A C", "y - A B"},
			[]string{"x: now calls at C; no longer calls at B", "y: now calls at B; no longer calls at C"},
		},
	} {
		changes := diffRoutes(routeList(c.before...), routeList(c.after...))
		var got []string
		for _, route := range changes.added {
			got = append(got, "+"+route.id)
		}
		for _, route := range changes.removed {
			got = append(got, "-"+route.id)
		}
		for _, pair := range changes.altered {
			got = append(got, pair.after.id+": "+pair.describe(func(ids []string) []string { return ids }))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestHeadlineChangesAddUp(t *testing.T) {
	c := comparedWithItself(t, func(before, after *snapshot) {
		before.tables["summary"] = parsedTable(t, "name,value\nmodularity,0.2744\nroutes,1200\nmodules,\n")
		after.tables["summary"] = parsedTable(t, "name,value\nmodularity,0.2966\nroutes,100\nmodules,2\n")
	})
	wantPhrases(t, string(c.brief()), `| Modularity | 0.274 | 0.297 | \+0.023 |`, "| Routes | 1,200 | 100 | −1,100 |", "| Modules | – | 2 | – |")
}

func TestHeadlineChangesRoundAsThePagesDo(t *testing.T) {
	c := comparedWithItself(t, func(before, after *snapshot) {
		before.tables["summary"] = parsedTable(t, "name,value\nmodularity,0.0625\n")
		after.tables["summary"] = parsedTable(t, "name,value\nmodularity,0.5\n")
	})
	wantPhrases(t, string(c.brief()), "| Modularity | "+formatFixed(0.0625, 3)+" | 0.500 |")
}

func TestRankMovesIgnoreRoundingNoise(t *testing.T) {
	measured := func(rows string) *snapshot {
		return &snapshot{tables: map[string]*csvtable.Table{"port_measures": parsedTable(t, "port,m\n"+rows)}}
	}
	before := measured("A,9\nB,5\nC,5.00000000001\nD,1\ngone,0\n")
	after := measured("A,0.5\nB,5.00000000001\nC,5\nD,1\nnew,0\n")
	want := []rankMove{{"A", 1, 4}, {"B", 2, 1}, {"C", 2, 1}, {"D", 4, 3}}
	if got := rankMoves(before, after, "m"); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func comparedWithItself(t *testing.T, alter func(before, after *snapshot)) *comparison {
	t.Helper()
	r := inventedResults(t)
	before, err := takeSnapshot(r, Options{})
	noError(t, err)
	after, err := takeSnapshot(r, Options{})
	noError(t, err)
	alter(before, after)
	return compareSnapshots(before, after, r.MainSet)
}

func TestFlippedVerdictsAndANewRelease(t *testing.T) {
	c := comparedWithItself(t, func(before, after *snapshot) {
		before.version = "0.9.0"
		before.tables["claims"] = parsedTable(t, "claim,verdict,statement\na,holds,Old words.\nb,holds,B.\n")
		after.tables["claims"] = parsedTable(t, "claim,verdict,statement\na,does not hold,New words.\nb,holds,B.\nc,holds,C.\n")
	})
	wantPhrases(t, string(c.brief()),
		"### Verdicts changed\n\n- New words. Before: holds. Now: **does not hold**.\n\n",
		"- linerpaths version: from 0.9.0 to "+Version, "The headline figures are the same.")
}

func TestComparisonFallsBackToASetThatBothSitesHave(t *testing.T) {
	dir := format1Site(t)
	r := analyseFolder(t, inventedInputs(t), func(o *analysis.Options) { o.Alphas, o.Alpha = nil, 2 })
	c, err := compareWithBaseline(r, Options{Baseline: dir})
	noError(t, err)
	if c.set != "nonredundant" || len(c.moves) > 0 || slices.ContainsFunc(c.headlines, headlineChange.differs) {
		t.Errorf("the same data compares as changed, on the set %s: %v %v", c.set, c.moves, c.headlines)
	}
}

func TestChangesBriefStaysShort(t *testing.T) {
	c := comparedWithItself(t, func(_, after *snapshot) {
		for i := range 5000 {
			routes := after.tables["routes"]
			routes.Rows = append(routes.Rows, []string{strconv.Itoa(i) + strings.Repeat("x", 1000), "", "ALD > JET"})
		}
	})
	text := string(c.brief())
	wantPhrases(t, text, "Routes added (5,000)", "- and 4,990 more")
	if len(text) > 5000 {
		t.Errorf("changes.md has %d bytes", len(text))
	}
}

func TestBriefsKeepTextAsText(t *testing.T) {
	for text, inCode := range map[string]bool{
		"<script>alert(1)</script>": false, "[a](b) ![c](d)": false, "*a* _b_ ~~c~~ `d`": false, "# a | b": false, "1. a": false, "&amp; $x$": false,
		"@everyone": true, "Loop #2": true, "www.a.test": true, "x://y": true, ":ship:": true, "``@a` <b>": true,
	} {
		var rendered bytes.Buffer
		noError(t, goldmark.New(goldmark.WithExtensions(extension.GFM)).Convert([]byte("- "+inert(text)), &rendered))
		want := html.EscapeString(text)
		if inCode {
			want = "<code>" + want + "</code>"
		}
		if want = fmt.Sprintf("<ul>\n<li>%s</li>\n</ul>\n", want); rendered.String() != want {
			t.Errorf("%q renders as %q", text, rendered.String())
		}
	}
}

func TestChangesPageKeepsTextAsText(t *testing.T) {
	r := inventedResults(t, inputEdit{"routes.csv", "Amber Loop", "<img src=x>*{{.Set}}*"}, inputEdit{"routes.csv", "8111", "1"})
	page := textOfFile(t, buildInNewFolder(t, r, Options{Baseline: "testdata/format1/site"}), "changes.html")
	wantPhrases(t, page, "&lt;img src=x&gt;*{{.Set}}*", "Was named Amber Loop")
}
