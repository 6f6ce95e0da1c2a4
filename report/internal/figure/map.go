package figure

import (
	"cmp"
	"errors"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"

	"linerpaths/analysis/dataset"
)

// A mapView is a Map on a plane: in degrees of a Miller projection, or in the
// units of a network layout.
type mapView struct {
	Map
	geographic bool
	// points has the ports and then the waypoints.
	points []vg.Point
	// ranked lists the ports that have a point, largest first.
	ranked []int
	// courses has the points of each link; nil where it cannot be drawn.
	courses [][]int
	// lanes sorts the stretches between two points by width, thinnest first.
	lanes       [laneWidths][][2]int
	bounds      vg.Rectangle
	largestSize float64
	// heaviest and lightest are the extreme positive weights of a stretch.
	heaviest, lightest float64
	land               []ring
}

const laneWidths = 10

func (m Map) prepare() (view, error) { return m.layOut() }

func (m Map) layOut() (*mapView, error) {
	for _, link := range m.Links {
		if !allIndex(len(m.Ports), link.A, link.B) || !allIndex(len(m.Waypoints), link.Track...) {
			return nil, errors.New("a link of the map is outside its ports or waypoints")
		}
	}
	v := &mapView{Map: m, geographic: m.Geographic()}
	if len(m.Ports) == 0 {
		return v, nil
	}
	v.rankPorts()
	v.traceLinks()
	stretches := v.sumStretches()
	if !v.geographic {
		v.points = layOutNetwork(len(m.Ports), m.Links)
		v.frame(stretches)
		return v, nil
	}
	for _, port := range m.Ports {
		v.points = append(v.points, project(*cmp.Or(port.Place, &dataset.Position{})))
	}
	for _, waypoint := range m.Waypoints {
		v.points = append(v.points, project(waypoint))
	}
	v.frame(stretches)
	var err error
	v.land, err = land()
	return v, err
}

func positive(x float64) float64 {
	if defined(x) && x > 0 {
		return x
	}
	return 0
}

func (v *mapView) shows(port int) bool { return !v.geographic || v.Ports[port].Place != nil }

func (v *mapView) rankPorts() {
	for i, port := range v.Ports {
		if v.shows(i) {
			v.ranked = append(v.ranked, i)
			v.largestSize = max(v.largestSize, positive(port.Size))
		}
	}
	slices.SortStableFunc(v.ranked, func(a, b int) int {
		return cmp.Compare(positive(v.Ports[b].Size), positive(v.Ports[a].Size))
	})
}

func (v *mapView) traceLinks() {
	v.courses = make([][]int, len(v.Links))
	for i, link := range v.Links {
		if !v.shows(link.A) || !v.shows(link.B) {
			continue
		}
		course := append(make([]int, 0, len(link.Track)+2), link.A)
		if v.geographic {
			for _, waypoint := range link.Track {
				course = append(course, len(v.Ports)+waypoint)
			}
		}
		v.courses[i] = append(course, link.B)
	}
}

// A stretch is the part of one or more links between two points.
type stretch struct {
	ends   [2]int
	weight float64
}

// sumStretches adds up the links' weights on each stretch, and fills the lanes.
func (v *mapView) sumStretches() []stretch {
	var stretches []stretch
	index := map[[2]int]int{}
	for i, course := range v.courses {
		for j := 1; j < len(course); j++ {
			ends := [2]int{min(course[j-1], course[j]), max(course[j-1], course[j])}
			at, seen := index[ends]
			if !seen {
				at, index[ends] = len(stretches), len(stretches)
				stretches = append(stretches, stretch{ends: ends})
			}
			stretches[at].weight += positive(v.Links[i].Weight)
			v.heaviest = max(v.heaviest, stretches[at].weight)
		}
	}
	v.lightest = v.heaviest
	for _, s := range stretches {
		if s.weight > 0 {
			v.lightest = min(v.lightest, s.weight)
		}
	}
	for _, s := range stretches {
		lane := v.laneOf(s.weight)
		v.lanes[lane] = append(v.lanes[lane], s.ends)
	}
	return stretches
}

