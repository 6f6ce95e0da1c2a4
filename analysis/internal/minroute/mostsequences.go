package minroute

import (
	"context"
	"slices"
)

// aboard says that so many route sequences have cargo on a ride that has so far
// sailed a node's sequence.
type aboard struct {
	node      int32
	sequences int64
}

// sequenceSearch finds the most route sequences of any one path, for each
// number of legs. Few sources can beat the best so far, and the bounds of
// byLegs show which; only those are searched.
type sequenceSearch struct {
	*byLegs
	best []int64 // by legs, over the sources that this worker has seen
	legs int32   // of the paths now sought
	// tried remembers the cargo that has been followed from each point. Without
	// it, a search with loose bounds could list every path.
	tried map[searchPoint][][]aboard
}

type searchPoint struct{ node, legsLeft int32 }

func (s *sequenceSearch) add(ctx context.Context, t *Totals) error {
	if len(s.steps) == 0 {
		return nil
	}
	bounds := s.of(s.mostSequences, 0)
	s.best = extend(s.best, len(bounds))
	for legs, bound := range bounds {
		if bound <= s.best[legs] {
			continue
		}
		s.legs, s.tried = int32(legs), map[searchPoint][][]aboard{}
		s.search(ctx, &s.steps[0], s.legs, []aboard{{s.steps[0].node, 1}})
	}
	t.MostSequences = extend(t.MostSequences, len(s.best))
	raiseTo(t.MostSequences, s.best, 1)
	return ctx.Err()
}

// search tries the rides that may follow last, with cargo that has legsLeft to go.
func (s *sequenceSearch) search(ctx context.Context, last *step, legsLeft int32, cargo []aboard) {
	if ctx.Err() != nil || s.dominated(searchPoint{last.node, legsLeft}, cargo) {
		return
	}
	var total int64
	for _, c := range cargo {
		total += c.sequences
	}
	tree := s.trees[last.port]
	for i := tree.first + 1; i < tree.end; i++ {
		ride := &s.steps[i]
		if ride.routes == 0 || ride.legs > legsLeft || s.boundAt(ride.gate, legsLeft) <= s.best[s.legs]/total ||
			!s.follows(last.node, ride.node) {
			continue
		}
		if ride.legs < legsLeft && (s.trees[ride.port].empty() || s.boundAt(s.trees[ride.port].first, legsLeft-ride.legs) == 0) {
			continue
		}
		next := s.sail(ride, cargo)
		if ride.legs == legsLeft {
			s.best[s.legs] = max(s.best[s.legs], next[len(next)-1].sequences)
		} else if s.bound(next, legsLeft-ride.legs) > s.best[s.legs] {
			s.search(ctx, ride, legsLeft-ride.legs, next)
		}
	}
}

func (s *sequenceSearch) boundAt(gate, legs int32) int64 {
	if bounds := s.of(s.mostSequences, gate); int(legs) < len(bounds) {
		return bounds[legs]
	}
	return 0
}

func (s *sequenceSearch) bound(cargo []aboard, legsLeft int32) (bound int64) {
	for _, c := range cargo {
		if gate := s.stepOf(c.node); gate >= 0 {
			bound += c.sequences * s.boundAt(gate, s.Nodes[c.node].Legs+legsLeft)
		}
	}
	return bound
}

// sail takes cargo along a ride, and returns the cargo that has changed routes
// on the way. The last of it has just got on.
func (s *sequenceSearch) sail(ride *step, cargo []aboard) (changed []aboard) {
	cargo = slices.Clone(cargo)
	for _, port := range s.Ports(ride.node)[1:] {
		cargo, changed = s.carry(cargo, port), s.carry(changed, port)
		if s.level[port] != s.level[ride.port] {
			continue
		}
		if sequences := s.unloading(cargo); sequences > 0 {
			changed = append(changed, aboard{s.Roots[port], sequences})
		}
	}
	return changed
}

// carry moves cargo on to a port, in place, and drops what no route takes there.
func (x *Index) carry(cargo []aboard, port int32) []aboard {
	moved := cargo[:0]
	for _, c := range cargo {
		if child := x.Child(c.node, port); child >= 0 {
			moved = append(moved, aboard{child, c.sequences})
		}
	}
	return moved
}

// unloading counts the route sequences that end if cargo gets off where it is.
func (x *Index) unloading(cargo []aboard) (sequences int64) {
	for _, c := range cargo {
		if node := &x.Nodes[c.node]; node.Ride {
			sequences += c.sequences * int64(node.Routes)
		}
	}
	return sequences
}

// dominated reports whether at least as much cargo has been followed from the
// point, and remembers this cargo if not.
func (s *sequenceSearch) dominated(point searchPoint, cargo []aboard) bool {
	for _, earlier := range s.tried[point] {
		if slices.EqualFunc(earlier, cargo, func(a, b aboard) bool { return a.node == b.node && a.sequences >= b.sequences }) {
			return true
		}
	}
	s.tried[point] = append(s.tried[point], cargo)
	return false
}
