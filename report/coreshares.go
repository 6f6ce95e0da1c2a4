package report

import (
	"slices"

	"linerpaths/report/internal/figure"
)

var (
	scopes      = []string{"links", "length", "noncore_paths", "through_core"}
	scopeLabels = map[string]string{
		"links": "Links", "length": "Length of links",
		"noncore_paths": "Non-core paths", "through_core": "… crossing the core",
	}
	categoryLabels = map[string]string{
		"core": "Core", "feeder": "Feeder", "out_feeder": "Out-feeder", "in_feeder": "In-feeder", "local": "Local",
	}
	undirectedCategories = []string{"core", "feeder", "local"}
	directedCategories   = []string{"core", "out_feeder", "in_feeder", "local"}
)

// A shareBar is one stacked bar: a set's shares in one scope.
type shareBar struct {
	label string
	set   *setFacts
	scope string
}

// sharesPanel leaves out the bars whose shares are undefined.
func sharesPanel(title string, categories []string, bars []shareBar) figure.Panel {
	bars = slices.DeleteFunc(bars, func(bar shareBar) bool { return !defined(float64(bar.set.Share(bar.scope, "core"))) })
	chart := figure.Bars{
		Label: "Share (%)", CategoryLabel: "Scope", Stacked: true, Max: 100,
		Categories: mapped(bars, func(bar shareBar) string { return bar.label }),
	}
	for _, category := range categories {
		series := figure.BarSeries{Name: categoryLabels[category], Style: figure.CategoryStyle(category)}
		for _, bar := range bars {
			part := bar.set.coreShare(bar.scope, category)
			note := formatFixed(part.Percent, 1)
			if bar.scope != "links" && defined(part.Ratio) {
				note += " (" + formatFixed(part.Ratio, 1) + ")"
			}
			series.Values, series.Notes = append(series.Values, part.Percent), append(series.Notes, note)
		}
		chart.Series = append(chart.Series, series)
	}
	return figure.Panel{Title: title, Chart: chart}
}

func (s *site) coreSharesFigure() figure.Figure {
	everyScope := func(set *setFacts) []shareBar {
		return mapped(scopes, func(scope string) shareBar { return shareBar{scopeLabels[scope], set, scope} })
	}
	main := s.mainSet()
	return figure.Figure{ID: "core-shares", Title: "Core, feeder and local links, and their part in the paths", Columns: 1, Panels: []figure.Panel{
		sharesPanel("Shortest paths in the undirected co-route graph", undirectedCategories, everyScope(s.pathSet("shortest_ucrg"))),
		sharesPanel(capitalized(main.Phrase()), directedCategories, everyScope(main)),
	}}
}

func (s *site) coreSweepFigure() figure.Figure {
	f := figure.Figure{ID: "core-sweep", Title: "The core’s part under each filter", Columns: 1}
	for _, panel := range []struct{ scope, title string }{
		{"noncore_paths", "All paths between non-core ports"}, {"through_core", "Those that cross the core"},
	} {
		if lowest, _ := s.coreShareRange(panel.scope); defined(float64(lowest)) {
			bars := mapped(s.pathSets(isMinimumRoute), func(set *setFacts) shareBar { return shareBar{setLabel(set.Name), set, panel.scope} })
			f.Panels = append(f.Panels, sharesPanel(panel.title, directedCategories, bars))
		}
	}
	return f
}

// coreShareRange bounds the core's share of a scope over the minimum-route sets.
func (s *site) coreShareRange(scope string) (lowest, highest percent) {
	shares := mapped(s.pathSets(isMinimumRoute), func(set *setFacts) float64 { return float64(set.Share(scope, "core")) })
	low, high := rangeOf(shares)
	return percent(low), percent(high)
}

func (s *site) corePathsTable() table {
	t := table{
		id: "core-paths", caption: "Paths between non-core ports", source: "core_paths.csv core_shares.csv",
		columns: columnsOf("Path set", "Paths", "Crossing the core", "Core’s share, all paths", "Core’s share, crossing paths"),
	}
	t.columns[2].help = "paths with at least one core link."
	t.columns[3].help = "the part of the distance that is sailed on core links."
	for _, set := range append(s.pathSets(isMinimumRoute), s.pathSet("shortest_ucrg")) {
		t.rows = append(t.rows, []any{
			s.rowLabel(set), set.NonCorePaths, set.Crossing(), set.Share("noncore_paths", "core"), set.Share("through_core", "core"),
		})
	}
	return t
}
