package analysis

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"linerpaths/analysis/dataset"
)

// tester is what testing.T and rapid.T share.
type tester interface {
	rapid.TB
	Context() context.Context
}

// networkOf builds a dataset from routes written as "A B C A".
func networkOf(routes ...string) *dataset.Dataset {
	ids := slices.Compact(slices.Sorted(strings.FieldsSeq(strings.Join(routes, " "))))
	data := &dataset.Dataset{}
	for _, id := range ids {
		data.Ports = append(data.Ports, dataset.Port{ID: id, Name: id})
	}
	for i, written := range routes {
		route := dataset.Route{ID: fmt.Sprint(i + 1)}
		for id := range strings.FieldsSeq(written) {
			route.Calls = append(route.Calls, slices.Index(ids, id))
		}
		data.Routes = append(data.Routes, route)
	}
	return data
}

func portOf(data *dataset.Dataset, id string) int {
	return slices.IndexFunc(data.Ports, func(port dataset.Port) bool { return port.ID == id })
}

func setDistances(data *dataset.Dataset, metres func(from, to int) int64) {
	data.Distances = dataset.NewDistances(len(data.Ports))
	for from := range data.Ports {
		for to := range data.Ports {
			if from != to {
				data.Distances.Set(from, to, metres(from, to), false)
			}
		}
	}
}

// randomNetwork draws open and closed routes that repeat ports, copy each other
// and share stretches, with distances that tie, differ by direction and break
// the triangle inequality.
func randomNetwork(t *rapid.T) *dataset.Dataset {
	ports := rapid.IntRange(2, 22).Draw(t, "ports")
	// A short reach strings the ports out, so that paths need many rides.
	reach := rapid.IntRange(1, ports-1).Draw(t, "reach")
	var walks [][]int
	for range rapid.IntRange(1, 12).Draw(t, "routes") {
		walk := []int{rapid.IntRange(0, ports-1).Draw(t, "start")}
		if len(walks) > 0 && rapid.Bool().Draw(t, "shares a stretch") {
			other := rapid.SampledFrom(walks).Draw(t, "other")
			first := rapid.IntRange(0, len(other)-2).Draw(t, "first")
			walk = slices.Clone(other[first:rapid.IntRange(first+2, len(other)).Draw(t, "end")])
		}
		for range rapid.IntRange(max(2-len(walk), 0), max(7-len(walk), 0)).Draw(t, "further calls") {
			step := rapid.IntRange(1, reach).Draw(t, "step") * rapid.SampledFrom([]int{1, 1, -1}).Draw(t, "direction")
			walk = append(walk, (walk[len(walk)-1]+step+ports)%ports)
		}
		if walk[0] != walk[len(walk)-1] && rapid.Bool().Draw(t, "closed") {
			walk = append(walk, walk[0])
		}
		walks = append(walks, walk)
	}
	var routes []string
	for _, walk := range walks {
		routes = append(routes, strings.Trim(fmt.Sprintf("%02d", walk), "[]"))
	}
	data := networkOf(routes...)
	distances := rapid.SampledFrom([]*rapid.Generator[int64]{
		rapid.SampledFrom([]int64{0, 200_000, 230_000, 400_000, 1_000_000}), rapid.Int64Range(1, 3_000_000),
	}).Draw(t, "distances")
	setDistances(data, func(int, int) int64 { return distances.Draw(t, "metres") })
	data.CoreGiven = true
	for i := range data.Ports {
		data.Ports[i].Core = rapid.IntRange(0, 2).Draw(t, "core") == 0
	}
	return data
}

// ladder has a choice of two ways at each stage, and so 2^stages paths from end
// to end. ways gives the stage's routes, with A and B for its ends.
func ladder(stages int, ways ...string) *dataset.Dataset {
	var routes []string
	for i := range stages {
		names := strings.NewReplacer("A", fmt.Sprintf("A%02d", i), "B", fmt.Sprintf("A%02d", i+1),
			"X", fmt.Sprintf("X%02d", i), "Y", fmt.Sprintf("Y%02d", i), "Z", fmt.Sprintf("Z%02d", i))
		for _, way := range ways {
			routes = append(routes, names.Replace(way))
		}
	}
	return networkOf(routes...)
}

func mustRun(t tester, data *dataset.Dataset, options Options) *Results {
	t.Helper()
	r, err := Run(t.Context(), data, options)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func mustFind(t testing.TB, data *dataset.Dataset, options Options, from, to string) (*Finder, *Pair) {
	t.Helper()
	finder, err := NewFinder(data, options)
	if err != nil {
		t.Fatal(err)
	}
	pair, err := finder.Between(t.Context(), portOf(data, from), portOf(data, to), 100)
	if err != nil {
		t.Fatal(err)
	}
	return finder, pair
}
