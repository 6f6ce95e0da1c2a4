package browsertest

import (
	"context"
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"sync"
	"testing/fstest"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
	"linerpaths/assets"
	"linerpaths/report"
)

// A site is a built report with the results behind it.
type site struct {
	*analysis.Results
	dir string
}

// once returns a function that builds a site when it is first called.
func once(name string, source func() dataset.Source, options report.Options) func() (*site, error) {
	return sync.OnceValues(func() (*site, error) {
		ctx := context.Background()
		data, err := dataset.Load(ctx, source())
		if err != nil {
			return nil, err
		}
		results, err := analysis.Run(ctx, data, analysis.DefaultOptions())
		if err != nil {
			return nil, err
		}
		s := &site{results, filepath.Join(scratch, name)}
		return s, report.Build(ctx, results, s.dir, options)
	})
}

var (
	example = once("example", exampleSource, report.Options{SingleFile: true})
	hidden  = once("hidden", awkwardSource, report.Options{HideRotations: true})
	awkward = once("awkward", awkwardSource, report.Options{
		SingleFile: true, Title: awkwardNames[0], Authors: awkwardNames, Notice: awkwardNames[1], Credits: awkwardNames,
	})
	// bare has no distances and no positions, and no way back from D.
	bare = once("bare", func() dataset.Source {
		return sourceOf(rows{{"route", "ports"}, {"loop", "A > B > C > A"}, {"spur", "C > D"}, {"long spur", "C > B > D"}}, nil, nil)
	}, report.Options{})
)

func exampleSource() dataset.Source {
	return dataset.Source{
		FS: assets.FS, Routes: "example/routes.csv", Ports: "example/ports.csv", Distances: "example/distances.csv",
		Throughput: "example/throughput.csv", Trade: "example/trade.csv",
	}
}

type rows [][]string

// sourceOf writes the tables that are not nil as CSV files in memory.
func sourceOf(routes, ports, distances rows) dataset.Source {
	files := fstest.MapFS{}
	write := func(name string, table rows) string {
		if table == nil {
			return ""
		}
		var text strings.Builder
		_ = csv.NewWriter(&text).WriteAll(table) // writing to memory cannot fail
		files[name] = &fstest.MapFile{Data: []byte(text.String())}
		return name
	}
	return dataset.Source{
		FS: files, Routes: write("routes.csv", routes), Ports: write("ports.csv", ports), Distances: write("distances.csv", distances),
	}
}

// awkwardNames would each change a page that took them for anything but text.
var awkwardNames = []string{
	`</script><mark class="parsed">Script Bay</mark>`,
	`<img src="nowhere.png" class="parsed"> Quay`,
	`<!--<script> Point`,
	`" class="parsed" x=' Harbour`,
	`**Bold** [Sound](elsewhere.html) | _x_`,
	`{{.Title}} ${1} {b} {a|c} __f__alert(1)__f__`,
	`&amp; &lt; \u003c \ Reach`,
	`ميناء Ærøskøbing 青岛 🚢`,
}

// awkwardIDs have the characters that mean something in an address.
var awkwardIDs = []string{"a&to=b", "c#d", "50%", "e+f g", "h?i=j", "__proto__", `k"l'`, "é青"}

func awkwardSource() dataset.Source {
	ports := rows{{"port", "name", "latitude", "longitude"}}
	routes := rows{{"route", "capacity_teu", "ports"}}
	for i, id := range awkwardIDs {
		// Invented places, off the west of Africa.
		ports = append(ports, []string{id, awkwardNames[i], fmt.Sprint(5*i - 5), fmt.Sprint(-20 - i%3*4)})
		at := func(step int) string { return awkwardIDs[(i+step)%len(awkwardIDs)] }
		rotation := strings.Join([]string{at(0), at(1), at(2 + i%2), at(0)}, " > ")
		routes = append(routes, []string{"Service " + awkwardNames[i], fmt.Sprint(1000 + 100*i), rotation})
	}
	return sourceOf(routes, ports, nil)
}

// The distances of a random network.
type distanceKind int

const (
	noDistances distanceKind = iota
	sameBothWays
	differentEachWay
)

const islands, portsPerIsland = 12, 9

// randomSource makes many small networks that no route joins, so that one site
// tries them all. Routes may be open, repeat ports and repeat each other.
// Distances take few values, so that paths tie and fall exactly on a filter's
// limit, and they ignore the triangle inequality.
func randomSource(kind distanceKind) dataset.Source {
	random := rand.New(rand.NewPCG(uint64(kind), 7))
	name := func(port int) string { return fmt.Sprintf("Q%03d", port) }
	routes := rows{{"ports"}}
	for island := range islands {
		for range 4 + random.IntN(5) {
			calls := []int{random.IntN(portsPerIsland)}
			for range 1 + random.IntN(2+island%5) {
				calls = append(calls, (calls[len(calls)-1]+1+random.IntN(portsPerIsland-1))%portsPerIsland)
			}
			if random.IntN(2) == 0 {
				calls = append(calls, calls[0])
			}
			var rotation []string
			for _, call := range calls {
				rotation = append(rotation, name(island*portsPerIsland+call))
			}
			for range 1 + random.IntN(6)/5 {
				routes = append(routes, []string{strings.Join(rotation, " > ")})
			}
		}
	}
	if kind == noDistances {
		return sourceOf(routes, nil, nil)
	}
	distances := rows{{"from", "to", "km"}}
	for from := range islands * portsPerIsland {
		for to := range islands * portsPerIsland {
			if from < to || from > to && kind == differentEachWay {
				distances = append(distances, []string{name(from), name(to), fmt.Sprint(100 * (1 + random.IntN(6)))})
			}
		}
	}
	return sourceOf(routes, nil, distances)
}

// stageRoutes chains stages of numbered ports. Each can be sailed by way of
// either of two ports and, with direct, also straight, which makes both
// detours redundant.
func stageRoutes(prefix string, stages int, direct bool) rows {
	var routes rows
	for i := range stages {
		for _, by := range []string{"X", "Y"} {
			routes = append(routes, []string{fmt.Sprintf("%s%d > %s%s%d > %s%d", prefix, i, prefix, by, i, prefix, i+1)})
		}
		if direct {
			routes = append(routes, []string{fmt.Sprintf("%s%d > %s%d", prefix, i, prefix, i+1)})
		}
	}
	return routes
}

// pages lists the site's HTML files.
func (s *site) pages() []string {
	paths, _ := filepath.Glob(filepath.Join(s.dir, "*.html"))
	for i, path := range paths {
		paths[i] = filepath.Base(path)
	}
	return paths
}
