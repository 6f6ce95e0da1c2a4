package analysis

import (
	"math"
	"slices"

	"linerpaths/analysis/internal/rides"
	"linerpaths/analysis/internal/tally"
)

// categorySums holds an amount for each category of link.
type categorySums = [rides.Categories]float64

// linkCensus holds the number and the length of a graph's links by category.
type linkCensus struct {
	links, metres               categorySums
	hasCore, directed, measured bool
}

func countLinks(net *rides.Network, graph Graph, measured bool) linkCensus {
	census := linkCensus{hasCore: slices.Contains(net.InCore, true), directed: graph.Directed, measured: measured}
	for _, edge := range graph.Edges {
		category := net.Category(int32(edge.From), int32(edge.To))
		metres, _ := net.Data.Distances.Metres(edge.From, edge.To)
		census.links[category]++
		census.metres[category] += float64(metres)
	}
	return census
}

// addCoreShares describes how a set of paths over the graph lies to the core.
func (c linkCensus) addCoreShares(set *PathSet, sums *tally.Set) {
	set.NonCorePaths, set.ThroughCorePaths = sums.NonCore.Paths, sums.ThroughCore.Paths
	if !c.hasCore {
		return
	}
	set.CoreShares = c.shares("links", c.links)
	if c.measured {
		set.CoreShares = slices.Concat(set.CoreShares, c.shares("length", c.metres),
			c.shares("noncore_paths", sums.NonCore.Metres), c.shares("through_core", sums.ThroughCore.Metres))
	}
}

var shareCategories = []struct {
	name         string
	parts        []rides.Category
	directedOnly bool
}{
	{"core", []rides.Category{rides.Core}, false},
	{"feeder", []rides.Category{rides.OutFeeder, rides.InFeeder}, false},
	{"local", []rides.Category{rides.Local}, false},
	{"out_feeder", []rides.Category{rides.OutFeeder}, true},
	{"in_feeder", []rides.Category{rides.InFeeder}, true},
}

func (c linkCensus) shares(scope string, sums categorySums) (shares []CoreShare) {
	for _, category := range shareCategories {
		if category.directedOnly && !c.directed {
			continue
		}
		share := CoreShare{Scope: scope, Category: category.name, Percent: percentOf(sums, category.parts), Ratio: math.NaN()}
		if links := percentOf(c.links, category.parts); links > 0 {
			share.Ratio = share.Percent / links
		}
		shares = append(shares, share)
	}
	return shares
}

func percentOf(sums categorySums, parts []rides.Category) float64 {
	var part, whole float64
	for _, category := range parts {
		part += sums[category]
	}
	for _, sum := range sums {
		whole += sum
	}
	return 100 * part / whole
}
