package dataset

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"linerpaths/analysis/dataset/internal/spelling"
	"linerpaths/analysis/internal/table"
)

var (
	mergedSpellings = noteKind{noun: "port", summary: "Merged the different spellings or aliases of %s."}
	unlistedPorts   = noteKind{noun: "port", summary: "Found %s that the ports file does not list."}
	// strayPorts is for a ports file that is evidently meant to be complete,
	// or that matches nothing.
	strayPorts = noteKind{warning: true, noun: "port", summary: "Found %s that the ports file does not list; add a row or an alias for each."}
)

func (e *entry) noteCall(c call, line int) {
	if e.spellings == nil {
		e.spellings, e.names, e.countries = map[string]int{}, map[string]int{}, map[string]int{}
		e.calledAt = line
	}
	e.spellings[c.port]++
	if c.name != "" {
		e.names[c.name]++
	}
	if c.country != "" {
		e.countries[c.country]++
	}
}

// tidied counts texts that differ only in their spaces together.
func tidied(counts map[string]int) map[string]int {
	tidy := map[string]int{}
	for text, count := range counts {
		tidy[spelling.Tidy(text)] += count
	}
	return tidy
}

// settle fixes a port's id and name in a way that no order of rows can change.
func (e *entry) settle() {
	e.spellings = tidied(e.spellings)
	if e.listedAt == 0 {
		e.ID = spelling.Best(e.spellings)
	}
	if e.Name == "" && len(e.names) > 0 {
		e.Name = spelling.Best(tidied(e.names))
	}
	e.Name = cmp.Or(e.Name, spelling.Tidy(e.ID))
	if e.Country == "" && len(e.countries) > 0 {
		e.Country, _ = countryNames{}.resolve(spelling.Best(e.countries))
	}
}

// settlePorts fills Dataset.Ports with the ports that the services call at.
func (l *loader) settlePorts(in *input, services []*service) error {
	var called []*entry
	for _, s := range services {
		for _, e := range s.calls {
			if e.index != notCalled {
				continue
			}
			if e.index = len(called); e.index == l.src.MaxPorts {
				return table.Errorf(s.line, "with %q the routes pass the limit of %d ports: see that the rotations are split as you meant, or raise limits.ports", brief(e.ID), l.src.MaxPorts)
			}
			called = append(called, e)
		}
	}
	for _, e := range called {
		e.settle()
		l.ports.claimNames(e)
	}
	slices.SortFunc(called, func(a, b *entry) int { return cmp.Compare(a.ID, b.ID) })
	var unlisted []*entry
	for i, e := range called {
		e.index = i
		l.data.Ports = append(l.data.Ports, e.Port)
		if len(e.spellings) > 1 {
			in.notes.add(&mergedSpellings, 0, "%s: %s", e.ID, strings.Join(slices.Sorted(maps.Keys(e.spellings)), "; "))
		}
		if e.listedAt == 0 && l.src.Ports != "" {
			unlisted = append(unlisted, e)
		}
	}
	kind := &unlistedPorts
	if 2*len(unlisted) < len(called) || len(unlisted) == len(called) {
		kind = &strayPorts
	}
	for _, e := range unlisted {
		in.notes.add(kind, e.calledAt, "%s", e.ID)
	}
	l.data.portsFile.twins = noteDuplicates(in, called)
	return nil
}
