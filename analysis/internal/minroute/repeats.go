package minroute

// repeats lists, by port and by leg, the steps where rides stay at the level
// that they started from: the ride before may have been there too. The lists
// run from last through earlier to ever lower steps, so the part that belongs
// to the tree in hand ends where that tree begins.
type repeats struct {
	lastWithPort, lastWithLeg       []int32
	earlierWithPort, earlierWithLeg []int32 // by step
}

// removeRepeats takes back the second credit of a path that passes a port or
// leg on two rides in a row.
func (a *allPaths) removeRepeats(t *Totals) {
	r := &a.repeats
	r.lastWithPort = resize(r.lastWithPort, len(a.level))
	r.lastWithLeg = resize(r.lastWithLeg, len(a.Legs))
	r.earlierWithPort = resize(r.earlierWithPort, len(a.steps))
	r.earlierWithLeg = resize(r.earlierWithLeg, len(a.steps))
	for _, port := range a.targets() {
		tree := a.trees[port]
		if tree.empty() || !a.listOwnLevel(tree) {
			continue
		}
		for _, arrival := range a.arrivalsAt(port) {
			ride := &a.steps[arrival.step]
			paths := float64(a.before[ride.gate].paths)
			for i := arrival.step; i != ride.gate; i = a.steps[i].parent {
				s := &a.steps[i]
				for again := r.lastWithPort[s.port]; again > tree.first && s.newPort; again = r.earlierWithPort[again] {
					t.portShares.of(s.port)[All] -= paths * a.shareThrough(again, ride)
				}
				for again := r.lastWithLeg[s.leg]; again > tree.first && s.newLeg; again = r.earlierWithLeg[again] {
					t.legShares.of(s.leg)[All] -= paths * a.shareThrough(again, ride)
				}
			}
		}
	}
}

// listOwnLevel adds a tree's steps to the lists, and reports whether it had any.
func (a *allPaths) listOwnLevel(tree span) (found bool) {
	r, level := &a.repeats, a.level[a.steps[tree.first].port]
	for i := tree.first + 1; i < tree.end; i++ {
		s := &a.steps[i]
		if a.level[s.port] != level {
			continue
		}
		found = true
		if s.newPort {
			r.earlierWithPort[i], r.lastWithPort[s.port] = r.lastWithPort[s.port], i
		}
		if s.newLeg {
			r.earlierWithLeg[i], r.lastWithLeg[s.leg] = r.lastWithLeg[s.leg], i
		}
	}
	return found
}

// shareThrough sums the suffixes that pass a step and may follow a ride.
func (a *allPaths) shareThrough(step int32, ride *step) float64 {
	share, node := a.after[step].share, a.steps[step].node
	for _, gate := range a.barred(ride) {
		switch bar := a.steps[gate].node; {
		case bar <= node && node < a.Nodes[bar].End:
			return 0
		case node < bar && bar < a.Nodes[node].End:
			share -= a.after[gate].share
		}
	}
	return share
}
