package dataset

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/csv"
	"fmt"
	"io/fs"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// Load reads the files of a dataset.
func Load(ctx context.Context, src Source) (*Dataset, error) {
	d := &Dataset{}
	files := map[string][]map[string]string{}
	var distances [][]string
	for _, file := range [][2]string{{"routes", src.Routes}, {"ports", src.Ports}, {"distances", src.Distances}, {"throughput", src.Throughput}, {"trade", src.Trade}} {
		role, path := file[0], file[1]
		if path == "" {
			continue
		}
		data, err := os.ReadFile(path)
		if src.FS != nil {
			data, err = fs.ReadFile(src.FS, path)
		}
		if err != nil {
			return nil, err
		}
		reader := csv.NewReader(bytes.NewReader(data))
		reader.Comment = '#'
		rows, err := reader.ReadAll()
		if err != nil || len(rows) < 2 {
			return nil, fmt.Errorf("%s:1: cannot read rows: %v", path, err)
		}
		input := Input{Role: role, Name: filepath.Base(path), Rows: len(rows) - 1, SHA256: fmt.Sprintf("%x", sha256.Sum256(data)), Understood: "CSV in UTF-8."}
		if src.FS == nil {
			input.Path = path
		}
		d.Inputs = append(d.Inputs, input)
		if role == "distances" {
			distances = rows
			continue
		}
		for _, row := range rows[1:] {
			record := map[string]string{}
			for i, cell := range row {
				record[rows[0][i]] = cell
			}
			files[role] = append(files[role], record)
		}
	}
	index := d.addRoutes(files["routes"])
	d.addPorts(files["ports"], index)
	d.addDistances(distances, index)
	d.addReferences(files["throughput"], files["trade"], index)
	return d, ctx.Err()
}

func number(text string) float64 {
	value, _ := strconv.ParseFloat(text, 64)
	return value
}

func (d *Dataset) addRoutes(rows []map[string]string) map[string]int {
	index := map[string]int{}
	for _, row := range rows {
		for name := range strings.SplitSeq(row["ports"], " > ") {
			index[name] = 0
		}
	}
	for i, id := range slices.Sorted(maps.Keys(index)) {
		index[id] = i
		d.Ports = append(d.Ports, Port{ID: id, Name: id})
	}
	for _, row := range rows {
		route := Route{ID: row["route"], Capacity: number(row["capacity_teu"])}
		for name := range strings.SplitSeq(row["ports"], " > ") {
			route.Calls = append(route.Calls, index[name])
		}
		route.Calls = slices.Compact(route.Calls)
		d.Routes = append(d.Routes, route)
	}
	return index
}

func (d *Dataset) addPorts(rows []map[string]string, index map[string]int) {
	for _, row := range rows {
		i, called := index[row["port"]]
		if !called {
			continue
		}
		port := &d.Ports[i]
		if row["name"] != "" {
			port.Name = row["name"]
		}
		port.Country, port.Module, port.Core = row["country"], row["module"], row["core"] == "1"
		d.ModulesGiven = d.ModulesGiven || port.Module != ""
		d.CoreGiven = d.CoreGiven || port.Core
		if row["latitude"] != "" {
			port.Place = &Position{number(row["latitude"]), math.Remainder(number(row["longitude"]), 360)}
		}
	}
}

func (d *Dataset) addDistances(rows [][]string, index map[string]int) {
	if rows == nil {
		return
	}
	unit := 1000.0
	if rows[0][2] == "nm" {
		unit = 1852
	}
	d.Distances = NewDistances(len(d.Ports))
	for _, row := range rows[1:] {
		from, fromCalled := index[row[0]]
		to, toCalled := index[row[1]]
		if !fromCalled || !toCalled {
			continue
		}
		metres := int64(math.Round(number(row[2]) * unit))
		d.Distances.Set(from, to, metres, false)
		if _, known := d.Distances.Metres(to, from); !known {
			d.Distances.Set(to, from, metres, false)
		}
	}
}

func (d *Dataset) addReferences(throughput, trade []map[string]string, index map[string]int) {
	for _, row := range throughput {
		if port, called := index[row["port"]]; called {
			d.Throughput = append(d.Throughput, Throughput{[]int{port}, number(row["teu"])})
		}
	}
	slices.SortFunc(d.Throughput, func(a, b Throughput) int { return a.Ports[0] - b.Ports[0] })
	totals := map[[2]string]float64{}
	for _, row := range trade {
		if a, b := row["country_a"], row["country_b"]; a != b {
			totals[[2]string{min(a, b), max(a, b)}] += number(row["value"])
		}
	}
	for _, pair := range slices.SortedFunc(maps.Keys(totals), func(a, b [2]string) int { return slices.Compare(a[:], b[:]) }) {
		d.Trade = append(d.Trade, Trade{pair[0], pair[1], totals[pair]})
	}
}

// FindPort returns the index of the port with the given id, name or alias.
func (d *Dataset) FindPort(name string) (int, error) {
	for i, port := range d.Ports {
		if strings.EqualFold(port.ID, name) || strings.EqualFold(port.Name, name) {
			return i, nil
		}
	}
	return 0, fmt.Errorf("no route calls at %q", name)
}

// String returns the note as one line.
func (n Note) String() string { return n.File + ": " + n.Summary }
