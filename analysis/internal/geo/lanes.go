package geo

import (
	"strconv"
	"strings"
)

const (
	// sameHarbourMetres is how far a city's centre may lie from its harbour.
	sameHarbourMetres = 30_000
	// shoreMetres is how far inland a position may lie and still find its own way to sea.
	shoreMetres = 100_000
)

var portLookout = Lookout{Sectors: 12, Tries: 4, WithinMetres: 1_500_000}

// A Chart is the built-in lanes with some ports joined to them. Ports are named
// by their index in the list that the chart was made from.
type Chart struct {
	graph     Graph
	harbours  []int // the waypoints off the gazetteer's ports
	firstPort int   // the ports are the waypoints from this one on
	harbourOf []int // by port; -1 where no harbour is near
}

// NewChart joins the ports to the lanes.
func NewChart(ports []Position) *Chart {
	chart := mustLoad(readLanes(embeddedRows("lanes.csv")))
	lanes := chart.graph // without the ports
	chart.firstPort = len(lanes.Points)
	var outlying []int
	for _, position := range ports {
		port := chart.graph.Add(position)
		harbour, metres := chart.nearestHarbour(chart.graph.Points[port])
		if metres <= sameHarbourMetres {
			chart.graph.Join(port, harbour)
		} else {
			harbour = -1
			outlying = append(outlying, port)
		}
		chart.harbourOf = append(chart.harbourOf, harbour)
	}
	chart.joinOutlying(outlying, &lanes)
	return chart
}

// readLanes reads rows of latitude, longitude, harbour mark, and the earlier
// rows that the waypoint is joined to.
func readLanes(rows [][]string) (*Chart, error) {
	chart := &Chart{}
	for _, row := range rows {
		position, err := ParsePosition(row[0], row[1])
		if err != nil {
			return nil, err
		}
		waypoint := chart.graph.Add(position)
		if row[2] != "" {
			chart.harbours = append(chart.harbours, waypoint)
		}
		for field := range strings.FieldsSeq(row[3]) {
			neighbour, err := strconv.Atoi(field)
			if err != nil {
				return nil, err
			}
			chart.graph.Join(waypoint, neighbour)
		}
	}
	return chart, nil
}

func (c *Chart) nearestHarbour(point Point) (harbour, metres int) {
	harbour = c.harbours[0]
	least := point.chordSquared(c.graph.Points[harbour])
	for _, other := range c.harbours {
		if chord := point.chordSquared(c.graph.Points[other]); chord < least {
			harbour, least = other, chord
		}
	}
	return harbour, point.MetresTo(c.graph.Points[harbour])
}

// joinOutlying joins ports that are far from any harbour to the lanes, and to
// each other, where the nearest water has them in sight. One that sees no lane,
// as from far inland, goes straight to the nearest harbour.
func (c *Chart) joinOutlying(ports []int, lanes *Graph) {
	var shores Graph
	var portOfShore []int
	for _, port := range ports {
		sea := builtInSea()
		var visible []int
		if shore, ok := sea.Nearest(c.graph.Positions[port], shoreMetres); ok {
			visible = portLookout.Visible(shore, lanes, sea)
			for _, other := range portLookout.Visible(shore, &shores, sea) {
				c.graph.Join(port, portOfShore[other])
			}
			shores.Add(shore)
			portOfShore = append(portOfShore, port)
		}
		if len(visible) == 0 {
			harbour, _ := c.nearestHarbour(c.graph.Points[port])
			visible = []int{harbour}
		}
		for _, waypoint := range visible {
			c.graph.Join(port, waypoint)
		}
	}
}

// adjacent reports whether two ports are too close for the lanes to matter.
func (c *Chart) adjacent(a, b int) bool {
	if c.harbourOf[a] >= 0 && c.harbourOf[b] >= 0 {
		return c.harbourOf[a] == c.harbourOf[b]
	}
	return c.straightMetres(a, b) <= sameHarbourMetres
}

func (c *Chart) straightMetres(a, b int) int {
	return c.graph.Points[c.firstPort+a].MetresTo(c.graph.Points[c.firstPort+b])
}

// A Navigator measures distances on a chart. Each goroutine needs its own.
type Navigator struct {
	chart  *Chart
	search Search
	from   int
}

// Navigator returns a new navigator for the chart.
func (c *Chart) Navigator() *Navigator {
	return &Navigator{chart: c, search: Search{Graph: &c.graph, through: c.firstPort}, from: -1}
}

// Metres returns the sea distance between two ports in whole kilometres, of
// which there is at least one. Calls in a row with one first port share a search.
func (n *Navigator) Metres(from, to int) int64 {
	var metres int
	if n.chart.adjacent(from, to) {
		metres = n.chart.straightMetres(from, to)
	} else {
		if n.from != from {
			n.search.Everywhere(n.chart.firstPort + from)
			n.from = from
		}
		metres = n.search.Metres(n.chart.firstPort + to)
	}
	return int64(max((metres+500)/1000, 1)) * 1000
}
