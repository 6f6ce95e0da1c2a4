package main

import (
	"slices"

	"linerpaths/analysis/internal/geo"
)

// collapse merges waypoints into a neighbour, for as long as that keeps the arcs
// on water and costs no way more than a few kilometres. Harbours stay.
func collapse(lanes *geo.Graph, harbours map[int]bool, sea geo.Sea) {
	search := &geo.Search{Graph: lanes}
	for merged := true; merged; {
		merged = false
		for waypoint := range lanes.Arcs {
			if harbours[waypoint] {
				continue
			}
			if heir, ok := bestHeir(waypoint, search, sea); ok {
				handOver(lanes, waypoint, heir)
				merged = true
			}
		}
	}
}

// bestHeir returns the neighbour that can take over a waypoint's arcs at the
// least cost to the ways through it.
func bestHeir(waypoint int, search *geo.Search, sea geo.Sea) (heir int, ok bool) {
	const mostDetourMetres = 20_000
	lanes := search.Graph
	arcs := lanes.Arcs[waypoint]
	var passages [][2]geo.Arc // the pairs of arcs that are a shortest way
	for i, in := range arcs {
		for _, out := range arcs[:i] {
			if !search.Within(int(in.To), int(out.To), int(in.Metres+out.Metres)-1) {
				passages = append(passages, [2]geo.Arc{in, out})
			}
		}
	}
	leastExcess := 0
	for _, candidate := range arcs {
		point, excess := lanes.Points[candidate.To], -geo.Unreached
		for _, passage := range passages {
			before := int(passage[0].Metres + passage[1].Metres)
			after := point.MetresTo(lanes.Points[passage[0].To]) + point.MetresTo(lanes.Points[passage[1].To])
			excess = max(excess, after-before-min(before/100+cellMetres, mostDetourMetres))
		}
		if excess < leastExcess && !slices.ContainsFunc(arcs, func(arc geo.Arc) bool {
			return !sea.Clear(lanes.Positions[candidate.To], lanes.Positions[arc.To])
		}) {
			heir, ok, leastExcess = int(candidate.To), true, excess
		}
	}
	return heir, ok
}

func handOver(lanes *geo.Graph, waypoint, heir int) {
	for _, arc := range lanes.Arcs[waypoint] {
		lanes.Arcs[arc.To] = slices.DeleteFunc(lanes.Arcs[arc.To], func(back geo.Arc) bool {
			return int(back.To) == waypoint
		})
		lanes.Join(heir, int(arc.To))
	}
	lanes.Arcs[waypoint] = nil
}
