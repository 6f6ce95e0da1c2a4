package main

import (
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/simplify"

	"linerpaths/analysis/internal/geo"
)

// capes returns a position off each corner of the coasts, where a ship that
// keeps to the shortest way would turn. Those off a bay fall on land.
func capes(coasts []orb.Ring) []geo.Position {
	const (
		smallestIsland = 0.1 // all three in degrees
		smallestCape   = 0.2
		offing         = 0.09
		iceLatitude    = 79
	)
	var positions []geo.Position
	for _, ring := range coasts {
		size := ring.Bound().Top() - ring.Bound().Bottom()
		if size < smallestIsland {
			continue
		}
		corners := simplify.DouglasPeucker(min(smallestCape, size/3)).Ring(ring.Clone())
		corners = corners[:len(corners)-1] // the last repeats the first
		for i, corner := range corners {
			if len(corners) < 2 || math.Abs(corner.Lat()) > iceLatitude {
				continue
			}
			squeeze := math.Cos(corner.Lat() * math.Pi / 180)
			var east, north float64
			for _, neighbour := range []int{i + 1, i + len(corners) - 1} {
				other := corners[neighbour%len(corners)]
				x, y := unit((corner.Lon()-other.Lon())*squeeze, corner.Lat()-other.Lat())
				east, north = east+x, north+y
			}
			east, north = unit(east, north)
			positions = append(positions, geo.Position{
				Latitude: corner.Lat() + offing*north, Longitude: corner.Lon() + offing*east/squeeze,
			})
		}
	}
	return positions
}

func unit(x, y float64) (unitX, unitY float64) {
	length := max(math.Hypot(x, y), 1e-12)
	return x / length, y / length
}
