package synth_test

import (
	"math"
	"reflect"
	"testing"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
	"linerpaths/analysis/internal/network"
	"linerpaths/analysis/internal/synth"
)

func TestEverySizeGivesAValidDataset(t *testing.T) {
	for _, size := range [][2]int{{2, 1}, {2, 9}, {3, 2}, {25, 1}, {45, 3}, {60, 80}} {
		for seed := range int64(5) {
			data := synth.Generate(size[0], size[1], seed)
			if len(data.Ports) != size[0] || len(data.Routes) != size[1] {
				t.Errorf("size %v: got %d ports and %d routes", size, len(data.Ports), len(data.Routes))
			}
			if _, err := analysis.Run(t.Context(), data, analysis.DefaultOptions()); err != nil {
				t.Errorf("size %v, seed %d: %v", size, seed, err)
			}
		}
	}
}

func TestTheSeedDecidesTheNetwork(t *testing.T) {
	data := synth.Generate(80, 60, 1)
	if !reflect.DeepEqual(data, synth.Generate(80, 60, 1)) {
		t.Error("one seed gave two networks")
	}
	if reflect.DeepEqual(data.Routes, synth.Generate(80, 60, 2).Routes) {
		t.Error("two seeds gave the same routes")
	}
}

func TestLinksResembleThePapers(t *testing.T) {
	routes := synth.Generate(synth.PaperPorts, synth.PaperRoutes, 1).Routes
	for _, graph := range []struct {
		name         string
		links, paper int // the paper's table of representations
	}{
		{"pg", network.PathGraph(synth.PaperPorts, routes).Arcs(), 5268},
		{"dcrg", network.DirectedCoRoute(synth.PaperPorts, routes).Arcs(), 30035},
		{"ucrg", network.UndirectedCoRoute(synth.PaperPorts, routes).Arcs() / 2, 16680},
	} {
		if math.Abs(float64(graph.links)/float64(graph.paper)-1) > 0.15 {
			t.Errorf("%s has %d links, want within 15%% of %d", graph.name, graph.links, graph.paper)
		}
	}
}

func TestWrittenFilesReadBack(t *testing.T) {
	want := synth.Generate(70, 50, 1)
	source, err := synth.Write(want, t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	got, err := dataset.Load(t.Context(), source)
	if err != nil {
		t.Fatal(err)
	}
	for name, pair := range map[string][2]any{
		"ports":      {got.Ports, want.Ports},
		"routes":     {got.Routes, want.Routes},
		"throughput": {got.Throughput, want.Throughput},
		"trade":      {got.Trade, want.Trade},
	} {
		if !reflect.DeepEqual(pair[0], pair[1]) {
			t.Errorf("%s: got %v, want %v", name, pair[0], pair[1])
		}
	}
	for from := range want.Ports {
		for to := range want.Ports {
			gotMetres, _ := got.Distances.Metres(from, to)
			if wantMetres, _ := want.Distances.Metres(from, to); gotMetres != wantMetres {
				t.Fatalf("from %d to %d: got %d m, want %d m", from, to, gotMetres, wantMetres)
			}
		}
	}
}
