package network

// A step is an arc on a shortest path from the current source.
type step struct{ from, to, arc int32 }

// A search is one worker's way to find the arcs on the shortest paths from a
// source. Every step into a node comes before any step out of it. The result
// is overwritten by the next call.
type search func(source int32) []step

// breadthFirst searches for the paths of fewest arcs.
func breadthFirst(g *Graph) search {
	unseen := make([]uint8, g.Nodes()) // 1 or 0
	level := make([]int32, g.Nodes())
	places := make([]int32, g.Nodes())
	room := make([]step, 0, g.Arcs())
	return func(source int32) []step {
		for node := range unseen {
			unseen[node] = 1
		}
		unseen[source], level[0] = 0, source
		steps := room
		for size, left := 1, g.Nodes()-1; size > 0 && left > 0; left -= size {
			start := len(steps)
			for _, from := range level[:size] {
				first := g.first[from]
				neighbours := g.Neighbours(int(from))
				for _, offset := range selectMarked(neighbours, unseen, places) {
					steps = append(steps, step{from, neighbours[offset], first + offset})
				}
			}
			size = 0
			for _, step := range steps[start:] {
				level[size] = step.to
				size += int(unseen[step.to])
				unseen[step.to] = 0
			}
		}
		return steps
	}
}

// selectMarked returns, in places, the indexes of the nodes whose mark is 1.
// This is the hottest loop: it writes every index and keeps some, to avoid a
// branch that cannot be predicted, and stands alone to keep to registers.
//
//go:noinline
func selectMarked(nodes []int32, marks []uint8, places []int32) []int32 {
	count := 0
	for place, node := range nodes {
		places[count] = int32(place)
		count += int(marks[node])
	}
	return places[:count]
}
