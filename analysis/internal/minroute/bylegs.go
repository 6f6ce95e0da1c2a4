package minroute

import (
	"slices"

	"linerpaths/analysis/internal/tally"
)

// A term describes the suffixes with one number of legs.
type term struct {
	paths, sequences int64
	// mostSequences is an upper bound on the route sequences of any one of them.
	mostSequences int64
}

// A series describes, by legs, the suffixes that start with one of some rides.
type series struct {
	terms          span
	ridesEnd, next int32 // next leads to another series whose rides start at the same place
}

// byLegs sums over the suffixes of a plan by their number of legs. It runs
// backward because most rides end where few go on, so most series are short.
type byLegs struct {
	*plan
	terms  []term
	onward []span // by port, the terms of all its rides
	// known has the series of the branches that have been asked for, and
	// firstKnown leads to them by their first ride; 0 leads nowhere.
	known      []series
	firstKnown []int32
	sum        []int64
}

func (b *byLegs) add(t *Totals) {
	terms := b.count()
	sequences := make([]int64, len(terms))
	for legs, term := range terms {
		t.Sets[All].Legs.Add(int64(legs), term.paths)
		sequences[legs] = term.sequences
	}
	t.SequencesByLegs = extend(t.SequencesByLegs, len(sequences))
	tally.AddTo(t.SequencesByLegs, sequences)
}

// count returns the source's paths by legs.
func (b *byLegs) count() []term {
	b.terms, b.known = b.terms[:0], resize(b.known, 1)
	b.onward, b.firstKnown = resize(b.onward, len(b.level)), resize(b.firstKnown, len(b.rides))
	for _, port := range slices.Backward(b.order) {
		b.onward[port] = b.seriesOf(b.leaving[port])
	}
	return b.termsIn(b.onward[b.source])
}

func (b *byLegs) termsIn(s span) []term { return b.terms[s.first:s.end] }

// seriesOf sums over some rides from one port. It needs onward for the ports
// where they end, and may move b.terms.
func (b *byLegs) seriesOf(rides span) span {
	if rides.empty() {
		return span{}
	}
	for i := b.firstKnown[rides.first]; i != 0; i = b.known[i].next {
		if b.known[i].ridesEnd == rides.end {
			return b.known[i].terms
		}
	}
	var size int32
	for i := rides.first; i < rides.end; i++ {
		r := &b.rides[i]
		size = max(size, r.legs+max(b.onward[r.to].end-b.onward[r.to].first, 1))
	}
	terms := span{int32(len(b.terms)), int32(len(b.terms)) + size}
	b.terms = extend(b.terms, int(terms.end))
	for i := rides.first; i < rides.end; i++ {
		b.addRide(&b.rides[i], terms.first+b.rides[i].legs)
	}
	b.known = append(b.known, series{terms, rides.end, b.firstKnown[rides.first]})
	b.firstKnown[rides.first] = int32(len(b.known) - 1)
	return terms
}

// addRide adds the suffixes that start with a ride. The term at the given place
// is for the ride alone.
func (b *byLegs) addRide(r *ride, at int32) {
	routes, alone := int64(r.routes), &b.terms[at]
	alone.paths++
	alone.sequences += routes
	alone.mostSequences = max(alone.mostSequences, routes)

	onward := b.termsIn(b.onward[r.to])
	if len(onward) == 0 {
		return
	}
	terms := b.terms[at:][:len(onward)]
	for legs := range onward {
		sum, next := &terms[legs], &onward[legs]
		sum.paths += next.paths
		sum.sequences += routes * next.sequences
		sum.mostSequences = max(sum.mostSequences, routes*next.mostSequences)
	}
	for _, barred := range b.barsAfter(r) {
		for legs, term := range b.termsIn(b.seriesOf(barred.rides)) {
			b.terms[int(at)+legs].paths -= term.paths
		}
	}
	if last := r.call + r.legs; !b.startWith[b.CallLegs[last]].empty() && b.level[b.Calls[last-1]] == b.level[r.to] {
		b.addEarlierTransfers(r, at)
	}
}

// addEarlierTransfers raises the bound for the suffixes where cargo could also
// change routes before the end of the ride. It adds the best case of each such
// port, though one suffix may not be the best for all: hence only a bound.
func (b *byLegs) addEarlierTransfers(r *ride, at int32) {
	base := len(b.sum) // sum is a stack, for seriesOf may come back here
	for _, term := range b.termsIn(b.onward[r.to]) {
		b.sum = append(b.sum, int64(r.routes)*term.mostSequences)
	}
	ports := b.passes(r)
	for n := &b.Nodes[b.Nodes[r.node].Parent]; b.level[n.Port] == b.level[r.to]; n = &b.Nodes[n.Parent] {
		rest := b.Legs[b.sails(r)[n.Legs]].Node
		for _, port := range ports[n.Legs+1:] {
			rest = b.Child(rest, port)
		}
		rides := b.ridesOf(b.branchAt(rest))
		if rides.empty() {
			break
		}
		terms := b.seriesOf(rides)
		for legs, term := range b.termsIn(terms)[r.legs-n.Legs:] {
			b.sum[base+legs] += int64(bit(n.Ride)) * int64(n.Routes) * term.mostSequences
		}
	}
	for legs, sequences := range b.sum[base:] {
		term := &b.terms[int(at)+legs]
		term.mostSequences = max(term.mostSequences, sequences)
	}
	b.sum = b.sum[:base]
}
