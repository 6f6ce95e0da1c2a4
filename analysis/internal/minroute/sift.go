package minroute

import (
	"math/bits"
	"slices"
)

// A sifter decides which paths of a batch stay non-redundant when a ride extends
// them. It looks for a rival: a path to the same target with fewer legs, among
// the ports of the path and the ride. With a bit for each path, one search
// serves the whole batch; and the part of it that does not depend on the ride,
// which is all but the rival's last two rides, serves every ride.
type sifter struct {
	// into has the kept rides, those that end at each port together.
	into      []arrival
	intoHigh  []uint64 // by arrival, the signature of its ports at the level of its end
	firstInto []int32  // by port

	// The rest describes the batch in hand.
	port, maxLegs int32
	batch         span
	barred        []barredPaths
	// holds has, by port, the paths that pass it. It is filled in when first needed.
	holds  []mask
	held   []int32 // the ports with a path in holds
	ways   []way
	waysTo []span // by port; empty until it has been searched
	saved  []mask // holds, for the ports of the ride in hand

	overlaps []overlap
}

// An arrival is a kept ride, seen from its end.
type arrival struct{ from, call, legs int32 }

// barredPaths are those that some rides may not follow.
type barredPaths struct {
	rides span
	paths mask
}

// A way leads from the source to a port, among the ports of some paths of the
// batch, and has so many fewer legs than each of them.
type way struct {
	paths mask
	lead  int32
	// A way to a port at the batch's level may also use the ports of the ride in
	// hand. So its last arrival has yet to be checked, and needs is the signature
	// of the ports of that arrival that are on no path.
	last  int32
	needs uint64
}

// An overlap says that some paths of a run pass a port, or sail a leg, on both
// of their last two rides. The other of the two is -1.
type overlap struct {
	paths          mask
	run, port, leg int32
}

// signature gives a port one of 64 bits. Ports whose signature has a bit that a
// ride's lacks are not all on that ride.
func signature(port int32) uint64 { return 1 << (uint32(port) * 0x9E3779B1 >> 26) }

// signatures describes the ports that a ride passes: those at the level of its
// end, and those at the level of its start.
func (l *lister) signatures(r *ride) (high, low uint64) {
	level := l.level[r.to]
	for _, port := range l.passes(r) {
		isLow := uint64(int64(l.level[port]-level) >> 63)
		high, low = high|signature(port)&^isLow, low|signature(port)&isLow
	}
	return high, low
}

func (l *lister) prepareSifter() {
	ports := len(l.level)
	l.holds, l.waysTo, l.overlaps = extend(l.holds, ports), extend(l.waysTo, ports), l.overlaps[:0]
	first := resize(l.firstInto, ports+2)
	for i := range l.rides {
		first[l.rides[i].to+2] += int32(bit(!l.rides[i].redundant))
	}
	for port := range ports {
		first[port+2] += first[port+1]
	}
	l.into, l.intoHigh = recycle(l.into, int(first[ports+1])), recycle(l.intoHigh, int(first[ports+1]))
	for i := range l.rides {
		if r := &l.rides[i]; !r.redundant {
			at := first[r.to+1]
			first[r.to+1]++
			l.into[at] = arrival{l.start(r), r.call, r.legs}
			l.intoHigh[at], _ = l.signatures(r)
		}
	}
	l.firstInto = first
}

func (l *lister) takeBatch(port int32, batch span) {
	for _, port := range l.held {
		l.holds[port], l.waysTo[port] = 0, span{}
	}
	l.port, l.batch, l.maxLegs = port, batch, 0
	l.held, l.ways, l.barred = l.held[:0], l.ways[:0], l.barred[:0]
	paths := l.paths[batch.first:batch.end]
	for first, end := 0, 0; first < len(paths) && port != l.source; first = end {
		for ; end < len(paths) && paths[end].ride == paths[first].ride; end++ {
			l.maxLegs = max(l.maxLegs, paths[end].legs)
		}
		for _, b := range l.barsAfter(&l.rides[paths[first].ride]) {
			l.barred = append(l.barred, barredPaths{b.rides, mask(1)<<end - mask(1)<<first})
		}
	}
}

func (l *lister) fillHolds() {
	if len(l.held) > 0 {
		return
	}
	l.held, l.holds[l.source] = append(l.held, l.source), ^mask(0)
	for i := l.batch.first; i < l.batch.end; i++ {
		own := mask(1) << (i - l.batch.first)
		for path := &l.paths[i]; path.parent >= 0; path = &l.paths[path.parent] {
			for _, port := range l.passes(&l.rides[path.ride]) {
				if l.holds[port] == 0 {
					l.held = append(l.held, port)
				}
				l.holds[port] |= own
			}
		}
	}
}

// sift returns the paths of the batch that a kept ride extends, in a greedy
// split, to a non-redundant path.
func (l *lister) sift(ride int32) mask {
	picked := mask(1)<<(l.batch.end-l.batch.first) - 1
	for _, b := range l.barred {
		if b.rides.holds(ride) {
			picked &^= b.paths
		}
	}
	if picked == 0 || l.port == l.source {
		return picked
	}
	r := &l.rides[ride]
	high, low := l.signatures(r)
	marked := false
	first := l.firstInto[r.to]
	for i, needs := range l.intoHigh[first:l.firstInto[r.to+1]] {
		if needs&^high != 0 {
			continue
		}
		// The rival ends with this ride, so it must lead by more than it loses there.
		last := &l.into[int(first)+i]
		loss := last.legs - r.legs
		if l.maxLegs-l.at[last.from].minLegs <= loss || last.call == r.call && low == 0 {
			continue
		}
		if !marked {
			l.mark(r)
			marked = true
		}
		if paths := l.holding(last, picked); paths != 0 {
			if picked &^= l.beaten(r, paths, last.from, loss, low); picked == 0 {
				break
			}
		}
	}
	if marked {
		l.unmark(r)
	}
	if low != 0 && picked != 0 {
		l.findOverlaps(r, picked)
	}
	return picked
}

