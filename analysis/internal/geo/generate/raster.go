package main

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/paulmach/orb"

	"linerpaths/analysis/internal/geo"
)

// A course is a line of great circles.
type course []geo.Position

// readCourses returns the waterways and the barriers.
func readCourses() (waterways, barriers []course, err error) {
	rows, err := readFacts("waterways.csv")
	if err != nil {
		return nil, nil, err
	}
	for _, row := range rows {
		var line course
		for pair := range strings.SplitSeq(row[2], ";") {
			latitude, longitude, _ := strings.Cut(pair, " ")
			position, err := geo.ParsePosition(latitude, longitude)
			if err != nil {
				return nil, nil, fmt.Errorf("%s: %w", row[0], err)
			}
			line = append(line, cellCentre(position))
		}
		if row[1] == "barrier" {
			barriers = append(barriers, line)
		} else {
			waterways = append(waterways, line)
		}
	}
	return waterways, barriers, nil
}

func cellCentre(p geo.Position) geo.Position { return geo.CellAt(p).Centre() }

type terrain uint8

const (
	water terrain = iota
	land
	navigable // water that a ship can reach from the ocean
)

// A raster has the terrain of each cell of the grid, by row.
type raster [][]terrain

// navigableSea returns the water that is joined to the ocean, once the waterways
// are dug and the barriers built.
func navigableSea(coasts []orb.Ring, waterways, barriers []course) geo.Sea {
	grid := rasterise(coasts)
	grid.draw(waterways, water)
	grid.draw(barriers, land)
	grid.flood(geo.CellAt(geo.Position{Latitude: 0, Longitude: -30}))

	sea := make(geo.Sea, len(grid))
	for row, cells := range grid {
		for column, cell := range cells {
			if inWater := len(sea[row])%2 == 1; inWater != (cell == navigable) {
				sea[row] = append(sea[row], uint16(column))
			}
		}
	}
	return sea
}

// rasterise makes land of each cell whose middle is inside the rings.
func rasterise(coasts []orb.Ring) raster {
	crossings := make([][]float64, geo.GridRows)
	for _, ring := range coasts {
		for i, to := range ring[1:] {
			from := ring[i]
			south, north := min(from.Lat(), to.Lat()), max(from.Lat(), to.Lat())
			for row := max(geo.CellAt(geo.Position{Latitude: south}).Row, 0); row < geo.GridRows; row++ {
				latitude := geo.Cell{Row: row}.Centre().Latitude
				if latitude >= north {
					break
				}
				if latitude >= south {
					share := (latitude - from.Lat()) / (to.Lat() - from.Lat())
					crossings[row] = append(crossings[row], from.Lon()+share*(to.Lon()-from.Lon()))
				}
			}
		}
	}
	column := func(longitude float64) int { return int(math.Round((longitude + 180) * geo.CellsPerDegree)) }
	grid := make(raster, geo.GridRows)
	for row, longitudes := range crossings {
		grid[row] = make([]terrain, geo.GridColumns)
		slices.Sort(longitudes)
		for span := range slices.Chunk(longitudes, 2) {
			grid.fill(geo.Strip{Row: row, First: column(span[0]), Last: column(span[1]) - 1}, land)
		}
	}
	return grid
}

func (r raster) fill(strip geo.Strip, with terrain) {
	for column := strip.First; column <= strip.Last; column++ {
		r[strip.Row][column] = with
	}
}

func (r raster) draw(lines []course, with terrain) {
	for _, line := range lines {
		for i, to := range line[1:] {
			for strip := range geo.Strips(line[i], to) {
				r.fill(strip, with)
			}
		}
	}
}

// flood marks as navigable all water that is joined to the cell, side to side.
func (r raster) flood(start geo.Cell) {
	for front := []geo.Cell{start}; len(front) > 0; {
		var next []geo.Cell
		for _, cell := range front {
			for _, step := range sideSteps {
				side := stepFrom(cell, step)
				if side.Row >= 0 && side.Row < len(r) && r[side.Row][side.Column] == water {
					r[side.Row][side.Column] = navigable
					next = append(next, side)
				}
			}
		}
		front = next
	}
}

var (
	sideSteps   = []geo.Cell{{Row: 1}, {Row: -1}, {Column: 1}, {Column: -1}}
	cornerSteps = []geo.Cell{{Row: 1, Column: 1}, {Row: 1, Column: -1}, {Row: -1, Column: 1}, {Row: -1, Column: -1}}
)

func stepFrom(cell, step geo.Cell) geo.Cell {
	return geo.Cell{Row: cell.Row + step.Row, Column: cell.Column + step.Column}.Wrapped()
}
