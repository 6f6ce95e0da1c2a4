package report_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
	"linerpaths/report"
)

// Load a dataset, run every analysis, and build the site.
func Example() {
	ctx := context.Background()
	site := filepath.Join(must(os.MkdirTemp("", "example")), "site")

	data := must(dataset.Load(ctx, dataset.Source{Routes: "testdata/example-routes.csv"}))
	results := must(analysis.Run(ctx, data, analysis.DefaultOptions()))
	err := report.Build(ctx, results, site, report.Options{Title: "Three invented services"})

	fmt.Println(len(data.Ports), "ports,", results.Set("all").Pairs, "pairs, error:", err)
	_ = os.RemoveAll(filepath.Dir(site))
	// Output: 6 ports, 30 pairs, error: <nil>
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
