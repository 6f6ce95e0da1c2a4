package minroute

import "slices"

// repeats counts, by port and by leg, the paths whose last ride has been there.
type repeats struct {
	ports, legs []visits
	// Each ride that is added gets the next stamp. Those up to stale are forgotten.
	stamp, stale int64
}

type visits struct{ paths, stamp int64 }

func (r *repeats) visit(v *visits, paths int64) {
	if v.stamp <= r.stale {
		v.paths = 0
	}
	if v.stamp != r.stamp {
		v.paths, v.stamp = v.paths+paths, r.stamp
	}
}

// removeRepeats takes back the second credit of a path that passes a port or leg
// both on the ride into the given port and on the ride out of it.
func (a *allPaths) removeRepeats(t *Totals, port int32) {
	r := &a.repeats
	r.ports, r.legs = extend(r.ports, len(a.level)), extend(r.legs, len(a.Legs))
	r.stale = r.stamp
	for earlier := range a.arrivals(port) {
		a.addVisits(earlier)
	}
	a.creditRepeats(t, port, a.leaving[port], -1)
	// That took every earlier ride to be followed by every later one.
	for b := a.lastBar[port]; b >= 0; b = a.bars[b].previous {
		r.stale = r.stamp
		a.addVisits(a.bars[b].earlier)
		a.creditRepeats(t, port, a.bars[b].rides, 1)
	}
}

func (a *allPaths) addVisits(earlier int32) {
	r, ride, paths := &a.repeats, &a.rides[earlier], a.ending[earlier].paths
	r.stamp++
	legs := a.sails(ride)
	for i, port := range a.passes(ride) {
		r.visit(&r.ports[port], paths)
		r.visit(&r.legs[legs[i]], paths)
	}
}

// creditRepeats adds, with a sign, the paths that have visited a port or leg and
// come back to it on one of the later rides, which leave from the given port.
func (a *allPaths) creditRepeats(t *Totals, from int32, later span, sign float64) {
	r, visited, stale := &a.repeats, a.repeats.ports, a.repeats.stale
	for i := later.first; i < later.end; i++ {
		ride := &a.rides[i]
		ports := a.passes(ride)
		for j, port := range ports[:len(ports)-1] {
			if visited[port].stamp <= stale {
				continue
			}
			share, legs := sign*a.shares[i-a.leaving[from].first], a.sails(ride)
			if port != from && !slices.Contains(ports[:j], port) {
				t.portShares.of(port)[All] += share * float64(r.ports[port].paths)
			}
			if leg := legs[j]; r.legs[leg].stamp > r.stale && !slices.Contains(legs[:j], leg) {
				t.legShares.of(leg)[All] += share * float64(r.legs[leg].paths)
			}
		}
	}
}
