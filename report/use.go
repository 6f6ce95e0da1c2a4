package report

import (
	"cmp"
	"slices"

	"linerpaths/analysis"
	"linerpaths/report/internal/figure"
)

// A usedRoute is a route that some route sequence rides.
type usedRoute struct {
	name string
	legs int
	analysis.RouteUse
}

func (r usedRoute) legsPerRide() float64 { return float64(r.LegsUsed) / float64(r.Sequences) }

// usedRoutes is in order of use, which says nothing of the routes' order in the file.
func (s *site) usedRoutes() []usedRoute {
	var used []usedRoute
	for i, use := range s.RouteUse {
		if route := s.Dataset.Routes[i]; use.Sequences > 0 {
			used = append(used, usedRoute{route.ID, route.Legs(), use})
		}
	}
	slices.SortFunc(used, func(a, b usedRoute) int {
		if a.Sequences != b.Sequences {
			return cmp.Compare(b.Sequences, a.Sequences)
		}
		return cmp.Or(cmp.Compare(b.LegsUsed, a.LegsUsed), cmp.Compare(b.legs, a.legs), cmp.Compare(a.name, b.name))
	})
	return used
}

type useFacts struct {
	// MeanSequences is over all paths, and HighestMean the highest at one length.
	MeanSequences, HighestMean float64
	MostSequences              int64
	// PartUsed is the mean, over routes, of the share of its legs in one ride.
	PartUsed percent
	R2       coefficient
	Hidden   bool
}

func (s *site) useFacts() useFacts {
	facts := useFacts{R2: coefficient(s.RouteUseR2), Hidden: s.options.HideRotations}
	var paths, sequences, parts float64
	for _, length := range s.Sequences {
		paths += float64(length.Paths)
		sequences += float64(length.Paths) * length.Mean
		facts.HighestMean, facts.MostSequences = max(facts.HighestMean, length.Mean), max(facts.MostSequences, length.Max)
	}
	used := s.usedRoutes()
	for _, route := range used {
		parts += route.legsPerRide() / float64(route.legs)
	}
	facts.MeanSequences, facts.PartUsed = sequences/paths, share(parts, float64(len(used)))
	return facts
}

// HalfFits reports whether half a route's legs predicts a ride's length well.
func (f useFacts) HalfFits() bool { return defined(float64(f.R2)) && !exceeds(goodFit, f.R2) }

func usePage(s *site) (*page, error) {
	used := s.usedRoutes()
	p := &page{
		name: "use", title: "Use of the routes", group: groupAnalyses, values: s.useFacts(),
		figures: []figure.Figure{s.sequencesFigure(), s.routeUseFigure(used)},
	}
	if !s.options.HideRotations {
		p.tables = []table{mostUsedTable(used)}
	}
	return p, nil
}

func (s *site) sequencesFigure() figure.Figure {
	panel := func(title, label string, value func(analysis.SequencesByLegs) float64) figure.Panel {
		line := figure.Series{
			Name: "All paths", Style: figure.SetStyle("all"), Y: mapped(s.Sequences, value),
			X: mapped(s.Sequences, func(length analysis.SequencesByLegs) float64 { return float64(length.Legs) }),
		}
		return figure.Panel{Title: title, Chart: figure.Plot{
			X: figure.Axis{Label: "Legs of the path"}, Y: figure.Axis{Label: label, Switch: true}, Series: []figure.Series{line},
		}}
	}
	return figure.Figure{ID: "route-sequences", Title: "Ways to sail one path", Panels: []figure.Panel{
		panel("Mean", "Mean route sequences", func(length analysis.SequencesByLegs) float64 { return length.Mean }),
		panel("Maximum", "Most route sequences", func(length analysis.SequencesByLegs) float64 { return float64(length.Max) }),
	}}
}

func (s *site) routeUseFigure(used []usedRoute) figure.Figure {
	var names []string
	if !s.options.HideRotations {
		names = mapped(used, func(r usedRoute) string { return r.name })
	}
	points := func(name string, style int, value func(usedRoute) float64) figure.Series {
		return figure.Series{
			Name: name, Mark: figure.Points, Style: figure.NthStyle(style), Labels: names,
			X: mapped(used, func(r usedRoute) float64 { return float64(r.legs) }), Y: mapped(used, value),
		}
	}
	length := figure.Axis{Label: "Legs of the route"}
	return figure.Figure{ID: "route-use", Title: "Use of each route against its length", Panels: []figure.Panel{
		{Title: "How often it is used", Chart: figure.Plot{X: length, Y: logAxis("Count over all route sequences"), Series: []figure.Series{
			points("Legs ridden", 1, func(r usedRoute) float64 { return float64(r.LegsUsed) }),
			points("Rides", 0, func(r usedRoute) float64 { return float64(r.Sequences) }),
		}}},
		{Title: "How much of it is used", Chart: figure.Plot{
			X: length, Y: figure.Axis{Label: "Mean legs per ride"},
			Series: []figure.Series{points("Legs per ride", 2, usedRoute.legsPerRide)},
			Guides: []figure.Guide{{Label: "y = x", Slope: 1}, {Label: "y = x/2", Slope: 0.5}},
		}},
	}}
}

func mostUsedTable(used []usedRoute) table {
	t := table{
		id: "most-used-routes", caption: "The routes that are ridden most", source: "route_use.csv",
		columns: columnsOf("Route", "Legs", "Rides", "Legs per ride", "Share of the route"),
	}
	for _, route := range firstFew(used, 10) {
		t.rows = append(t.rows, []any{
			route.name, route.legs, route.Sequences, route.legsPerRide(), share(route.legsPerRide(), float64(route.legs)),
		})
	}
	return t
}
