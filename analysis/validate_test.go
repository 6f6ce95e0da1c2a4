package analysis

import (
	"math"
	"strings"
	"testing"

	"linerpaths/analysis/dataset"
	"linerpaths/analysis/internal/synth"
)

func TestFaultyDatasetsAreRefused(t *testing.T) {
	for want, spoil := range map[string]func(*dataset.Dataset){
		"no Routes":                  func(d *dataset.Dataset) { *d = dataset.Dataset{} },
		"Ports[1] needs an ID":       func(d *dataset.Dataset) { d.Ports[1].Name = "" },
		"byte order":                 func(d *dataset.Dataset) { d.Ports[0].ID = "Z" },
		"list each port once":        func(d *dataset.Dataset) { d.Ports[1].ID = d.Ports[0].ID },
		"has no Module":              func(d *dataset.Dataset) { d.ModulesGiven = true },
		"give a latitude":            func(d *dataset.Dataset) { d.Ports[0].Place.Latitude = math.NaN() },
		"Distances is for 3 ports":   func(d *dataset.Dataset) { d.Distances = dataset.NewDistances(3) },
		"an ID of its own":           func(d *dataset.Dataset) { d.Routes[1].ID = d.Routes[0].ID },
		"two or more Calls":          func(d *dataset.Dataset) { d.Routes[0].Calls = nil },
		"calls at port 12":           func(d *dataset.Dataset) { d.Routes[0].Calls[0] = 12 },
		"calls at port -1":           func(d *dataset.Dataset) { d.Routes[0].Calls[1] = -1 },
		"twice in a row":             func(d *dataset.Dataset) { d.Routes[0].Calls = []int{0, 1, 1} },
		"no route calls at Ports[2]": func(d *dataset.Dataset) { d.Routes = []dataset.Route{{ID: "1", Calls: []int{0, 1}}} },
		"Capacity +Inf":              func(d *dataset.Dataset) { d.Routes[0].Capacity = math.Inf(1) },
		"Throughput[0] has no Ports": func(d *dataset.Dataset) { d.Throughput[0].Ports = nil },
		"names port 99":              func(d *dataset.Dataset) { d.Throughput[0].Ports = []int{0, 99} },
		"sort the rows":              func(d *dataset.Dataset) { d.Throughput[0].Ports = []int{11} },
		"Value NaN":                  func(d *dataset.Dataset) { d.Throughput[0].Value = math.NaN() },
		"CountryA < CountryB":        func(d *dataset.Dataset) { d.Trade[0].CountryA = "ZZ" },
		"Value -1":                   func(d *dataset.Dataset) { d.Trade[0].Value = -1 },
		"give each pair one row":     func(d *dataset.Dataset) { d.Trade[1] = d.Trade[0] },
	} {
		data := synth.Generate(12, 5, 1)
		spoil(data)
		if _, err := Run(t.Context(), data, DefaultOptions()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error that says %q", err, want)
		}
	}
	if _, err := Run(t.Context(), nil, DefaultOptions()); err == nil {
		t.Error("a nil dataset was accepted")
	}
}
