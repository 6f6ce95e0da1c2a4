package figure

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerpaths/report/internal/figure/canvas"
)

type matrixView struct {
	Matrix
	key colorKey
}

const (
	notSignificant = "×"
	largestCell    = 26
)

func (m Matrix) prepare() (view, error) {
	for _, entry := range m.Entries {
		if !allIndex(len(m.Names), entry.A, entry.B) {
			return nil, errors.New("an entry of the matrix is outside its names")
		}
	}
	v := &matrixView{Matrix: m}
	v.key = colorKey{ramp: correlationRamp, scale: fit(Axis{Label: m.Label, Min: -1, Max: 1}, extent{})}
	if slices.ContainsFunc(m.Entries, v.marked) {
		v.key.note = notSignificant + " not significant (p > " + strconv.FormatFloat(m.Significance, 'f', -1, 64) + ")"
	}
	return v, nil
}

// allIndex reports whether every index is within a slice of a length.
func allIndex(length int, indexes ...int) bool {
	return !slices.ContainsFunc(indexes, func(i int) bool { return i < 0 || i >= length })
}

func (v *matrixView) marked(entry Entry) bool {
	return defined(entry.Value) && v.Significance > 0 && entry.P > v.Significance
}

// eachCell visits both halves of the matrix, with the text of each cell.
func (v *matrixView) eachCell(visit func(column, row int, entry Entry, text string)) {
	for _, entry := range v.Entries {
		if !defined(entry.Value) {
			continue
		}
		text := strings.Replace(strings.Replace(formatNumber(entry.Value, 2), "0.", ".", 1), "1.00", "1", 1)
		if v.marked(entry) {
			text = notSignificant
		}
		visit(entry.A, entry.B, entry, text)
		if entry.A != entry.B {
			visit(entry.B, entry.A, entry, text)
		}
	}
}

func (v *matrixView) empty() bool {
	return !slices.ContainsFunc(v.Entries, func(entry Entry) bool { return defined(entry.Value) })
}

func (v *matrixView) wide() bool            { return true }
func (v *matrixView) legend() []legendEntry { return nil }

// measure returns the room for the names and the side of a cell.
func (v *matrixView) measure(width vg.Length) (names, cell vg.Length) {
	names = min(widest(v.Names, tickSize), 0.3*width) + 4
	return names, min((width-names)/vg.Length(len(v.Names)), largestCell)
}

func (v *matrixView) height(width vg.Length) vg.Length {
	names, cell := v.measure(width)
	return colorKeyHeight + cell*vg.Length(len(v.Names)) + names/math.Sqrt2 + tickSize
}

func (v *matrixView) draw(on sheet) {
	names, cell := v.measure(on.width())
	side := cell * vg.Length(len(v.Names))
	on = on.inset(min(on.width()-names-side, 150)/2, 0, 0, 0)
	left, top := on.Min.X+names, on.Max.Y-colorKeyHeight
	v.key.draw(on.inset(names, 0, 0, 0))
	centre := func(column, row int) vg.Point {
		return vg.Point{X: left + (vg.Length(column)+0.5)*cell, Y: top - (vg.Length(row)+0.5)*cell}
	}
	size := min(tickSize, 0.9*cell)
	level := aligned(on.file.Text(size, ink), draw.XRight, draw.YCenter)
	slanted := level
	slanted.Rotation = math.Pi / 4
	for i, name := range v.Names {
		name = on.fitted(name, size, names-3, 1)
		on.FillText(level, vg.Point{X: left - 3, Y: centre(i, i).Y}, name)
		on.FillText(slanted, vg.Point{X: centre(i, i).X + 1, Y: top - side - 4}, name)
	}
	v.eachCell(func(column, row int, entry Entry, text string) {
		const gap, smallestText = 0.5, 4.5
		at, shade := centre(column, row), v.key.colorOf(entry.Value)
		on.fill(box(at.X-(cell-gap)/2, at.Y-(cell-gap)/2, cell-gap, cell-gap), shade)
		textSize := min(noteSize, 0.42*cell)
		if text == notSignificant {
			textSize = min(11, cell)
		}
		if textSize >= smallestText || text == notSignificant {
			on.FillText(centred(on.file.Text(textSize, inkOn(shade))), at, text)
		}
	})
}

// live gives each cell a row: column, row, value, p, text and its colour.
func (v *matrixView) live() (livePanel, error) {
	data := rows{}
	v.eachCell(func(column, row int, entry Entry, text string) {
		data.add(float64(column), float64(row), entry.Value, entry.P, text, canvas.Hex(inkOn(v.key.colorOf(entry.Value))))
	})
	key := v.key.live()
	chart := charts.NewHeatMap()
	chart.YAxisList[0].Data, chart.YAxisList[0].Inverse = v.Names, opts.Bool(true)
	chart.MultiSeries = charts.MultiSeries{{Type: "heatmap", Data: data}}
	chart.VisualMapList = []opts.VisualMap{{
		Show: opts.Bool(false), Min: -1, Max: 1, Dimension: "2", InRange: &opts.VisualMapInRange{Color: key.Colors},
	}}
	all := option(&chart.RectChart, scale{}, scale{})
	// HeatMap.SetXAxis does nothing, and Validate clears this field, so it comes last.
	chart.XAxisList[0].Data = v.Names
	return livePanel{Kind: "matrix", Option: all, Key: key}, nil
}

func (v *matrixView) table() table {
	return table{
		columns: []string{"Measure A", "Measure B", cmp.Or(v.Label, "Correlation"), "p"},
		rows: func(add func(...any)) {
			for _, entry := range v.Entries {
				add(v.Names[entry.A], v.Names[entry.B], entry.Value, entry.P)
			}
		},
	}
}
