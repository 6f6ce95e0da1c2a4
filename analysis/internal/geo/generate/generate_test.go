package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"linerpaths/analysis/internal/geo"
	"linerpaths/assets"
)

func TestAnArchiveWithAnotherHashIsRefused(t *testing.T) {
	err := pinnedPackages[0].unpack([]byte("another release"), map[string][]byte{})
	if err == nil || !strings.Contains(err.Error(), "not the pinned") {
		t.Errorf("got %v", err)
	}
}

func TestTidyName(t *testing.T) {
	for text, want := range map[string][]string{
		"Mumbai (ex Bombay)": {"Mumbai", "Bombay"},
		"Belawan, Sumatra":   {"Belawan"},
		"Moji/Kitakyushu":    {"Moji"},
		"Chiwan Port":        {"Chiwan"},
		"Port Said":          {"Port Said"},
	} {
		if name, aliases := tidyName(text); !slices.Equal(append([]string{name}, aliases...), want) {
			t.Errorf("tidyName(%q) = %q, %q; want %q", text, name, aliases, want)
		}
	}
}

func TestARingIsCutAtTheDateLine(t *testing.T) {
	parts := cutAtDateLine(orb.Ring{{179, 0}, {-178, 0}, {-178, 1}, {179, 1}, {179, 0}})
	var spans [][2]float64
	for _, part := range parts {
		spans = append(spans, [2]float64{part.Bound().Left(), part.Bound().Right()})
	}
	if want := [][2]float64{{-180, -178}, {179, 180}}; !slices.Equal(spans, want) {
		t.Errorf("the parts span %v, want %v", spans, want)
	}
}

func TestCoastTest(t *testing.T) {
	island := orb.Ring{{10, 10}, {14, 10}, {14, 14}, {10, 14}, {10, 10}}
	river := course{{Latitude: 9.9, Longitude: 11}, {Latitude: 12, Longitude: 11}}
	sea := navigableSea([]orb.Ring{island}, []course{river}, nil)
	countries := territories{"MT": {island}}
	for _, test := range []struct {
		name, country string
		position      geo.Position
		passes        bool
	}{
		{"on the coast", "MT", geo.Position{Latitude: 13.9, Longitude: 12}, true},
		{"on the river", "MT", geo.Position{Latitude: 12, Longitude: 11.05}, true},
		{"inland", "MT", geo.Position{Latitude: 12, Longitude: 12.5}, false},
		{"far out at sea", "MT", geo.Position{Latitude: 15, Longitude: 12}, false},
		{"on another country's coast", "CY", geo.Position{Latitude: 13.9, Longitude: 12}, false},
	} {
		err := (&port{country: test.country, position: &test.position}).checkPosition(countries, sea)
		if (err == nil) != test.passes {
			t.Errorf("a port %s: %v", test.name, err)
		}
	}
}

func TestTheExamplesDistancesAreCurrent(t *testing.T) {
	files, err := exampleFiles(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	embedded, err := assets.FS.ReadFile("example/distances.csv")
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(files["distances.csv"], embedded) {
		t.Error("assets/example/distances.csv is stale; run go generate ./analysis/internal/geo")
	}
}
