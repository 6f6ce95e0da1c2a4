package minroute

import (
	"context"
	"slices"
)

// A sifter decides which extensions of kept paths are redundant, by looking for
// a path with fewer legs among their ports.
//
// It builds that path backward from the target, a ride at a time, beside the
// candidates. A ride has ports of two levels only, so the last few rides of a
// candidate settle whether the other path can get that far. The search mostly
// ends after two, and its verdict holds for all candidates that end that way.
type sifter struct {
	onPath portMarks // of the rides that the candidates in hand share
	// rivals and threats are stacks, with a part for each level of the search.
	rivals  []rival
	threats []threat
	ride    int32 // the last ride of the candidates
	found   int   // paths to the target in hand
	left    int   // paths that the source may still have
}

// A rival is a ride of the other path whose ports at the level of its end are on
// the candidates. From its start to the target, it saves lead legs.
type rival struct {
	needs      uint64 // signature of its ports that are not known to be on the candidates
	node, from int32
	lead       int32
}

// A threat is a port on the candidates from which the other path reaches the
// target, saving lead legs.
type threat struct{ port, lead int32 }

// signature gives a port one of 64 bits. A ride whose signature has a bit that
// the candidates' lacks is not among their ports.
func signature(port int32) uint64 { return 1 << (uint32(port) * 0x9E3779B1 >> 26) }

// sift adds the runs of the non-redundant paths that end with a ride.
func (l *lister) sift(ctx context.Context, target, ride int32) error {
	r, groups := &l.rides[ride], l.at[l.rides[ride].from].groups
	l.ride = ride
	if r.from == l.source {
		l.keep(span{0, 1})
		return nil
	}
	l.onPath.add(l.Ports(r.node))
	defer l.onPath.remove(l.Ports(r.node))
	l.rivals = l.rivals[:0]
	if l.addRivals(threat{port: target}, r, &keptRide{from: -1}) {
		return nil
	}
	if r.low != 0 {
		// The ride's own ports may open a shorter way to its start.
		l.rivals = append(l.rivals, rival{node: r.node, from: r.from})
	}
	rivals := l.rivals
	for _, g := range l.groups[groups.first:groups.end] {
		last := &l.rides[g.ride]
		switch {
		case !l.follows(last.node, r.node):
		case len(rivals) == 0:
			l.keep(g.paths)
		default:
			l.siftBy(g.paths, 0, last, r, rivals)
			if size := int(g.paths.end - g.paths.first); size > 1000 && ctx.Err() != nil {
				return ctx.Err()
			}
		}
	}
	return nil
}

// siftBy sifts the extensions of paths that share their last depth+1 rides. The
// earliest of those is ride, the one after it later, and rivals stand beside later.
func (l *lister) siftBy(paths span, depth int, ride, later *keptRide, rivals []rival) {
	firstThreat, firstRival := len(l.threats), len(l.rivals)
	ports, marked := l.Ports(ride.node), false
	redundant := false
	for i := range rivals {
		r := &rivals[i]
		if r.needs&^ride.high != 0 {
			continue
		}
		if !marked {
			l.onPath.add(ports)
			marked = true
		}
		if l.onPath.hasAll(l.Ports(r.node)) {
			l.addThreat(firstThreat, threat{r.from, r.lead})
		}
	}
	for _, t := range l.threats[firstThreat:] {
		if redundant = t.port == later.from && t.lead > 0 || l.addRivals(t, ride, later); redundant {
			break
		}
	}
	switch next := l.rivals[firstRival:]; {
	case redundant:
	case len(next) == 0:
		l.keep(paths)
	default:
		l.siftEarlier(paths, depth+1, ride, next)
	}
	l.threats, l.rivals = l.threats[:firstThreat], l.rivals[:firstRival]
	if marked {
		l.onPath.remove(ports)
	}
}

// siftEarlier divides paths by the ride that comes depth rides before their last.
func (l *lister) siftEarlier(paths span, depth int, later *keptRide, rivals []rival) {
	for paths.first < paths.end {
		ride, end := l.rideBefore(paths.first, depth), paths.first+1
		for end < paths.end && l.rideBefore(end, depth) == ride {
			end++
		}
		l.siftBy(span{paths.first, end}, depth, &l.rides[ride], later, rivals)
		paths.first = end
	}
}

func (l *lister) rideBefore(path int32, depth int) int32 {
	for range depth {
		path = l.paths[path].parent
	}
	return l.paths[path].ride
}

// addThreat keeps the greatest lead for each port among the threats from first on.
func (l *lister) addThreat(first int, t threat) {
	if i := slices.IndexFunc(l.threats[first:], func(other threat) bool { return other.port == t.port }); i >= 0 {
		l.threats[first+i].lead = max(l.threats[first+i].lead, t.lead)
	} else {
		l.threats = append(l.threats, t)
	}
}

// addRivals adds the rides into a threat's port that can stand beside the
// candidates' ride, which must be marked and comes before later. It reports
// whether one of them already proves the candidates redundant.
func (l *lister) addRivals(t threat, ride, later *keptRide) (redundant bool) {
	into, level := l.at[t.port].rides, l.level[t.port]
	absent, wanted := ^(ride.high | later.low), ^uint64(0)
	if t.port == later.from {
		wanted = later.low // without one of these ports, it would make a kept prefix redundant
	}
	longest := l.at[ride.from].maxLegs
	for i := into.first; i < into.end; i++ {
		other := &l.rides[i]
		if other.high&absent != 0 || other.high&wanted == 0 {
			continue
		}
		lead := t.lead + ride.legs - other.legs
		if other.from == ride.from && lead <= 0 {
			continue // it would make a kept prefix redundant
		}
		if l.at[other.from].minLegs-lead >= longest {
			continue // even its shortest prefix would lose
		}
		r := rival{node: other.node, from: other.from, lead: lead}
		if !l.match(&r, level) {
			continue
		}
		if other.from == ride.from && r.needs == 0 {
			return true
		}
		l.rivals = append(l.rivals, r)
	}
	return false
}

// match reports whether a rival's ports at the given level are on the
// candidates. It notes the missing ports of the level below in the rival.
func (l *lister) match(r *rival, level int32) bool {
	for _, port := range l.Ports(r.node) {
		if l.onPath[port] > 0 {
			continue
		}
		if l.level[port] == level {
			return false
		}
		r.needs |= signature(port)
	}
	return true
}

// keep extends the given paths by the ride in hand.
func (l *lister) keep(paths span) {
	l.found += int(paths.end - paths.first)
	if n := len(l.runs) - 1; n >= 0 && l.runs[n].ride == l.ride && l.runs[n].parents.end == paths.first &&
		l.paths[paths.first].ride == l.paths[paths.first-1].ride {
		l.runs[n].parents.end = paths.end
		return
	}
	l.runs = append(l.runs, run{paths, l.ride})
}
