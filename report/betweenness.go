package report

import (
	"slices"

	"linerpaths/analysis"
	"linerpaths/report/internal/figure"
)

// topListed is the length of the lists of leading ports and links.
const topListed = 15

type betweennessValues struct {
	Main *setFacts
	// Top leads by route betweenness, and TopTopological by betweenness in the
	// undirected co-route graph.
	Top, TopTopological, TopLink leaders
	// TopShare is the leader's value in percent of the connected pairs.
	TopShare percent
	// Listed counts the ports in the table, and InCore those of them in the core.
	Listed, InCore, CoreSize int
	Unused, Ports            int
	Riser                    *riser
	Hidden                   bool
}

// A riser is a port that route betweenness ranks above the co-route graph's.
type riser struct {
	Port                  link
	Rank, TopologicalRank int
}

func (s *site) betweennessValues() betweennessValues {
	values := s.PortMeasures.Values(s.mainMeasure())
	facts := betweennessValues{
		Main: s.mainSet(), Top: s.leadingPorts(s.mainMeasure()), TopTopological: s.leadingPorts("ucrg_betweenness"),
		Ports: len(values), CoreSize: len(s.Core.Ports), Hidden: s.options.HideRotations,
	}
	facts.TopShare = share(facts.Top.Value, float64(facts.Main.Pairs))
	facts.Unused = len(values) - len(positive(values))
	if !facts.Hidden {
		facts.TopLink = leadersOf(s.LinkMeasures.Values(s.mainMeasure()), "link", func(i int) snippet { return present(s.linkName(s.Links[i])) })
	}
	widestGap := 0
	for _, port := range firstFew(positive(values), topListed) {
		facts.Listed++
		if s.Core.Roles[port].Core {
			facts.InCore++
		}
		candidate := riser{s.portLink(port), rankOf(values, port), rankOf(s.PortMeasures.Values("ucrg_betweenness"), port)}
		if gap := candidate.TopologicalRank - candidate.Rank; gap > widestGap {
			widestGap, facts.Riser = gap, &candidate
		}
	}
	return facts
}

// positive lists the indexes of the values above 0, from the largest down.
func positive(values []float64) []int {
	return slices.DeleteFunc(descending(values), func(i int) bool { return values[i] <= 0 })
}

func betweennessPage(s *site) (*page, error) {
	values := s.betweennessValues()
	p := &page{name: "betweenness", title: "Route betweenness", group: groupAnalyses, values: values}
	if values.Listed > 0 {
		p.figures, p.tables = []figure.Figure{s.betweennessFigure()}, []table{s.topPortsTable()}
	}
	if !values.Hidden {
		p.tables = append(p.tables, s.topLinksTable())
	}
	return p, nil
}

func (s *site) betweennessFigure() figure.Figure {
	values := s.PortMeasures.Values(s.mainMeasure())
	top := firstFew(positive(values), topListed)
	return figure.Figure{ID: "route-betweenness", Title: "Route betweenness of the ports", Columns: 2, Panels: []figure.Panel{
		{Title: "The leading ports", Chart: figure.Bars{
			Label: "Route betweenness (pairs)", CategoryLabel: "Port", Categories: mapped(top, s.portName),
			Series: s.barsByMembership(top, values), Stacked: true,
		}},
		{Title: "Against shortest paths", Chart: figure.Plot{
			X:      figure.Axis{Label: "Betweenness in the undirected co-route graph (pairs)", Switch: true},
			Y:      figure.Axis{Label: "Route betweenness (pairs)", Switch: true},
			Series: s.byMembership(s.PortMeasures.Values("ucrg_betweenness"), values),
		}},
	}}
}

// leadersTable lists the leading items by route betweenness, with their ranks
// by betweenness in each graph.
func (s *site) leadersTable(heading string, measures analysis.Measures, name func(item int) any) table {
	t := table{columns: columnsOf(heading, "Rank", "Route betweenness", "Routes", "Rank in PG", "Rank in DCRG", "Rank in UCRG")}
	values := measures.Values(s.mainMeasure())
	for _, item := range firstFew(positive(values), topListed) {
		row := []any{name(item), rankOf(values, item), values[item], measures.Values("routes")[item]}
		for _, graph := range graphNames {
			row = append(row, rankOf(measures.Values(graph+"_betweenness"), item))
		}
		t.rows = append(t.rows, row)
	}
	return t
}

func (s *site) topPortsTable() table {
	t := s.leadersTable("Port", s.PortMeasures, func(port int) any { return s.portLink(port) })
	t.id, t.caption, t.source = "top-ports", "The ports with the highest route betweenness", "port_measures.csv"
	return t
}

func (s *site) topLinksTable() table {
	t := s.leadersTable("Link", s.LinkMeasures, func(i int) any {
		return joined(s.portLink(s.Links[i].A), " – ", s.portLink(s.Links[i].B))
	})
	t.id, t.caption, t.source = "top-links", "The links with the highest route betweenness", "link_measures.csv"
	return t
}
