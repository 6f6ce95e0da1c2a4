package geo

import (
	"math"
	"strconv"
	"strings"
)

const (
	// sameHarbourMetres is how far a city's centre may lie from its harbour.
	sameHarbourMetres = 30_000
	// shoreMetres is how far inland a position may lie and still find its own way to sea.
	shoreMetres = 100_000
)

var (
	adjacentChord = chordSquaredOf(10_000)
	nearLookout   = Lookout{Sectors: 12, Tries: 4, WithinMetres: 2_000_000, LeewayMetres: 15_000}
	// farLookout is for the harbours across an ocean, to which no lane may lead from here.
	farLookout = Lookout{Sectors: 48, Tries: 2, WithinMetres: 6_000_000, LeewayMetres: 15_000}
)

// A Chart is the built-in lanes with some ports joined to them. Ports are named
// by their index in the list that the chart was made from.
type Chart struct {
	graph         Graph
	harbours      []int // the waypoints off the gazetteer's ports
	harbourPoints []Point
	firstPort     int   // the ports are the waypoints from this one on
	harbourOf     []int // by port; -1 where no harbour is near
}

// NewChart joins the ports to the lanes.
func NewChart(ports []Position) *Chart {
	chart := mustLoad(readLanes(embeddedRows("lanes.csv")))
	chart.firstPort = len(chart.graph.Points)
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
	chart.joinOutlying(outlying)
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
			chart.harbourPoints = append(chart.harbourPoints, chart.graph.Points[waypoint])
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
	least := math.Inf(1)
	for i, other := range c.harbourPoints {
		if chord := point.chordSquared(other); chord < least {
			harbour, least = c.harbours[i], chord
		}
	}
	return harbour, point.MetresTo(c.graph.Points[harbour])
}

// joinOutlying joins ports that are far from any harbour to the lanes, and to
// each other, where the nearest water has them in sight. One that sees no lane,
// as from far inland, goes straight to the nearest harbour.
func (c *Chart) joinOutlying(ports []int) {
	var shores []Point
	var portOfShore []int
	for _, port := range ports {
		sea := builtInSea()
		var visible []int
		if water, ok := sea.Nearest(c.graph.Positions[port], shoreMetres); ok {
			shore := water.Point()
			visible = nearLookout.Visible(shore, c.graph.Points[:c.firstPort], sea)
			for _, harbour := range farLookout.Visible(shore, c.harbourPoints, sea) {
				visible = append(visible, c.harbours[harbour])
			}
			for _, other := range nearLookout.Visible(shore, shores, sea) {
				c.graph.Join(port, portOfShore[other])
			}
			shores, portOfShore = append(shores, shore), append(portOfShore, port)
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
	sameHarbour := c.harbourOf[a] >= 0 && c.harbourOf[a] == c.harbourOf[b]
	return sameHarbour || c.graph.Points[c.firstPort+a].chordSquared(c.graph.Points[c.firstPort+b]) <= adjacentChord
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
