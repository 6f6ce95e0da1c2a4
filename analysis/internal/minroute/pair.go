package minroute

import (
	"cmp"
	"container/heap"
	"context"
	"slices"
)

// A Pair holds the paths from one port to another.
type Pair struct {
	Rides                            int
	Total, NonRedundant, LeastMetres int64
	// Kept and Redundant are the shortest of their kind, by distance, legs and ports.
	Kept, Redundant []Path
}

// Between counts the paths of a pair and lists the given number at most, the
// non-redundant ones first.
func (q *Query) Between(ctx context.Context, source, target int32, most int) (Pair, error) {
	q.between(source, target)
	if err := q.prepare(ctx); err != nil || q.level[target] <= 0 {
		return Pair{}, err
	}
	var kept []Path
	err := q.lister.list(ctx, func(targets []int32, runs []run) error {
		if targets[0] != target {
			return nil
		}
		return q.eachKept(ctx, runs, NonRedundant, func(path Path) error {
			path.Ports = slices.Clone(path.Ports)
			kept = append(kept, path)
			return nil
		})
	})
	if err != nil {
		return Pair{}, err
	}
	slices.SortFunc(kept, comparePaths)
	pair := Pair{
		Rides: kept[0].Rides, Total: q.counts.at[target].paths, NonRedundant: int64(len(kept)),
		LeastMetres: kept[0].Metres, Kept: kept[:min(most, len(kept))],
	}
	wanted := min(int64(most), pair.Total) - pair.NonRedundant
	if wanted <= 0 {
		return pair, nil
	}
	q.eachByDistance(ctx, target, func(path Path) bool {
		if _, isKept := slices.BinarySearchFunc(kept, path, comparePaths); !isKept {
			path.Ports = slices.Clone(path.Ports)
			pair.Redundant = append(pair.Redundant, path)
		}
		return int64(len(pair.Redundant)) < wanted
	})
	slices.SortFunc(pair.Redundant, comparePaths)
	return pair, ctx.Err()
}

func comparePaths(a, b Path) int {
	return cmp.Or(cmp.Compare(a.Metres, b.Metres), cmp.Compare(len(a.Ports), len(b.Ports)), slices.Compare(a.Ports, b.Ports))
}

// cost orders paths by distance and then by legs.
type cost struct{ metres, legs int64 }

func (c cost) plus(other cost) cost { return cost{c.metres + other.metres, c.legs + other.legs} }

func (c cost) compare(other cost) int {
	return cmp.Or(cmp.Compare(c.metres, other.metres), cmp.Compare(c.legs, other.legs))
}

// An ending is the last rides of a greedy split.
type ending struct {
	split []int32
	from  int32
	// spent is the cost of the rides, and least that of any path with them.
	spent, least cost
}

// endings is a heap, the cheapest first. Among equals the longest comes first,
// so that ties are followed to the source one at a time.
type endings []ending

func (e endings) Len() int      { return len(e) }
func (e endings) Swap(i, j int) { e[i], e[j] = e[j], e[i] }
func (e endings) Less(i, j int) bool {
	return cmp.Or(e[i].least.compare(e[j].least), len(e[j].split)-len(e[i].split)) < 0
}
func (e *endings) Push(item any) { *e = append(*e, item.(ending)) }
func (e *endings) Pop() any {
	last := (*e)[len(*e)-1]
	*e = (*e)[:len(*e)-1]
	return last
}

// eachByDistance visits the paths to a target, cheapest first, until visit
// returns false. It is an A* search from the target back to the source.
func (q *Query) eachByDistance(ctx context.Context, target int32, visit func(Path) bool) {
	costOf := func(r *ride) cost { return cost{q.lengths[r.node].total, int64(r.legs)} }
	cheapest := make([]cost, len(q.level))
	for i := range q.rides {
		r := &q.rides[i]
		if c := cheapest[q.start(r)].plus(costOf(r)); cheapest[r.to].legs == 0 || c.compare(cheapest[r.to]) < 0 {
			cheapest[r.to] = c
		}
	}
	for open := (endings{{from: target}}); len(open) > 0 && ctx.Err() == nil; {
		e := heap.Pop(&open).(ending)
		if e.from == q.source && !visit(q.pathOf(e.split)) {
			return
		}
		for i := range q.arrivals(e.from) {
			if r := &q.rides[i]; len(e.split) == 0 || q.follows(r, e.split[0]) {
				spent, from := e.spent.plus(costOf(r)), q.start(r)
				heap.Push(&open, ending{append([]int32{i}, e.split...), from, spent, spent.plus(cheapest[from])})
			}
		}
	}
}
