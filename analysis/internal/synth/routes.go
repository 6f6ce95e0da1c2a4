package synth

import (
	"cmp"
	"math"
	"slices"
)

// These give, at the paper's size, about its route lengths, links and paths.
const (
	rivalShare    = 0.35 // of all routes
	mainLineShare = 0.22 // of the rest
	openShare     = 0.12
	// Mean calls beyond the first two.
	feederCalls, mainLineCalls = 3.8, 8.0
	maxCalls                   = 30
	// A feeder's call is in its own cluster with this probability, else likewise
	// in the next nearest, and so on.
	homeShare = 0.55
	// The greater a skew, the more often the busiest ports are picked.
	hubSkew, feederSkew, mainLineSkew = 1.5, 2.5, 12.0
	// Of the main lines' calls, this share is made on the way back too.
	returnShare = 0.2
)

// rotations returns the calls of count routes that together call at every port.
func (w *world) rotations(count int) [][]int {
	routes := make([][]int, count)
	for i := range routes {
		switch {
		case i > 0 && w.random.Float64() < rivalShare:
			routes[i] = w.rival(routes[w.random.IntN(i)])
		case w.hubs > 1 && w.random.Float64() < mainLineShare:
			routes[i] = w.mainLine()
		default:
			routes[i] = w.feeder()
		}
	}
	w.callAtEveryPort(routes)
	for i, calls := range routes {
		calls = slices.Compact(calls)
		if calls[0] != calls[len(calls)-1] && w.random.Float64() >= openShare {
			calls = append(calls, calls[0])
		}
		routes[i] = calls
	}
	return routes
}

// rival copies another carrier's service, half the time without one of its calls.
func (w *world) rival(calls []int) []int {
	calls = slices.Clone(calls)
	if len(calls) > 2 && w.random.IntN(2) == 0 {
		skipped := 1 + w.random.IntN(len(calls)-1)
		calls = slices.Delete(calls, skipped, skipped+1)
	}
	return calls
}

// feeder leaves a hub and circles it through ports nearby.
func (w *world) feeder() []int {
	hub := w.pick(0, 1, w.hubs, hubSkew)
	calls := w.gather(hub, feederCalls, func() int {
		near := 0
		for near < w.hubs-1 && w.random.Float64() >= homeShare {
			near++
		}
		return w.pick(w.nearHubs[hub][near], w.hubs, len(w.places), feederSkew)
	})
	bearing := func(port int) float64 { return math.Atan2(w.offset(hub, port)) }
	slices.SortStableFunc(calls[1:], func(a, b int) int { return cmp.Compare(bearing(a), bearing(b)) })
	return calls
}

// mainLine runs out from a hub through the large ports of two regions, and
// calls at some of them again on the way back.
func (w *world) mainLine() []int {
	hub := w.pick(0, 1, w.hubs, hubSkew)
	regions := [2]int{hub % w.regions, w.random.IntN(w.regions)}
	calls := w.gather(hub, mainLineCalls, func() int {
		cluster := w.pick(regions[w.random.IntN(2)], w.regions, w.hubs, hubSkew)
		return w.pick(cluster, w.hubs, len(w.places), mainLineSkew)
	})
	w.sortByDistance(calls[1:], hub)
	for i := len(calls) - 2; i > 0 && len(calls) < maxCalls; i-- {
		if w.random.Float64() < returnShare {
			calls = append(calls, calls[i])
		}
	}
	return calls
}

// pick returns one of first, first+step, … below end, the early ones more often.
func (w *world) pick(first, step, end int, skew float64) int {
	choices := (end - first + step - 1) / step
	return first + step*int(float64(choices)*math.Pow(w.random.Float64(), skew))
}

// gather returns the hub and one or more different ports drawn from next.
func (w *world) gather(hub int, meanExtra float64, next func() int) []int {
	extra := math.Round(meanExtra * (w.random.ExpFloat64() + w.random.ExpFloat64()) / 2)
	want := min(2+int(extra), maxCalls)
	calls := []int{hub}
	// A small world may not have as many ports as are wanted.
	for tries := 0; len(calls) < 2 || (len(calls) < want && tries < 4*want); tries++ {
		if port := next(); !slices.Contains(calls, port) {
			calls = append(calls, port)
		}
	}
	return calls
}

// callAtEveryPort adds each port that no route has to a route from its hub, or
// from the nearest hub that has one.
func (w *world) callAtEveryPort(routes [][]int) {
	called := make([]bool, len(w.places))
	fromHub := make([][]int, w.hubs)
	for i, calls := range routes {
		fromHub[calls[0]] = append(fromHub[calls[0]], i)
		for _, port := range calls {
			called[port] = true
		}
	}
	for port := range w.places {
		if called[port] {
			continue
		}
		near := w.nearHubs[port%w.hubs]
		choices := fromHub[near[slices.IndexFunc(near, func(hub int) bool { return len(fromHub[hub]) > 0 })]]
		route := choices[w.random.IntN(len(choices))]
		routes[route] = slices.Insert(routes[route], 1, port)
	}
}
