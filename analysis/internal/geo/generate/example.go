package main

import (
	"context"
	"strconv"

	"linerpaths/analysis/internal/geo"
	"linerpaths/assets"
)

// exampleFiles returns the distances between the example's ports.
func exampleFiles(context.Context) (map[string][]byte, error) {
	file, err := assets.FS.ReadFile("example/ports.csv")
	if err != nil {
		return nil, err
	}
	ports, err := parseTable("example/ports.csv", file)
	if err != nil {
		return nil, err
	}
	positions := make([]geo.Position, len(ports))
	for i, row := range ports {
		if positions[i], err = geo.ParsePosition(row[3], row[4]); err != nil {
			return nil, err
		}
	}
	navigator := geo.NewChart(positions).Navigator()
	rows := [][]string{{"from", "to", "km"}}
	for from := range ports {
		for to := from + 1; to < len(ports); to++ {
			km := navigator.Metres(from, to) / 1000
			rows = append(rows, []string{ports[from][0], ports[to][0], strconv.FormatInt(km, 10)})
		}
	}
	table, err := formatTable(rows)
	return map[string][]byte{"distances.csv": table}, err
}
