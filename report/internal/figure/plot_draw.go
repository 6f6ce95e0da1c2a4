package figure

import (
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const (
	lineWidth    = 0.9
	markerRadius = 1.5
)

func (v *plotView) draw(on sheet) {
	f := on.drawAxes(v.xScale(v.X.Log), v.yScale(v.Y.Log, v.Shares))
	for _, t := range v.traces {
		factor := 1.0
		if v.Shares {
			factor = t.percent
		}
		if t.Mark == Columns {
			t.drawColumns(f, factor)
			continue
		}
		lines := t.lines(f, factor)
		t.drawErrors(f, factor)
		if t.Mark == Points {
			t.drawScatter(f, lines)
		} else {
			t.drawLine(f, lines)
		}
	}
	v.drawGuides(f)
}

// locate returns where a point is drawn, and false where it is not.
func (f frame) locate(x, y float64) (vg.Point, bool) {
	x, xShown := f.x.place(x)
	y, yShown := f.y.place(y)
	return f.at(x, y), xShown && yShown
}

// lines returns the trace's points, broken wherever one cannot be drawn.
func (t trace) lines(f frame, factor float64) [][]vg.Point {
	var lines [][]vg.Point
	broken := true
	for _, point := range t.points {
		at, shown := f.locate(point.x, point.y*factor)
		if shown && broken {
			lines = append(lines, nil)
		}
		if shown {
			lines[len(lines)-1] = append(lines[len(lines)-1], at)
		}
		broken = !shown
	}
	return lines
}

func (t trace) drawLine(f frame, lines [][]vg.Point) {
	var marked []vg.Point
	for i, line := range lines {
		if t.marked() || len(line) == 1 {
			marked = append(marked, line...)
		}
		lines[i] = simplify(line, 0.08)
	}
	f.strokeAll(t.Style.line(lineWidth), lines...)
	f.markers(t.Style.marker, marked, markerRadius, t.Style.color)
}

// drawScatter deals the points into a few translucent layers, so that crowds
// darken without a path for every point.
func (t trace) drawScatter(f frame, lines [][]vg.Point) {
	var layers [5][]vg.Point
	count := 0
	for _, line := range lines {
		for _, at := range line {
			layers[count%len(layers)] = append(layers[count%len(layers)], at)
			count++
		}
	}
	radius, opacity := scatterLook(count)
	for _, layer := range layers {
		f.markers(t.Style.marker, layer, radius, translucent(t.Style.color, opacity))
	}
}

func scatterLook(points int) (radius vg.Length, opacity float64) {
	switch {
	case points <= mostMarked:
		return 2, 0.9
	case points <= 500:
		return 1.6, 0.6
	}
	return 1.2, 0.45
}

func (t trace) drawErrors(f frame, factor float64) {
	serif := vg.Point{X: 1.2}
	var bars [][]vg.Point
	for _, point := range t.points {
		if _, shown := f.locate(point.x, point.y*factor); !shown || !(point.error > 0) {
			continue
		}
		low, high := f.at(point.x, (point.y-point.error)*factor), f.at(point.x, (point.y+point.error)*factor)
		bars = append(bars, []vg.Point{low, high}, []vg.Point{high.Sub(serif), high.Add(serif)})
		if low.Y > f.Min.Y {
			bars = append(bars, []vg.Point{low.Sub(serif), low.Add(serif)})
		}
	}
	f.strokeAll(draw.LineStyle{Color: translucent(t.Style.color, 0.6), Width: 0.5}, bars...)
}

func (t trace) drawColumns(f frame, factor float64) {
	const thinnest = 0.4
	var path vg.Path
	for _, point := range t.points {
		if _, shown := f.locate(point.x, point.y*factor); shown {
			column := vg.Rectangle{Min: f.at(point.x+t.left, 0), Max: f.at(point.x+t.right, point.y*factor)}
			column.Max.X = max(column.Max.X, column.Min.X+thinnest)
			path = append(path, column.Path()...)
		}
	}
	f.SetColor(t.Style.color)
	f.Fill(path)
}

// course returns the part of a guide that lies within two scales. It has many
// points, since a straight line curves where one scale is logarithmic.
func (g Guide) course(x, y scale) (points [][2]float64) {
	const steps = 40
	from, to := x.Min, x.Max
	if g.Slope != 0 {
		low, high := (y.Min-g.Intercept)/g.Slope, (y.Max-g.Intercept)/g.Slope
		from, to = max(from, min(low, high)), min(to, max(low, high))
	} else if !(y.Min <= g.Intercept && g.Intercept <= y.Max) {
		return nil
	}
	if !(from < to) || !defined(g.Intercept+g.Slope) {
		return nil
	}
	span := scale{Log: x.Log, Min: from, Max: to}
	for i := 0; i <= steps; i++ {
		if g.Slope != 0 || i == 0 || i == steps {
			at := x.clamp(span.valueAt(float64(i) / steps))
			points = append(points, [2]float64{at, y.clamp(g.Intercept + g.Slope*at)})
		}
	}
	return points
}

func (v *plotView) drawGuides(f frame) {
	label := aligned(f.file.HaloText(noteSize, muted), draw.XRight, draw.YBottom)
	var taken []vg.Rectangle
	for _, guide := range v.Guides {
		var line []vg.Point
		for _, point := range guide.course(f.x, f.y) {
			line = append(line, f.at(point[0], point[1]))
		}
		if line == nil {
			continue
		}
		f.strokeAll(draw.LineStyle{Color: muted, Width: 0.6, Dashes: []vg.Length{3, 2}}, simplify(line, 0.05))
		at := line[len(line)-1]
		if at.Y > f.Max.Y-noteSize {
			at = vg.Point{X: at.X - 10, Y: f.Max.Y - noteSize}
		}
		width := label.Width(guide.Label)
		area := box(max(at.X-width, f.Min.X+2), at.Y, width, noteSize)
		for overlapsAny(area, taken) {
			area = area.Add(vg.Point{X: -6})
		}
		taken = append(taken, area)
		f.FillText(label, vg.Point{X: area.Max.X, Y: area.Min.Y}, guide.Label)
	}
}

func overlapsAny(area vg.Rectangle, others []vg.Rectangle) bool {
	for _, other := range others {
		if area.Min.X < other.Max.X && other.Min.X < area.Max.X && area.Min.Y < other.Max.Y && other.Min.Y < area.Max.Y {
			return true
		}
	}
	return false
}
