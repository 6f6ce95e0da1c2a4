package minroute

import (
	"cmp"
	"context"
	"slices"

	"linerpaths/analysis/internal/tally"
)

// A Path is a minimum-route path. Functions that are handed one must copy Ports
// to keep them.
type Path struct {
	Ports  []int32
	Rides  int
	Metres int64
}

// A Query lists paths, one source at a time. It is not safe for concurrent use.
type Query struct {
	*plan
	filters Filters
	counts  counts
	lister  lister
	ports   []int32
}

// NewQuery returns a query that applies the given filters and limits.
func (x *Index) NewQuery(filters Filters, limits Limits) *Query {
	p := newPlan(x)
	return &Query{plan: p, filters: filters, counts: counts{plan: p}, lister: lister{plan: p, limits: limits}}
}

// Reachable returns the ports that cargo can reach from a source.
func (q *Query) Reachable(source int32) []int32 {
	q.findLevels(source)
	return q.targets()
}

// prepare counts the paths of the plan. Where a count would overflow, it prefers
// to blame a limit that has a setting.
func (q *Query) prepare(ctx context.Context) error {
	q.counts.count()
	_, bound := q.counts.size()
	if bound >= tally.MaxCount {
		if err := q.lister.checkLimits(ctx); err != nil {
			return err
		}
	}
	return q.checkCountable(bound)
}

// Each visits a set's paths from a source, those to one target after another.
func (q *Query) Each(ctx context.Context, source int32, set int, visit func(Path) error) error {
	q.from(source)
	if err := q.prepare(ctx); err != nil {
		return err
	}
	if set != All {
		return q.lister.list(ctx, func(_ []int32, runs []run) error { return q.eachKept(ctx, runs, set, visit) })
	}
	for _, target := range q.targets() {
		if err := q.eachBackward(ctx, target, make([]int32, q.level[target]), visit); err != nil {
			return err
		}
	}
	return nil
}

// eachKept visits the paths of some runs that are in a set, target by target.
func (q *Query) eachKept(ctx context.Context, runs []run, set int, visit func(Path) error) error {
	l := &q.lister
	runs = slices.Clone(runs)
	slices.SortStableFunc(runs, func(a, b run) int { return cmp.Compare(q.rides[a.ride].to, q.rides[b.ride].to) })
	for _, run := range runs {
		if err := ctx.Err(); err != nil {
			return err
		}
		r := &q.rides[run.ride]
		direct, _ := q.Data.Distances.Metres(int(q.source), int(r.to))
		longest := q.filters.Longest(set, l.at[r.to].leastMetres, direct)
		for parent := range run.parents() {
			if metres := l.paths[parent].total + run.total; metres <= longest {
				q.ports = l.appendPorts(q.ports[:0], parent, run.ride)
				if err := visit(Path{q.ports, int(q.level[r.to]), metres}); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// eachBackward visits every greedy split that has the given rides from port on.
func (q *Query) eachBackward(ctx context.Context, port int32, split []int32, visit func(Path) error) error {
	if port == q.source {
		if err := ctx.Err(); err != nil {
			return err
		}
		return visit(q.pathOf(split))
	}
	level := int(q.level[port])
	for i := range q.arrivals(port) {
		if q.counts.ending[i].paths == 0 || level < len(split) && !q.follows(&q.rides[i], split[level]) {
			continue
		}
		split[level-1] = i
		if err := q.eachBackward(ctx, q.start(&q.rides[i]), split, visit); err != nil {
			return err
		}
	}
	return nil
}

func (q *Query) pathOf(split []int32) Path {
	path := Path{Ports: append(q.ports[:0], q.source), Rides: len(split)}
	for _, i := range split {
		path.Ports = append(path.Ports, q.passes(&q.rides[i])...)
		path.Metres += q.lengths[q.rides[i].node].total
	}
	q.ports = path.Ports
	return path
}

// A Size holds the totals over some paths: Rides is that of all their route sequences.
type Size struct{ Paths, Legs, Sequences, Rides int64 }

// Size measures a set's paths from a source.
func (q *Query) Size(ctx context.Context, source int32, set int) (size Size, err error) {
	if set != All {
		err := q.Each(ctx, source, set, func(path Path) error {
			sequences := q.CountSequences(path.Ports)
			size.Paths++
			size.Legs += int64(len(path.Ports) - 1)
			size.Sequences += sequences
			size.Rides += sequences * int64(path.Rides)
			return nil
		})
		return size, err
	}
	q.from(source)
	if err := q.prepare(ctx); err != nil {
		return size, err
	}
	byLegs := byLegs{plan: q.plan}
	for legs, term := range byLegs.count() {
		size.Paths += term.paths
		size.Legs += term.paths * int64(legs)
	}
	for _, target := range q.targets() {
		size.Sequences += q.counts.at[target].sequences
		size.Rides += q.counts.at[target].sequences * int64(q.level[target])
	}
	return size, nil
}

// CountSequences counts the route sequences of a path from the last source asked for.
func (q *Query) CountSequences(ports []int32) (sequences int64) {
	var room [2][16]aboard
	cargo, changed := append(room[0][:0], aboard{q.Roots[ports[0]], 1}), room[1][:0]
	level := int32(1)
	for _, port := range ports[1:] {
		if q.level[port] > level {
			cargo, changed, level = changed, cargo[:0], level+1
		}
		cargo, changed = q.carry(cargo, port), q.carry(changed, port)
		if sequences = q.unloading(cargo); q.level[port] == level && sequences > 0 {
			changed = append(changed, aboard{q.Roots[port], sequences})
		}
	}
	return sequences
}

// Splits calls visit with each way to cut a minimum-route path into its number
// of rides, given as nodes, until visit returns false.
func (x *Index) Splits(path Path, visit func(split []int32) bool) {
	ports := path.Ports
	// fewest has, for each place in the path, the fewest rides from there on.
	fewest := slices.Repeat([]int{len(ports)}, len(ports))
	fewest[len(ports)-1] = 0
	eachRide := func(from int, yield func(node int32, to int) bool) bool {
		node := x.Roots[ports[from]]
		for to := from + 1; to < len(ports); to++ {
			if node = x.Child(node, ports[to]); node < 0 {
				break
			}
			if x.Nodes[node].Ride && !yield(node, to) {
				return false
			}
		}
		return true
	}
	for from := len(ports) - 2; from >= 0; from-- {
		eachRide(from, func(_ int32, to int) bool {
			fewest[from] = min(fewest[from], fewest[to]+1)
			return true
		})
	}
	var cut func(split []int32, from int) bool
	cut = func(split []int32, from int) bool {
		if from == len(ports)-1 {
			return visit(split)
		}
		return eachRide(from, func(node int32, to int) bool {
			return fewest[to] >= fewest[from] || cut(append(split, node), to)
		})
	}
	cut(make([]int32, 0, path.Rides), 0)
}
