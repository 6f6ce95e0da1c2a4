package minroute

import "math"

// A way leads from the source to a port, among the ports of some paths of the
// batch, and has lead fewer legs than each of them.
type way struct {
	paths mask
	lead  int32
	// A way to a port at the batch's own level may also need ports of the ride
	// that extends the paths. Then last is its last arrival, which has yet to be
	// checked, and needs the signature of the ports that no path has. Else last is -1.
	last  int32
	needs uint64
}

// waysTo describes the ways to one port.
type waysTo struct {
	span
	lead     int32 // the greatest
	searched bool
}

// search finds the ways to a port. It needs holds.
func (l *lister) search(port int32) {
	level, base := l.level[port], len(l.fitting)
	var extra uint64 // the ports that a ride may bring
	if level == l.level[l.port] {
		extra = l.lowFrom[l.port]
	}
	arrivals := l.fit(port, signatures{l.heldAtLevel[level] | extra, l.heldAtLevel[max(level-1, 0)]})
	for _, i := range arrivals {
		if from := l.into[i].from; l.holds[from] != 0 && !l.waysTo[from].searched {
			l.search(from)
		}
	}
	found := &l.waysTo[port]
	*found = waysTo{span: span{first: int32(len(l.ways))}, lead: math.MinInt32, searched: true}
	if port == l.source {
		for i, path := range l.paths[l.batch.first:l.batch.end] {
			l.addWay(found, way{paths: 1 << i, lead: path.legs, last: -1})
		}
	}
	for _, i := range arrivals {
		l.addWaysBy(found, i, extra)
	}
	found.end, l.fitting = int32(len(l.ways)), l.fitting[:base]
	if l.holds[port] == 0 {
		l.held = append(l.held, port) // so that its ways are forgotten with the batch
	}
}

// addWaysBy extends, by one arrival, the ways to the port that it starts from.
func (l *lister) addWaysBy(found *waysTo, last int32, extra uint64) {
	a := &l.into[last]
	// The certain paths hold all its ports, the possible ones all that no ride can bring.
	holds := l.holds
	certain, possible, needs := holds[a.from], holds[a.from], uint64(0)
	for _, port := range l.Calls[a.call+1 : a.call+a.legs+1] {
		holding, own := holds[port], signature(port)
		certain &= holding
		possible &= holding | -mask(bit(own&extra != 0))
		needs |= own & -uint64(bit(holding == 0))
	}
	if possible == 0 {
		return
	}
	before := l.waysTo[a.from]
	for _, w := range l.ways[before.first:before.end] {
		if w.paths&possible == 0 {
			continue
		}
		if paths := w.paths & certain; paths != 0 {
			l.addWay(found, way{paths: paths, lead: w.lead - a.legs, last: -1})
		}
		if paths := w.paths & possible &^ certain; paths != 0 {
			l.addWay(found, way{paths, w.lead - a.legs, last, needs})
		}
	}
}

// addWay merges certain ways of equal lead, which keeps the lists short however
// many ways there are.
func (l *lister) addWay(found *waysTo, w way) {
	found.lead = max(found.lead, w.lead)
	for i := int(found.first); i < len(l.ways) && w.last < 0; i++ {
		if known := &l.ways[i]; known.lead == w.lead && known.last < 0 {
			known.paths |= w.paths
			return
		}
	}
	l.ways = append(l.ways, w)
}
