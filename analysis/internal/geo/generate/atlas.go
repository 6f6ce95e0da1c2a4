package main

import (
	"encoding/json"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/clip"
	"github.com/paulmach/orb/simplify"
)

// A topology is a TopoJSON file, in which shapes share delta-coded arcs.
type topology struct {
	Transform struct{ Scale, Translate [2]float64 }
	Arcs      [][][2]float64
	Objects   map[string]struct {
		Geometries []struct {
			ID, Type   string
			Arcs       json.RawMessage
			Properties struct{ Name string }
		}
	}
}

// A shape is a country or all land. No ring crosses the date line.
type shape struct {
	isoNumber, name string
	rings           []orb.Ring
}

// readShapes returns the shapes of one object of a world-atlas file.
func readShapes(file []byte, object string) ([]shape, error) {
	var atlas topology
	if err := json.Unmarshal(file, &atlas); err != nil {
		return nil, err
	}
	var shapes []shape
	for _, geometry := range atlas.Objects[object].Geometries {
		polygons := make([][][]int, 1)
		var target any = &polygons
		if geometry.Type == "Polygon" {
			target = &polygons[0]
		}
		if err := json.Unmarshal(geometry.Arcs, target); err != nil {
			return nil, err
		}
		next := shape{isoNumber: geometry.ID, name: geometry.Properties.Name}
		for _, arcs := range slices.Concat(polygons...) {
			next.rings = append(next.rings, cutAtDateLine(atlas.ring(arcs))...)
		}
		shapes = append(shapes, next)
	}
	return shapes, nil
}

// ring joins arcs. A negative index is the complement of an arc to be reversed.
func (t *topology) ring(arcs []int) orb.Ring {
	scale, origin := t.Transform.Scale, t.Transform.Translate
	var ring orb.Ring
	for _, index := range arcs {
		start := len(ring)
		var x, y float64
		for _, step := range t.Arcs[max(index, ^index)] {
			x, y = x+step[0], y+step[1]
			ring = append(ring, orb.Point{x*scale[0] + origin[0], y*scale[1] + origin[1]})
		}
		if index < 0 {
			slices.Reverse(ring[start:])
		}
	}
	return slices.Compact(ring)
}

// cutAtDateLine turns a ring on the globe into rings on the flat map.
func cutAtDateLine(ring orb.Ring) []orb.Ring {
	for i := 1; i < len(ring); i++ {
		ring[i][0] -= 360 * math.Round((ring[i][0]-ring[i-1][0])/360)
	}
	if first, last := ring[0], ring[len(ring)-1]; math.Abs(first[0]-last[0]) > 180 {
		// Only Antarctica goes round the globe.
		ring = append(ring, orb.Point{last[0], -90}, orb.Point{first[0], -90}, first)
	}
	world := orb.Bound{Min: orb.Point{-180, -90}, Max: orb.Point{180, 90}}
	var parts []orb.Ring
	for _, shift := range []float64{-360, 0, 360} {
		moved := ring.Clone()
		for i := range moved {
			moved[i][0] += shift
		}
		if part := clip.Ring(world, moved); len(part) > 3 && part.Bound().Right()-part.Bound().Left() > 1e-6 {
			parts = append(parts, part)
		}
	}
	return parts
}

// landOutlines returns land.json: an array of rings, each a flat list of
// longitudes and latitudes.
func landOutlines(land shape) ([]byte, error) {
	const toleranceDegrees = 0.05
	var outlines [][]float64
	for _, ring := range land.rings {
		// Small islands keep their shape, for many of them are ports.
		size := ring.Bound().Top() - ring.Bound().Bottom()
		tolerance := min(toleranceDegrees, size/8)
		var flat []float64
		for _, point := range simplify.DouglasPeucker(tolerance).Ring(ring.Clone()) {
			flat = append(flat, rounded(point.Lon(), 2), rounded(point.Lat(), 2))
		}
		if len(flat) >= 8 {
			outlines = append(outlines, flat)
		}
	}
	return json.Marshal(outlines)
}

func rounded(value float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Round(value*scale) / scale
}
