package main

import (
	"context"
	"fmt"
	"math"
	"slices"

	gonumnetwork "gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"

	"linerpaths/analysis"
	"linerpaths/analysis/internal/kendall"
	"linerpaths/analysis/internal/network"
)

const (
	// tolerance is the relative difference beyond which two answers disagree.
	tolerance = 1e-8
	// negligible values count as 0: libraries underflow at different points.
	negligible = 1e-290
)

// largestDifference is relative, and infinite where only one side has a value.
func largestDifference(ours, theirs []float64) float64 {
	if len(ours) != len(theirs) {
		return math.Inf(1)
	}
	largest := 0.0
	for i, a := range ours {
		b := theirs[i]
		if math.IsNaN(a) != math.IsNaN(b) {
			return math.Inf(1)
		}
		if size := max(math.Abs(a), math.Abs(b)); size > negligible {
			largest = max(largest, math.Abs(a-b)/size)
		}
	}
	return largest
}

var comparisonColumns = []string{"Ours, s", "Theirs, s", "Times faster", "Largest relative difference"}

// compare returns the cells of comparisonColumns, and an error if the answers disagree.
func compare(ours, theirs outcome) ([]string, error) {
	apart := largestDifference(ours.values, theirs.values)
	cells := []string{figure(ours.seconds), figure(theirs.seconds), figure(theirs.seconds / ours.seconds), difference(apart)}
	if apart > tolerance {
		return cells, fmt.Errorf("our values and those of %s are a relative %g apart", theirs.library, apart)
	}
	return cells, nil
}

// A graphJob is one betweenness computation, in the form that the other libraries take.
type graphJob struct {
	name    string
	graph   *network.Graph
	arcs    [][2]int
	lengths []float64 // nil for plain betweenness
}

func (b *bench) graphJobs() []graphJob {
	routes := b.baseNetwork().Routes
	var jobs []graphJob
	for _, plain := range []graphJob{
		{name: "`pg`", graph: network.PathGraph(b.ports, routes)},
		{name: "`dcrg`", graph: network.DirectedCoRoute(b.ports, routes)},
		{name: "`ucrg`", graph: network.UndirectedCoRoute(b.ports, routes)},
	} {
		var lengths []float64
		for from := range b.ports {
			for i, to := range plain.graph.Neighbours(from) {
				plain.arcs = append(plain.arcs, [2]int{from, int(to)})
				lengths = append(lengths, 1/float64(plain.graph.Weights(from)[i]))
			}
		}
		jobs = append(jobs, plain, graphJob{plain.name + ", weighted", plain.graph, plain.arcs, lengths})
	}
	return jobs
}

func (b *bench) againstGraphLibraries(ctx context.Context) error {
	b.say("%d ports and %d routes, one worker.", b.ports, b.routes)
	python, hasIgraph := b.findPython(ctx, "igraph")
	rows := [][]string{append([]string{"Graph", "Library"}, comparisonColumns...)}
	for _, job := range b.graphJobs() {
		var centrality network.Centrality
		seconds, err := fastest(b.repeats, func() (err error) {
			centrality, err = job.graph.Betweenness(ctx, 1, job.lengths != nil, func(int) {})
			return err
		})
		if err != nil {
			return err
		}
		cells, err := compare(outcome{seconds: seconds, values: centrality.Nodes}, gonumBetweenness(job))
		if job.lengths != nil {
			cells[len(cells)-1] = "not comparable" // gonum lets rounding break ties between lengths
		} else if err != nil {
			return err
		}
		rows = append(rows, append([]string{job.name, "gonum"}, cells...))
		if !hasIgraph {
			continue
		}
		theirs, err := python.run(ctx, map[string]any{"Nodes": b.ports, "Arcs": job.arcs, "Lengths": job.lengths, "Runs": b.repeats})
		if err != nil {
			return err
		}
		cells, err = compare(outcome{seconds: seconds, values: slices.Concat(centrality.Nodes, centrality.Arcs)}, theirs)
		if err != nil {
			return err
		}
		rows = append(rows, append([]string{job.name, theirs.library}, cells...))
	}
	b.table(2, rows)
	return nil
}

func gonumBetweenness(job graphJob) outcome {
	graph := simple.NewWeightedDirectedGraph(0, math.Inf(1))
	for i, arc := range job.arcs {
		edge := simple.WeightedEdge{F: simple.Node(arc[0]), T: simple.Node(arc[1])}
		if job.lengths != nil {
			edge.W = job.lengths[i]
		}
		graph.SetWeightedEdge(edge)
	}
	var byNode map[int64]float64
	seconds, _ := fastest(1, func() error {
		if job.lengths == nil {
			byNode = gonumnetwork.Betweenness(graph)
		} else {
			byNode = gonumnetwork.BetweennessWeighted(graph, path.DijkstraAllPaths(graph))
		}
		return nil
	})
	values := make([]float64, job.graph.Nodes())
	for node, value := range byNode {
		values[node] = value
	}
	return outcome{"gonum", seconds, values}
}

func (b *bench) againstSciPy(ctx context.Context) error {
	python, hasSciPy := b.findPython(ctx, "scipy")
	if !hasSciPy {
		return nil
	}
	results, err := analysis.Run(ctx, b.baseNetwork(), analysis.DefaultOptions())
	if err != nil {
		return err
	}
	b.say("Tau and p of every window by capacity, on %d ports and %d routes, one worker.", b.ports, b.routes)
	rows := [][]string{append([]string{"Measure", "Library", "Windows"}, comparisonColumns...)}
	for _, level := range []struct {
		name     string
		measures analysis.Measures
	}{{"ports", results.PortMeasures}, {"links", results.LinkMeasures}} {
		// The first has many ties and the second few.
		for _, name := range []string{"routes", "route_betweenness_" + results.MainSet} {
			reference, measure := level.measures.Values("capacity"), level.measures.Values(name)
			var taus, ps []float64
			seconds, _ := fastest(b.repeats, func() error {
				taus, ps = kendall.Windows(kendall.Rank(reference), kendall.Rank(measure))
				return nil
			})
			theirs, err := python.run(ctx, map[string]any{"Reference": reference, "Measure": measure})
			if err != nil {
				return err
			}
			cells, err := compare(outcome{seconds: seconds, values: slices.Concat(taus, ps)}, theirs)
			if err != nil {
				return err
			}
			rows = append(rows, append([]string{"`" + name + "` of " + level.name, theirs.library, count(len(taus))}, cells...))
		}
	}
	b.table(2, rows)
	return nil
}
