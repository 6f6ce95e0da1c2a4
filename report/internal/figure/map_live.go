package figure

import (
	"encoding/json"
	"math"

	"gonum.org/v1/plot/vg"

	"linerpaths/report/internal/figure/canvas"
)

// A liveMap is what map.js draws. Places are whole hundredths of a degree with
// y down, and widths and radii are in points.
type liveMap struct {
	// Turn is the width at which the plane repeats, or 0 for a network diagram.
	Turn int `json:"turn"`
	// Bounds is left, top, right and bottom.
	Bounds [4]int `json:"bounds"`
	// Land has a ring as x and y by turns, each pair relative to the one before.
	Land [][]int `json:"land"`
	// Points has x and y by turns: the ports and then the waypoints.
	Points []int `json:"points"`
	// Ports has a row for each port: name, size, radius, and whether it is in the core.
	Ports  rows       `json:"ports"`
	Ranked []int      `json:"ranked"`
	Lanes  []liveLane `json:"lanes"`
	// Courses has the points of each link, from one port to the other.
	Courses   [][]int    `json:"courses,omitempty"`
	SizeLabel string     `json:"sizeLabel"`
	Key       []keyEntry `json:"key"`
}

type liveLane struct {
	Width   vg.Length `json:"width"`
	Color   string    `json:"color"`
	Opacity float32   `json:"opacity"`
	// Ends has the two points of each stretch by turns.
	Ends []int `json:"ends"`
}

// MapData returns the JSON from which linerpaths.map.create draws m in a
// browser, with each link's course, so that paths can be drawn over it. It is
// safe inside a script element.
func MapData(m Map) (json.RawMessage, error) {
	v, err := m.layOut()
	if err != nil {
		return nil, err
	}
	data := v.liveMap()
	for _, course := range v.courses {
		if course != nil {
			data.Courses = append(data.Courses, course)
		}
	}
	return json.Marshal(data)
}

func (v *mapView) live() (livePanel, error) { return livePanel{Kind: "map", Map: v.liveMap()}, nil }

func hundredths(p vg.Point) (x, y int) {
	return int(math.Round(100 * p.X.Points())), int(math.Round(-100 * p.Y.Points()))
}

func (v *mapView) liveMap() *liveMap {
	data := &liveMap{Land: [][]int{}, Ranked: v.ranked, SizeLabel: v.SizeLabel, Key: v.key()}
	if v.geographic {
		data.Turn = 100 * fullTurn
	}
	data.Bounds[0], data.Bounds[3] = hundredths(v.bounds.Min)
	data.Bounds[2], data.Bounds[1] = hundredths(v.bounds.Max)
	for _, ring := range v.land {
		steps := make([]int, 0, 2*len(ring.points))
		var lastX, lastY int
		for _, point := range ring.points {
			x, y := hundredths(point)
			steps, lastX, lastY = append(steps, x-lastX, y-lastY), x, y
		}
		data.Land = append(data.Land, steps)
	}
	for _, point := range v.points {
		x, y := hundredths(point)
		data.Points = append(data.Points, x, y)
	}
	for _, port := range v.Ports {
		data.Ports.add(port.Name, port.Size, math.Round(100*v.radiusOf(port.Size).Points())/100, port.Core)
	}
	for lane, stretches := range v.lanes {
		width, shade := v.laneLook(lane)
		ends := make([]int, 0, 2*len(stretches))
		for _, s := range stretches {
			ends = append(ends, s[0], s[1])
		}
		data.Lanes = append(data.Lanes, liveLane{width, canvas.Hex(shade), float32(shade.A) / 0xff, ends})
	}
	return data
}
