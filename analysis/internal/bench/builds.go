package main

import (
	"context"
	"errors"
	"math"
	"os"
	"path/filepath"
	"strings"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
	"linerpaths/analysis/internal/synth"
	"linerpaths/report"
)

const readingStage = "reading"

// A build is one measured run from input files to a site.
type build struct {
	stages  []stage
	results *analysis.Results // nil unless the analysis finished
	// done and steps are how far the last stage came.
	done, steps int
}

// withInputFiles writes a generated network to a temporary folder for as long as use runs.
func (b *bench) withInputFiles(ports, routes int, use func(dataset.Source) error) error {
	dir, err := os.MkdirTemp("", "linerpaths-bench")
	if err != nil {
		return err
	}
	source, err := synth.Write(synth.Generate(ports, routes, b.seed), dir)
	if err == nil {
		err = use(source)
	}
	return errors.Join(err, os.RemoveAll(dir))
}

// measureBuild writes the site beside the inputs. After an error, the build has
// the stages that were reached.
func measureBuild(ctx context.Context, source dataset.Source, options analysis.Options) (measured build, err error) {
	site, err := os.MkdirTemp(filepath.Dir(source.Routes), "site")
	if err != nil {
		return measured, err
	}
	meter := startMeter(readingStage)
	defer func() { measured.stages = meter.stop() }()
	options.Progress = func(stage string, done, steps int) {
		meter.enter(stage)
		measured.done, measured.steps = done, steps
	}
	source.Workers = options.Workers

	options.Progress(readingStage, 0, 1)
	data, err := dataset.Load(ctx, source)
	if err != nil {
		return measured, err
	}
	if measured.results, err = analysis.Run(ctx, data, options); err != nil {
		return measured, err
	}
	// The report's own steps count as one stage.
	measured.results.Options.Progress = func(string, int, int) {}
	options.Progress("report", 0, 1)
	return measured, report.Build(ctx, measured.results, site, report.Options{Notice: "This network is invented."})
}

func (b *bench) oneWorkerAgainstTwo(ctx context.Context) error {
	var best [2][]stage
	err := b.withInputFiles(b.ports, b.routes, func(source dataset.Source) error {
		// Taking turns spreads any drift in the machine's speed over both.
		for run := range 2 * b.repeats {
			measured, err := measureBuild(ctx, source, withWorkers(1+run%2))
			if err != nil {
				return err
			}
			if kept := &best[run%2]; *kept == nil || total(measured.stages).seconds < total(*kept).seconds {
				*kept = measured.stages
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	b.say("%d ports and %d routes.", b.ports, b.routes)
	rows := [][]string{{"Stage", "One worker, s", "Two workers, s", "Times faster"}}
	one, two := withTotal(best[0]), withTotal(best[1])
	for i, stage := range one {
		rows = append(rows, []string{stage.name, figure(stage.seconds), figure(two[i].seconds), figure(stage.seconds / two[i].seconds)})
	}
	b.table(1, rows)
	return nil
}

func (b *bench) atThreeSizes(ctx context.Context) error {
	sizes := [][2]int{{b.ports, b.routes}}
	if b.factor > 1 {
		sizes = append(sizes, [2]int{b.ports, b.factor * b.routes}, [2]int{b.factor * b.ports, b.factor * b.routes})
	}
	var finished []build
	for _, size := range sizes {
		b.say("#### %d ports, %d routes", size[0], size[1])
		err := b.withInputFiles(size[0], size[1], func(source dataset.Source) error {
			measured, err := b.buildPastLimits(ctx, source)
			if measured != nil {
				finished = append(finished, *measured)
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	if len(finished) > 0 {
		b.say("#### Cost against the job")
		b.printCostAgainstJob(finished)
	}
	return nil
}

// buildPastLimits prints the stages of a build. Where a default limit refuses
// it, it says so and tries again with the limits of that step lifted. The build
// is nil if it is refused even so, or runs out of time.
func (b *bench) buildPastLimits(parent context.Context, source dataset.Source) (*build, error) {
	ctx, cancel := context.WithTimeout(parent, b.timeout)
	defer cancel()
	options := analysis.DefaultOptions()
	for {
		measured, err := measureBuild(ctx, source, options)
		switch {
		case err == nil:
			b.printStages(withTotal(measured.stages))
			return &measured, nil
		case errors.Is(err, context.DeadlineExceeded):
			b.say("Stopped at the -timeout of %v, after %d of %d steps of the last stage shown.", b.timeout, measured.done, measured.steps)
			b.printStages(measured.stages)
			return nil, nil
		case !strings.Contains(err.Error(), "limit"):
			return nil, err
		}
		refusal := strings.ReplaceAll(err.Error(), filepath.Dir(source.Routes)+string(filepath.Separator), "")
		b.say("This size passes a limit, and is refused after %s s: %s", figure(total(measured.stages).seconds), refusal)
		inReading := len(measured.stages) == 1
		switch {
		case inReading && source.MaxPorts == 0:
			source.MaxFileBytes, source.MaxPorts, source.MaxCalls, source.MaxStretches = 1<<40, math.MaxInt32, math.MaxInt32, math.MaxInt32
		case !inReading && options.MaxPathsPerSource < liftedPaths:
			options.MaxPathsPerPair, options.MaxPathsPerSource = liftedPaths, liftedPaths
		default:
			return nil, nil
		}
		b.say("With the limit raised:")
	}
}

// liftedPaths is as many paths from one source as a few gigabytes hold.
const liftedPaths = 100_000_000

func mebibytes(bytes uint64) string { return count(int64(bytes >> 20)) }

func (b *bench) printStages(stages []stage) {
	rows := [][]string{{"Stage", "Seconds", "Peak MiB"}}
	for _, stage := range stages {
		rows = append(rows, []string{stage.name, figure(stage.seconds), mebibytes(stage.peakBytes)})
	}
	b.table(1, rows)
}

func (b *bench) printCostAgainstJob(builds []build) {
	rows := [][]string{{"Ports", "Routes", "Pairs", "All paths", "Non-redundant paths", "Seconds", "Peak MiB", "µs per pair", "ns per non-redundant path"}}
	for _, measured := range builds {
		data, cost := measured.results.Dataset, total(measured.stages)
		all, kept := measured.results.Set("all"), measured.results.Set("nonredundant")
		rows = append(rows, []string{
			count(len(data.Ports)), count(len(data.Routes)), count(all.Pairs), count(all.Paths), count(kept.Paths),
			figure(cost.seconds), mebibytes(cost.peakBytes),
			figure(1e6 * cost.seconds / float64(all.Pairs)), figure(1e9 * cost.seconds / float64(kept.Paths)),
		})
	}
	b.table(0, rows)
}
