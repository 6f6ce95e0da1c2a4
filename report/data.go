package report

import (
	"context"
	"slices"

	"linerpaths/analysis"
	"linerpaths/report/internal/csvtable"
)

// A dataTable is one file of data/. Its name and columns are a promise: later
// releases may add to them, but never rename or remove.
type dataTable struct {
	name  string
	about string
	// keys is the number of leading columns that identify a row.
	keys  int
	write func(dataWriter) *csvtable.Writer
	// revealing marks a table from which rotations can be read or traced.
	revealing bool
}

// A dataWriter has a method for each table.
type dataWriter struct {
	*analysis.Results
	options Options
}

var dataTables = []dataTable{
	{name: "summary", keys: 1, write: dataWriter.summary, about: "Headline figures of the routes, the modules and the core."},
	{name: "representations", keys: 1, write: dataWriter.representations, about: "Size, mean degree and clustering of the three graphs."},
	{name: "path_sets", keys: 1, write: dataWriter.pathSets, about: "Counts and means of each path set."},
	{name: "path_histograms", keys: 3, write: dataWriter.pathHistograms, about: "Each set's paths by legs, routes and km, and its pairs by number of paths."},
	{name: "paths_by_max_legs", keys: 1, write: dataWriter.pathsByMaxLegs, about: "Paths per pair, by the legs of the pair's longest path."},
	{name: "route_sequences", keys: 1, write: dataWriter.routeSequences, about: "Ways to sail a path, by its legs."},
	{name: "route_use", keys: 1, write: dataWriter.routeUse, about: "How often, and for how many legs, each route is ridden."},
	{name: "port_measures", keys: 1, write: dataWriter.portMeasures, about: "Every measure of every port."},
	{name: "link_measures", keys: 2, write: dataWriter.linkMeasures, revealing: true, about: "Every measure of every sailed link."},
	{name: "port_roles", keys: 1, write: dataWriter.portRoles, about: "Each port's module, gateway-ness and place in the core."},
	{name: "core_runs", keys: 1, write: dataWriter.coreRuns, about: "Modules, modularity and core size in each seeded Louvain run."},
	{name: "core_shares", keys: 3, write: dataWriter.coreShares, about: "Shares of core, feeder and local links, with their ratios."},
	{name: "core_paths", keys: 1, write: dataWriter.corePaths, about: "Paths between non-core ports, and those of them that cross the core."},
	{name: "kendall_windows", keys: 3, write: dataWriter.kendallWindows, about: "Kendall's tau between each measure and a reference, over its top k items."},
	{name: "kendall_pairs", keys: 3, write: dataWriter.kendallPairs, about: "Kendall's tau between every two measures."},
	{name: "claims", keys: 1, write: dataWriter.claims, about: "The paper's claims, the rules that test them and the verdicts."},
	{name: "ports", keys: 1, write: dataWriter.ports, about: "The ports' names, countries and positions."},
	{name: "routes", keys: 1, write: dataWriter.routes, revealing: true, about: "The routes as they were read, with their rotations."},
	{name: "settings", keys: 1, write: dataWriter.settings, about: "The settings that the numbers depend on."},
	{name: "inputs", keys: 1, write: dataWriter.inputs, about: "Each input file's name, rows and SHA-256, and how it was read."},
	{name: "notes", keys: 1, write: dataWriter.notes, about: "What reading skipped, merged, assumed or could not match."},
	{name: "note_cases", keys: 2, write: dataWriter.noteCases, revealing: true, about: "The single cases behind each note."},
	{name: "omissions", keys: 1, write: dataWriter.omissions, about: "Analyses left out for want of an input, and what to supply."},
}

// dataTablesOf lists the tables of a site with these options.
func dataTablesOf(o Options) []dataTable {
	return slices.DeleteFunc(slices.Clone(dataTables), func(t dataTable) bool {
		return t.revealing && o.HideRotations
	})
}

func dataPath(table string) string { return "data/" + table + ".csv" }

// dataFiles returns everything under data/, by its path in the site. A table
// whose analysis was left out has its header alone.
func dataFiles(r *analysis.Results, o Options) (map[string][]byte, error) {
	s := &site{Results: r, ctx: context.Background(), options: o} // too brief a job to cancel
	tables := dataTablesOf(s.options)
	contents := make([][]byte, len(tables))
	err := s.inParallel(len(tables), func(i int) error {
		contents[i] = tables[i].write(dataWriter{s.Results, s.options}).Bytes()
		return nil
	})
	files := make(map[string][]byte, len(tables))
	for i, table := range tables {
		files[dataPath(table.name)] = contents[i]
	}
	return files, err
}
