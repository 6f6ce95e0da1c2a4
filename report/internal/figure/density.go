package figure

import (
	"cmp"
	"math"
	"slices"

	"github.com/go-echarts/go-echarts/v2/charts"
	"gonum.org/v1/plot/vg"

	"linerpaths/report/internal/figure/canvas"
)

type densityView struct {
	Density
	x, y scale
	bins []bin
	key  colorKey
}

// A bin sums the cells between its edges.
type bin struct{ left, right, bottom, top, count float64 }

func (d Density) prepare() (view, error) {
	v := &densityView{Density: d}
	var shown []Cell
	var xs, ys, counts extent
	for _, cell := range d.Cells {
		if defined(cell.X+cell.Y+cell.Count) && cell.Count > 0 && (!d.X.Log || cell.X > 0) && (!d.Y.Log || cell.Y > 0) {
			shown = append(shown, cell)
			xs.add(cell.X)
			ys.add(cell.Y)
		}
	}
	if shown == nil {
		return v, nil
	}
	var xEdges, yEdges []float64
	xEdges, v.x = binEdges(d.X, xs, 90)
	yEdges, v.y = binEdges(d.Y, ys, 36)
	sums := make([]float64, len(xEdges)*len(yEdges))
	for _, cell := range shown {
		sums[binOf(xEdges, cell.X)*len(yEdges)+binOf(yEdges, cell.Y)] += cell.Count
	}
	for i, sum := range sums {
		if column, row := i/len(yEdges), i%len(yEdges); sum > 0 {
			v.bins = append(v.bins, bin{xEdges[column], xEdges[column+1], yEdges[row], yEdges[row+1], sum})
			counts.add(sum)
		}
	}
	v.key = colorKey{ramp: countRamp, scale: fit(Axis{Label: d.CountLabel, Log: true}, counts)}
	return v, nil
}

// binEdges cuts an axis into bins, between whole numbers where the values are whole.
func binEdges(axis Axis, values extent, most int) ([]float64, scale) {
	axis.Min, axis.Max = 0, 0
	span := fit(axis, values)
	if !values.fractional && values.greatest-values.least < 1e15 && math.Abs(values.least) < 1e15 {
		span.Min, span.Max = values.least-0.5, values.greatest+0.5
		if !span.Log {
			width := math.Ceil((span.Max - span.Min) / float64(most))
			most = int(math.Ceil((span.Max - span.Min) / width))
			span.Max = span.Min + width*float64(most)
		}
	}
	edges := make([]float64, most+1)
	for i := range edges {
		edges[i] = span.valueAt(float64(i) / float64(most))
		if !values.fractional {
			edges[i] = math.Round(edges[i]+0.5) - 0.5
		}
		values.widen(edges[i])
	}
	return slices.Compact(edges), fit(axis, values)
}

func binOf(edges []float64, value float64) int {
	after, _ := slices.BinarySearch(edges, value)
	return min(max(after-1, 0), len(edges)-2)
}

func (v *densityView) empty() bool           { return len(v.bins) == 0 }
func (v *densityView) wide() bool            { return false }
func (v *densityView) legend() []legendEntry { return nil }

func (v *densityView) height(width vg.Length) vg.Length { return plotHeight(width) }

func (v *densityView) draw(on sheet) {
	v.key.draw(on.inset(frameLeft, 0, 0, 0))
	f := on.inset(0, 0, 0, colorKeyHeight).drawAxes(v.x, v.y)
	// Bins overlap a little, so that no seam shows between two.
	seam := vg.Point{X: 0.15, Y: 0.15}
	for _, b := range v.bins {
		area := vg.Rectangle{Min: f.at(b.left, b.bottom), Max: f.at(b.right, b.top).Add(seam)}
		f.fill(area, v.key.colorOf(b.count))
	}
}

// live gives each bin a row: left, bottom, right, top, count, and its colour on
// a light and on a dark page, where the largest counts are the lightest.
func (v *densityView) live() (livePanel, error) {
	data := rows{}
	for _, b := range v.bins {
		part := v.key.scale.part(b.count)
		data.add(b.left, b.bottom, b.right, b.top, b.count, canvas.Hex(v.key.ramp.at(part)), canvas.Hex(v.key.ramp.at(1-part)))
	}
	chart := charts.NewScatter()
	chart.MultiSeries = charts.MultiSeries{{Type: "custom", Data: data}}
	return livePanel{
		Kind:     "density",
		Option:   option(&chart.RectChart, v.x, v.y),
		Settings: []liveSetting{{On: []string{}, X: v.x, Y: v.y}},
		Key:      v.key.live(),
	}, nil
}

func (v *densityView) table() table {
	return table{
		columns: []string{v.X.column("x"), v.Y.column("y"), cmp.Or(v.CountLabel, "Count")},
		rows: func(add func(...any)) {
			for _, cell := range v.Cells {
				add(cell.X, cell.Y, cell.Count)
			}
		},
	}
}
