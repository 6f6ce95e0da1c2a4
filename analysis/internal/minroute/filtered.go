package minroute

import (
	"context"
	"slices"

	"linerpaths/analysis/internal/rides"
	"linerpaths/analysis/internal/tally"
)

// classSums holds the sums over the kept paths of one class. Each path is added
// to its class alone, and the classes to the sets at the end.
type classSums struct {
	legs, km tally.Histogram
	metres   float64
	// nonCore has the paths between non-core ports: without a core leg, and with.
	nonCore [2]struct {
		paths int64
		total float64
		parts [rides.Local]float64
	}
}

// filteredPaths adds the non-redundant paths, and each filter's, to a tally.
type filteredPaths struct {
	lister
	filters Filters
	// The shares are by set. A path's own share is 1 over the paths that its pair
	// has in the set, or 0 if it is not in it.
	ownShares  shares // by class, for the target in hand
	pathShares shares // by stored path: those of the paths that extend it
	rideShares shares // by kept ride: those of the paths that take it
	runShare   []float64
	storedRuns []run

	classes []class // by path, for the target in hand
	inClass []int64
	inSet   []int64
	longest []int64 // by set
}

func (f *filteredPaths) add(ctx context.Context, t *Totals, pair func(target int32, inSet []int64)) error {
	sets := f.filters.Sets()
	f.pathShares.reset(1, sets)
	f.rideShares.reset(0, sets)
	f.runShare = resize(f.runShare, sets)
	f.storedRuns = f.storedRuns[:0]
	err := f.list(ctx, func(target int32, runs []run) error {
		f.classify(t, target, runs)
		f.addPair(t, target)
		pair(target, f.inSet)
		f.rideShares.extend(len(f.rides))
		f.pathShares.extend(len(f.paths))
		f.spreadOwnShares(t, runs)
		if !f.trees[target].empty() {
			f.storedRuns = append(f.storedRuns, runs...)
		}
		return nil
	})
	if err != nil {
		return err
	}
	f.spreadStoredShares(t)
	f.creditRides(t)
	return nil
}

// classify finds the class of each path to a target, and adds the path to it.
func (f *filteredPaths) classify(t *Totals, target int32, runs []run) {
	least := f.leastMetres(runs)
	direct, _ := f.Data.Distances.Metres(int(f.source), int(target))
	f.longest = resize(f.longest, f.filters.Sets())
	for set := range f.longest {
		f.longest[set] = f.filters.Longest(set, least, direct)
	}
	detourLimit, alphaLimits := f.longest[Detour], f.longest[FirstAlpha:]
	nonCore := !f.InCore[f.source] && !f.InCore[target]
	inClass := resize(f.inClass, f.filters.classes())
	classes := slices.Grow(f.classes[:0], f.found)
	for _, r := range runs {
		ride := &f.rides[r.ride]
		for p := r.parents.first; p < r.parents.end; p++ {
			parent := &f.paths[p]
			metres := parent.total + ride.total
			// The sign bits count the failed filters without a branch.
			failed := uint64(0)
			for _, limit := range alphaLimits {
				failed += uint64(limit-metres) >> 63
			}
			c := class(2*failed + uint64(detourLimit-metres)>>63)
			classes = append(classes, c)
			inClass[c]++

			sums := &t.classes[c]
			sums.legs.Add(int64(parent.legs+ride.legs), 1)
			sums.km.Add(metres/tally.KmBinMetres, 1)
			sums.metres += float64(metres)
			if nonCore {
				scope := &sums.nonCore[bit(parent.coreLeg)|bit(ride.coreLeg)]
				scope.paths++
				scope.total += float64(metres)
				scope.parts[0] += float64(parent.parts[0] + ride.parts[0])
				scope.parts[1] += float64(parent.parts[1] + ride.parts[1])
				scope.parts[2] += float64(parent.parts[2] + ride.parts[2])
			}
		}
	}
	f.classes, f.inClass = classes, inClass
}

func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}

