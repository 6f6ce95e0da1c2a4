package figure

import (
	"encoding/json"
	"fmt"
	"math"
	"sync"

	"gonum.org/v1/plot/vg"

	"linerpaths/analysis/dataset"
	"linerpaths/assets"
)

// fullTurn is the width of the world. The plane repeats it to the east and west.
const fullTurn = 360

// project is Miller's cylindrical projection, which keeps x as the longitude.
func project(p dataset.Position) vg.Point {
	const degree = math.Pi / 180
	y := 1.25 * math.Log(math.Tan(math.Pi/4+0.4*p.Latitude*degree)) / degree
	return vg.Point{X: vg.Length(p.Longitude), Y: vg.Length(y)}
}

// A ring is one coast.
type ring struct {
	points []vg.Point
	bounds vg.Rectangle
}

// land returns the projected coasts.
var land = sync.OnceValues(func() ([]ring, error) {
	var flat [][]float64
	file, err := assets.FS.ReadFile("geo/land.json")
	if err == nil {
		err = json.Unmarshal(file, &flat)
	}
	if err != nil {
		return nil, fmt.Errorf("reading the built-in coasts: %w", err)
	}
	rings := make([]ring, len(flat))
	for i, degrees := range flat {
		var xs, ys extent
		for j := 0; j+1 < len(degrees); j += 2 {
			point := project(dataset.Position{Longitude: degrees[j], Latitude: degrees[j+1]})
			xs.add(point.X.Points())
			ys.add(point.Y.Points())
			rings[i].points = append(rings[i].points, point)
		}
		rings[i].bounds = between(xs, ys)
	}
	return rings, nil
})

func between(xs, ys extent) vg.Rectangle {
	return box(vg.Length(xs.least), vg.Length(ys.least), vg.Length(xs.greatest-xs.least), vg.Length(ys.greatest-ys.least))
}

// nearest returns the repeat of p that is closest to an x.
func (v *mapView) nearest(p vg.Point, x vg.Length) vg.Point {
	if v.geographic {
		p.X += fullTurn * vg.Length(math.Round(float64(x-p.X)/fullTurn))
	}
	return p
}

// segment returns a stretch the short way round the world.
func (v *mapView) segment(ends [2]int) (from, to vg.Point) {
	from = v.points[ends[0]]
	return from, v.nearest(v.points[ends[1]], from.X)
}

// frame fits the bounds to the network, and moves every point to its repeat
// within them.
func (v *mapView) frame(stretches []stretch) {
	var west vg.Length
	whole := false
	if v.geographic {
		west, whole = v.westernEdge(stretches)
		for i, point := range v.points {
			v.points[i] = v.nearest(point, west+fullTurn/2)
		}
	}
	var xs, ys extent
	include := func(point int) {
		xs.add(v.points[point].X.Points())
		ys.add(v.points[point].Y.Points())
	}
	for _, port := range v.ranked {
		include(port)
	}
	for _, s := range stretches {
		include(s.ends[0])
		include(s.ends[1])
	}
	const room, leastWidth, tallest, flattest = 1.12, 8, 1.55, 2.5
	network := between(xs, ys)
	centre := network.Min.Add(network.Max).Scale(0.5)
	height := network.Size().Y * room
	width := min(max(network.Size().X*room, height*tallest, leastWidth), fullTurn)
	if whole {
		centre.X, width = west+fullTurn/2, fullTurn
	}
	height = max(height, width/flattest)
	v.bounds = box(centre.X-width/2, centre.Y-height/2, width, height)
}

// westernEdge cuts the world in the middle of the widest band of longitudes that
// the network leaves empty. Where it goes all the way round, the cut is in the
// Pacific, unless much less of the network crosses the Atlantic.
func (v *mapView) westernEdge(stretches []stretch) (west vg.Length, whole bool) {
	const narrowestBand, pacific, atlantic = 20, -169, -30
	var traffic [fullTurn]float64
	at := func(degree int) *float64 { return &traffic[(degree%fullTurn+fullTurn)%fullTurn] }
	floor := func(x vg.Length) int { return int(math.Floor(x.Points())) }
	for _, port := range v.ranked {
		*at(floor(v.points[port].X))++
	}
	for _, s := range stretches {
		from, to := v.segment(s.ends)
		for degree := floor(min(from.X, to.X)); degree <= floor(max(from.X, to.X)); degree++ {
			*at(degree) += max(s.weight, 1)
		}
	}
	band, widestBand := 0, 0
	for degree := range 2 * fullTurn {
		if band++; *at(degree) > 0 {
			band = 0
		}
		if band > widestBand {
			widestBand, west = band, vg.Length(degree+1)-vg.Length(band)/2
		}
	}
	switch {
	case widestBand >= narrowestBand:
		return vg.Length(math.Mod(west.Points(), fullTurn)) - fullTurn, false
	case *at(pacific) > 4**at(atlantic):
		return atlantic, true
	}
	return pacific, true
}
