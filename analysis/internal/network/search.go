package network

import "math"

// tieFactor times a length is the longest length that ties with it.
const tieFactor = 1 + 1e-10

// A step is an arc on a shortest path from the current source.
type step struct{ from, arc int32 }

// A search is one worker's memory for the shortest paths from a source.
type search struct {
	graph   *Graph
	lengths []float64 // nil: every arc has length 1

	hops     []int32
	distance []float64
	queue    []int32
	heap     nodeHeap
	steps    []step
	// paths counts the shortest paths to a node. onward sums, over each shortest
	// path that goes on from the node, 1 / the paths to its target.
	paths, onward []float64
}

func newSearch(g *Graph, lengths []float64) *search {
	nodes := g.Nodes()
	return &search{
		graph:    g,
		lengths:  lengths,
		hops:     make([]int32, nodes),
		distance: make([]float64, nodes),
		queue:    make([]int32, 0, nodes),
		steps:    make([]step, g.Arcs()),
		paths:    make([]float64, nodes),
		onward:   make([]float64, nodes),
	}
}

// addSource adds to sum the betweenness that comes from one source.
func (s *search) addSource(source int32, sum Centrality) {
	var steps []step
	if s.lengths == nil {
		steps = s.breadthFirst(source)
	} else {
		steps = s.dijkstra(source)
	}
	heads, paths, onward := s.graph.heads, s.paths, s.onward
	clear(paths)
	paths[source] = 1
	for _, step := range steps {
		paths[heads[step.arc]] += paths[step.from]
	}
	clear(onward)
	for i := len(steps) - 1; i >= 0; i-- {
		from, arc := steps[i].from, steps[i].arc
		to := heads[arc]
		share := 1/paths[to] + onward[to]
		onward[from] += share
		sum.Arcs[arc] += paths[from] * share
	}
	onward[source] = 0
	for node, share := range onward {
		sum.Nodes[node] += paths[node] * share
	}
}

// breadthFirst returns the arcs on paths of fewest arcs, nearest tail first.
func (s *search) breadthFirst(source int32) []step {
	const unseen = math.MaxInt32
	hops, steps, count := s.hops, s.steps, 0
	for node := range hops {
		hops[node] = unseen
	}
	hops[source] = 0
	queue := append(s.queue[:0], source)
	for next := 0; next < len(queue); next++ {
		from := queue[next]
		first, reach := s.graph.first[from], hops[from]+1
		for offset, to := range s.graph.Neighbours(int(from)) {
			known := hops[to]
			if known == unseen {
				hops[to] = reach
				queue = append(queue, to)
			}
			// Writing every arc and keeping some avoids a branch that cannot be predicted.
			steps[count] = step{from, first + int32(offset)}
			count += oneIf(known >= reach)
		}
	}
	return steps[:count]
}

// dijkstra returns the arcs on paths of least length, nearest tail first.
func (s *search) dijkstra(source int32) []step {
	distance, steps := s.distance, s.steps[:0]
	for node := range distance {
		distance[node] = math.Inf(1)
	}
	distance[source] = 0
	s.heap.push(source, 0)
	for len(s.heap) > 0 {
		from, base := s.heap.pop()
		if base > distance[from] {
			continue // a shorter way was found after this one was queued
		}
		first, neighbours := s.graph.first[from], s.graph.Neighbours(int(from))
		lengths := s.lengths[first:][:len(neighbours)]
		for offset, to := range neighbours {
			reach := base + lengths[offset]
			if reach > distance[to]*tieFactor {
				continue
			}
			steps = append(steps, step{from, first + int32(offset)})
			if reach < distance[to] {
				distance[to] = reach
				s.heap.push(to, reach)
			}
		}
	}
	// Drop the arcs that were the best way to their head only for a while.
	count := 0
	for _, step := range steps {
		steps[count] = step
		count += oneIf(distance[step.from]+s.lengths[step.arc] <= distance[s.graph.heads[step.arc]]*tieFactor)
	}
	return steps[:count]
}

// oneIf compiles to a flag, not a jump.
func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
