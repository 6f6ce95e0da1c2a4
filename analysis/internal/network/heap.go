package network

// A nodeHeap is a binary heap of nodes, nearest first. container/heap would
// allocate for each entry and call through an interface for each comparison.
type nodeHeap []queuedNode

type queuedNode struct {
	distance float64
	node     int32
}

func (h *nodeHeap) push(node int32, distance float64) {
	*h = append(*h, queuedNode{})
	h.raise(len(*h)-1, queuedNode{distance, node})
}

// raise puts entry in the free place hole, or as far above it as it belongs.
func (h *nodeHeap) raise(hole int, entry queuedNode) {
	entries := *h
	for hole > 0 {
		parent := (hole - 1) / 2
		if entries[parent].distance <= entry.distance {
			break
		}
		entries[hole], hole = entries[parent], parent
	}
	entries[hole] = entry
}

func (h *nodeHeap) pop() (node int32, distance float64) {
	entries := *h
	top, last := entries[0], len(entries)-1
	// The hole sinks to the bottom with no test to mispredict; the last entry,
	// which fills it, seldom rises far.
	hole := 0
	for child := 1; child < last; child = 2*hole + 1 {
		child += oneIf(entries[child+1].distance < entries[child].distance)
		entries[hole], hole = entries[child], child
	}
	h.raise(hole, entries[last])
	*h = entries[:last]
	return top.node, top.distance
}
