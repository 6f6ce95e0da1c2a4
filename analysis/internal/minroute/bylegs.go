package minroute

import "linerpaths/analysis/internal/tally"

// byLegs sums over the suffixes of a plan by their number of legs. It runs
// backward because most rides end where few go on, so most series are short.
type byLegs struct {
	*plan
	// series has, by gate, where its values lie in the three slices below. Value
	// i is for the suffixes of i legs that leave the gate's root through the gate.
	series []span
	paths  []int64
	// sequences is kept for roots only.
	sequences []int64
	// mostSequences is an upper bound on the route sequences of any one suffix.
	mostSequences []int64

	sum []int64
}

func (b *byLegs) of(values []int64, gate int32) []int64 {
	return values[b.series[gate].first:b.series[gate].end]
}

func (b *byLegs) add(t *Totals) {
	paths, sequences := b.count()
	for legs, count := range paths {
		t.Sets[All].Legs.Add(int64(legs), count)
	}
	t.SequencesByLegs = extend(t.SequencesByLegs, len(sequences))
	tally.AddTo(t.SequencesByLegs, sequences)
}

// count returns the source's paths and route sequences by legs.
func (b *byLegs) count() (paths, sequences []int64) {
	if len(b.steps) == 0 {
		return nil, nil
	}
	b.allocate()
	for i := len(b.order) - 1; i >= 0; i-- {
		tree := b.trees[b.order[i]]
		for j := tree.end - 1; j > tree.first; j-- {
			switch s := &b.steps[j]; {
			case s.routes > 0:
				b.addRide(s, tree.first)
			case s.gate == j:
				tally.AddTo(b.of(b.paths, s.parent), b.of(b.paths, j))
				raiseTo(b.of(b.mostSequences, s.parent), b.of(b.mostSequences, j), 1)
			}
		}
	}
	return b.of(b.paths, 0), b.of(b.sequences, 0)
}

// allocate gives each gate room for its longest suffix.
func (b *byLegs) allocate() {
	b.series = resize(b.series, len(b.steps))
	var size int32
	for i := len(b.steps) - 1; i >= 0; i-- {
		// Until a gate is reached, the end of its span holds its length.
		switch s := &b.steps[i]; {
		case s.routes > 0:
			length := s.legs + 1
			if next := b.trees[s.port]; !next.empty() {
				length = s.legs + b.series[next.first].end - b.series[next.first].first
			}
			b.series[s.gate].end = max(b.series[s.gate].end, length)
		case s.gate == int32(i):
			length := b.series[i].end
			if s.parent >= 0 {
				b.series[s.parent].end = max(b.series[s.parent].end, length)
			}
			b.series[i] = span{size, size + length}
			size += length
		}
	}
	b.paths = resize(b.paths, int(size))
	b.sequences = resize(b.sequences, int(size))
	b.mostSequences = resize(b.mostSequences, int(size))
}

func (b *byLegs) addRide(ride *step, root int32) {
	paths := b.of(b.paths, ride.gate)[ride.legs:]
	sequences := b.of(b.sequences, root)[ride.legs:]
	most := b.of(b.mostSequences, ride.gate)[ride.legs:]
	routes := int64(ride.routes)
	paths[0]++
	sequences[0] += routes
	most[0] = max(most[0], routes)

	next := b.trees[ride.port]
	if next.empty() {
		return
	}
	nextPaths := b.of(b.paths, next.first)
	nextSequences := b.of(b.sequences, next.first)[:len(nextPaths)]
	nextMost := b.of(b.mostSequences, next.first)[:len(nextPaths)]
	paths, sequences, most = paths[:len(nextPaths)], sequences[:len(nextPaths)], most[:len(nextPaths)]
	for legs, count := range nextPaths {
		paths[legs] += count
		sequences[legs] += routes * nextSequences[legs]
		most[legs] = max(most[legs], routes*nextMost[legs])
	}
	for _, gate := range b.barred(ride) {
		for legs, count := range b.of(b.paths, gate) {
			paths[legs] -= count
		}
	}
	if b.stepOf(b.Legs[ride.leg].Node) >= 0 {
		b.addEarlierTransfers(ride, most, nextMost)
	}
}

// addEarlierTransfers raises the bound for the suffixes where cargo could also
// change routes before the end of the ride. It adds the best case of each such
// port, though one suffix may not be the best for all: hence only a bound.
func (b *byLegs) addEarlierTransfers(ride *step, most, nextMost []int64) {
	level := b.level[ride.port]
	if b.level[b.steps[ride.parent].port] != level {
		return
	}
	b.sum = resize(b.sum, len(nextMost))
	raiseTo(b.sum, nextMost, int64(ride.routes))
	for s := &b.steps[ride.parent]; b.level[s.port] == level; s = &b.steps[s.parent] {
		rest := ride.node
		for range s.legs {
			rest = b.Nodes[rest].Suffix
		}
		gate := b.stepOf(rest)
		if gate < 0 {
			break
		}
		for legs, sequences := range b.of(b.mostSequences, gate)[ride.legs-s.legs:] {
			b.sum[legs] += int64(s.routes) * sequences
		}
	}
	raiseTo(most, b.sum, 1)
}

// raiseTo lifts each of bounds to at least factor times the value in its place.
func raiseTo(bounds, values []int64, factor int64) {
	bounds = bounds[:len(values)]
	for i, value := range values {
		bounds[i] = max(bounds[i], factor*value)
	}
}
