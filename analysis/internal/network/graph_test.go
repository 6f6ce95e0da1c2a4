package network

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"linerpaths/analysis/dataset"
)

// spell makes routes from words: ABCA calls at ports 0, 1, 2 and 0.
func spell(words string) (ports int, routes []dataset.Route) {
	for word := range strings.FieldsSeq(words) {
		var route dataset.Route
		for _, letter := range word {
			route.Calls = append(route.Calls, int(letter-'A'))
		}
		ports = max(ports, slices.Max(route.Calls)+1)
		routes = append(routes, route)
	}
	return ports, routes
}

func arcWeights(g *Graph) map[string]int {
	weights := map[string]int{}
	for from := range g.Nodes() {
		for i, to := range g.Neighbours(from) {
			weights[fmt.Sprintf("%c%c", 'A'+from, 'A'+to)] = int(g.Weights(from)[i])
		}
	}
	return weights
}

func TestGraphsOfWorkedRoutes(t *testing.T) {
	for _, test := range []struct {
		name, routes string
		build        func(int, []dataset.Route) *Graph
		want         map[string]int
	}{
		{"a leg counts each time it is sailed", "ABABC AB", PathGraph, map[string]int{"AB": 3, "BA": 1, "BC": 1}},
		{"an open route leads only onward", "ABC", DirectedCoRoute, map[string]int{"AB": 1, "AC": 1, "BC": 1}},
		{"a closed route leads everywhere", "ABCA", DirectedCoRoute, map[string]int{"AB": 1, "AC": 1, "BA": 1, "BC": 1, "CA": 1, "CB": 1}},
		{"a route with several such rides counts once", "ABABC AB", DirectedCoRoute, map[string]int{"AB": 2, "BA": 1, "AC": 1, "BC": 1}},
		{"direction plays no part", "ABC CB", UndirectedCoRoute, map[string]int{"AB": 1, "BA": 1, "AC": 1, "CA": 1, "BC": 2, "CB": 2}},
	} {
		if got := arcWeights(test.build(spell(test.routes))); !maps.Equal(got, test.want) {
			t.Errorf("%s: got %v, want %v", test.name, got, test.want)
		}
	}
}

// randomGraph draws a directed graph, often in several parts, whose small
// weights make many lengths tie.
func randomGraph(t *rapid.T, maxNodes int, weights []int32) *Graph {
	nodes := rapid.IntRange(1, maxNodes).Draw(t, "nodes")
	return Build(nodes, func(from int, add func(int, int32)) {
		for _, to := range rapid.SliceOfNDistinct(rapid.IntRange(0, nodes-1), 0, 5, rapid.ID).Draw(t, "heads") {
			if to != from {
				add(to, rapid.SampledFrom(weights).Draw(t, "weight"))
			}
		}
	})
}

func TestClusteringOfATriangleWithATail(t *testing.T) {
	for _, test := range []struct {
		name  string
		graph *Graph
		want  []float64
	}{
		{"undirected", UndirectedCoRoute(spell("ABCA CD")), []float64{1, 1, 1.0 / 3, 0}},
		// A cycle has one of the two arcs that could close each triangle.
		{"directed", PathGraph(spell("ABCA CD")), []float64{0.5, 0.5, 1.0 / 6, 0}},
	} {
		if got, err := test.graph.Clustering(t.Context(), 2); err != nil || !slices.Equal(got, test.want) {
			t.Errorf("%s: got %v, %v; want %v", test.name, got, err, test.want)
		}
	}
}

// The oracle is Fagiolo's own form: (A+Aᵀ)³[i,i] / 2(d(d−1) − 2 reciprocal).
func TestClusteringAgainstFagiolosFormula(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := randomGraph(t, 9, []int32{1, 7})
		arcs := func(a, b int) int {
			_, forward := g.Arc(a, b)
			_, backward := g.Arc(b, a)
			return oneIf(forward) + oneIf(backward)
		}
		got, err := g.Clustering(t.Context(), 2)
		if err != nil {
			t.Fatal(err)
		}
		for i := range g.Nodes() {
			var cycles, degree, reciprocal int
			for j := range g.Nodes() {
				degree += arcs(i, j)
				reciprocal += arcs(i, j) / 2
				for k := range g.Nodes() {
					cycles += arcs(i, j) * arcs(j, k) * arcs(k, i)
				}
			}
			want := float64(cycles) / float64(max(2*(degree*(degree-1)-2*reciprocal), 1))
			if !(math.Abs(got[i]-want) < 1e-12) {
				t.Fatalf("node %d: got %v, want %v", i, got[i], want)
			}
		}
	})
}
