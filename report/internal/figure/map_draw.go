package figure

import (
	"image/color"
	"iter"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

var (
	seaColor  = rgb(0xf6f9fc)
	landColor = rgb(0xdfddd6)
	portColor = rgb(0x26384a)
)

const (
	mapKeyHeight = 18
	mostLabels   = 22
)

func (v *mapView) height(width vg.Length) vg.Length {
	size := v.bounds.Size()
	return width*size.Y/size.X + mapKeyHeight
}

// A mapSheet is the part of a sheet that the map's bounds fill.
type mapSheet struct {
	sheet
	bounds vg.Rectangle
}

func (s mapSheet) at(p vg.Point) vg.Point {
	return s.Min.Add(p.Sub(s.bounds.Min).Scale(s.width() / s.bounds.Size().X))
}

func (v *mapView) draw(on sheet) {
	s := mapSheet{on.inset(0, 0, mapKeyHeight, 0), v.bounds}
	if v.geographic {
		s.fill(s.Rectangle, seaColor)
		v.drawLand(s)
	}
	v.drawLanes(s)
	for _, port := range slices.Backward(v.ranked) {
		drawPort(on, s.at(v.points[port]), v.radiusOf(v.Ports[port].Size), v.Ports[port].Core)
	}
	v.drawLabels(s)
	s.outline(hairline)
	v.drawKey(on)
}

// repeats lists the shifts at which the world may show within the bounds.
func (v *mapView) repeats() []vg.Point {
	if !v.geographic {
		return []vg.Point{{}}
	}
	return []vg.Point{{X: -fullTurn}, {}, {X: fullTurn}}
}

func (v *mapView) drawLand(s mapSheet) {
	var coasts [][]vg.Point
	var placed []vg.Point
	for _, shift := range v.repeats() {
		for _, ring := range v.land {
			if !overlapsAny(ring.bounds.Add(shift), []vg.Rectangle{v.bounds}) {
				continue
			}
			placed = placed[:0]
			for _, point := range ring.points {
				placed = append(placed, s.at(point.Add(shift)))
			}
			if coast := s.ClipPolygonXY(simplify(placed, 0.15)); len(coast) > 3 {
				coasts = append(coasts, coast)
			}
		}
	}
	s.SetColor(landColor)
	s.Fill(pathOf(coasts))
}

func (v *mapView) drawLanes(s mapSheet) {
	for lane, stretches := range v.lanes {
		var lines [][]vg.Point
		for _, ends := range stretches {
			from, to := v.segment(ends)
			if line := []vg.Point{s.at(from), s.at(to)}; s.Contains(line[0]) && s.Contains(line[1]) {
				lines = append(lines, line)
				continue
			}
			for _, shift := range v.repeats() {
				lines = append(lines, s.ClipLinesXY([]vg.Point{s.at(from.Add(shift)), s.at(to.Add(shift))})...)
			}
		}
		width, shade := v.laneLook(lane)
		s.strokeAll(draw.LineStyle{Color: shade, Width: width}, lines...)
	}
}

// drawPort sets core ports apart by shape as well as by colour.
func drawPort(on sheet, at vg.Point, radius vg.Length, core bool) {
	shape, shade := circle, color.Color(portColor)
	if core {
		shape, shade, radius = diamond, vermilion, max(radius, 1.6)
	}
	on.markers(shape, []vg.Point{at}, radius+0.35, paper)
	on.markers(shape, []vg.Point{at}, radius, shade)
}

// drawLabels names the largest ports, each at the nearest spot that covers
// neither another label nor one of those ports.
func (v *mapView) drawLabels(s mapSheet) {
	labelled := v.ranked[:min(len(v.ranked), mostLabels)]
	var taken []vg.Rectangle
	for _, port := range labelled {
		at, reach := s.at(v.points[port]), 0.8*v.radiusOf(v.Ports[port].Size)
		taken = append(taken, box(at.X-reach, at.Y-reach, 2*reach, 2*reach))
	}
	style := centred(s.file.HaloText(noteSize, ink))
	for _, port := range labelled {
		at, radius := s.at(v.points[port]), v.radiusOf(v.Ports[port].Size)
		name := s.fitted(v.Ports[port].Name, noteSize, 100, 1)
		size := vg.Point{X: style.Width(name) + 2, Y: noteSize + 1}
		for area, anchor := range labelSpots(at, radius, size) {
			if !s.Contains(area.Min) || !s.Contains(area.Max) || overlapsAny(area, taken) {
				continue
			}
			if reach := anchor.Sub(at); length(reach) > radius+4 {
				leader := []vg.Point{at.Add(reach.Scale(radius / length(reach))), anchor}
				middle := leader[0].Add(anchor).Scale(0.5)
				crossing := box(middle.X-1, middle.Y-1, 2, 2)
				if overlapsAny(crossing, taken) {
					continue
				}
				s.strokeAll(draw.LineStyle{Color: paper, Width: 1.4}, leader)
				s.strokeAll(draw.LineStyle{Color: ink, Width: 0.5}, leader)
				taken = append(taken, crossing)
			}
			s.FillText(style, area.Min.Add(size.Scale(0.5)), name)
			taken = append(taken, area)
			break
		}
	}
}

// labelSpots yields places for a label round a circle, nearest first, each with
// the point of it that faces the circle.
func labelSpots(centre vg.Point, radius vg.Length, size vg.Point) iter.Seq2[vg.Rectangle, vg.Point] {
	return func(yield func(vg.Rectangle, vg.Point) bool) {
		for _, gap := range [...]vg.Length{1, 9} {
			for _, eighth := range [...]float64{0, 4, 2, 6, 1, 7, 3, 5} {
				direction := towards(eighth * math.Pi / 4)
				anchor := centre.Add(direction.Scale(radius + gap))
				left := anchor.X + (vg.Length(math.Round(direction.X.Points()))-1)*size.X/2
				bottom := anchor.Y + (vg.Length(math.Round(direction.Y.Points()))-1)*size.Y/2
				if !yield(box(left, bottom, size.X, size.Y), anchor) {
					return
				}
			}
		}
	}
}

func (v *mapView) drawKey(on sheet) {
	const lineLength, gap = 12, 3
	at := vg.Point{X: on.Min.X, Y: on.Min.Y + mapKeyHeight/2 - 2}
	write := func(text string) {
		style := aligned(on.file.Text(tickSize, ink), draw.XLeft, draw.YCenter)
		on.FillText(style, at, text)
		at.X += style.Width(text) + 2*gap
	}
	for _, entry := range v.key() {
		if entry.Heading != "" {
			if at.X > on.Min.X {
				at.X += 2 * gap
			}
			write(on.fitted(entry.Heading, tickSize, on.width()/4.5, 2))
		}
		if entry.Radius > 0 {
			drawPort(on, at.Add(vg.Point{X: entry.Radius}), entry.Radius, entry.Core)
			at.X += 2*entry.Radius + gap
		} else {
			width, shade := v.laneLook(entry.Lane)
			on.strokeAll(draw.LineStyle{Color: shade, Width: width}, []vg.Point{at, at.Add(vg.Point{X: lineLength})})
			at.X += lineLength + gap
		}
		write(entry.Label)
	}
}
