package dataset

import (
	"slices"

	"linerpaths/analysis/dataset/internal/spelling"
)

var (
	uncalledNames  = noteKind{noun: "port", summary: "Left out %s at which no route calls."}
	unmatchedNames = noteKind{warning: true, noun: "name", summary: "Could not match %s, though a route calls at a port much like it; add an alias to the ports file."}
	nothingMatched = noteKind{warning: true, summary: "No row of the file matches the ports of the routes; name them alike in both, or add aliases to the ports file."}
)

// A matcher finds the called ports that the rows of a file name.
type matcher struct {
	in    *input
	ports *registry
	cache map[string]int
	// strangers are the names that no known port has, with their first line.
	strangers []stranger
	// spelt holds, for each port met, the spelling.Key of each name used for it.
	spelt map[int][]string
}

type stranger struct {
	name string
	line int
}

func (l *loader) newMatcher(in *input) *matcher {
	return &matcher{in: in, ports: l.ports, cache: map[string]int{}, spelt: map[int][]string{}}
}

// port returns an index into Dataset.Ports, or notCalled.
func (m *matcher) port(name string, line int) (int, error) {
	if index, seen := m.cache[name]; seen {
		return index, nil
	}
	index := notCalled
	found := m.ports.claimants(unguard(name))
	switch {
	case len(found) == 0:
		m.strangers = append(m.strangers, stranger{name, line})
	case !slices.ContainsFunc(found, func(e *entry) bool { return e.index != notCalled }):
		m.in.notes.add(&uncalledNames, line, "%s", brief(name))
	case len(found) > 1:
		return 0, ambiguity(name, line, found)
	default:
		index = found[0].index
		m.spelt[index] = append(m.spelt[index], spelling.Key(name))
	}
	m.cache[name] = index
	return index, nil
}

// noteStrangers warns of a name only if it resembles a port that the file
// otherwise lacks: a world list has many ports that a regional network has not.
func (m *matcher) noteStrangers() {
	if len(m.spelt) == 0 {
		m.in.notes.add(&nothingMatched, 0, "%s read", countOf(m.in.Rows, "row"))
	}
	if len(m.strangers) == 0 {
		return
	}
	index := newLikenessIndex()
	for _, e := range m.ports.entries {
		if e.index != notCalled && m.spelt[e.index] == nil {
			index.add(e)
		}
	}
	for i, s := range m.strangers {
		var twin *entry
		if i < mostCases {
			twin = index.find(s.name, func(*entry) bool { return true })
		}
		if twin != nil {
			m.in.notes.add(&unmatchedNames, s.line, "%q may be %s", brief(s.name), twin.label())
		} else {
			m.in.notes.add(&uncalledNames, s.line, "%s", brief(s.name))
		}
	}
}
