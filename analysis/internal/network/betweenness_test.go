package network

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	gonumnetwork "gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"linerpaths/analysis/internal/synth"
)

func betweenness(t rapid.TB, g *Graph, workers int, weighted bool) Centrality {
	t.Helper()
	centrality, err := g.Betweenness(context.Background(), workers, weighted, func(int) {})
	if err != nil {
		t.Fatal(err)
	}
	return centrality
}

func requireClose(t rapid.TB, got, want Centrality) {
	t.Helper()
	if !floats.EqualApprox(got.Nodes, want.Nodes, 1e-12) || !floats.EqualApprox(got.Arcs, want.Arcs, 1e-12) {
		t.Fatalf("got %v, want %v", got, want)
	}
}

// listedBetweenness lists every simple path and keeps the shortest. Its lengths
// are whole sixtieths, so its ties are exact for weights up to 6.
func listedBetweenness(g *Graph, weighted bool) Centrality {
	sum := g.newCentrality()
	for source := range g.Nodes() {
		shortest, least := map[int][][]int{}, map[int]int32{}
		var extend func(nodes []int, length int32)
		extend = func(nodes []int, length int32) {
			end := nodes[len(nodes)-1]
			if known, seen := least[end]; !seen || length < known {
				shortest[end], least[end] = nil, length
			}
			if length == least[end] {
				shortest[end] = append(shortest[end], slices.Clone(nodes))
			}
			for i, next := range g.Neighbours(end) {
				arcLength := int32(60)
				if weighted {
					arcLength /= g.Weights(end)[i]
				}
				if !slices.Contains(nodes, int(next)) {
					extend(append(nodes, int(next)), length+arcLength)
				}
			}
		}
		extend([]int{source}, 0)
		for _, paths := range shortest {
			for _, nodes := range paths {
				for i := 1; i < len(nodes); i++ {
					arc, _ := g.Arc(nodes[i-1], nodes[i])
					sum.Arcs[arc] += 1 / float64(len(paths))
					if i > 1 {
						sum.Nodes[nodes[i-1]] += 1 / float64(len(paths))
					}
				}
			}
		}
	}
	return sum
}

func TestBetweennessAgainstListedPaths(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := randomGraph(t, 9, []int32{1, 2, 3, 4, 5, 6})
		for _, weighted := range []bool{false, true} {
			requireClose(t, betweenness(t, g, 2, weighted), listedBetweenness(g, weighted))
		}
	})
}

// The weights are powers of two, since gonum sees only exact ties.
func TestBetweennessAgainstGonum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := randomGraph(t, 60, []int32{1, 2, 4, 8, 256})
		theirs := simple.NewWeightedDirectedGraph(0, 0)
		for from := range g.Nodes() {
			for i, to := range g.Neighbours(from) {
				theirs.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(from), T: simple.Node(to), W: 1 / float64(g.Weights(from)[i])})
			}
		}
		convert := func(nodes map[int64]float64, edges map[[2]int64]float64) Centrality {
			converted := g.newCentrality()
			for node, value := range nodes {
				converted.Nodes[node] = value
			}
			for ends, value := range edges {
				arc, _ := g.Arc(int(ends[0]), int(ends[1]))
				converted.Arcs[arc] = value
			}
			return converted
		}
		requireClose(t, betweenness(t, g, 2, false), convert(gonumnetwork.Betweenness(theirs), gonumnetwork.EdgeBetweenness(theirs)))
		paths := path.DijkstraAllPaths(theirs)
		requireClose(t, betweenness(t, g, 2, true), convert(gonumnetwork.BetweennessWeighted(theirs, paths), gonumnetwork.EdgeBetweennessWeighted(theirs, paths)))
	})
}

// 1/10 + 1/15 equals 1/6, but not in floating point.
func TestLengthsTieDespiteRounding(t *testing.T) {
	weights := []map[int]int32{{1: 10, 2: 6}, {2: 15}, {}}
	g := Build(3, func(from int, add func(int, int32)) {
		for to, weight := range weights[from] {
			add(to, weight)
		}
	})
	if length := func(arc int) float64 { return 1 / float64(g.weights[arc]) }; length(0)+length(2) == length(1) {
		t.Fatal("the lengths are equal without a tolerance")
	}
	requireClose(t, betweenness(t, g, 1, true), Centrality{Nodes: []float64{0, 0.5, 0}, Arcs: []float64{1.5, 0.5, 1.5}})
}

func TestWorkersChangeNoDigit(t *testing.T) {
	g := DirectedCoRoute(200, synth.Generate(200, 200, 1).Routes)
	for _, weighted := range []bool{false, true} {
		if !reflect.DeepEqual(betweenness(t, g, 1, weighted), betweenness(t, g, 7, weighted)) {
			t.Errorf("weighted %v: 1 and 7 workers differ", weighted)
		}
	}
}

// 700 stages of three choices make 3^700 paths, which no float64 can count.
func TestUncountablePathsAreAnError(t *testing.T) {
	const nodes = 4*700 + 1
	g := Build(nodes, func(from int, add func(int, int32)) {
		switch {
		case from%4 != 0:
			add(from-from%4+4, 1)
		case from < nodes-1:
			add(from+1, 1)
			add(from+2, 1)
			add(from+3, 1)
		}
	})
	if _, err := g.Betweenness(t.Context(), 2, false, func(int) {}); !errors.Is(err, errTooManyPaths) {
		t.Errorf("got %v, want %v", err, errTooManyPaths)
	}
}

func BenchmarkBetweenness(b *testing.B) {
	routes := synth.Generate(synth.PaperPorts, synth.PaperRoutes, 1).Routes
	graphs := []*Graph{PathGraph(synth.PaperPorts, routes), DirectedCoRoute(synth.PaperPorts, routes), UndirectedCoRoute(synth.PaperPorts, routes)}
	for _, kind := range []string{"plain", "weighted"} {
		b.Run(kind, func(b *testing.B) {
			for b.Loop() {
				for _, g := range graphs {
					betweenness(b, g, 1, kind == "weighted")
				}
			}
		})
	}
}