// addPair counts the target's paths in each set, which settles their own shares.
func (f *filteredPaths) addPair(t *Totals, target int32) {
	f.inSet = resize(f.inSet, f.filters.Sets())
	f.ownShares.reset(len(f.inClass), len(f.inSet))
	for set := NonRedundant; set < len(f.inSet); set++ {
		for c, paths := range f.inClass {
			if f.filters.holds(set, c) {
				f.inSet[set] += paths
			}
		}
		if f.inSet[set] == 0 {
			continue
		}
		t.Sets[set].ViablePairs++
		t.Sets[set].PerPair.Add(f.inSet[set], 1)
		t.Sets[set].Routes.Add(int64(f.level[target]), f.inSet[set])
		for c := range f.inClass {
			if f.filters.holds(set, c) {
				f.ownShares.of(int32(c))[set] = 1 / float64(f.inSet[set])
			}
		}
	}
}

// spreadOwnShares hands each path's own share to its parent and its last ride.
func (f *filteredPaths) spreadOwnShares(t *Totals, runs []run) {
	classes := f.classes
	for _, r := range runs {
		clear(f.runShare)
		for p := r.parents.first; p < r.parents.end; p++ {
			addToBoth(f.pathShares.of(p), f.runShare, f.ownShares.of(int32(classes[0])))
			classes = classes[1:]
		}
		f.addRun(t, r)
	}
}

// spreadStoredShares hands down, from the last stored path to the first, the
// shares of the paths that extend it. Those pass the port where it ends.
func (f *filteredPaths) spreadStoredShares(t *Totals) {
	path := int32(len(f.paths))
	for _, r := range slices.Backward(f.storedRuns) {
		clear(f.runShare)
		for p := r.parents.end - 1; p >= r.parents.first; p-- {
			path--
			addToBoth(f.pathShares.of(p), f.runShare, f.pathShares.of(path))
		}
		f.addRun(t, r)
		tally.AddTo(t.portShares.of(f.steps[f.rides[r.ride].step].port), f.runShare)
	}
}

func addToBoth(a, b, values []float64) {
	a, b = a[:len(values)], b[:len(values)]
	for i, value := range values {
		a[i] += value
		b[i] += value
	}
}

// addRun gives runShare to a run's ride, and takes it back from the ports and
// legs that the ride before has passed too.
func (f *filteredPaths) addRun(t *Totals, r run) {
	tally.AddTo(f.rideShares.of(r.ride), f.runShare)
	ride, earlier := &f.rides[r.ride], f.paths[r.parents.first].ride
	if earlier < 0 || ride.low&f.rides[earlier].high == 0 {
		return
	}
	for s := &f.steps[ride.step]; s.parent >= 0; s = &f.steps[s.parent] {
		for e := &f.steps[f.rides[earlier].step]; e.parent >= 0; e = &f.steps[e.parent] {
			if s.port != e.port {
				continue
			}
			if s.newPort && e.newPort {
				subtractFrom(t.portShares.of(s.port), f.runShare)
			}
			if s.leg == e.leg && s.newLeg && e.newLeg {
				subtractFrom(t.legShares.of(s.leg), f.runShare)
			}
		}
	}
}

func subtractFrom(sums, values []float64) {
	for i, value := range values {
		sums[i] -= value
	}
}

// creditRides hands each ride's shares to its legs and the ports between its ends.
func (f *filteredPaths) creditRides(t *Totals) {
	for i := range f.rides {
		share, last := f.rideShares.of(int32(i)), &f.steps[f.rides[i].step]
		for s := last; s.parent >= 0; s = &f.steps[s.parent] {
			if s.newLeg {
				tally.AddTo(t.legShares.of(s.leg), share)
			}
			if s.newPort && s != last {
				tally.AddTo(t.portShares.of(s.port), share)
			}
		}
	}
}

// addTo adds the paths of a class to a set that holds it.
func (c *classSums) addTo(set *tally.Set) {
	set.Legs.Merge(&c.legs)
	set.Km.Merge(&c.km)
	set.Metres += c.metres
	for coreLeg, sums := range c.nonCore {
		scope := tally.Scope{Paths: sums.paths}
		scope.Metres[rides.Local] = sums.total
		for category, metres := range sums.parts {
			scope.Metres[category] = metres
			scope.Metres[rides.Local] -= metres
		}
		set.NonCore.Merge(&scope)
		if coreLeg == 1 {
			set.ThroughCore.Merge(&scope)
		}
	}
}
