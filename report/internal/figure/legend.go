package figure

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerpaths/report/internal/figure/canvas"
)

// A legendEntry names a series. Bars have the mark Columns.
type legendEntry struct {
	name  string
	style Style
	mark  Mark
	// marked says that a Line has markers.
	marked bool
}

// sharedLegend has an entry for each name, and none where there is one name.
func sharedLegend(views []view) []legendEntry {
	var entries []legendEntry
	for _, v := range views {
		// A new name follows the one before it in its panel.
		next := len(entries)
		for _, entry := range v.legend() {
			at := slices.IndexFunc(entries, func(other legendEntry) bool { return other.name == entry.name })
			if at >= 0 {
				entries[at].marked = entries[at].marked || entry.marked
				next = at + 1
			} else if entry.name != "" {
				entries = slices.Insert(entries, next, entry)
				next++
			}
		}
	}
	if len(entries) < 2 {
		return nil
	}
	return entries
}

const (
	legendSize   = 7.5
	legendRow    = 11
	legendGap    = 12
	swatchMargin = 4
)

func (e legendEntry) swatchWidth() vg.Length {
	if e.mark == Line {
		return 20
	}
	return 7
}

func (e legendEntry) width() vg.Length {
	return min(e.swatchWidth()+swatchMargin+canvas.Width(e.name, legendSize)+legendGap, pageWidth-2*pageMargin)
}

// legendColumns returns the widths of the columns that entries fill downwards,
// in as few rows as fit the page.
func legendColumns(entries []legendEntry) (widths []vg.Length, rows int) {
	for rows = 1; ; rows++ {
		widths = widths[:0]
		var total vg.Length
		for column := range slices.Chunk(entries, rows) {
			var width vg.Length
			for _, entry := range column {
				width = max(width, entry.width())
			}
			widths, total = append(widths, width), total+width
		}
		if total-legendGap <= pageWidth-2*pageMargin {
			return widths, rows
		}
	}
}

func legendHeight(entries []legendEntry) vg.Length {
	if len(entries) == 0 {
		return 0
	}
	_, rows := legendColumns(entries)
	return vg.Length(rows)*legendRow + 6
}

func drawLegend(on sheet, entries []legendEntry) {
	widths, rows := legendColumns(entries)
	label := aligned(on.file.Text(legendSize, ink), draw.XLeft, draw.YCenter)
	left := on.Min.X
	for column, width := range widths {
		for i, entry := range entries[column*rows : min((column+1)*rows, len(entries))] {
			at := vg.Point{X: left, Y: on.Max.Y - (vg.Length(i)+0.5)*legendRow}
			entry.drawSwatch(on, at)
			indent := entry.swatchWidth() + swatchMargin
			on.FillText(label, at.Add(vg.Point{X: indent}), on.fitted(entry.name, legendSize, width-indent, 1))
		}
		left += width
	}
}

func (e legendEntry) drawSwatch(on sheet, left vg.Point) {
	width := e.swatchWidth()
	switch e.mark {
	case Columns:
		on.fill(box(left.X, left.Y-width/2, width, width), e.style.color)
	case Line:
		on.strokeAll(e.style.line(), []vg.Point{left, left.Add(vg.Point{X: width})})
	}
	if e.marked || e.mark == Points {
		on.markers(e.style.marker, []vg.Point{left.Add(vg.Point{X: width / 2})}, 2, e.style.color)
	}
}

// A colorKey explains a ramp.
type colorKey struct {
	ramp  ramp
	scale scale
	// note, if set, explains a mark on the cells.
	note string
}

func (k colorKey) colorOf(value float64) color.NRGBA { return k.ramp.at(k.scale.part(value)) }

const colorKeyHeight = 24

// draw sets the key along the top of a sheet.
func (k colorKey) draw(on sheet) {
	const steps, barHeight = 48, 6
	label := aligned(on.file.Text(tickSize, ink), draw.XLeft, draw.YCenter)
	middle := on.Max.Y - 5
	name := on.fitted(k.scale.Label, tickSize, on.width()/3, 1)
	on.FillText(label, vg.Point{X: on.Min.X, Y: middle}, name)
	left := on.Min.X + label.Width(name) + 8
	width := min(130, on.Max.X-left-10)
	for i := range steps {
		// Each step runs to the end, so that no seam shows between two.
		start := width * vg.Length(i) / steps
		on.fill(box(left+start, middle-barHeight/2, width-start, barHeight), k.ramp.at((float64(i)+0.5)/steps))
	}
	number := aligned(on.file.Text(noteSize, ink), draw.XCenter, draw.YTop)
	for _, t := range k.scale.Ticks {
		on.FillText(number, vg.Point{X: left + width*vg.Length(k.scale.part(t.Value)), Y: middle - 4}, t.Label)
	}
	on.FillText(label, vg.Point{X: left + width + 14, Y: middle}, k.note)
}
