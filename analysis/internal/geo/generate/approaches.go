package main

import (
	"math"
	"slices"

	"linerpaths/analysis/internal/geo"
)

const (
	cellMetres = 2_780 // from south to north
	// approachMetres is how far the waters round a harbour are searched.
	approachMetres = 200_000
)

// A survey holds the shortest way over the grid to each cell near its start.
type survey struct {
	cells    []geo.Cell // in the order found
	metres   []int
	previous []int
	settled  []int // nearest first
}

// addApproaches finds the way round the coast from a waypoint to each one near
// it, and adds those that the lanes lack.
func (n *network) addApproaches(from int) {
	tolerable := func(metres int) int { return metres + metres/6 + 4*cellMetres }
	waters := surveyFrom(n.sea, geo.CellAt(n.Positions[from]))
	for _, reached := range waters.settled[1:] {
		to, ok := n.waypointAt[waters.cells[reached]]
		if !ok {
			continue
		}
		if n.search.Within(from, to, tolerable(n.Points[from].MetresTo(n.Points[to]))) {
			continue
		}
		line := waters.courseTo(reached, n.sea)
		if !n.search.Within(from, to, tolerable(line.metres())) {
			n.addCourses([]course{line})
		}
	}
}

// surveyFrom is Dijkstra's algorithm on the grid. Cells by the shore cost more,
// so that ways round a cape keep their distance.
func surveyFrom(sea geo.Sea, start geo.Cell) *survey {
	s := &survey{cells: []geo.Cell{start}, metres: []int{0}, previous: []int{-1}}
	indexOf := map[geo.Cell]int{start: 0}
	squeeze := math.Cos(start.Centre().Latitude * math.Pi / 180)
	steps := slices.Concat(sideSteps, cornerSteps)
	var queue geo.Queue
	for queue.Push(0, 0); len(queue) > 0; {
		sailed, at := queue.Pop()
		if sailed > s.metres[at] {
			continue
		}
		s.settled = append(s.settled, at)
		cell, open, effort := s.cells[at], steps, 1.0
		if slices.ContainsFunc(steps, func(step geo.Cell) bool { return !sea.Contains(stepFrom(cell, step)) }) {
			// Corner steps are for open water, where they cannot cut a corner of land.
			open = slices.DeleteFunc(slices.Clone(sideSteps), func(step geo.Cell) bool {
				return !sea.Contains(stepFrom(cell, step))
			})
			effort = 1.25
		}
		for _, step := range open {
			metres := sailed + int(effort*cellMetres*math.Hypot(float64(step.Row), squeeze*float64(step.Column)))
			if metres > approachMetres {
				continue
			}
			next := stepFrom(cell, step)
			index, found := indexOf[next]
			if !found {
				index, indexOf[next] = len(s.cells), len(s.cells)
				s.cells, s.metres, s.previous = append(s.cells, next), append(s.metres, geo.Unreached), append(s.previous, -1)
			}
			if metres < s.metres[index] {
				s.metres[index], s.previous[index] = metres, at
				queue.Push(metres, index)
			}
		}
	}
	return s
}

// courseTo pulls the way to a cell taut, keeping only the cells where it bends.
func (s *survey) courseTo(reached int, sea geo.Sea) course {
	var way course
	for at := reached; at >= 0; at = s.previous[at] {
		way = append(way, s.cells[at].Centre())
	}
	taut := course{way[0]}
	for at := 0; at < len(way)-1; {
		next := len(way) - 1
		for next > at+1 && !sea.Clear(way[at], way[next]) {
			next--
		}
		taut, at = append(taut, way[next]), next
	}
	return taut
}

func (c course) metres() int {
	total := 0
	for i, to := range c[1:] {
		total += c[i].MetresTo(to)
	}
	return total
}
