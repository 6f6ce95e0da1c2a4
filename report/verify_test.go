package report

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"linerpaths/analysis"
	"linerpaths/report/internal/sitedir"
)

// forgedSite publishes the tables of r after a change, with a manifest to match.
func forgedSite(t *testing.T, r *analysis.Results, version string, forge func(files map[string][]byte)) string {
	t.Helper()
	files, err := dataFiles(r, Options{})
	noError(t, err)
	forge(files)
	dir := filepath.Join(t.TempDir(), "site")
	folder, err := sitedir.Open(t.Context(), dir)
	noError(t, err)
	defer folder.Close()
	noError(t, folder.Publish(t.Context(), version, files, nil))
	return dir
}

func forgeText(table, from, to string) func(map[string][]byte) {
	return func(files map[string][]byte) {
		files[dataPath(table)] = []byte(strings.Replace(string(files[dataPath(table)]), from, to, 1))
	}
}

func TestVerifyNamesEveryDamagedFile(t *testing.T) {
	r := inventedResults(t)
	dir := buildInNewFolder(t, r, Options{})
	noError(t, os.WriteFile(filepath.Join(dir, "CNAME"), []byte("the user's own"), 0o666))
	noError(t, Verify(t.Context(), dir, nil))
	noError(t, Verify(t.Context(), dir, r))

	replaceInFile(t, filepath.Join(dir, "index.html"), "<h1", "<h2")
	replaceInFile(t, filepath.Join(dir, "data", "summary.csv"), "\nports,10", "\nports,11")
	noError(t, os.Remove(filepath.Join(dir, "data", "core_paths.csv")))
	damage := []string{"index.html: changed", "data/summary.csv: changed", "data/core_paths.csv: missing"}
	wantFailure(t, Verify(t.Context(), dir, nil), damage...)
	wantFailure(t, Verify(t.Context(), dir, r), append(damage, `row 5 (name "ports"), column value: the site has 11, recomputed 10`)...)
	wantFailure(t, Verify(t.Context(), t.TempDir(), nil), "no linerpaths site")
}

func TestVerifySeesThroughAForgedManifest(t *testing.T) {
	r := inventedResults(t)
	for want, forge := range map[string]func(map[string][]byte){
		`(set "all", measure "legs", value 1), column count: the site has 20, recomputed 19`: forgeText("path_histograms", "all,legs,1,19", "all,legs,1,20"),

		`column km: the site has 166.001, recomputed 166`:            forgeText("link_measures", "DUN,IVY,166,", "DUN,IVY,166.001,"),
		`column km: the site has "", recomputed 166`:                 forgeText("link_measures", "DUN,IVY,166,", "DUN,IVY,,"),
		`column km: the site has +Inf, recomputed 166`:               forgeText("link_measures", "DUN,IVY,166,", "DUN,IVY,+Inf,"),
		`the site has "DUN > JET", recomputed "DUN > IVY"`:           forgeText("routes", "DUN > IVY", "DUN > JET"),
		`the row (name "ports") is recomputed, but not in the site`:  forgeText("summary", "\nports,10", ""),
		`row 6 (name "ports") is in the site, but not recomputed`:    forgeText("summary", "\nports,10", "\nports,10\nports,10"),
		`column "edges" is recomputed, but not in the site`:          forgeText("representations", "edges", "links"),
		`(name "analysis.seed"), column value: the site has 2`:       forgeText("settings", "seed,1", "seed,2"),
		`column verdict: the site has "does not hold"`:               forgeText("claims", ",holds,", ",does not hold,"),
		"data/summary.csv: record on line 2: wrong number of fields": forgeText("summary", "\nroutes,6", "\nroutes,6,6"),
		"data/port_roles.csv: the site lacks this table":             func(files map[string][]byte) { delete(files, dataPath("port_roles")) },
		"data/routes.csv: in the site, but not recomputed":           forgeText("settings", "rotations,false", "rotations,true"),
		"data/settings.csv: the table has no header":                 func(files map[string][]byte) { delete(files, dataPath("settings")) },
	} {
		dir := forgedSite(t, r, Version, forge)
		noError(t, Verify(t.Context(), dir, nil))
		wantFailure(t, Verify(t.Context(), dir, r), want)
	}
}

