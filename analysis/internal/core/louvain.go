// Package core finds the modules of the undirected co-route graph, each port's
// role among them, and the structural core of Xu et al. (2020), "Modular
// gateway-ness connectivity and structural core organization in maritime
// network science". Every graph here holds each link as two arcs, and the
// weights of the links play no part.
package core

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"linerpaths/analysis/internal/network"
)

// A Partition puts each node in one of Count modules, numbered from 0.
type Partition struct {
	Module []int
	Count  int
}

// Louvain searches for a partition of high modularity by the method of Blondel
// et al. (2008), "Fast unfolding of communities in large networks". The largest
// module comes first. Once ctx is done it returns what it has.
//
// gonum's community.Modularize is too slow to run twenty times in each build
// (see BenchmarkLouvain). Here gains are also whole numbers, so that no
// processor's rounding can change a module.
func Louvain(ctx context.Context, g *network.Graph, random *rand.Rand) Partition {
	level := network.Build(g.Nodes(), func(from int, add func(int, int32)) {
		for _, to := range g.Neighbours(from) {
			add(int(to), 1)
		}
	})
	found := singletons(g.Nodes())
	for {
		groups := moveNodes(ctx, level, random)
		if groups.Count == level.Nodes() {
			return found.largestFirst()
		}
		for node, module := range found.Module {
			found.Module[node] = groups.Module[module]
		}
		found.Count = groups.Count
		level = contract(level, groups)
	}
}

func singletons(nodes int) Partition {
	alone := Partition{Module: make([]int, nodes), Count: nodes}
	for node := range alone.Module {
		alone.Module[node] = node
	}
	return alone
}

// moveNodes starts with each node alone, and moves one node at a time to the
// neighbouring module that gains most modularity, until no move gains any.
func moveNodes(ctx context.Context, g *network.Graph, random *rand.Rand) Partition {
	m := newMover(g)
	order := random.Perm(g.Nodes())
	for moved := true; moved && ctx.Err() == nil; {
		moved = false
		for _, node := range order {
			moved = m.move(node) || moved
		}
	}
	return renumber(m.module)
}

type mover struct {
	graph                    *network.Graph
	module                   []int
	strength, moduleStrength []int64
	totalStrength            int64
	// weightInto holds one node's weight into each of the modules in touched.
	weightInto []int64
	touched    []int
}

func newMover(g *network.Graph) *mover {
	m := &mover{
		graph:      g,
		module:     singletons(g.Nodes()).Module,
		strength:   make([]int64, g.Nodes()),
		weightInto: make([]int64, g.Nodes()),
	}
	for node := range g.Nodes() {
		for _, weight := range g.Weights(node) {
			m.strength[node] += int64(weight)
		}
		m.totalStrength += m.strength[node]
	}
	m.moduleStrength = slices.Clone(m.strength)
	return m
}

// move puts a node in its best module and reports whether that is a new one.
func (m *mover) move(node int) bool {
	weights, touched := m.graph.Weights(node), m.touched[:0]
	for i, neighbour := range m.graph.Neighbours(node) {
		if int(neighbour) == node {
			continue
		}
		module := m.module[neighbour]
		if m.weightInto[module] == 0 {
			touched = append(touched, module)
		}
		m.weightInto[module] += int64(weights[i])
	}
	m.touched = touched

	home := m.module[node]
	m.moduleStrength[home] -= m.strength[node]
	best, bestGain := home, m.gain(node, home)
	for _, module := range touched {
		if gain := m.gain(node, module); gain > bestGain {
			best, bestGain = module, gain
		}
		m.weightInto[module] = 0
	}
	m.module[node] = best
	m.moduleStrength[best] += m.strength[node]
	return best != home
}

// gain is proportional to the modularity won when a lone node joins a module.
func (m *mover) gain(node, module int) int64 {
	return m.totalStrength*m.weightInto[module] - m.strength[node]*m.moduleStrength[module]
}

// renumber numbers the modules in use in order of their first node.
func renumber(labels []int) Partition {
	numbered := Partition{Module: make([]int, len(labels))}
	number := slices.Repeat([]int{-1}, len(labels))
	for node, label := range labels {
		if number[label] < 0 {
			number[label] = numbered.Count
			numbered.Count++
		}
		numbered.Module[node] = number[label]
	}
	return numbered
}

// contract makes each module a node, with a loop for the arcs inside it.
func contract(g *network.Graph, p Partition) *network.Graph {
	members := p.members()
	return network.Build(p.Count, func(module int, add func(int, int32)) {
		for _, node := range members[module] {
			weights := g.Weights(node)
			for i, neighbour := range g.Neighbours(node) {
				add(p.Module[neighbour], weights[i])
			}
		}
	})
}

func (p Partition) members() [][]int {
	members := make([][]int, p.Count)
	for node, module := range p.Module {
		members[module] = append(members[module], node)
	}
	return members
}

func (p Partition) largestFirst() Partition {
	members := p.members()
	slices.SortFunc(members, func(a, b []int) int { return cmp.Or(len(b)-len(a), a[0]-b[0]) })
	sorted := Partition{Module: make([]int, len(p.Module)), Count: p.Count}
	for module, nodes := range members {
		for _, node := range nodes {
			sorted.Module[node] = module
		}
	}
	return sorted
}

// Modularity returns Newman's Q: the share of links that lie inside a module,
// less the share expected of random links with the same degrees.
func Modularity(g *network.Graph, p Partition) float64 {
	var inside, expected int64
	degrees := make([]int64, p.Count)
	for node, module := range p.Module {
		for _, neighbour := range g.Neighbours(node) {
			degrees[module]++
			if p.Module[neighbour] == module {
				inside++
			}
		}
	}
	for _, degree := range degrees {
		expected += degree * degree
	}
	arcs := int64(g.Arcs())
	return float64(inside*arcs-expected) / float64(arcs*arcs)
}