// mark makes every path hold the ports of a ride, until unmark.
func (l *lister) mark(r *ride) {
	l.fillHolds()
	l.saved = l.saved[:0]
	for _, port := range l.passes(r) {
		l.saved, l.holds[port] = append(l.saved, l.holds[port]), ^mask(0)
	}
}

func (l *lister) unmark(r *ride) {
	for i, port := range slices.Backward(l.passes(r)) {
		l.holds[port] = l.saved[i]
	}
}

// holding returns those of the paths that hold every port of an arrival.
func (l *lister) holding(a *arrival, paths mask) mask {
	for _, port := range l.Calls[a.call : a.call+a.legs+1] {
		paths &= l.holds[port]
	}
	return paths
}

// beaten returns those of the paths for which a way to a port leads by more than loss.
func (l *lister) beaten(r *ride, paths mask, port, loss int32, low uint64) (beaten mask) {
	if l.waysTo[port].empty() {
		l.unmark(r)
		l.searchTop(port)
		l.mark(r)
	}
	// The ways are sorted by lead, and end with one that never leads.
	for i := l.waysTo[port].first; l.ways[i].lead > loss; i++ {
		if w := &l.ways[i]; w.needs&^low == 0 && w.paths&paths != 0 {
			beaten |= l.holding(&l.into[w.last], w.paths&paths)
		}
	}
	return beaten
}

// searchTop finds the ways to a port at the level of the batch.
func (l *lister) searchTop(port int32) {
	into := span{l.firstInto[port], l.firstInto[port+1]}
	l.searchStarts(into)
	first := len(l.ways)
	for i := into.first; i < into.end; i++ {
		a := &l.into[i]
		paths, needs := l.holds[a.from], uint64(0)
		if paths == 0 {
			continue
		}
		for _, passed := range l.Calls[a.call+1 : a.call+a.legs+1] {
			if l.level[passed] < l.level[port] {
				paths &= l.holds[passed]
			} else if l.holds[passed] == 0 {
				needs |= signature(passed)
			}
		}
		for _, w := range l.waysIn(l.waysTo[a.from]) {
			if w.paths&paths != 0 {
				l.ways = append(l.ways, way{w.paths & paths, w.lead - a.legs, i, needs})
			}
		}
	}
	slices.SortFunc(l.ways[first:], func(a, b way) int { return int(b.lead - a.lead) })
	l.endWays(port, first)
	if l.holds[port] == 0 {
		l.held = append(l.held, port) // so that its ways are forgotten with the batch
	}
}

// search finds the ways to a port below the level of the batch, one for each lead.
func (l *lister) search(port int32) {
	into := span{l.firstInto[port], l.firstInto[port+1]}
	l.searchStarts(into)
	first := len(l.ways)
	if port == l.source {
		for i, path := range l.paths[l.batch.first:l.batch.end] {
			l.mergeWay(first, 1<<i, path.legs)
		}
	}
	for i := into.first; i < into.end; i++ {
		a := &l.into[i]
		if l.holds[a.from] == 0 {
			continue
		}
		paths := l.holding(a, ^mask(0))
		for _, w := range l.waysIn(l.waysTo[a.from]) {
			if w.paths&paths != 0 {
				l.mergeWay(first, w.paths&paths, w.lead-a.legs)
			}
		}
	}
	l.endWays(port, first)
}

func (l *lister) searchStarts(into span) {
	for _, a := range l.into[into.first:into.end] {
		if l.holds[a.from] != 0 && l.waysTo[a.from].empty() {
			l.search(a.from)
		}
	}
}

func (l *lister) mergeWay(first int, paths mask, lead int32) {
	for i := first; i < len(l.ways); i++ {
		if l.ways[i].lead == lead {
			l.ways[i].paths |= paths
			return
		}
	}
	l.ways = append(l.ways, way{paths: paths, lead: lead})
}

func (l *lister) endWays(port int32, first int) {
	l.ways = append(l.ways, way{lead: -1 << 31})
	l.waysTo[port] = span{int32(first), int32(len(l.ways))}
}

func (l *lister) waysIn(s span) []way { return l.ways[s.first:s.end] }

// findOverlaps notes where the run about to be added comes back to a port or leg.
func (l *lister) findOverlaps(r *ride, picked mask) {
	l.fillHolds()
	ports, legs, run := l.passes(r), l.sails(r), int32(len(l.runs))
	for i, port := range ports {
		again := l.holds[port] & picked
		if again == 0 {
			continue
		}
		if port != l.port && !slices.Contains(ports[:i], port) {
			l.overlaps = append(l.overlaps, overlap{again, run, port, -1})
		}
		for left := again; left != 0; left &= left - 1 {
			path := bits.TrailingZeros64(left)
			if !slices.Contains(l.sails(&l.rides[l.paths[int(l.batch.first)+path].ride]), legs[i]) {
				again &^= 1 << path
			}
		}
		if again != 0 && !slices.Contains(legs[:i], legs[i]) {
			l.overlaps = append(l.overlaps, overlap{again, run, -1, legs[i]})
		}
	}
}
