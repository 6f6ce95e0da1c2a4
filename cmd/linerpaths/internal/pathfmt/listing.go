package pathfmt

import (
	"encoding/csv"
	"encoding/json"
	"io"
	"slices"
	"strings"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
)

// A Listing is the paths of one pair of ports, ready to print.
type Listing struct {
	data *dataset.Dataset
	pair *analysis.Pair
	// filters are the sets, other than all, that this dataset allows.
	filters []string
	// sailings holds some of the ways to sail each of pair.Paths.
	sailings [][]sailing
}

// A sailing is one route sequence.
type sailing []ride

type ride struct {
	route    string
	from, to int
	legs     int
}

// NewListing lists at most mostSequences route sequences for each path of a pair.
func NewListing(data *dataset.Dataset, pair *analysis.Pair, sequences Sequencer, mostSequences int) *Listing {
	l := &Listing{data: data, pair: pair, sailings: make([][]sailing, len(pair.Paths))}
	if len(pair.Paths) > 0 {
		// The first path has the least distance, so every filter keeps it.
		l.filters = slices.DeleteFunc(slices.Clone(pair.Paths[0].Sets), func(set string) bool { return set == "all" })
	}
	for i, path := range pair.Paths {
		for rides := range sequences(path) {
			l.sailings[i] = append(l.sailings[i], l.locate(path, rides))
			if len(l.sailings[i]) == mostSequences {
				break
			}
		}
	}
	return l
}

// locate finds where each ride starts and ends along the path.
func (l *Listing) locate(path analysis.Path, rides []analysis.Ride) sailing {
	located := make(sailing, len(rides))
	at := 0
	for i, r := range rides {
		located[i] = ride{route: l.data.Routes[r.Route].ID, from: path.Ports[at], to: path.Ports[at+r.Legs], legs: r.Legs}
		at += r.Legs
	}
	return located
}

func (s sailing) services() []string {
	services := make([]string, len(s))
	for i, r := range s {
		services[i] = r.route
	}
	return services
}

func (s sailing) transfers() []int {
	var ports []int
	for _, r := range s[1:] {
		ports = append(ports, r.from)
	}
	return ports
}

func (l *Listing) ids(ports []int) []string {
	ids := make([]string, len(ports))
	for i, port := range ports {
		ids[i] = l.data.Ports[port].ID
	}
	return ids
}

// WriteCSV writes a row for each path, with 1 or 0 for each filter.
func (l *Listing) WriteCSV(w io.Writer) error {
	stream := newCSVStream(l.data)
	rows := [][]string{slices.Concat(pathColumns, []string{"services", "transfers"}, l.filters)}
	for i, path := range l.pair.Paths {
		var services, transfers []string
		for _, s := range l.sailings[i] {
			services = append(services, joinEscaped(s.services()))
			if len(s) > 1 {
				transfers = append(transfers, joinEscaped(l.ids(s.transfers())))
			}
		}
		row := append(stream.cells(path), textCell(strings.Join(services, alternative)), textCell(strings.Join(transfers, alternative)))
		for _, filter := range l.filters {
			verdict := "0"
			if slices.Contains(path.Sets, filter) {
				verdict = "1"
			}
			row = append(row, verdict)
		}
		rows = append(rows, row)
	}
	return csv.NewWriter(w).WriteAll(rows)
}

type jsonPair struct {
	From         string            `json:"from"`
	To           string            `json:"to"`
	RoutesNeeded int               `json:"routes_needed"`
	Total        int64             `json:"total_paths"`
	NonRedundant int64             `json:"nonredundant_paths"`
	LeastKm      *float64          `json:"least_km"`
	DirectKm     *float64          `json:"direct_km"`
	Names        map[string]string `json:"names"`
	Paths        []jsonPath        `json:"paths"`
}

type jsonPath struct {
	Ports          []string        `json:"ports"`
	Legs           int             `json:"legs"`
	Km             *float64        `json:"km"`
	KmEstimated    bool            `json:"km_estimated"`
	Filters        map[string]bool `json:"filters"`
	TotalSequences int64           `json:"total_sequences"`
	Sequences      []jsonSequence  `json:"sequences"`
}

type jsonSequence struct {
	Services  []string `json:"services"`
	Transfers []string `json:"transfers"`
	Legs      []int    `json:"legs"`
}

// WriteJSON writes one object for the pair. Ports are ids, which "names" explains.
func (l *Listing) WriteJSON(w io.Writer) error {
	from, to := l.data.Ports[l.pair.From], l.data.Ports[l.pair.To]
	pair := jsonPair{
		From: from.ID, To: to.ID,
		RoutesNeeded: l.pair.RoutesNeeded, Total: l.pair.Total, NonRedundant: l.pair.NonRedundant,
		LeastKm: knownKm(l.pair.LeastMetres), DirectKm: knownKm(l.pair.DirectMetres),
		Names: map[string]string{from.ID: from.Name, to.ID: to.Name},
		Paths: []jsonPath{},
	}
	for i, path := range l.pair.Paths {
		for _, port := range path.Ports {
			pair.Names[l.data.Ports[port].ID] = l.data.Ports[port].Name
		}
		pair.Paths = append(pair.Paths, l.jsonPath(path, l.sailings[i]))
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(pair)
}

func (l *Listing) jsonPath(path analysis.Path, sailings []sailing) jsonPath {
	described := jsonPath{
		Ports: l.ids(path.Ports), Legs: len(path.Ports) - 1,
		Km: knownKm(path.Metres), KmEstimated: l.estimated(path),
		Filters: map[string]bool{}, TotalSequences: path.Sequences,
	}
	for _, filter := range l.filters {
		described.Filters[filter] = slices.Contains(path.Sets, filter)
	}
	for _, s := range sailings {
		sequence := jsonSequence{Services: s.services(), Transfers: l.ids(s.transfers())}
		for _, r := range s {
			sequence.Legs = append(sequence.Legs, r.legs)
		}
		described.Sequences = append(described.Sequences, sequence)
	}
	return described
}

// estimated reports whether a path's distance rests on the built-in sea lanes.
func (l *Listing) estimated(path analysis.Path) bool {
	for i, port := range path.Ports[1:] {
		if l.data.Distances.Estimated(path.Ports[i], port) {
			return path.Metres >= 0
		}
	}
	return false
}

func knownKm(metres int64) *float64 {
	if metres < 0 {
		return nil
	}
	return new(float64(metres) / 1000)
}