// laneOf makes width follow the square root of weight, so that feeder links
// show beside trunk lanes a hundred times as heavy.
func (v *mapView) laneOf(weight float64) int {
	if v.heaviest == 0 {
		return 1
	}
	// Where weights hardly differ, none stands out.
	last := min(laneWidths-1, 1.4*math.Sqrt(v.heaviest/v.lightest))
	return int(math.Round(math.Sqrt(weight/v.heaviest) * last))
}

func (v *mapView) laneLook(lane int) (vg.Length, color.NRGBA) {
	part := float64(lane) / (laneWidths - 1)
	if v.geographic {
		return vg.Length(0.25 + 2.6*part), mix(rgb(0x8fb8da), rgb(0x2a6ea6), math.Sqrt(part))
	}
	// Straight links pile up, so they are thinner, and fainter where they are many.
	faintest := min(0.7, 12/math.Sqrt(float64(len(v.Links))+1))
	return vg.Length(0.15 + 0.4*faintest + 1.4*part), translucent(rgb(0x4a86b8), faintest+(0.8-faintest)*part*part)
}

// radiusOf makes a circle's area follow its size.
func (v *mapView) radiusOf(size float64) vg.Length {
	const smallest, largest = 0.9, 5.5
	if v.largestSize == 0 {
		return 1.8
	}
	return vg.Length(max(smallest, largest*math.Sqrt(positive(size)/v.largestSize)))
}

// A keyEntry explains one circle or line of the map.
type keyEntry struct {
	// Heading, if set, starts a group.
	Heading string `json:"heading"`
	Label   string `json:"label"`
	// Radius is 0 for a line.
	Radius vg.Length `json:"radius"`
	Lane   int       `json:"lane"`
	Core   bool      `json:"core"`
}

func (v *mapView) key() []keyEntry {
	entries := []keyEntry{}
	if slices.ContainsFunc(v.ranked, func(port int) bool { return v.Ports[port].Core }) {
		entries = append(entries, keyEntry{Label: "Core port", Radius: 2.5, Core: true}, keyEntry{Label: "Other port", Radius: 2.5})
	}
	heading := v.SizeLabel
	for _, size := range keyValues(v.largestSize) {
		entries = append(entries, keyEntry{Heading: heading, Label: brief(size), Radius: v.radiusOf(size)})
		heading = ""
	}
	heading = v.WeightLabel
	for _, weight := range keyValues(v.heaviest) {
		entries = append(entries, keyEntry{Heading: heading, Label: brief(weight), Lane: v.laneOf(weight)})
		heading = ""
	}
	return entries
}

// keyValues picks a small and a large round number up to the largest.
func keyValues(largest float64) []float64 {
	if largest < 1e-9 {
		return nil
	}
	large := roundStep(largest)
	if large > largest {
		large = roundStep(large / 2.5) // the step below
	}
	if large < 10 {
		return []float64{large}
	}
	return []float64{large / 10, large}
}

// brief writes a round number.
func brief(x float64) string {
	if x >= 1e6 {
		return formatNumber(x/1e6, 0) + "M"
	}
	return formatNumber(x, max(0, -int(math.Floor(math.Log10(x)+1e-9))))
}

func (v *mapView) empty() bool           { return len(v.Ports) == 0 }
func (v *mapView) wide() bool            { return true }
func (v *mapView) legend() []legendEntry { return nil }

func (v *mapView) table() table {
	return table{
		columns: []string{
			"Port", columnIf(len(v.Links) > 0, "Linked port"), "Latitude", "Longitude", cmp.Or(v.SizeLabel, "Size"), "Core",
			columnIf(len(v.Links) > 0, cmp.Or(v.WeightLabel, "Weight")),
		},
		rows: func(add func(...any)) {
			for _, port := range v.Ports {
				var latitude, longitude any
				if port.Place != nil {
					latitude, longitude = port.Place.Latitude, port.Place.Longitude
				}
				add(port.Name, nil, latitude, longitude, port.Size, port.Core, nil)
			}
			for _, link := range v.Links {
				add(v.Ports[link.A].Name, v.Ports[link.B].Name, nil, nil, nil, nil, link.Weight)
			}
		},
	}
}
