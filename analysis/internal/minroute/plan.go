package minroute

import (
	"slices"

	"linerpaths/analysis/internal/rides"
)

// A plan holds the counting rides of one source, as the part of each port's
// tree that leads to one. A worker reuses its memory from source to source.
type plan struct {
	*Index
	source int32
	level  []int32 // by port; -1 where it cannot be reached
	order  []int32 // the ports reached, by level, the source first
	// steps has the trees one after another, as in order, each in preorder.
	steps []step
	// trees has, by port, the span of steps in its tree, root first. It is empty
	// where no counting ride starts.
	trees  []span
	stepAt []int32 // by node; stale unless that step has the node
	bars   []int32 // steps, in the spans that step.bars gives

	// into[firstInto[t]:firstInto[t+1]] are the counting rides that end at port t.
	into      []arrival
	firstInto []int32

	counting, ancestors []int32
}

// An arrival is a counting ride seen from its end.
type arrival struct{ step, from int32 }

type span struct{ first, end int32 }

func (s span) empty() bool { return s.first == s.end }

// A step is a node of the trie that lies on a counting ride.
type step struct {
	node, parent, port, leg, legs int32
	// routes is the number of routes of the counting ride that ends here, or 0.
	routes int32
	// gate is the last step on the way here before the level first rises. Only
	// gates can be barred, so all rides with one gate have the same predecessors.
	gate int32
	// bars are the gates that may not follow the ride that ends here.
	bars span
	// newPort and newLeg say that the ride so far has not had them, and coreLeg
	// that it has sailed a core leg.
	newPort, newLeg, coreLeg bool
}

func newPlan(x *Index) *plan {
	ports := len(x.Roots)
	return &plan{
		Index:  x,
		level:  make([]int32, ports),
		trees:  make([]span, ports),
		stepAt: make([]int32, len(x.Nodes)),
	}
}

// from makes the plan for all paths from a source.
func (p *plan) from(source int32) {
	p.findLevels(source)
	p.layOut(nil)
}

// between makes the plan for the paths from a source to one target. Other
// targets are left only as far as they are on the way.
func (p *plan) between(source, target int32) {
	p.findLevels(source)
	onTheWay := make([]bool, len(p.level))
	onTheWay[target] = true
	for _, port := range slices.Backward(p.order) {
		for _, next := range p.reach[port] {
			onTheWay[port] = onTheWay[port] || onTheWay[next] && p.level[next] > p.level[port]
		}
	}
	p.order = slices.DeleteFunc(p.order, func(port int32) bool { return !onTheWay[port] && port != source })
	p.layOut(onTheWay)
}

func (p *plan) findLevels(source int32) {
	for port := range p.level {
		p.level[port] = -1
	}
	p.source, p.level[source] = source, 0
	p.order = append(p.order[:0], source)
	for i := 0; i < len(p.order) && len(p.order) < len(p.level); i++ {
		port := p.order[i]
		for _, next := range p.reach[port] {
			if p.level[next] < 0 {
				p.level[next] = p.level[port] + 1
				p.order = append(p.order, next)
			}
		}
	}
}

// layOut lays out the counting rides that end at the wanted ports, or at any
// if wanted is nil.
func (p *plan) layOut(wanted []bool) {
	clear(p.trees)
	p.steps = p.steps[:0]
	top := p.level[p.order[len(p.order)-1]]
	for _, port := range p.order {
		if p.level[port] == top {
			break
		}
		counting := p.countingRides(port)
		if wanted != nil {
			counting = slices.DeleteFunc(counting, func(node int32) bool { return !wanted[p.Nodes[node].Port] })
		}
		if len(counting) > 0 {
			p.addTree(port, counting)
		}
	}
	p.findBars()
}

func (p *plan) countingRides(port int32) []int32 {
	nodes, ends, level := p.rideNodes[port], p.rideEnds[port], p.level[port]
	p.counting = slices.Grow(p.counting[:0], len(nodes))
	counting, found := p.counting[:len(nodes)], 0
	// Without a branch, which would be mispredicted for every few rides.
	for i, end := range ends {
		counting[found] = nodes[i]
		found += int(uint32(level-p.level[end]) >> 31)
	}
	return counting[:found]
}

func (p *plan) addTree(port int32, counting []int32) {
	root, last := int32(len(p.steps)), p.Roots[port]
	p.steps = append(p.steps, step{node: last, parent: -1, port: port, leg: -1, gate: root})
	p.stepAt[last] = root
	for _, ride := range counting {
		// In preorder, the ancestors still to be added are those after the last ride.
		missing, node := p.ancestors[:0], ride
		for ; node > last; node = p.Nodes[node].Parent {
			missing = append(missing, node)
		}
		parent := p.stepAt[node]
		for _, node := range slices.Backward(missing) {
			n, self, gate := &p.Nodes[node], int32(len(p.steps)), p.steps[parent].gate
			if gate == parent && p.level[n.Port] == p.level[port] {
				gate = self
			}
			p.steps = append(p.steps, step{
				node: node, parent: parent, port: n.Port, leg: n.Leg, legs: n.Legs,
				gate: gate, newPort: n.Ride, newLeg: n.NewLeg,
				coreLeg: p.steps[parent].coreLeg || p.LegCategory[n.Leg] == rides.Core,
			})
			p.stepAt[node], parent = self, self
		}
		p.steps[parent].routes = p.Nodes[ride].Routes
		p.ancestors, last = missing, ride
	}
	p.trees[port] = span{root, int32(len(p.steps))}
}

func (p *plan) findBars() {
	p.bars = p.bars[:0]
	for i := range p.steps {
		s := &p.steps[i]
		if s.routes == 0 || p.trees[s.port].empty() {
			continue
		}
		s.bars.first = int32(len(p.bars))
		for _, node := range p.barsOf(s.node) {
			if gate := p.stepOf(node); gate >= 0 {
				p.bars = append(p.bars, gate)
			}
		}
		s.bars.end = int32(len(p.bars))
	}
}

// stepOf returns a node's step, or -1 if no counting ride passes the node.
func (p *plan) stepOf(node int32) int32 {
	if i := p.stepAt[node]; int(i) < len(p.steps) && p.steps[i].node == node {
		return i
	}
	return -1
}

func (p *plan) barred(s *step) []int32 { return p.bars[s.bars.first:s.bars.end] }

// targets are the ports that the source reaches, by level.
func (p *plan) targets() []int32 { return p.order[1:] }

// groupArrivals makes arrivalsAt ready.
func (p *plan) groupArrivals() {
	p.firstInto = resize(p.firstInto, len(p.level)+2)
	for i := range p.steps {
		if s := &p.steps[i]; s.routes > 0 {
			p.firstInto[s.port+2]++
		}
	}
	for port := range p.level {
		p.firstInto[port+2] += p.firstInto[port+1]
	}
	p.into = resize(p.into, int(p.firstInto[len(p.level)+1]))
	var from int32
	for i := range p.steps {
		switch s := &p.steps[i]; {
		case s.parent < 0:
			from = s.port
		case s.routes > 0:
			p.into[p.firstInto[s.port+1]] = arrival{int32(i), from}
			p.firstInto[s.port+1]++
		}
	}
}

func (p *plan) arrivalsAt(port int32) []arrival { return p.into[p.firstInto[port]:p.firstInto[port+1]] }
