package geo

import (
	"cmp"
	"slices"
)

// A Graph is a set of waypoints joined by great-circle arcs.
type Graph struct {
	Positions []Position
	Points    []Point
	Arcs      [][]Arc
}

// An Arc leads to a waypoint.
type Arc struct{ To, Metres int32 }

// Add adds a waypoint and returns its index.
func (g *Graph) Add(p Position) int {
	g.Positions = append(g.Positions, p)
	g.Points = append(g.Points, p.Point())
	g.Arcs = append(g.Arcs, nil)
	return len(g.Arcs) - 1
}

// Join adds an arc each way between two waypoints, unless they have one.
func (g *Graph) Join(a, b int) {
	if a == b || slices.ContainsFunc(g.Arcs[a], func(arc Arc) bool { return int(arc.To) == b }) {
		return
	}
	metres := int32(g.Points[a].MetresTo(g.Points[b]))
	g.Arcs[a] = append(g.Arcs[a], Arc{int32(b), metres})
	g.Arcs[b] = append(g.Arcs[b], Arc{int32(a), metres})
}

// A Lookout says how to look round from a position for waypoints.
type Lookout struct {
	Sectors      int // of the compass
	Tries        int // how many of a sector's nearest waypoints to look at
	WithinMetres int
}

// Visible returns the nearest waypoint in each sector that can be reached in a
// straight line over the sea.
func (l Lookout) Visible(from Position, g *Graph, sea Sea) []int {
	type candidate struct {
		waypoint int
		chord    float64
	}
	eye, reach := from.Point(), chordSquaredOf(l.WithinMetres)
	var nearby []candidate
	for waypoint, point := range g.Points {
		if chord := eye.chordSquared(point); chord > 0 && chord < reach {
			nearby = append(nearby, candidate{waypoint, chord})
		}
	}
	slices.SortFunc(nearby, func(a, b candidate) int { return cmp.Compare(a.chord, b.chord) })

	var visible []int
	tried := make([]int, l.Sectors)
	for _, next := range nearby {
		sector := eye.Sector(g.Points[next.waypoint], l.Sectors)
		if tried[sector] == l.Tries {
			continue
		}
		tried[sector]++
		if sea.Clear(from, g.Positions[next.waypoint]) {
			visible = append(visible, next.waypoint)
			tried[sector] = l.Tries
		}
	}
	return visible
}
