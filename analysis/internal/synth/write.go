package synth

import (
	"encoding/csv"
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"linerpaths/analysis/dataset"
)

// Write stores a generated dataset in dir as routes.csv, ports.csv,
// distances.csv, throughput.csv and trade.csv, and returns the source that
// reads them back.
func Write(data *dataset.Dataset, dir string) (dataset.Source, error) {
	var failures []error
	write := func(name string, rows func(*dataset.Dataset, func(cells ...string))) string {
		path := filepath.Join(dir, name)
		failures = append(failures, writeCSV(path, data, rows))
		return path
	}
	source := dataset.Source{
		Routes:     write("routes.csv", routeRows),
		Ports:      write("ports.csv", portRows),
		Distances:  write("distances.csv", distanceRows),
		Throughput: write("throughput.csv", throughputRows),
		Trade:      write("trade.csv", tradeRows),
	}
	return source, errors.Join(failures...)
}

func writeCSV(path string, data *dataset.Dataset, rows func(*dataset.Dataset, func(cells ...string))) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	writer := csv.NewWriter(file)
	rows(data, func(cells ...string) {
		_ = writer.Write(cells) // the writer keeps its first error
	})
	writer.Flush()
	return errors.Join(writer.Error(), file.Close())
}

func number(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

func routeRows(data *dataset.Dataset, row func(...string)) {
	row("route", "capacity_teu", "ports")
	for _, route := range data.Routes {
		var ids []string
		for _, port := range route.Calls {
			ids = append(ids, data.Ports[port].ID)
		}
		row(route.ID, number(route.Capacity), strings.Join(ids, " > "))
	}
}

func portRows(data *dataset.Dataset, row func(...string)) {
	row("port", "name", "country", "latitude", "longitude")
	for _, port := range data.Ports {
		row(port.ID, port.Name, port.Country, number(port.Place.Latitude), number(port.Place.Longitude))
	}
}

// distanceRows gives each pair one way, since generated distances are the same both ways.
func distanceRows(data *dataset.Dataset, row func(...string)) {
	row("from", "to", "km")
	for from := range data.Ports {
		for to := from + 1; to < len(data.Ports); to++ {
			metres, _ := data.Distances.Metres(from, to)
			row(data.Ports[from].ID, data.Ports[to].ID, strconv.FormatInt(metres/1000, 10))
		}
	}
}

func throughputRows(data *dataset.Dataset, row func(...string)) {
	row("port", "teu")
	for _, throughput := range data.Throughput {
		row(data.Ports[throughput.Ports[0]].ID, number(throughput.Value))
	}
}

func tradeRows(data *dataset.Dataset, row func(...string)) {
	row("country_a", "country_b", "value")
	for _, trade := range data.Trade {
		row(trade.CountryA, trade.CountryB, number(trade.Value))
	}
}
