// Package synth invents hub-and-feeder liner networks of any size, for tests
// and benchmarks. No port, service or figure in them is real.
//
// Each hub has a cluster of smaller ports around it. Feeder services tour a
// cluster and its neighbours; main lines run out and back between the hubs of
// two trade regions.
package synth

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"

	"linerpaths/analysis/dataset"
)

// The size of the network that the paper studies.
const (
	PaperPorts  = 977
	PaperRoutes = 1622
)

// Generate returns a dataset with exactly the given numbers of ports (at least
// 2) and routes (at least 1), and with every optional input but modules. The
// same arguments give the same dataset.
func Generate(ports, routes int, seed int64) *dataset.Dataset {
	w := newWorld(ports, rand.New(rand.NewPCG(uint64(seed), 0)))
	data := &dataset.Dataset{Ports: w.describePorts(), Distances: w.distances()}
	for i, calls := range w.rotations(routes) {
		capacity := math.Round(120 * float64(len(calls)*len(calls)) * w.noise())
		data.Routes = append(data.Routes, dataset.Route{ID: label("R", i, routes), Capacity: capacity, Calls: calls})
	}
	data.Throughput = w.throughput(data.Routes)
	data.Trade = w.trade(data.Ports)
	return data
}

// label numbers item i of count so that byte order is numeric order.
func label(prefix string, i, count int) string {
	return fmt.Sprintf("%s%0*d", prefix, len(strconv.Itoa(count)), i+1)
}
