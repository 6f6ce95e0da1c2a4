package geo

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"errors"
	"io"
	"iter"
	"math"
	"slices"
	"sync"
)

// The grid has cells of 2.8 km or less. It ends where liner shipping does.
const (
	CellsPerDegree = 40
	southEdge      = -60
	northEdge      = 80
	GridRows       = (northEdge - southEdge) * CellsPerDegree
	GridColumns    = 360 * CellsPerDegree
)

// A Cell is one square of the grid. Columns go on round the globe, so that a
// neighbour across the date line is still the next column.
type Cell struct{ Row, Column int }

// CellAt returns the cell that holds the position.
func CellAt(p Position) Cell {
	x, y := gridCoordinates(p)
	return Cell{floor(y), floor(x)}
}

func gridCoordinates(p Position) (x, y float64) {
	return (p.Longitude + 180) * CellsPerDegree, (p.Latitude - southEdge) * CellsPerDegree
}

func floor(value float64) int { return int(math.Floor(value)) }

// Wrapped returns the same cell with its column within the grid.
func (c Cell) Wrapped() Cell { return Cell{c.Row, (c.Column + GridColumns) % GridColumns} }

// Centre returns the middle of the cell.
func (c Cell) Centre() Position {
	return Position{
		Latitude:  (float64(c.Row)+0.5)/CellsPerDegree + southEdge,
		Longitude: (float64(c.Wrapped().Column)+0.5)/CellsPerDegree - 180,
	}
}

// A Strip is a run of cells in one row, from First to Last inclusive.
type Strip struct{ Row, First, Last int }

// Strips yields every cell that the great circle between two positions touches.
func Strips(from, to Position) iter.Seq[Strip] {
	const straightMetres = 80_000 // over which a great circle is straight on the grid
	return func(yield func(Strip) bool) {
		start, end := from.Point(), to.Point()
		pieces := start.MetresTo(end)/straightMetres + 1
		for piece := 1; piece <= pieces; piece++ {
			next := to
			if piece < pieces {
				next = start.partWay(end, float64(piece)/float64(pieces))
			}
			if !straightStrips(from, next, yield) {
				return
			}
			from = next
		}
	}
}

func straightStrips(from, to Position, yield func(Strip) bool) bool {
	const margin = 1e-6 // so that rounding does not decide whether a corner is touched
	if from.Latitude > to.Latitude {
		from, to = to, from
	}
	fromX, fromY := gridCoordinates(from)
	toX, toY := gridCoordinates(to)
	toX -= GridColumns * math.Round((toX-fromX)/GridColumns)
	enters := fromX
	for row := floor(fromY); row <= floor(toY); row++ {
		leaves := toX
		if row < floor(toY) {
			leaves = fromX + (toX-fromX)*(float64(row+1)-fromY)/(toY-fromY)
		}
		if !yield(Strip{row, floor(min(enters, leaves) - margin), floor(max(enters, leaves) + margin)}) {
			return false
		}
		enters = leaves
	}
	return true
}

// A Sea tells navigable water from land. Each row of the grid lists the columns
// at which one changes to the other, starting from land.
type Sea [][]uint16

var builtInSea = sync.OnceValue(func() Sea { return mustLoad(decodeSea(embeddedFile("sea.bin"))) })

// Contains reports whether the cell is water.
func (s Sea) Contains(cell Cell) bool {
	return s.containsStrip(Strip{cell.Row, cell.Column, cell.Column})
}

func (s Sea) containsStrip(strip Strip) bool {
	if strip.Row < 0 || strip.Row >= len(s) {
		return false
	}
	first := Cell{strip.Row, strip.First}.Wrapped().Column
	last := first + strip.Last - strip.First
	if last >= GridColumns {
		return s.containsStrip(Strip{strip.Row, first, GridColumns - 1}) &&
			s.containsStrip(Strip{strip.Row, 0, last - GridColumns})
	}
	changes := s[strip.Row]
	passed, _ := slices.BinarySearch(changes, uint16(first+1))
	return passed%2 == 1 && (passed == len(changes) || int(changes[passed]) > last)
}

// Clear reports whether the great circle between two positions is all water.
func (s Sea) Clear(from, to Position) bool {
	for strip := range Strips(from, to) {
		if !s.containsStrip(strip) {
			return false
		}
	}
	return true
}

// Nearest returns the middle of the nearest cell of water within the given distance.
func (s Sea) Nearest(p Position, withinMetres int) (water Position, ok bool) {
	home, point := CellAt(p), p.Point()
	if s.Contains(home) {
		return home.Centre(), true
	}
	rows := int(float64(withinMetres)/earthRadius/radians*CellsPerDegree) + 1
	columns := int(float64(rows) / max(math.Cos(p.Latitude*radians), 0.1))
	consider := func(cell Cell) bool {
		if !s.Contains(cell) {
			return false
		}
		if metres := point.MetresTo(cell.Centre().Point()); metres < withinMetres {
			water, ok, withinMetres = cell.Centre(), true, metres
		}
		return true
	}
	for row := home.Row - rows; row <= home.Row+rows; row++ {
		for offset := range columns + 1 {
			west, east := consider(Cell{row, home.Column - offset}), consider(Cell{row, home.Column + offset})
			if west || east {
				break
			}
		}
	}
	return water, ok
}

// Encode returns sea.bin: deflated varints, for each row the gaps between its
// changes, each plus one, and then a zero.
func (s Sea) Encode() ([]byte, error) {
	var plain []byte
	for _, changes := range s {
		var previous uint16
		for _, column := range changes {
			plain = binary.AppendUvarint(plain, uint64(column-previous)+1)
			previous = column
		}
		plain = append(plain, 0)
	}
	var file bytes.Buffer
	deflater, err := flate.NewWriter(&file, flate.BestCompression)
	if err != nil {
		return nil, err
	}
	_, err = deflater.Write(plain)
	err = errors.Join(err, deflater.Close())
	return file.Bytes(), err
}

func decodeSea(file []byte) (Sea, error) {
	plain, err := io.ReadAll(flate.NewReader(bytes.NewReader(file)))
	if err != nil {
		return nil, err
	}
	var sea Sea
	var changes []uint16
	var column uint16
	for reader := bytes.NewReader(plain); reader.Len() > 0; {
		gap, err := binary.ReadUvarint(reader)
		if err != nil {
			return nil, err
		}
		if gap == 0 {
			sea, changes, column = append(sea, changes), nil, 0
			continue
		}
		column += uint16(gap - 1)
		changes = append(changes, column)
	}
	return sea, nil
}
