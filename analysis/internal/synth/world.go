package synth

import (
	"cmp"
	"maps"
	"math"
	"math/rand/v2"
	"slices"

	"linerpaths/analysis/dataset"
)

const (
	portsPerHub  = 20
	maxCountries = 180
	// Standard deviations, in degrees, of a hub from its region's centre and, at
	// the paper's size, of a port from its hub.
	hubSpread, portSpread = 9.0, 3.0
	earthRadiusKm         = 6371
)

// regionCentres run from west to east, the last across the date line.
var regionCentres = []dataset.Position{
	{Latitude: 20, Longitude: -80}, {Latitude: -10, Longitude: -20}, {Latitude: 50, Longitude: 0},
	{Latitude: 35, Longitude: 25}, {Latitude: 15, Longitude: 65}, {Latitude: 20, Longitude: 120},
	{Latitude: -20, Longitude: 170},
}

// A world is the ports before any route is laid. The first ports are the hubs,
// and port p lies in the cluster of hub p % hubs. Likewise hub h lies in region
// h % regions. In both, the lower the number, the busier the port.
type world struct {
	random        *rand.Rand
	places        []dataset.Position
	hubs, regions int
	// nearHubs lists, for each hub, all hubs by distance, itself first.
	nearHubs [][]int
}

func newWorld(ports int, random *rand.Rand) *world {
	w := &world{random: random, hubs: max(ports/portsPerHub, 1)}
	w.regions = min(w.hubs, len(regionCentres))
	crowding := math.Sqrt(max(float64(ports)/PaperPorts, 1))
	for port := range ports {
		if port < w.hubs {
			w.places = append(w.places, w.scatter(regionCentres[port%w.regions], hubSpread))
		} else {
			w.places = append(w.places, w.scatter(w.places[port%w.hubs], portSpread/crowding))
		}
	}
	for hub := range w.hubs {
		near := random.Perm(w.hubs)
		w.sortByDistance(near, hub)
		w.nearHubs = append(w.nearHubs, near)
	}
	return w
}

// scatter returns a place near the centre, to a thousandth of a degree.
func (w *world) scatter(centre dataset.Position, spread float64) dataset.Position {
	latitude := min(max(centre.Latitude+spread*w.random.NormFloat64(), -70), 70)
	longitude := math.Remainder(centre.Longitude+spread*w.random.NormFloat64(), 360)
	return dataset.Position{Latitude: math.Round(latitude*1000) / 1000, Longitude: math.Round(longitude*1000) / 1000}
}

// km is the distance between two ports on a flat map that wraps at the date
// line, in whole kilometres.
func (w *world) km(from, to int) int64 {
	east, north := w.offset(from, to)
	return 1 + int64(math.Hypot(east, north)*math.Pi/180*earthRadiusKm)
}

// offset is how many degrees east and north one port lies of another.
func (w *world) offset(from, to int) (east, north float64) {
	east = w.places[to].Longitude - w.places[from].Longitude
	if math.Abs(east) > 180 {
		east -= math.Copysign(360, east)
	}
	return east, w.places[to].Latitude - w.places[from].Latitude
}

func (w *world) sortByDistance(ports []int, from int) {
	slices.SortFunc(ports, func(a, b int) int { return cmp.Or(cmp.Compare(w.km(from, a), w.km(from, b)), a-b) })
}

// noise is a random factor about 1.
func (w *world) noise() float64 { return math.Exp(0.5 * w.random.NormFloat64()) }

func (w *world) describePorts() []dataset.Port {
	ports := make([]dataset.Port, len(w.places))
	for i := range ports {
		// A cluster is shared among three countries.
		country := (3*(i%w.hubs) + i/w.hubs%3) % maxCountries
		ports[i] = dataset.Port{
			ID:      label("P", i, len(ports)),
			Name:    label("Invented Port ", i, len(ports)),
			Country: label("C", country, maxCountries),
			Place:   &w.places[i],
		}
	}
	return ports
}

func (w *world) distances() *dataset.Distances {
	distances := dataset.NewDistances(len(w.places))
	for from := range w.places {
		for to := range w.places {
			if from != to {
				distances.Set(from, to, 1000*w.km(from, to), false)
			}
		}
	}
	return distances
}

// throughput covers the busiest tenth of the ports, or ten, and loosely follows
// the capacity that calls there.
func (w *world) throughput(routes []dataset.Route) []dataset.Throughput {
	capacity := make([]float64, len(w.places))
	for _, route := range routes {
		for _, port := range route.Calls {
			capacity[port] += route.Capacity
		}
	}
	rows := make([]dataset.Throughput, min(max(len(w.places)/10, 10), len(w.places)))
	for port := range rows {
		rows[port] = dataset.Throughput{Ports: []int{port}, Value: math.Round(10 * capacity[port] * w.noise())}
	}
	return rows
}

// trade loosely follows the product of two countries' sizes.
func (w *world) trade(ports []dataset.Port) []dataset.Trade {
	size := map[string]float64{}
	for i, port := range ports {
		size[port.Country] += 1 / math.Sqrt(float64(i+1))
	}
	var rows []dataset.Trade
	countries := slices.Sorted(maps.Keys(size))
	for i, a := range countries {
		for _, b := range countries[i+1:] {
			rows = append(rows, dataset.Trade{CountryA: a, CountryB: b, Value: math.Round(1e7 * size[a] * size[b] * w.noise())})
		}
	}
	return rows
}
