package minroute

import (
	"context"
	"fmt"
	"math"
	"slices"

	"linerpaths/analysis/internal/rides"
)

// Limits bound the non-redundant paths, which have to be listed one by one.
type Limits struct{ PathsPerPair, PathsPerSource int }

// A length is a distance with its parts in three categories; the rest is local.
type length struct {
	total int64
	parts [rides.Local]int64
}

func (l *length) plus(other *length) length {
	return length{
		total: l.total + other.total,
		parts: [...]int64{l.parts[0] + other.parts[0], l.parts[1] + other.parts[1], l.parts[2] + other.parts[2]},
	}
}

// A keptRide is a counting ride that is not redundant.
type keptRide struct {
	length
	step, node, from, legs int32
	coreLeg                bool
	// high and low are signatures of the ports that it passes, after its first,
	// at the level of its end and at that of its start.
	high, low uint64
}

// A keptPath is a non-redundant path: a shorter one, and then a ride.
type keptPath struct {
	length
	parent, ride, legs int32
	coreLeg            bool
}

// A run stands for the kept paths in a span, which all end with one ride, each
// extended by another.
type run struct {
	parents span
	ride    int32
}

// A group is the kept paths to a port that end with one ride.
type group struct {
	paths span
	ride  int32
}

// keptAt describes the kept paths to one port.
type keptAt struct {
	rides, groups    span
	minLegs, maxLegs int32
}

// A lister finds the non-redundant paths of a plan, target by target. It stores
// those that can be extended.
type lister struct {
	*plan
	limits Limits
	at     []keptAt // by port
	rides  []keptRide
	paths  []keptPath // the first is the source alone
	groups []group
	runs   []run // to the target in hand
	sifter
}

// list calls visit for each target in order, with the runs of its paths. If
// these can be extended, visit finds them at the end of l.paths.
func (l *lister) list(ctx context.Context, visit func(target int32, runs []run) error) error {
	l.at = resize(l.at, len(l.level))
	l.onPath = resize(l.onPath, len(l.level))
	l.rides = l.rides[:0]
	l.paths = append(l.paths[:0], keptPath{parent: -1, ride: -1})
	l.groups = append(l.groups[:0], group{paths: span{0, 1}, ride: -1})
	l.at[l.source].groups = span{0, 1}
	l.left = l.limits.PathsPerSource
	for _, target := range l.targets() {
		l.gatherRides(target)
		if err := l.findRuns(ctx, target); err != nil {
			return err
		}
		if !l.trees[target].empty() {
			l.store(target)
		}
		if err := visit(target, l.runs); err != nil {
			return err
		}
	}
	return nil
}

func (l *lister) checkLimits(ctx context.Context) error {
	return l.list(ctx, func(int32, []run) error { return nil })
}

func (l *lister) gatherRides(target int32) {
	first, level := int32(len(l.rides)), l.level[target]
	for _, arrival := range l.arrivalsAt(target) {
		s := &l.steps[arrival.step]
		if l.redundant[s.node] {
			continue
		}
		ride := keptRide{step: arrival.step, node: s.node, from: arrival.from, legs: s.legs, coreLeg: s.coreLeg}
		for ; s.parent >= 0; s = &l.steps[s.parent] {
			ride.total += l.LegMetres[s.leg]
			if category := l.LegCategory[s.leg]; category != rides.Local {
				ride.parts[category] += l.LegMetres[s.leg]
			}
			if l.level[s.port] == level {
				ride.high |= signature(s.port)
			} else if s.newPort {
				ride.low |= signature(s.port)
			}
		}
		l.rides = append(l.rides, ride)
	}
	l.at[target].rides = span{first, int32(len(l.rides))}
}

func (l *lister) findRuns(ctx context.Context, target int32) error {
	l.runs, l.found = l.runs[:0], 0
	for ride := l.at[target].rides.first; ride < l.at[target].rides.end; ride++ {
		if err := l.sift(ctx, target, ride); err != nil {
			return err
		}
		if l.found > l.limits.PathsPerPair {
			return fmt.Errorf("there are more than %d non-redundant paths from %s to %s, over the limit for one pair of ports: "+
				"look for routes that differ by mistake, or raise limits.paths_per_pair in the config",
				l.limits.PathsPerPair, l.PortName(l.source), l.PortName(target))
		}
	}
	if l.left -= l.found; l.left < 0 {
		return fmt.Errorf("there are more than %d non-redundant paths from %s, over the limit for one source port: "+
			"look for routes that differ by mistake, or raise limits.paths_per_source in the config",
			l.limits.PathsPerSource, l.PortName(l.source))
	}
	return nil
}

func (l *lister) store(target int32) {
	at := &l.at[target]
	at.groups.first, at.minLegs = int32(len(l.groups)), math.MaxInt32
	l.paths = slices.Grow(l.paths, l.found)
	for i, r := range l.runs {
		if i == 0 || r.ride != l.runs[i-1].ride {
			l.groups = append(l.groups, group{paths: span{first: int32(len(l.paths))}, ride: r.ride})
		}
		ride := &l.rides[r.ride]
		for p := r.parents.first; p < r.parents.end; p++ {
			parent := &l.paths[p]
			legs := parent.legs + ride.legs
			at.minLegs, at.maxLegs = min(at.minLegs, legs), max(at.maxLegs, legs)
			l.paths = append(l.paths, keptPath{parent.plus(&ride.length), p, r.ride, legs, parent.coreLeg || ride.coreLeg})
		}
		l.groups[len(l.groups)-1].paths.end = int32(len(l.paths))
	}
	at.groups.end = int32(len(l.groups))
}

// leastMetres returns the distance of the shortest path in the runs.
func (l *lister) leastMetres(runs []run) int64 {
	least := int64(math.MaxInt64)
	for _, r := range runs {
		metres := l.rides[r.ride].total
		for p := r.parents.first; p < r.parents.end; p++ {
			least = min(least, l.paths[p].total+metres)
		}
	}
	return least
}

// appendPorts appends the ports of a stored path and then those of a ride.
func (l *lister) appendPorts(ports []int32, path, ride int32) []int32 {
	if p := &l.paths[path]; p.parent < 0 {
		ports = append(ports, l.source)
	} else {
		ports = l.appendPorts(ports, p.parent, p.ride)
	}
	return append(ports, l.Ports(l.rides[ride].node)[1:]...)
}
