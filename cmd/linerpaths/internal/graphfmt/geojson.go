package graphfmt

import (
	"encoding/json"
	"io"
	"math"

	"linerpaths/analysis/dataset"
)

type featureCollection struct {
	Type        string    `json:"type"`
	Name        string    `json:"name"`
	Description string    `json:"description,omitempty"`
	Features    []feature `json:"features"`
}

type feature struct {
	Type       string         `json:"type"`
	Geometry   *geometry      `json:"geometry"`
	Properties map[string]any `json:"properties"`
}

type geometry struct {
	Type        string `json:"type"`
	Coordinates any    `json:"coordinates"`
}

// A point is a longitude and a latitude.
type point [2]float64

// WriteGeoJSON writes each port as a Point and each link as a MultiLineString,
// by RFC 7946. What cannot be placed has a null geometry.
func (g *Graph) WriteGeoJSON(w io.Writer) error {
	collection := featureCollection{Type: "FeatureCollection", Name: g.Name, Description: g.notice}
	for i, port := range g.ports {
		node := newFeature(map[string]any{"kind": "port", "port": port.ID}, g.portAttributes, i)
		if port.Place != nil {
			node.Geometry = &geometry{"Point", pointAt(port.Place)}
		}
		collection.Features = append(collection.Features, node)
	}
	for i, edge := range g.Edges {
		from, to := g.ports[edge.From], g.ports[edge.To]
		link := newFeature(map[string]any{"kind": "link", "from": from.ID, "to": to.ID}, g.edgeAttributes, i)
		if from.Place != nil && to.Place != nil {
			// One geometry type for all links keeps them in one layer of a GIS.
			link.Geometry = &geometry{"MultiLineString", shortWay(pointAt(from.Place), pointAt(to.Place))}
		}
		collection.Features = append(collection.Features, link)
	}
	return json.NewEncoder(w).Encode(collection)
}

func newFeature(properties map[string]any, attributes []attribute, index int) feature {
	for _, attribute := range attributes {
		properties[attribute.name] = attribute.value(index)
	}
	return feature{Type: "Feature", Properties: properties}
}

func pointAt(place *dataset.Position) point { return point{place.Longitude, place.Latitude} }

// shortWay returns the straight line between two points the short way round the
// globe, cut in two where it crosses the date line (RFC 7946, section 3.1.9).
func shortWay(from, to point) [][]point {
	// A point on the date line belongs to the other point's side.
	if math.Abs(from[0]) == 180 {
		from[0] = math.Copysign(180, to[0])
	}
	if math.Abs(to[0]) == 180 {
		to[0] = math.Copysign(180, from[0])
	}
	if math.Abs(to[0]-from[0]) <= 180 {
		return [][]point{{from, to}}
	}
	before, after := 180-math.Abs(from[0]), 180-math.Abs(to[0])
	latitude := from[1] + (to[1]-from[1])*before/(before+after)
	edge := math.Copysign(180, from[0])
	return [][]point{{from, {edge, latitude}}, {{-edge, latitude}, to}}
}
