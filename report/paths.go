package report

import (
	"linerpaths/analysis"
	"linerpaths/report/internal/figure"
)

// reachFacts says how far the routes connect the ports.
type reachFacts struct {
	All, Main *setFacts
	// Possible is the number of ordered pairs of ports.
	Possible   int64
	MostRoutes int
}

func (s *site) reachFacts() reachFacts {
	ports := int64(len(s.Dataset.Ports))
	return reachFacts{All: s.pathSet("all"), Main: s.mainSet(), Possible: ports * (ports - 1), MostRoutes: s.MaxRoutesNeeded}
}

func (f reachFacts) Unreachable() int64 { return f.Possible - f.All.Pairs }

type pathsValues struct {
	reachFacts
	NonRedundant, Detour *setFacts
	// Tightest and Loosest are the ends of the α sweep, and LikeDetour is the α
	// that keeps the number of paths nearest to the detour filter's.
	Tightest, Loosest, LikeDetour *setFacts
	Direct                        int
	Example                       *workedExample
	Peak, Last                    analysis.PairsByMaxLegs
	DistanceRemedy, DetourRemedy  string
	SampleNote                    string
	Hidden                        bool
}

func pathsPage(s *site) (*page, error) {
	values := pathsValues{
		reachFacts: s.reachFacts(), NonRedundant: s.pathSet("nonredundant"), Detour: s.pathSet("detour"),
		Direct: len(s.Graphs[1].Edges), Example: s.workedExample(), Hidden: s.options.HideRotations,
		DistanceRemedy: s.remedy("distances"), DetourRemedy: s.remedy("detour"),
		SampleNote: sampleNote(s.pathSets(isMinimumRoute)),
	}
	if sweep := s.pathSets(isAlphaSet); len(sweep) > 0 {
		values.Tightest, values.Loosest = sweep[0], sweep[len(sweep)-1]
		values.LikeDetour = nearestInSize(sweep, values.Detour)
	}
	for _, group := range s.ByMaxLegs {
		if values.Last = group; group.MeanPaths >= values.Peak.MeanPaths {
			values.Peak = group
		}
	}
	p := &page{
		name: "paths", title: "Minimum-route paths", group: groupAnalyses, values: values,
		figures: []figure.Figure{s.sweepFigure(), s.pathsByLengthFigure()},
		tables:  []table{s.sweepTable()},
	}
	if example := values.Example; example != nil {
		p.figures, p.tables = append(p.figures, example.figure()), append(p.tables, example.table())
	}
	return p, nil
}

// nearestInSize returns nil without a target, or where no one set is nearest.
func nearestInSize(sets []*setFacts, target *setFacts) *setFacts {
	if target == nil || len(sets) < 2 {
		return nil
	}
	nearness := mapped(sets, func(set *setFacts) float64 {
		return -float64(max(set.Paths-target.Paths, target.Paths-set.Paths))
	})
	order := descending(nearness)
	if nearness[order[0]] == nearness[order[1]] {
		return nil
	}
	return sets[order[0]]
}

func (s *site) sweepTable() table {
	t := table{
		id: "path-sets", caption: "What each filter keeps", source: "path_sets.csv",
		columns: columnsOf("Path set", "Paths", "Share of all", "Paths per pair", "Mean legs", "Most legs", "Mean routes", "Mean distance"),
	}
	all := s.pathSet("all")
	for _, set := range s.pathSets(isMinimumRoute) {
		t.rows = append(t.rows, []any{
			s.rowLabel(set), set.Paths, share(set.Paths, all.Paths), set.PerPair(),
			set.MeanLegs, set.MaxLegs, set.MeanRoutes, set.Distance(),
		})
	}
	return t
}

func (s *site) sweepFigure() figure.Figure {
	sets := s.pathSets(isMinimumRoute)
	return figure.Figure{ID: "filters", Title: "Minimum-route paths under each filter", Panels: histogramPanels(sets)}
}

func (s *site) pathsByLengthFigure() figure.Figure {
	longest := figure.Axis{Label: "Legs of the pair’s longest path"}
	pairs := figure.Density{X: longest, Y: figure.Axis{Label: "Paths of the pair", Log: true}, CountLabel: "Pairs"}
	means := figure.Series{Name: "Mean", Style: figure.SetStyle("all")}
	var deviations []float64
	for _, group := range s.ByMaxLegs {
		legs := float64(group.MaxLegs)
		for _, bin := range group.Paths {
			pairs.Cells = append(pairs.Cells, figure.Cell{X: legs, Y: float64(bin.Value), Count: float64(bin.Count)})
		}
		means.X, means.Y = append(means.X, legs), append(means.Y, group.MeanPaths)
		deviations = append(deviations, group.SDPaths)
	}
	spread := means
	spread.Error = deviations
	return figure.Figure{ID: "paths-by-length", Title: "Number of paths against their greatest length", Panels: []figure.Panel{
		{Title: "Every pair", Chart: pairs},
		{Title: "Mean", Chart: figure.Plot{X: longest, Y: logAxis("Mean paths per pair"), Series: []figure.Series{means}}},
		{Title: "Mean and spread", Chart: figure.Plot{X: longest, Y: figure.Axis{Label: "Paths per pair"}, Series: []figure.Series{spread}}},
	}}
}
