// Command generate rebuilds assets/geo from pinned npm packages and the tables
// in the facts folder. It needs npm.
package main

import (
	"context"
	"log"
	"os"
	"path/filepath"
)

func main() {
	if err := run(context.Background(), os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, assetsDir string) error {
	sources, err := fetchPackages(ctx)
	if err != nil {
		return err
	}
	files := map[string][]byte{
		"geo/LICENSE.sea-ports":   sources["sea-ports/LICENSE"],
		"geo/LICENSE.world-atlas": sources["world-atlas/LICENSE"],
	}
	land, err := readShapes(sources["world-atlas/land-50m.json"], "land")
	if err != nil {
		return err
	}
	if files["geo/land.json"], err = landOutlines(land[0]); err != nil {
		return err
	}
	if files["geo/countries.csv"], err = countryTable(); err != nil {
		return err
	}
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(assetsDir, name), content, 0o644); err != nil {
			return err
		}
	}
	return nil
}
