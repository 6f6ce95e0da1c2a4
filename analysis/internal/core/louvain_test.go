package core

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"linerpaths/analysis/dataset"
	"linerpaths/analysis/internal/network"
	"linerpaths/analysis/internal/synth"
)

// cliques returns the graph in which the nodes of each group are all linked.
func cliques(groups ...[]int) *network.Graph {
	var routes []dataset.Route
	for _, group := range groups {
		routes = append(routes, dataset.Route{Calls: group})
	}
	return network.UndirectedCoRoute(slices.Max(slices.Concat(groups...))+1, routes)
}

func generated(ports, routes int, seed int64) *network.Graph {
	return network.UndirectedCoRoute(ports, synth.Generate(ports, routes, seed).Routes)
}

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

func forGonum(g *network.Graph) *simple.UndirectedGraph {
	converted := simple.NewUndirectedGraph()
	for from := range g.Nodes() {
		for _, to := range g.Neighbours(from) {
			converted.SetEdge(simple.Edge{F: simple.Node(from), T: simple.Node(to)})
		}
	}
	return converted
}

func TestLouvainFindsPlainModules(t *testing.T) {
	for _, test := range []struct {
		name  string
		graph *network.Graph
		want  Partition
	}{
		{"one link", cliques([]int{0, 1}), Partition{[]int{0, 0}, 1}},
		{"separate parts", cliques([]int{0, 2}, []int{1, 3}), Partition{[]int{0, 1, 0, 1}, 2}},
		{"bridged cliques, the larger first", cliques([]int{0, 1, 2}, []int{2, 3}, []int{3, 4, 5, 6}), Partition{[]int{1, 1, 1, 0, 0, 0, 0}, 2}},
	} {
		for seed := range uint64(10) {
			if got := Louvain(t.Context(), test.graph, seeded(seed)); !reflect.DeepEqual(got, test.want) {
				t.Errorf("%s, seed %d: got %v, want %v", test.name, seed, got, test.want)
			}
		}
	}
}

// Louvain stops only where no two modules gain by merging.
func TestModularityIsGonumsAndNoMergerRaisesIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := generated(rapid.IntRange(2, 120).Draw(t, "ports"), rapid.IntRange(1, 60).Draw(t, "routes"), rapid.Int64().Draw(t, "network"))
		found := Louvain(t.Context(), g, seeded(rapid.Uint64().Draw(t, "seed")))
		modules := make([][]graph.Node, found.Count)
		for node, module := range found.Module {
			modules[module] = append(modules[module], simple.Node(node))
		}
		got := Modularity(g, found)
		if want := community.Q(forGonum(g), modules, 1); !(math.Abs(got-want) < 1e-12) {
			t.Fatalf("modularity is %v, gonum's %v", got, want)
		}
		members := found.members()
		for a := range found.Count {
			for b := range a {
				merged := Partition{slices.Clone(found.Module), found.Count}
				for _, node := range members[a] {
					merged.Module[node] = b
				}
				if better := Modularity(g, merged); better > got {
					t.Fatalf("merging modules %d and %d raises modularity from %v to %v", a, b, got, better)
				}
			}
		}
	})
}

func TestLouvainIsAsGoodAsGonums(t *testing.T) {
	g := generated(300, 400, 1)
	converted := forGonum(g)
	var ours, theirs float64
	for seed := range uint64(5) {
		ours = max(ours, Modularity(g, Louvain(t.Context(), g, seeded(seed))))
		theirs = max(theirs, community.Q(converted, community.Modularize(converted, 1, seeded(seed)).Communities(), 1))
	}
	if ours < theirs-0.005 {
		t.Errorf("the best modularity is %v, gonum's %v", ours, theirs)
	}
}

func BenchmarkLouvain(b *testing.B) {
	g := generated(synth.PaperPorts, synth.PaperRoutes, 1)
	b.Run("ours", func(b *testing.B) {
		random := seeded(1)
		for b.Loop() {
			Louvain(b.Context(), g, random)
		}
	})
	b.Run("gonum", func(b *testing.B) {
		converted, random := forGonum(g), seeded(1)
		for b.Loop() {
			community.Modularize(converted, 1, random)
		}
	})
}
