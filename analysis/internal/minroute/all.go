package minroute

import (
	"linerpaths/analysis/internal/rides"
	"linerpaths/analysis/internal/tally"
)

// legUse counts the times that paths sail a leg.
type legUse struct{ all, nonCore, throughCore int64 }

// flow sums over the paths whose ride passes a step.
type flow struct {
	legUse
	share float64 // each path divided by the number that its pair has
}

// allPaths adds the set of all minimum-route paths to a tally, without listing them.
type allPaths struct {
	counts
	flows                      []flow  // by step
	sequencesTo, sequencesFrom []int64 // by port
	repeats                    repeats
}

func (a *allPaths) add(t *Totals) {
	a.countForward()
	a.addPairs(t)
	a.addFlows(t)
	a.removeRepeats(t)
	a.addRouteUse(t)
}

func (a *allPaths) addPairs(t *Totals) {
	set := &t.Sets[All]
	for _, target := range a.targets() {
		at := &a.at[target]
		set.ViablePairs++
		set.PerPair.Add(at.paths, 1)
		set.Routes.Add(int64(a.level[target]), at.paths)
		t.PairsByMaxLegs = extend(t.PairsByMaxLegs, int(at.maxLegs)+1)
		t.PairsByMaxLegs[at.maxLegs].Add(at.paths, 1)
		if !a.InCore[a.source] && !a.InCore[target] {
			set.NonCore.Paths += at.paths
			set.ThroughCore.Paths += at.paths - at.coreless
		}
	}
}

// addFlows counts backward, and credits each port and leg with the paths that
// pass it, once for each ride that does.
func (a *allPaths) addFlows(t *Totals) {
	a.after = resize(a.after, len(a.steps))
	a.flows = resize(a.flows, len(a.steps))
	for i := len(a.steps) - 1; i >= 0; i-- {
		s, through := &a.steps[i], a.flows[i]
		if s.parent < 0 {
			continue
		}
		passing := through.share
		if s.routes > 0 {
			before, onward := a.before[s.gate], a.onward(s)
			finishing := a.finishing(s, onward)
			a.after[i].add(&finishing)
			passing += float64(before.paths) * onward.share
			through.share += float64(before.paths) * finishing.share
			through.all += before.paths * finishing.paths
			through.nonCore += before.paths * finishing.nonCore
			through.throughCore += before.paths*finishing.nonCore - before.coreless*finishing.coreless
		}
		if s.newPort {
			t.portShares.of(s.port)[All] += passing
		}
		if s.newLeg {
			t.legShares.of(s.leg)[All] += through.share
		}
		use := &t.legUses[s.leg]
		use.all += through.all
		if !a.InCore[a.source] {
			use.nonCore += through.nonCore
			use.throughCore += through.throughCore
		}
		a.after[s.parent].add(&a.after[i])
		parent := &a.flows[s.parent]
		parent.share += through.share
		parent.all += through.all
		parent.nonCore += through.nonCore
		parent.throughCore += through.throughCore
	}
}

// addRouteUse needs no greedy split, for every split is a route sequence.
func (a *allPaths) addRouteUse(t *Totals) {
	to, from := a.countSequencesTo(a.sequencesTo), resize(a.sequencesFrom, len(a.level))
	a.sequencesTo, a.sequencesFrom = to, from
	for i := len(a.order) - 1; i > 0; i-- {
		port := a.order[i]
		from[port]++
		for _, ride := range a.arrivalsAt(port) {
			s := &a.steps[ride.step]
			from[ride.from] += from[port] * int64(s.routes)
			sequences := to[ride.from] * from[port]
			for _, route := range a.Routes(s.node) {
				t.RouteUse[route].Sequences += sequences
				t.RouteUse[route].Legs += sequences * int64(s.legs)
			}
		}
	}
}

// countSequencesTo counts the route sequences to each port, in the given buffer.
func (p *plan) countSequencesTo(buffer []int64) []int64 {
	to := resize(buffer, len(p.level))
	to[p.source] = 1
	for _, port := range p.targets() {
		for _, ride := range p.arrivalsAt(port) {
			to[port] += to[ride.from] * int64(p.steps[ride.step].routes)
		}
	}
	return to
}

// measureAll turns the uses of each leg into the lengths of the set of all paths.
func measureAll(set *tally.Set, uses []legUse, network *rides.Network) {
	for leg, use := range uses {
		metres, category := float64(network.LegMetres[leg]), network.LegCategory[leg]
		set.Metres += float64(use.all) * metres
		set.NonCore.Metres[category] += float64(use.nonCore) * metres
		set.ThroughCore.Metres[category] += float64(use.throughCore) * metres
	}
}

// extend returns values with at least n elements.
func extend[T any](values []T, n int) []T {
	if n <= len(values) {
		return values
	}
	return append(values, make([]T, n-len(values))...)
}
