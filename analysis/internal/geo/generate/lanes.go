package main

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"

	"github.com/paulmach/orb"

	"linerpaths/analysis/internal/geo"
)

// A network is the lane graph in the making. Every waypoint is the middle of a
// cell of water, and every arc is all water.
type network struct {
	geo.Graph
	sea        geo.Sea
	search     geo.Search
	waypointAt map[geo.Cell]int
	harbours   map[int]bool
}

// buildLanes returns lanes.csv.
func buildLanes(marnet []byte, sea geo.Sea, coasts []orb.Ring, waterways []course, ports []*port) ([]byte, error) {
	lanes, err := readMarnet(marnet)
	if err != nil {
		return nil, err
	}
	n := &network{sea: sea, waypointAt: map[geo.Cell]int{}, harbours: map[int]bool{}}
	n.search.Graph = &n.Graph
	looseEnds := n.addCourses(slices.Concat(lanes, waterways))
	for _, next := range ports {
		shore, _ := sea.Nearest(*next.position, coastMetres)
		n.harbours[n.waypoint(shore)] = true
	}
	harbours := slices.Sorted(maps.Keys(n.harbours))
	for _, cape := range capes(coasts) {
		if sea.Contains(geo.CellAt(cape)) {
			n.waypoint(cape)
		}
	}
	n.addShortcuts(0)
	firstBend := len(n.Positions)
	for _, waypoint := range slices.Concat(looseEnds, harbours) {
		n.addApproaches(waypoint)
	}
	n.addShortcuts(firstBend)
	trunk, err := thin(&n.Graph, harbours)
	if err != nil {
		return nil, err
	}
	collapse(trunk, n.harbours, sea)
	return laneTable(trunk, n.harbours)
}

func readMarnet(file []byte) ([]course, error) {
	var collection struct {
		Features []struct {
			Geometry struct{ Coordinates [][2]float64 }
		}
	}
	if err := json.Unmarshal(file, &collection); err != nil {
		return nil, err
	}
	lanes := make([]course, len(collection.Features))
	for i, feature := range collection.Features {
		for _, pair := range feature.Geometry.Coordinates {
			lanes[i] = append(lanes[i], geo.Position{Latitude: pair[1], Longitude: pair[0]})
		}
	}
	return lanes, nil
}

// waypoint returns the waypoint of the position's cell, adding it if need be.
// Sharing cells also joins the lanes that meet at the date line.
func (n *network) waypoint(p geo.Position) int {
	cell := geo.CellAt(p).Wrapped()
	index, ok := n.waypointAt[cell]
	if !ok {
		index = n.Add(cell.Centre())
		n.waypointAt[cell] = index
	}
	return index
}

// addCourses adds the stretches that are all water, and returns the ends of the
// others, which need a way round.
func (n *network) addCourses(courses []course) (looseEnds []int) {
	const ashoreMetres = 10_000
	for _, line := range courses {
		previous := -1
		for _, position := range line {
			afloat, ok := n.sea.Nearest(position, ashoreMetres)
			if !ok {
				continue
			}
			next := n.waypoint(afloat)
			if previous >= 0 && n.sea.Clear(n.Positions[previous], afloat) {
				n.Join(previous, next)
			} else if previous >= 0 {
				looseEnds = append(looseEnds, previous, next)
			}
			previous = next
		}
	}
	slices.Sort(looseEnds)
	return slices.Compact(looseEnds)
}

// addShortcuts joins the waypoints from first on to those in sight, where the
// lanes would make a detour, as on the ocean's coarse grid. Taking the shortest
// first keeps them few (a greedy spanner).
func (n *network) addShortcuts(first int) {
	const mostDetourPercent = 2
	lookout := geo.Lookout{Sectors: 24, Tries: 12, WithinMetres: 2_500_000}
	type shortcut struct{ from, to, metres int }
	var candidates []shortcut
	for from := first; from < len(n.Positions); from++ {
		for _, to := range lookout.Visible(n.Points[from], n.Points, n.sea) {
			candidates = append(candidates, shortcut{from, to, n.Points[from].MetresTo(n.Points[to])})
		}
	}
	slices.SortStableFunc(candidates, func(a, b shortcut) int { return cmp.Compare(a.metres, b.metres) })
	for _, next := range candidates {
		if !n.search.Within(next.from, next.to, next.metres+next.metres*mostDetourPercent/100+cellMetres) {
			n.Join(next.from, next.to)
		}
	}
}
