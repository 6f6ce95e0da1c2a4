package dataset

import (
	"fmt"
	"slices"
	"strings"

	"linerpaths/analysis/dataset/internal/spelling"
	"linerpaths/analysis/internal/geo"
	"linerpaths/analysis/internal/table"
)

// An entry is a port that the ports file lists or a route names.
type entry struct {
	Port
	// listedAt is its line in the ports file, and calledAt the first line of the
	// routes file to name it; either may be 0.
	listedAt, calledAt int
	// doubted says that its row still has our advice of a likely duplicate.
	doubted bool
	// index is its place in Dataset.Ports, or notCalled.
	index int
	// spellings counts how the routes file writes it. names and countries count
	// what that file's other columns say of it.
	spellings, names, countries map[string]int
}

const notCalled = -1

// A registry finds ports by any of their names.
type registry struct {
	entries []*entry
	// The ports that claim each spelling.Key.
	byID, byName, byAlias map[string][]*entry
}

func newRegistry() *registry {
	return &registry{byID: map[string][]*entry{}, byName: map[string][]*entry{}, byAlias: map[string][]*entry{}}
}

func (r *registry) add(port Port) *entry {
	e := &entry{Port: port, index: notCalled}
	r.entries = append(r.entries, e)
	claim(r.byID, port.ID, e)
	r.claimNames(e)
	return e
}

func (r *registry) claimNames(e *entry) {
	claim(r.byName, e.Name, e)
	for _, alias := range e.Aliases {
		claim(r.byAlias, alias, e)
	}
}

func claim(claims map[string][]*entry, name string, e *entry) {
	if key := spelling.Key(name); key != "" && !slices.Contains(claims[key], e) {
		claims[key] = append(claims[key], e)
	}
}

// claimants returns the ports that a name may mean. An id outranks another
// port's name, but not its alias, which may be a merger left half done.
func (r *registry) claimants(name string) []*entry {
	key := spelling.Key(name)
	found := r.byID[key]
	if len(found) == 0 {
		found = r.byName[key]
	}
	for _, e := range r.byAlias[key] {
		if !slices.Contains(found, e) {
			found = append(slices.Clip(found), e)
		}
	}
	if len(found) == 0 {
		return r.inCountry(spelling.Qualified(name))
	}
	return found
}

// inCountry finds "Haifa, Israel" where the ports file has Haifa in IL.
func (r *registry) inCountry(name, country string) []*entry {
	if country == "" {
		return nil
	}
	code, known := geo.Country(country)
	if !known {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(r.claimants(name)), func(e *entry) bool {
		return e.listedAt == 0 || e.Country != code
	})
}

// ambiguity is the error for a name, on a line of some file, that several ports claim.
func ambiguity(name string, line int, claimants []*entry) error {
	var ports []string
	for _, e := range claimants {
		text := fmt.Sprintf("%q", e.ID)
		if e.listedAt > 0 {
			text += fmt.Sprintf(" (line %d of the ports file)", e.listedAt)
		}
		ports = append(ports, text)
	}
	return table.Errorf(line, "%q could be %s: write an id that only one port has, or leave the name to one row of the ports file",
		brief(name), strings.Join(ports, " or "))
}

// listedNames returns every id, name and alias so far.
func (r *registry) listedNames() []string {
	var names []string
	for _, e := range r.entries {
		names = append(names, e.ID)
		if e.Name != "" {
			names = append(names, e.Name)
		}
		names = append(names, e.Aliases...)
	}
	return names
}

// FindPort returns the index of the port with the given id, name or alias,
// whatever its letter case, accents and spaces. The error suggests near names.
func (d *Dataset) FindPort(name string) (int, error) {
	known := newRegistry()
	for i, port := range d.Ports {
		if port.ID == name {
			return i, nil
		}
		e := known.add(port)
		e.index, e.listedAt = i, 1
	}
	found := known.claimants(name)
	if len(found) == 1 {
		return found[0].index, nil
	}
	problem := "%q names more than one port"
	if len(found) == 0 {
		problem = "no route calls at %q"
		found = known.near(name)
	}
	var choices []string
	for _, e := range found {
		choices = append(choices, e.label())
	}
	if len(choices) == 0 {
		return 0, fmt.Errorf(problem+": give a port's id, name or alias", name)
	}
	return 0, fmt.Errorf(problem+": did you mean %s?", name, strings.Join(choices, " or "))
}

// near returns a few ports that the gazetteer takes for the same as name, or
// that are spelt much like it.
func (r *registry) near(name string) []*entry {
	const most = 4
	var found []*entry
	if identity := identify(name); identity != "" {
		for _, e := range r.entries {
			if identify(e.ID) == identity || identify(e.Name) == identity {
				found = append(found, e)
			}
		}
	}
	for _, near := range spelling.Nearest(name, r.listedNames(), most) {
		for _, e := range r.claimants(near) {
			if !slices.Contains(found, e) {
				found = append(found, e)
			}
		}
	}
	return found[:min(len(found), most)]
}

func (e *entry) label() string {
	if e.Name == "" || e.Name == e.ID {
		return fmt.Sprintf("%q", e.ID)
	}
	return fmt.Sprintf("%q (%s)", e.ID, e.Name)
}
