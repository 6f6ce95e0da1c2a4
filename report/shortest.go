package report

import (
	"slices"

	"linerpaths/report/internal/figure"
)

// shortestFacts holds the main set beside the shortest paths of the three graphs.
type shortestFacts struct {
	Main, PG, DCRG, UCRG *setFacts
	DistanceRemedy       string
}

func (s *site) shortestFacts() shortestFacts {
	return shortestFacts{
		Main: s.mainSet(), PG: s.pathSet("shortest_pg"), DCRG: s.pathSet("shortest_dcrg"), UCRG: s.pathSet("shortest_ucrg"),
		DistanceRemedy: s.remedy("distances"),
	}
}

func (f shortestFacts) graphs() []*setFacts { return []*setFacts{f.PG, f.DCRG, f.UCRG} }

func (f shortestFacts) SampleNote() string { return sampleNote(append(f.graphs(), f.Main)) }

// FalsePairs counts the pairs that only the undirected co-route graph connects.
func (f shortestFacts) FalsePairs() int64 { return f.UCRG.Pairs - f.Main.Pairs }

func shortestPage(s *site) (*page, error) {
	facts := s.shortestFacts()
	sets := slices.Insert(facts.graphs(), 0, facts.Main)
	return &page{
		name: "shortest", title: "Shortest paths compared", group: groupAnalyses, values: facts,
		figures: []figure.Figure{{ID: "shortest-paths", Title: "Minimum-route paths beside shortest paths", Panels: histogramPanels(sets)}},
		tables:  []table{s.shortestTable(facts)},
	}, nil
}

func (s *site) shortestTable(facts shortestFacts) table {
	t := table{
		id: "shortest-sets", caption: "Shortest and minimum-route paths in numbers", source: "path_sets.csv",
		columns: columnsOf("Path set", "Pairs", "Paths", "Paths per pair", "Viable", "Mean legs", "Mean routes", "Mean distance"),
	}
	for _, set := range append(facts.graphs(), s.pathSet("all"), facts.Main) {
		t.rows = append(t.rows, []any{
			set.fullLabel(), set.Pairs, set.Paths, set.PerPair(), set.Viable(), set.MeanLegs, set.MeanRoutes, set.Distance(),
		})
	}
	return t
}
