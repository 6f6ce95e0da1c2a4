// Package network builds the three graphs of a set of routes and measures
// their ports and links.
package network

import (
	"slices"

	"linerpaths/analysis/dataset"
)

// A Graph is a weighted, directed graph whose nodes are ports. An undirected
// graph holds each link as two arcs. Arcs are numbered in order of their tail
// and then their head, so the order of the routes leaves no trace.
type Graph struct {
	// The arcs that leave a node are those from first[node] up to first[node+1].
	first          []int32
	heads, weights []int32
}

// Nodes returns the number of nodes.
func (g *Graph) Nodes() int { return len(g.first) - 1 }

// Arcs returns the number of arcs.
func (g *Graph) Arcs() int { return len(g.heads) }

// Neighbours returns the heads of the arcs that leave a node, ascending.
func (g *Graph) Neighbours(node int) []int32 { return g.heads[g.first[node]:g.first[node+1]] }

// Weights returns the weights of the arcs that leave a node, in the order of Neighbours.
func (g *Graph) Weights(node int) []int32 { return g.weights[g.first[node]:g.first[node+1]] }

// Arc returns the number of the arc from one node to another, if there is one.
func (g *Graph) Arc(from, to int) (arc int, found bool) {
	offset, found := slices.BinarySearch(g.Neighbours(from), int32(to))
	return int(g.first[from]) + offset, found
}

// Build returns the graph whose arcs are named by arcsFrom, which it calls once
// for each node in order. Weights given for the same arc add up.
func Build(nodes int, arcsFrom func(from int, add func(to int, weight int32))) *Graph {
	g := &Graph{first: make([]int32, 1, nodes+1)}
	weightTo := make([]int32, nodes)
	add := func(to int, weight int32) {
		if weightTo[to] == 0 {
			g.heads = append(g.heads, int32(to))
		}
		weightTo[to] += weight
	}
	for from := range nodes {
		arcsFrom(from, add)
		g.first = append(g.first, int32(len(g.heads)))
		slices.Sort(g.Neighbours(from))
		for _, to := range g.Neighbours(from) {
			g.weights = append(g.weights, weightTo[to])
			weightTo[to] = 0
		}
	}
	return g
}

// PathGraph has an arc for each leg, weighted by the times that it is sailed.
func PathGraph(ports int, routes []dataset.Route) *Graph {
	next := make([][]int, ports)
	for _, route := range routes {
		for leg := range route.Legs() {
			from := route.Calls[leg]
			next[from] = append(next[from], route.Calls[leg+1])
		}
	}
	return Build(ports, func(from int, add func(int, int32)) {
		for _, to := range next[from] {
			add(to, 1)
		}
	})
}

// DirectedCoRoute has an arc wherever a ride leads, weighted by the routes that
// have such a ride.
func DirectedCoRoute(ports int, routes []dataset.Route) *Graph {
	return coRoute(ports, routes, dataset.Route.Closed)
}

// UndirectedCoRoute joins the ports of each route both ways, weighted by the
// routes that call at both.
func UndirectedCoRoute(ports int, routes []dataset.Route) *Graph {
	return coRoute(ports, routes, func(dataset.Route) bool { return true })
}

// coRoute joins each port to the later calls of its routes, and to the earlier
// ones too on a route that wraps.
func coRoute(ports int, routes []dataset.Route, wraps func(dataset.Route) bool) *Graph {
	reachable := make([][][]int, ports) // by port, the calls that each of its routes offers
	lastRoute := slices.Repeat([]int{-1}, ports)
	for index, route := range routes {
		for call, port := range route.Calls {
			if lastRoute[port] == index {
				continue // the first call at a port reaches all that a later one does
			}
			lastRoute[port] = index
			if wraps(route) {
				call = 0
			}
			reachable[port] = append(reachable[port], route.Calls[call:])
		}
	}
	countedIn := make([]int, ports)
	offer := 0
	return Build(ports, func(from int, add func(int, int32)) {
		for _, calls := range reachable[from] {
			offer++
			for _, to := range calls {
				if to != from && countedIn[to] != offer {
					countedIn[to] = offer
					add(to, 1)
				}
			}
		}
	})
}
