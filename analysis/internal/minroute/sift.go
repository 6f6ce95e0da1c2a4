package minroute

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
	// lowOf has, by ride, the signature of its ports at the level of its start, and
	// lowFrom, by port, that of all its rides.
	lowOf, lowFrom []uint64

	// The rest describes the batch in hand.
	port, maxLegs int32
	batch         span
	barred        []barredPaths
	// holds has, by port, the paths that pass it. It is filled in when first needed.
	holds         []mask
	held          []int32 // the ports with a path in holds
	heldSignature uint64
	ways          []way
	waysTo        []waysTo // by port
	// onRide has, by port, all bits set if the ride in hand passes it.
	onRide []mask
}

// An arrival is a kept ride, seen from its end.
type arrival struct{ from, call, legs int32 }

// barredPaths are those that some rides may not follow.
type barredPaths struct {
	rides span
	paths mask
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
	l.holds, l.onRide, l.waysTo = extend(l.holds, ports), extend(l.onRide, ports), extend(l.waysTo, ports)
	l.lowOf, l.lowFrom = recycle(l.lowOf, len(l.rides)), resize(l.lowFrom, ports)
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
			l.intoHigh[at], l.lowOf[i] = l.signatures(r)
			l.lowFrom[l.start(r)] |= l.lowOf[i]
		}
	}
	l.firstInto = first
}

func (l *lister) takeBatch(port int32, batch span) {
	for _, port := range l.held {
		l.holds[port], l.waysTo[port] = 0, waysTo{}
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

func (l *lister) needHolds() {
	if len(l.held) == 0 {
		l.fillHolds()
	}
}

func (l *lister) fillHolds() {
	l.held, l.holds[l.source], l.heldSignature = append(l.held, l.source), ^mask(0), 0
	// Neighbours mostly end with the same rides, so each ride is walked once for them all.
	var ancestors [batchSize]int32
	size := int(l.batch.end - l.batch.first)
	for i := range size {
		ancestors[i] = l.batch.first + int32(i)
	}
	for range l.level[l.port] {
		for first, end := 0, 0; first < size; first = end {
			ride := l.paths[ancestors[first]].ride
			for ; end < size && l.paths[ancestors[end]].ride == ride; end++ {
				ancestors[end] = l.paths[ancestors[end]].parent
			}
			for _, port := range l.passes(&l.rides[ride]) {
				if l.holds[port] == 0 {
					l.held, l.heldSignature = append(l.held, port), l.heldSignature|signature(port)
				}
				l.holds[port] |= mask(1)<<end - mask(1)<<first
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
	r, low := &l.rides[ride], l.lowOf[ride]
	if low != 0 {
		// A path that comes back to a port could have changed routes there the first time.
		l.needHolds()
		for _, port := range l.passes(r) {
			picked &^= l.holds[port]
		}
		if picked == 0 {
			return 0
		}
	}
	var passed uint64
	for _, port := range l.passes(r) {
		l.onRide[port], passed = ^mask(0), passed|signature(port)
	}
	first := l.firstInto[r.to]
	for i, high := range l.intoHigh[first:l.firstInto[r.to+1]] {
		if high&^passed != 0 {
			continue
		}
		// The rival ends with this ride, so it must lead by more than it loses there.
		last := &l.into[int(first)+i]
		loss := last.legs - r.legs
		if l.maxLegs-l.at[last.from].minLegs <= loss || last.call == r.call && low == 0 {
			continue
		}
		if picked &^= l.beaten(picked, last, loss, low); picked == 0 {
			break
		}
	}
	for _, port := range l.passes(r) {
		l.onRide[port] = 0
	}
	return picked
}

// beaten returns those of the paths that have a rival with the given last ride.
// low is the lowOf the ride in hand.
func (l *lister) beaten(paths mask, last *arrival, loss int32, low uint64) (beaten mask) {
	l.needHolds()
	ways := &l.waysTo[last.from]
	if paths &= l.holds[last.from] | l.onRide[last.from]; paths == 0 || ways.searched && ways.lead <= loss {
		return 0
	}
	if paths = l.holding(last, paths); paths == 0 {
		return 0
	}
	if !ways.searched {
		l.search(last.from)
	}
	for i := ways.first; i < ways.end && beaten != paths; i++ {
		w := &l.ways[i]
		switch open := w.paths & paths &^ beaten; {
		case w.lead <= loss || open == 0 || w.needs&^low != 0:
		case w.last < 0:
			beaten |= open
		default:
			beaten |= l.holding(&l.into[w.last], open)
		}
	}
	return beaten
}

// holding returns those of the paths that, with the ride in hand, hold every
// port that an arrival passes.
func (l *lister) holding(a *arrival, paths mask) mask {
	for _, port := range l.Calls[a.call+1 : a.call+a.legs+1] {
		paths &= l.holds[port] | l.onRide[port]
	}
	return paths
}
