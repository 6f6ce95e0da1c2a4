package dataset

import (
	"context"
	"fmt"
	"slices"

	"linerpaths/analysis/internal/geo"
	"linerpaths/analysis/internal/parallel"
)

// estimateGeography fills the positions, countries and distances that the files
// left out from built-in data, and notes what it did and could not do.
func (d *Dataset) estimateGeography(ctx context.Context, workers int) error {
	placing, err := d.placePorts(ctx)
	if err != nil {
		return err
	}
	d.Notes = append(d.Notes, placing.notes(d)...)
	d.noteImpossibleDistances()
	return d.estimateDistances(ctx, workers)
}

// noteImpossibleDistances warns of given distances that seem to have lost their
// thousands, as 15.349 does when it is read with decimals.
func (d *Dataset) noteImpossibleDistances() {
	const longestSuspect, leastApart = 50_000, 1_000_000 // metres
	if d.Distances == nil {
		return
	}
	var cases []string
	placed := d.placedPorts()
	for i, from := range placed {
		for _, to := range placed[i+1:] {
			given, _ := d.Distances.Metres(from, to)
			if given == 0 || given > longestSuspect || len(cases) == mostCases {
				continue
			}
			if apart := geo.Position(*d.Ports[from].Place).MetresTo(geo.Position(*d.Ports[to].Place)); apart > leastApart {
				cases = append(cases, fmt.Sprintf("%s to %s is given as %g km, but they lie %.0f km apart",
					d.Ports[from].label(), d.Ports[to].label(), float64(given)/1000, float64(apart)/1000))
			}
		}
	}
	if len(cases) > 0 {
		d.Notes = append(d.Notes, Note{
			Warning: true, Cases: cases,
			Summary: "Kept distances far below the straight line between their ports; correct the positions, or write the distances without thousands separators.",
		})
	}
}

// lacksDistance reports whether either direction between two ports is unknown.
func (d *Dataset) lacksDistance(a, b int) bool {
	_, there := d.Distances.Metres(a, b)
	_, back := d.Distances.Metres(b, a)
	return a != b && (!there || !back)
}

// placedPorts returns the ports that have a position.
func (d *Dataset) placedPorts() (ports []int) {
	for i, port := range d.Ports {
		if port.Place != nil {
			ports = append(ports, i)
		}
	}
	return ports
}

// chart returns the sea lanes with the given ports, which must be placed, joined to them.
func (d *Dataset) chart(ports []int) *geo.Chart {
	positions := make([]geo.Position, len(ports))
	for i, port := range ports {
		positions[i] = geo.Position(*d.Ports[port].Place)
	}
	return geo.NewChart(positions)
}

func (d *Dataset) estimateDistances(ctx context.Context, workers int) error {
	placed := d.placedPorts()
	if !slices.ContainsFunc(placed, func(from int) bool {
		return slices.ContainsFunc(placed, func(to int) bool { return d.lacksDistance(from, to) })
	}) {
		return nil
	}
	someGiven := d.Distances != nil
	if !someGiven {
		d.Distances = NewDistances(len(d.Ports))
	}
	chart := d.chart(placed)
	navigators := make([]*geo.Navigator, max(workers, 1))
	for worker := range navigators {
		navigators[worker] = chart.Navigator()
	}
	// Each job has the pairs of one port with the later ones, so no two share a cell.
	estimates := make([]int, len(placed))
	err := parallel.Each(ctx, workers, len(placed), func(worker, i int) error {
		for j := i + 1; j < len(placed); j++ {
			if d.lacksDistance(placed[i], placed[j]) {
				metres := navigators[worker].Metres(i, j)
				d.setEstimate(placed[i], placed[j], metres)
				d.setEstimate(placed[j], placed[i], metres)
				estimates[i]++
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	d.Notes = append(d.Notes, d.distanceNote(estimates, someGiven))
	return nil
}

func (d *Dataset) setEstimate(from, to int, metres int64) {
	if _, given := d.Distances.Metres(from, to); !given {
		d.Distances.Set(from, to, metres, true)
	}
}

// distanceNote warns only where estimates fill gaps in the user's own table,
// which may be an oversight.
func (d *Dataset) distanceNote(estimates []int, someGiven bool) Note {
	total := 0
	for _, count := range estimates {
		total += count
	}
	pairs := len(d.Ports) * (len(d.Ports) - 1) / 2
	return Note{
		Warning: someGiven,
		Summary: fmt.Sprintf("Distances estimated over the built-in sea lanes: %s pairs of ports; "+
			"give your own in data.distances to replace them.", outOf(total, pairs)),
	}
}

// SeaLanes returns the course of each link, a pair of ports, along the built-in
// sea lanes. A track lists indexes into points, from the link's first port to
// its second, and is nil where either has no Place. Consecutive points may lie
// on opposite sides of the date line.
func (d *Dataset) SeaLanes(links [][2]int) (points []Position, tracks [][]int) {
	placed := d.placedPorts()
	var charted [][2]int
	var linkOf []int
	for i, link := range links {
		from, fromPlaced := slices.BinarySearch(placed, link[0])
		to, toPlaced := slices.BinarySearch(placed, link[1])
		if fromPlaced && toPlaced {
			charted, linkOf = append(charted, [2]int{from, to}), append(linkOf, i)
		}
	}
	tracks = make([][]int, len(links))
	if len(charted) == 0 {
		return nil, tracks
	}
	waypoints, courses := d.chart(placed).Tracks(charted)
	for i, course := range courses {
		tracks[linkOf[i]] = course
	}
	points = make([]Position, len(waypoints))
	for i, waypoint := range waypoints {
		points[i] = Position(waypoint)
	}
	return points, tracks
}
