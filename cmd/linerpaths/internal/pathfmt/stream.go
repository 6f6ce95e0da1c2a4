package pathfmt

import (
	"bytes"
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
)

// A Stream writes the paths of a set one at a time, and keeps none.
type Stream interface {
	// EstimateBytes says roughly how much a set of the given size takes.
	EstimateBytes(analysis.SetSize) float64
	WriteHeader(io.Writer) error
	WritePath(io.Writer, analysis.Path) error
}

// typicalKmBytes is the length of a distance such as 12345.6.
const typicalKmBytes = 8

// portNames holds each port's id as a format writes it.
type portNames struct {
	escaped []string
	// meanBytes weighs each port by its calls, roughly as paths pass it.
	meanBytes float64
}

func newPortNames(data *dataset.Dataset, separators string) portNames {
	var names portNames
	for _, port := range data.Ports {
		names.escaped = append(names.escaped, escapeName(port.ID, separators))
	}
	letters, calls := 0, 0
	for _, route := range data.Routes {
		for _, port := range route.Calls {
			letters += len(names.escaped[port])
			calls++
		}
	}
	names.meanBytes = float64(letters) / float64(max(calls, 1))
	return names
}

func (n portNames) appendJoined(line []byte, ports []int, separator string) []byte {
	for i, port := range ports {
		if i > 0 {
			line = append(line, separator...)
		}
		line = append(line, n.escaped[port]...)
	}
	return line
}

// pathColumns lead both the CSV of a set and the CSV of a pair.
var pathColumns = []string{"from", "to", "ports", "legs", "routes_needed", "km", "sequences"}

type csvStream struct {
	data    *dataset.Dataset
	names   portNames
	ports   []byte
	row     bytes.Buffer
	encoder *csv.Writer
}

// NewCSV returns a stream with a row for each path.
func NewCSV(data *dataset.Dataset) Stream { return newCSVStream(data) }

func newCSVStream(data *dataset.Dataset) *csvStream {
	s := &csvStream{data: data, names: newPortNames(data, cellSeparators)}
	s.encoder = csv.NewWriter(&s.row)
	return s
}

func (s *csvStream) EstimateBytes(size analysis.SetSize) float64 {
	const commasAndCounts = 11
	perPath := 3*s.names.meanBytes + typicalKmBytes + commasAndCounts
	return float64(size.Paths)*perPath + float64(size.Legs)*(s.names.meanBytes+float64(len(step)))
}

func (s *csvStream) WriteHeader(w io.Writer) error { return s.writeRow(w, pathColumns) }

func (s *csvStream) WritePath(w io.Writer, path analysis.Path) error {
	return s.writeRow(w, s.cells(path))
}

func (s *csvStream) cells(path analysis.Path) []string {
	legs := len(path.Ports) - 1
	s.ports = s.names.appendJoined(s.ports[:0], path.Ports, step)
	return []string{
		textCell(s.data.Ports[path.Ports[0]].ID),
		textCell(s.data.Ports[path.Ports[legs]].ID),
		textCell(string(s.ports)),
		strconv.Itoa(legs),
		strconv.Itoa(path.RoutesNeeded),
		kmCell(path.Metres),
		strconv.FormatInt(path.Sequences, 10),
	}
}

func (s *csvStream) writeRow(w io.Writer, cells []string) error {
	if err := s.encoder.Write(cells); err != nil {
		return err
	}
	s.encoder.Flush()
	_, err := s.row.WriteTo(w)
	return err
}

type lineStream struct {
	names     portNames
	routes    int
	sequences Sequencer
	line      []byte
}

// NewLines returns a stream in the format A,B,C|2|1234.0|1:1,7:1|3:1,7:1: ports,
// routes needed, km (nan where unknown), then each route sequence as route:legs.
func NewLines(data *dataset.Dataset, sequences Sequencer) Stream {
	return &lineStream{names: newPortNames(data, ",|"), routes: len(data.Routes), sequences: sequences}
}

func (s *lineStream) EstimateBytes(size analysis.SetSize) float64 {
	const barsAndCount, rideMarks = 3, len(":1,")
	digits := 0
	for route := range s.routes {
		digits += len(strconv.Itoa(route + 1))
	}
	perRide := float64(digits)/float64(s.routes) + float64(rideMarks)
	ports := float64(size.Legs) + float64(size.Paths)
	return ports*(s.names.meanBytes+1) + float64(size.Paths)*(typicalKmBytes+barsAndCount) + float64(size.Rides)*perRide
}

func (s *lineStream) WriteHeader(io.Writer) error { return nil }

func (s *lineStream) WritePath(w io.Writer, path analysis.Path) error {
	line := s.names.appendJoined(s.line[:0], path.Ports, ",")
	line = strconv.AppendInt(append(line, '|'), int64(path.RoutesNeeded), 10)
	if line = append(line, '|'); path.Metres < 0 {
		line = append(line, "nan"...)
	} else {
		line = appendKm(line, path.Metres)
	}
	for rides := range s.sequences(path) {
		// One line can hold more sequences than memory does.
		if _, err := w.Write(line); err != nil {
			return err
		}
		line = appendRides(line[:0], rides)
	}
	line = append(line, '\n')
	s.line = line
	_, err := w.Write(line)
	return err
}

func appendRides(line []byte, rides []analysis.Ride) []byte {
	separator := byte('|')
	for _, ride := range rides {
		line = strconv.AppendInt(append(line, separator), int64(ride.Route+1), 10)
		line = strconv.AppendInt(append(line, ':'), int64(ride.Legs), 10)
		separator = ','
	}
	return line
}

func joinEscaped(names []string) string {
	escaped := make([]string, len(names))
	for i, name := range names {
		escaped[i] = escapeName(name, cellSeparators)
	}
	return strings.Join(escaped, step)
}
