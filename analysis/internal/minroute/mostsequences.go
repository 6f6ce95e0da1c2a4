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
	all := s.onward[s.source]
	s.best = extend(s.best, int(all.end-all.first))
	for s.legs = range all.end - all.first {
		if s.mostIn(all, s.legs) > s.best[s.legs] {
			s.tried = map[searchPoint][][]aboard{}
			s.search(ctx, &ride{to: s.source}, s.legs, []aboard{{s.Roots[s.source], 1}})
		}
	}
	t.raiseMostSequences(s.best)
	return ctx.Err()
}

// search tries the rides that may follow last, with cargo that has legsLeft to go.
func (s *sequenceSearch) search(ctx context.Context, last *ride, legsLeft int32, cargo []aboard) {
	if ctx.Err() != nil || s.dominated(searchPoint{last.node, legsLeft}, cargo) {
		return
	}
	var total int64
	for _, c := range cargo {
		total += c.sequences
	}
	for i := s.leaving[last.to].first; i < s.leaving[last.to].end; i++ {
		r := &s.rides[i]
		// Cargo that got on earlier has no more choice than cargo that gets on here.
		if r.legs > legsLeft || s.mostIn(s.seriesOf(span{i, i + 1}), legsLeft) <= s.best[s.legs]/total || !s.follows(last, i) {
			continue
		}
		next := s.sail(r, cargo)
		if r.legs == legsLeft {
			s.best[s.legs] = max(s.best[s.legs], next[len(next)-1].sequences)
		} else if s.bound(next, legsLeft-r.legs) > s.best[s.legs] {
			s.search(ctx, r, legsLeft-r.legs, next)
		}
	}
}

func (s *sequenceSearch) mostIn(terms span, legs int32) int64 {
	if legs >= terms.end-terms.first {
		return 0
	}
	return s.terms[terms.first+legs].mostSequences
}

func (s *sequenceSearch) bound(cargo []aboard, legsLeft int32) (bound int64) {
	for _, c := range cargo {
		node := &s.Nodes[c.node]
		rides := s.leaving[node.Port]
		if node.Parent >= 0 {
			rides = s.ridesOf(s.branchAt(c.node))
		}
		bound += c.sequences * s.mostIn(s.seriesOf(rides), node.Legs+legsLeft)
	}
	return bound
}

// sail takes cargo along a ride, and returns the cargo that has changed routes
// on the way. The last of it has just got on.
func (s *sequenceSearch) sail(r *ride, cargo []aboard) (changed []aboard) {
	cargo = slices.Clone(cargo)
	for _, port := range s.passes(r) {
		cargo, changed = s.carry(cargo, port), s.carry(changed, port)
		if sequences := s.unloading(cargo); sequences > 0 && s.level[port] == s.level[r.to] {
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
