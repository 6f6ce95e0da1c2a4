package main

import (
	"context"
	"fmt"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
	"linerpaths/analysis/internal/oracle"
	"linerpaths/analysis/internal/synth"
)

// againstOracle times the whole analysis, which does far more than count the
// paths, against the algorithms that only list them.
func (b *bench) againstOracle(ctx context.Context) error {
	data := synth.Generate(b.oraclePorts, b.oraclePorts, b.seed)
	var results *analysis.Results
	ours, err := fastest(b.repeats, func() (err error) {
		results, err = analysis.Run(ctx, data, withWorkers(1))
		return err
	})
	if err != nil {
		return err
	}
	var listed map[string]int64
	theirs, _ := fastest(1, func() error {
		listed = listPaths(data, results.Sets)
		return nil
	})
	for _, set := range results.Sets {
		if paths, found := listed[set.Name]; found && paths != set.Paths {
			return fmt.Errorf("the engine counts %d paths in %s, and the unoptimised algorithms %d", set.Paths, set.Name, paths)
		}
	}
	b.say("One worker. The counts of all %d minimum-route sets agree.", len(listed))
	b.table(0, [][]string{
		{"Ports", "Routes", "All paths", "Non-redundant paths", "Whole analysis, s", "Algorithms 1–3, s", "Times faster"},
		{count(len(data.Ports)), count(len(data.Routes)), count(listed["all"]), count(listed["nonredundant"]), figure(ours), figure(theirs), figure(theirs / ours)},
	})
	return nil
}

// listPaths returns the size of each minimum-route set among sets.
func listPaths(data *dataset.Dataset, sets []analysis.PathSet) map[string]int64 {
	all := oracle.MinimumRoutePaths(data)
	kept := oracle.NonRedundant(all)
	sizes := map[string]int64{"all": all.Count(), "nonredundant": kept.Count(), "detour": oracle.Detour(data, kept).Count()}
	for _, set := range sets {
		if set.Alpha > 0 {
			sizes[set.Name] = oracle.Threshold(data, kept, set.Alpha).Count()
		}
	}
	return sizes
}
