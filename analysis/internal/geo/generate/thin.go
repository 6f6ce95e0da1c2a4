package main

import (
	"cmp"
	"fmt"
	"log"
	"slices"
	"strconv"
	"strings"

	"linerpaths/analysis/internal/geo"
)

// thin keeps only the arcs without which the way between some two harbours would
// be noticeably longer. What is left is quick to search, and its shared trunk
// lanes draw well.
func thin(full *geo.Graph, harbours []int) (*geo.Graph, error) {
	const mostDetourMetres = 80_000
	trunk := &geo.Graph{Positions: full.Positions, Points: full.Points, Arcs: make([][]geo.Arc, len(full.Arcs))}
	inFull, inTrunk := geo.Search{Graph: full}, geo.Search{Graph: trunk}
	for _, from := range harbours {
		inFull.Everywhere(from)
		inTrunk.Everywhere(from)
		nearestFirst := slices.SortedStableFunc(slices.Values(harbours), func(a, b int) int {
			return cmp.Compare(inFull.Metres(a), inFull.Metres(b))
		})
		for _, to := range nearestFirst {
			least := inFull.Metres(to)
			if least == geo.Unreached {
				return nil, fmt.Errorf("no lane leads from %v to %v", full.Positions[from], full.Positions[to])
			}
			if inTrunk.Metres(to) <= least+min(least/40, mostDetourMetres)+2*cellMetres {
				continue
			}
			way := inFull.Way(to)
			for i, next := range way[1:] {
				trunk.Join(way[i], next)
			}
			inTrunk.Everywhere(from)
		}
	}
	return trunk, nil
}

// usedWaypoints returns those that have an arc, with neighbours close together
// in the list, which makes searches faster.
func usedWaypoints(lanes *geo.Graph) (used []int) {
	const bandRows = 10 * geo.CellsPerDegree
	for waypoint, arcs := range lanes.Arcs {
		if len(arcs) > 0 {
			used = append(used, waypoint)
		}
	}
	slices.SortStableFunc(used, func(a, b int) int {
		first, second := geo.CellAt(lanes.Positions[a]), geo.CellAt(lanes.Positions[b])
		return cmp.Or(first.Row/bandRows-second.Row/bandRows, first.Column-second.Column)
	})
	return used
}

// laneTable returns lanes.csv.
func laneTable(lanes *geo.Graph, harbours map[int]bool) ([]byte, error) {
	rows := [][]string{{"latitude", "longitude", "harbour", "joined_to"}}
	numbers := map[int]int{}
	arcs := 0
	for _, waypoint := range usedWaypoints(lanes) {
		position := lanes.Positions[waypoint]
		var earlier []string
		for _, arc := range lanes.Arcs[waypoint] {
			if number, ok := numbers[int(arc.To)]; ok {
				earlier = append(earlier, strconv.Itoa(number))
			}
		}
		arcs += len(earlier)
		numbers[waypoint] = len(rows) - 1
		rows = append(rows, []string{
			formatDegrees(position.Latitude, 4), formatDegrees(position.Longitude, 4),
			mark(harbours[waypoint]), strings.Join(earlier, " "),
		})
	}
	log.Printf("the lanes have %d waypoints and %d arcs", len(numbers), arcs)
	return formatTable(rows)
}
