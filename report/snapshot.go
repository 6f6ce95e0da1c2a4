package report

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"linerpaths/analysis"
	"linerpaths/report/internal/csvtable"
	"linerpaths/report/internal/sitedir"
)

// A snapshot is what a comparison knows of a site: some of its data tables. The
// site being built goes through the same form as a stored one, so that writing
// and reading can never show up as a change.
type snapshot struct {
	version string
	tables  map[string]*csvtable.Table
}

// snapshotTables are the tables of a snapshot. A site with hidden rotations
// lacks routes.
var snapshotTables = []string{
	"summary", "path_sets", "port_measures", "port_roles", "ports", "routes", "claims", "settings", "inputs",
}

func takeSnapshot(r *analysis.Results, o Options) (*snapshot, error) {
	s := &snapshot{version: Version, tables: map[string]*csvtable.Table{}}
	for _, table := range dataTablesOf(o) {
		if slices.Contains(snapshotTables, table.name) {
			if err := s.add(table.name, table.write(dataWriter{r, o}).Bytes()); err != nil {
				return nil, err
			}
		}
	}
	return s, nil
}

// readSnapshot reads the named tables of a stored site. It takes only what the
// manifest vouches for.
func readSnapshot(dir string, tables ...string) (*snapshot, error) {
	manifest, err := sitedir.ReadManifest(dir)
	if err != nil {
		return nil, err
	}
	s := &snapshot{version: manifest.Version, tables: map[string]*csvtable.Table{}}
	for _, name := range tables {
		file, listed := manifest.Find(dataPath(name))
		if !listed && name == "routes" {
			continue
		}
		if !listed {
			return nil, fmt.Errorf("%s: not listed in %s", dataPath(name), sitedir.ManifestName)
		}
		content, err := file.Read(dir)
		if err == nil {
			err = s.add(name, content)
		}
		if err != nil {
			return nil, err
		}
	}
	return s, nil
}

// readBaseline returns nil where no baseline is named, or there is none yet.
func readBaseline(dir string) (*snapshot, error) {
	if dir == "" {
		return nil, nil
	}
	s, err := readSnapshot(dir, snapshotTables...)
	if err != nil && !errors.Is(err, sitedir.ErrNoSite) {
		return nil, fmt.Errorf("cannot read the baseline %s: %w; restore that site, or build without a baseline", dir, err)
	}
	return s, nil
}

func (s *snapshot) add(name string, content []byte) error {
	table, err := csvtable.Read(content)
	if err != nil {
		return fmt.Errorf("%s: %w", dataPath(name), err)
	}
	s.tables[name] = table
	return nil
}

// keys returns the first cell of each row of a table.
func (s *snapshot) keys(table string) []string {
	keys := make([]string, len(s.tables[table].Rows))
	for i, row := range s.tables[table].Rows {
		keys[i] = row[0]
	}
	return keys
}

// column returns a column of a table by the first cell of each row.
func (s *snapshot) column(table, column string) map[string]string {
	t := s.tables[table]
	cells := make(map[string]string, len(t.Rows))
	for _, row := range t.Rows {
		cells[row[0]] = t.Cell(row, column)
	}
	return cells
}

// cellNumber returns NaN for a cell that holds no number.
func cellNumber(cell string) float64 {
	x, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		return math.NaN()
	}
	return x
}
