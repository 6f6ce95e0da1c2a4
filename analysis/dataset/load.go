package dataset

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"

	"linerpaths/analysis/dataset/internal/header"
	"linerpaths/analysis/internal/table"
)

const (
	defaultMaxFileBytes = 256 << 20
	defaultMaxPorts     = 10_000
	defaultMaxCalls     = 500
	defaultMaxStretches = 3_000_000
)

// A loader holds what the readers of the five files share.
type loader struct {
	src   Source
	data  *Dataset
	ports *registry
}

// A role describes one of the five kinds of file.
type role struct {
	name    string
	layouts []header.Layout
	// sheetWords mark the sheet, or JSON list, to read where several would do.
	sheetWords []string
	// headless returns the reading of a file without a header, or nil.
	headless func(*loader, *input) *header.Match
	// wanted names the columns needed, and example one of them, for the error
	// where they are not found.
	wanted, example string
	read            func(*loader, *input) error
}

// Load reads a dataset's files, and estimates missing positions and distances
// from built-in data. An error about a file starts with its path and line.
// What was skipped, merged, assumed or not matched is in the result's Notes.
func Load(ctx context.Context, src Source) (*Dataset, error) {
	if src.Routes == "" {
		return nil, errors.New("no routes file is named: set data.routes")
	}
	if _, known := metresPerUnit[src.DistanceUnit]; !known && src.DistanceUnit != "" {
		return nil, fmt.Errorf("data.distance_unit is %q: give km or nm", src.DistanceUnit)
	}
	src.MaxFileBytes = cmp.Or(max(src.MaxFileBytes, 0), defaultMaxFileBytes)
	src.MaxPorts = cmp.Or(max(src.MaxPorts, 0), defaultMaxPorts)
	src.MaxCalls = cmp.Or(max(src.MaxCalls, 0), defaultMaxCalls)
	src.MaxStretches = cmp.Or(max(src.MaxStretches, 0), defaultMaxStretches)
	src.Workers = cmp.Or(max(src.Workers, 0), runtime.GOMAXPROCS(0))
	l := &loader{src: src, data: &Dataset{}, ports: newRegistry()}

	// The ports file comes first, since its names help to split rotations.
	files := []struct {
		role *role
		path string
	}{
		{&portsRole, src.Ports}, {&routesRole, src.Routes},
		{&distancesRole, src.Distances}, {&throughputRole, src.Throughput}, {&tradeRole, src.Trade},
	}
	inputs := make([]*input, len(files))
	for i, file := range files {
		if file.path == "" {
			continue
		}
		inputs[i] = newInput(ctx, file.role, file.path)
		if err := l.readFile(inputs[i]); err != nil {
			return nil, err
		}
	}
	portsFile, routesFile := inputs[0], inputs[1]
	l.adoptRoles(portsFile)
	l.noteSlippedPositions(portsFile)
	inputs[0], inputs[1] = routesFile, portsFile
	for _, in := range inputs {
		if in != nil {
			l.data.Inputs = append(l.data.Inputs, in.Input)
			l.data.Notes = append(l.data.Notes, in.notes.list(in.Name)...)
		}
	}
	if err := l.data.estimateGeography(ctx, src.Workers); err != nil {
		return nil, err
	}
	return l.data, nil
}

func (l *loader) readFile(in *input) error {
	err := l.open(in)
	if err == nil {
		err = in.role.read(l, in)
	}
	if err == nil {
		in.Understood = in.describe()
	}
	in.file, in.Match = nil, nil // frees the text
	if fault, ok := errors.AsType[*table.Error](err); ok {
		return fmt.Errorf("%s:%w", in.path, fault)
	}
	return cmp.Or(err, in.ctx.Err())
}
