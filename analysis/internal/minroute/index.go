// Package minroute counts, filters and lists minimum-route paths. It gives the
// answers of Algorithms 1–3 of LaRock, Xu and Eliassi-Rad (2022) without
// storing the paths; package oracle has the algorithms as written.
//
// For one source, a port's level is its route distance, and a ride counts if it
// ends one level above its start. Three facts carry the package:
//
//  1. A counting ride from level k passes only ports of levels k and k+1. So a
//     port or leg can recur only within one ride or in the next.
//  2. A path may split into counting rides in several ways, but in just one
//     where every ride goes on as far as it can: the greedy split. Whether two
//     rides follow each other in a greedy split depends on those two alone. Sums
//     over paths are thus sums over chains of rides, less the barred successors.
//  3. A path with a redundant prefix or a redundant ride is redundant. So only
//     kept paths are extended, and only by kept rides.
package minroute

import (
	"cmp"
	"slices"

	"linerpaths/analysis/internal/rides"
)

// An Index holds what all sources share.
type Index struct {
	*rides.Network
	// reach lists, by port, the ports that one ride leads to.
	reach [][]int32
	// rideNodes lists, by port, the nodes of its rides in preorder, and rideEnds
	// the ports where they end.
	rideNodes, rideEnds [][]int32
	// bars[firstBar[r]:firstBar[r+1]] are the nodes of the shortest sequences
	// that make ride r a longer ride. In a greedy split, no ride at or below one
	// of them follows r.
	bars, firstBar []int32
	// redundant marks, by node, the rides whose ports include those of a ride
	// with the same ends and fewer legs.
	redundant []bool
}

// NewIndex prepares a network for the search from any source.
func NewIndex(network *rides.Network) *Index {
	ports, nodes := len(network.Roots), len(network.Nodes)
	x := &Index{
		Network:   network,
		reach:     make([][]int32, ports),
		rideNodes: make([][]int32, ports),
		rideEnds:  make([][]int32, ports),
		firstBar:  make([]int32, nodes+1),
		redundant: make([]bool, nodes),
	}
	onRide := make(portMarks, ports)
	for port, root := range x.Roots {
		for node := root; node < x.Nodes[root].End; node++ {
			if n := &x.Nodes[node]; n.Ride {
				x.rideNodes[port] = append(x.rideNodes[port], node)
				x.rideEnds[port] = append(x.rideEnds[port], n.Port)
				x.addBars(node, x.Roots[n.Port])
			}
			x.firstBar[node+1] = int32(len(x.bars))
		}
		x.reach[port] = slices.Compact(slices.Sorted(slices.Values(x.rideEnds[port])))
		x.markRedundant(slices.Clone(x.rideNodes[port]), onRide)
	}
	return x
}

// addBars walks on from the end of a ride, both in the ride's own tree and in
// that of the port where it ends, up to each next port where cargo may get off.
func (x *Index) addBars(staying, changing int32) {
	for child := staying + 1; child < x.Nodes[staying].End; child = x.Nodes[child].End {
		next := x.Child(changing, x.Nodes[child].Port)
		if x.Nodes[child].Ride {
			x.bars = append(x.bars, next)
		} else {
			x.addBars(child, next)
		}
	}
}

func (x *Index) barsOf(node int32) []int32 { return x.bars[x.firstBar[node]:x.firstBar[node+1]] }

// follows reports whether one ride may follow another in a greedy split.
func (x *Index) follows(earlier, later int32) bool {
	for _, bar := range x.barsOf(earlier) {
		if bar <= later && later < x.Nodes[bar].End {
			return false
		}
	}
	return true
}

// markRedundant sifts, and reorders, the rides from one port.
func (x *Index) markRedundant(nodes []int32, onRide portMarks) {
	slices.SortFunc(nodes, func(a, b int32) int {
		return cmp.Or(cmp.Compare(x.Nodes[a].Port, x.Nodes[b].Port), cmp.Compare(x.Nodes[a].Legs, x.Nodes[b].Legs))
	})
	var kept []int32 // of the rides to the current port
	for _, node := range nodes {
		if len(kept) > 0 && x.Nodes[kept[0]].Port != x.Nodes[node].Port {
			kept = kept[:0]
		}
		onRide.add(x.Ports(node))
		x.redundant[node] = slices.ContainsFunc(kept, func(other int32) bool {
			return x.Nodes[other].Legs < x.Nodes[node].Legs && onRide.hasAll(x.Ports(other))
		})
		onRide.remove(x.Ports(node))
		if !x.redundant[node] {
			kept = append(kept, node)
		}
	}
}

// portMarks counts, by port, the visits of the rides in hand.
type portMarks []int32

func (m portMarks) add(ports []int32) {
	for _, port := range ports {
		m[port]++
	}
}

func (m portMarks) remove(ports []int32) {
	for _, port := range ports {
		m[port]--
	}
}

func (m portMarks) hasAll(ports []int32) bool {
	for _, port := range ports {
		if m[port] == 0 {
			return false
		}
	}
	return true
}

// resize returns n zero values, in the memory of buffer if they fit.
func resize[T any](buffer []T, n int) []T {
	buffer = slices.Grow(buffer[:0], n)[:n]
	clear(buffer)
	return buffer
}