func TestVerifyAllowsAnotherProcessorsRounding(t *testing.T) {
	scaled := func(factor float64) *analysis.Results {
		r := inventedResults(t)
		for _, measure := range append(r.PortMeasures, r.LinkMeasures...) {
			for i := range measure.Values {
				if strings.Contains(measure.Name, "betweenness") {
					measure.Values[i] *= factor
				}
			}
		}
		for i := range r.Core.Roles {
			r.Core.Roles[i].Gatewayness += factor - 1
		}
		return r
	}
	dir := forgedSite(t, inventedResults(t), Version, func(map[string][]byte) {})
	noError(t, Verify(t.Context(), dir, scaled(1+5e-11)))
	wantFailure(t, Verify(t.Context(), dir, scaled(1+5e-9)), "data/port_measures.csv: row ", "data/port_roles.csv: row ", "more differences")
}

func TestVerifyTolerances(t *testing.T) {
	for _, c := range []struct {
		column, stored, recomputed string
		agree                      bool
	}{
		{"paths", "9007199254740993", "9007199254740992", false},
		{"count", "644000000001", "644000000000", false},
		{"mean_km", "20000.00001", "20000", true},
		{"mean_km", "20000.0001", "20000", false},
		{"gatewayness", "-1e-16", "0", true},
		{"tau", "0.50009", "0.5", true},
		{"tau", "0.5002", "0.5", false},
		{"tau", "", "0", false},
		{"p", "0.0501", "0.05", true},
		{"p", "0.045", "0.05", false},
		{"p", "2e-100", "1e-100", true},
		{"p", "1e-90", "1e-100", false},
		{"p", "0", "5e-324", true},
		{"p", "0", "1e-20", false},
		{"p", "-1", "0", false},
		{"p", "", "0", false},
	} {
		if got := (tableCheck{sameRelease: true}).agree("any", c.column, c.stored, c.recomputed); got != c.agree {
			t.Errorf("%s %q against %q: agreement is %v", c.column, c.stored, c.recomputed, got)
		}
	}
}

// A column of fractions that is compared as text would fail on another processor.
func TestVerifyHasAToleranceForEveryFraction(t *testing.T) {
	for _, table := range dataTables {
		parsed := parsedTable(t, string(table.write(dataWriter{Results: inventedResults(t)}).Bytes()))
		for _, row := range parsed.Rows {
			for i, column := range parsed.Columns {
				x := cellNumber(row[i])
				tolerant := isMeasured(table.name, column) || column == "tau" || column == "p"
				if defined(x) && x != math.Trunc(x) && !tolerant && table.name != "settings" && table.name != "claims" {
					t.Fatalf("%s of %s holds %v and has no tolerance", column, table.name, x)
				}
			}
		}
	}
}

func TestVerifyNamesInputsThatDiffer(t *testing.T) {
	dir := buildInNewFolder(t, inventedResults(t), Options{})
	wantFailure(t, Verify(t.Context(), dir, inventedResults(t, inputEdit{"throughput.csv", "900000", "100"})),
		"throughput.csv: not the throughput file", "column throughput: the site has 900000, recomputed 100")
	wantFailure(t, Verify(t.Context(), dir, inventedResults(t, inputEdit{"trade.csv", "\n", "\r\n"})),
		"trade.csv: not the trade file", "Every number agrees")

	renamed := inventedResults(t)
	renamed.Dataset.Inputs[0].Name = "copy.csv"
	noError(t, Verify(t.Context(), dir, renamed))
	renamed.Dataset.Inputs = renamed.Dataset.Inputs[1:]
	wantFailure(t, Verify(t.Context(), dir, renamed), "which was not given")
}

func TestVerifyASiteOfAnEarlierRelease(t *testing.T) {
	r := inventedResults(t)
	dir := format1Site(t)
	// While the release number is still the stored one, wording would be compared.
	replaceInFile(t, filepath.Join(dir, sitedir.ManifestName), `"version": "1.0.0"`, `"version": "earlier"`)
	noError(t, Verify(t.Context(), dir, r))

	smaller := forgedSite(t, r, "0.9.0", func(files map[string][]byte) {
		delete(files, dataPath("core_runs"))
		forgeText("summary", "\nports,10", "")(files)
		files[dataPath("representations")] = []byte("graph,nodes\npg,10\ndcrg,10\nucrg,10\n")
	})
	noError(t, Verify(t.Context(), smaller, r))
	wrong := forgedSite(t, r, "0.9.0", forgeText("summary", "\nports,10", "\nports,12"))
	wantFailure(t, Verify(t.Context(), wrong, r), "the site has 12", `built by linerpaths "0.9.0"`)
}
