package figure

import (
	"math"
	"slices"
)

const (
	// longLine is the number of points above which a line is thinned.
	longLine = 400
	// lineStrips is the number of vertical strips that a thinned line keeps the
	// extremes of.
	lineStrips = 130
	// crowdedScatter is the number of points above which near ones are merged,
	// on a grid of scatterCells by scatterCells.
	crowdedScatter = 3000
	scatterCells   = 250
)

// thin returns the points of a series that are worth drawing, on any of the
// scales that the reader can switch to.
func (v *plotView) thin(s Series) []sample {
	if s.Mark == Points {
		return v.mergePoints(s)
	}
	var points []sample
	keep := func(i int) {
		if defined(s.X[i]) {
			points = append(points, s.sample(i))
		}
	}
	if s.Mark == Columns || len(s.X) <= longLine {
		for i := range s.X {
			keep(i)
		}
		return points
	}
	strip := cellFinder(v.X, v.xScale, lineStrips)
	for first := 0; first < len(s.X); {
		lowest, highest, end := first, first, first+1
		here := strip(s.X[first])
		for ; end < len(s.X) && defined(s.Y[end]) == defined(s.Y[first]) && strip(s.X[end]) == here; end++ {
			if s.Y[end] < s.Y[lowest] {
				lowest = end
			}
			if s.Y[end] > s.Y[highest] {
				highest = end
			}
		}
		kept := []int{lowest, highest}
		if first == 0 {
			kept = append(kept, first)
		}
		if end == len(s.X) {
			kept = append(kept, end-1)
		}
		slices.Sort(kept)
		for _, i := range slices.Compact(kept) {
			keep(i)
		}
		first = end
	}
	return points
}

// cellFinder cuts an axis into cells. Two values share a cell only if they do
// on both of the scales that the axis can switch between.
func cellFinder(axis Axis, scaleOf func(log bool) scale, cells float64) func(float64) [2]float64 {
	first, second := scaleOf(axis.Log), scaleOf(!axis.Log)
	return func(value float64) (cell [2]float64) {
		if value <= 0 && (axis.Log || axis.Switch) {
			// Zero must not stand in for a value that a logarithmic scale shows.
			cell[1] = -1
		} else if axis.Switch {
			cell[1] = math.Floor(second.part(value) * cells)
		}
		cell[0] = math.Floor(first.part(value) * cells)
		return cell
	}
}

// mergePoints keeps one of the points that would be drawn on top of each other,
// and says in its label how many more there are.
func (v *plotView) mergePoints(s Series) []sample {
	column := func(x float64) [2]float64 { return [2]float64{x} }
	row := column
	if len(s.X) > crowdedScatter {
		column = cellFinder(v.X, v.xScale, scatterCells)
		row = cellFinder(v.Y, func(log bool) scale { return v.yScale(log, false) }, scatterCells)
	}
	var points []sample
	var hidden []int
	drawnAt := map[[2][2]float64]int{}
	for i, x := range s.X {
		if !defined(x) || !defined(s.Y[i]) {
			continue
		}
		cell := [2][2]float64{column(x), row(s.Y[i])}
		if at, taken := drawnAt[cell]; taken && s.Error == nil {
			hidden[at]++
			continue
		}
		drawnAt[cell] = len(points)
		points, hidden = append(points, s.sample(i)), append(hidden, 0)
	}
	for i, more := range hidden {
		switch {
		case more == 0:
		case points[i].label == "":
			points[i].label = formatNumber(float64(more+1), 0) + " points here"
		default:
			points[i].label += " and " + formatNumber(float64(more), 0) + " more here"
		}
	}
	return points
}
