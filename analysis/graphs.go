package analysis

import (
	"cmp"
	"context"
	"slices"

	"linerpaths/analysis/dataset"
	"linerpaths/analysis/internal/network"
)

// The places of the graphs in representations and in Results.Graphs.
const (
	pgIndex = iota
	dcrgIndex
	ucrgIndex
)

var representations = []struct {
	name     string
	directed bool
	build    func(ports int, routes []dataset.Route) *network.Graph
}{
	pgIndex:   {"pg", true, network.PathGraph},
	dcrgIndex: {"dcrg", true, network.DirectedCoRoute},
	ucrgIndex: {"ucrg", false, network.UndirectedCoRoute},
}

// buildGraphs fills r.Links and r.Graphs, all but clustering and betweenness,
// and returns the graphs in the form that the algorithms take.
func buildGraphs(ctx context.Context, r *Results) ([]*network.Graph, error) {
	advance := r.Options.startStage("graphs", len(representations))
	var graphs []*network.Graph
	for _, representation := range representations {
		graph := representation.build(len(r.Dataset.Ports), r.Dataset.Routes)
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		graphs = append(graphs, graph)
		r.Graphs = append(r.Graphs, Graph{
			Name:       representation.name,
			Directed:   representation.directed,
			Edges:      edgesOf(graph, representation.directed),
			MeanDegree: float64(graph.Arcs()) / float64(graph.Nodes()),
		})
		advance(1)
	}
	r.Links = sailedLinks(r.Graphs[pgIndex].Edges)
	return graphs, nil
}

func edgesOf(graph *network.Graph, directed bool) []Edge {
	var edges []Edge
	for from := range graph.Nodes() {
		weights := graph.Weights(from)
		for i, to := range graph.Neighbours(from) {
			if directed || from < int(to) {
				edges = append(edges, Edge{From: from, To: int(to), Weight: int(weights[i])})
			}
		}
	}
	return edges
}

func sailedLinks(legs []Edge) []Link {
	links := make([]Link, len(legs))
	for i, leg := range legs {
		links[i] = linkBetween(leg.From, leg.To)
	}
	slices.SortFunc(links, compareLinks)
	return slices.Compact(links)
}

func linkBetween(from, to int) Link { return Link{A: min(from, to), B: max(from, to)} }

func compareLinks(a, b Link) int { return cmp.Or(a.A-b.A, a.B-b.B) }

// findLink returns the place in r.Links of the link that joins two ports, if it is sailed.
func (r *Results) findLink(from, to int) (index int, sailed bool) {
	return slices.BinarySearchFunc(r.Links, linkBetween(from, to), compareLinks)
}
