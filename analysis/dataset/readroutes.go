package dataset

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"linerpaths/analysis/dataset/internal/rotation"
	"linerpaths/analysis/dataset/internal/spelling"
	"linerpaths/analysis/internal/table"
)

var (
	skippedEmpty    = noteKind{warning: true, noun: "row", summary: "Skipped %s with no rotation."}
	skippedOnePort  = noteKind{warning: true, noun: "service", summary: "Skipped %s with only one port."}
	skippedTransits = noteKind{noun: "transit", summary: "Left out %s of a canal or cape, which are not calls."}
	droppedRemarks  = noteKind{noun: "call", summary: "Left out the day, frequency or footnote after the name in %s."}
	skippedUnnamed  = noteKind{warning: true, noun: "call", summary: "Left out %s at a port yet to be named."}
	mergedCalls     = noteKind{noun: "call", summary: "Merged %s into the call before, at the same port."}
	mergedListings  = noteKind{noun: "service", summary: "Counted once %s listed again with the same id and rotation."}
	renamedRoutes   = noteKind{warning: true, noun: "route", summary: "Numbered %s whose id another rotation has; each counts as a route of its own."}
	continuedRoutes = noteKind{warning: true, noun: "row", summary: "Took %s without an id for a route of its own, though it may continue the rotation above; join the two cells, or give it an id."}
	closedLoops     = noteKind{noun: "route", summary: "Added the way back to the first port to %s, as data.loops is all."}
	mostlyOpen      = noteKind{warning: true, summary: "Under half of the routes end where they start. If the list only leaves out the return to the first port, set loops: all (--loops all)."}
)

// A service is a listing whose ports are known.
type service struct {
	id         string
	line       int
	calls      []*entry
	capacities []cellText
}

func (s *service) label() string { return cmp.Or(brief(s.id), "a route without an id") }

func (s *service) closed() bool { return s.calls[0] == s.calls[len(s.calls)-1] }

// A routeReader turns listings into routes.
type routeReader struct {
	*loader
	in *input
	// resolved holds the port for each call as written, without its line; nil
	// for a call that is left out.
	resolved map[call]*entry
}

func (l *loader) readRoutes(in *input) error {
	listings, err := l.listings(in)
	if err != nil {
		return err
	}
	in.noteContinuations(listings)
	r := routeReader{loader: l, in: in, resolved: map[call]*entry{}}
	var services []*service
	for _, listed := range listings {
		s, err := r.resolve(listed)
		if err = cmp.Or(err, in.ctx.Err()); err != nil {
			return err
		}
		if s != nil {
			services = append(services, s)
		}
	}
	if len(services) == 0 {
		return table.Errorf(max(in.Header.Line, 1), "the file has no route with two or more ports (%s read): add rows with rotations such as A > B > C > A", countOf(in.Rows, "row"))
	}
	if err := l.settlePorts(in, services); err != nil {
		return err
	}
	services = r.withoutRepeats(services)
	if err := l.checkStretches(services); err != nil {
		return err
	}
	return r.addRoutes(services)
}

// resolve returns nil for a listing that is no route.
func (r *routeReader) resolve(listed listing) (*service, error) {
	s := &service{id: listed.id, line: listed.line, capacities: listed.capacities}
	var unnamed []call
	for _, c := range listed.calls {
		if bare := rotation.WithoutSchedule(c.port); bare != c.port && len(r.ports.claimants(c.port)) == 0 && !isTransit(c) {
			r.in.notes.add(&droppedRemarks, c.line, "%s", brief(c.port))
			c.port = bare
		}
		port, err := r.portOfCall(c)
		switch {
		case err != nil:
			return nil, err
		case port == nil && isTransit(c):
			r.in.notes.add(&skippedTransits, c.line, "%s", brief(c.port))
		case port == nil && spelling.Key(c.port) != "":
			unnamed = append(unnamed, c)
		case port == nil:
		case len(s.calls) > 0 && s.calls[len(s.calls)-1] == port:
			r.in.notes.add(&mergedCalls, c.line, "%s on %s", brief(c.port), s.label())
		default:
			s.calls = append(s.calls, port)
		}
	}
	switch len(s.calls) {
	case 0:
		r.in.notes.add(&skippedEmpty, s.line, "%s", s.label())
		return nil, nil
	case 1:
		r.in.notes.add(&skippedOnePort, s.line, "%s calls only at %q", s.label(), brief(s.calls[0].ID))
		return nil, nil
	}
	for _, c := range unnamed {
		r.in.notes.add(&skippedUnnamed, c.line, "%s on %s", brief(c.port), s.label())
	}
	if r.src.CloseLoops && !s.closed() {
		s.calls = append(s.calls, s.calls[0])
		r.in.notes.add(&closedLoops, s.line, "%s", s.label())
	}
	if calls := len(s.calls); calls > r.src.MaxCalls+1 || calls > r.src.MaxCalls && !s.closed() {
		return nil, r.tooManyCalls(s.line)
	}
	return s, nil
}

func isTransit(c call) bool {
	return c.passed || rotation.IsTransit(c.port) || rotation.IsTransit(c.name)
}

// portOfCall finds or adds the port of a call; it is nil for a transit or a blank.
func (r *routeReader) portOfCall(c call) (*entry, error) {
	line := c.line
	c.line = 0
	e, seen := r.resolved[c]
	if !seen {
		var err error
		if e, err = r.lookUp(c, line); err != nil {
			return nil, err
		}
		r.resolved[c] = e
	}
	if e != nil {
		e.noteCall(c, line)
	}
	return e, nil
}

func (r *routeReader) lookUp(c call, line int) (*entry, error) {
	found := r.ports.claimants(c.port)
	for _, name := range []string{c.port, c.name} {
		if len(found) == 1 || name == "" {
			break
		}
		if narrowed := r.ports.inCountry(name, c.country); len(narrowed) == 1 {
			found = narrowed
		}
	}
	if len(found) == 0 && c.name != "" {
		found = slices.DeleteFunc(slices.Clone(r.ports.claimants(c.name)), func(e *entry) bool {
			// Another code of the same form is another port of that name.
			return e.listedAt == 0 || spelling.Key(e.ID) != spelling.Key(c.name) && len(e.ID) == len(c.port)
		})
	}
	switch {
	case isTransit(c), len(found) == 0 && isBlankCall(c.port):
		return nil, nil
	case len(found) > 1:
		return nil, ambiguity(c.port, line, found)
	case len(found) == 1:
		return found[0], nil
	}
	return r.ports.add(Port{ID: spelling.Tidy(c.port)}), nil
}

// isBlankCall spares the port Nan, and three letters that may be a port's code.
func isBlankCall(name string) bool {
	return spelling.IsPlaceholder(name) && !slices.Contains([]string{"Nan", "NAN", "NIL"}, name)
}

// withoutRepeats drops a service that repeats an earlier one's id and rotation,
// from whichever port a loop is written.
func (r *routeReader) withoutRepeats(services []*service) []*service {
	type identity struct{ id, rotation string }
	first := map[identity]*service{}
	uses := map[string]int{}
	for _, s := range services {
		uses[s.id]++
	}
	return slices.DeleteFunc(services, func(s *service) bool {
		if s.id == "" || uses[s.id] == 1 {
			return false
		}
		key := identity{s.id, fmt.Sprint(s.closed(), s.leastRotation())}
		earlier, repeated := first[key]
		if !repeated {
			first[key] = s
			return false
		}
		earlier.capacities = append(earlier.capacities, s.capacities...)
		if slices.Compare(s.indexes(), earlier.indexes()) < 0 {
			earlier.calls = s.calls // whichever row came first
		}
		r.in.notes.add(&mergedListings, s.line, "%s, as on line %d", s.label(), earlier.line)
		return true
	})
}

func (s *service) indexes() []int {
	indexes := make([]int, len(s.calls))
	for i, port := range s.calls {
		indexes[i] = port.index
	}
	return indexes
}

// leastRotation returns the calls; those of a loop from the start that sorts first.
func (s *service) leastRotation() []int {
	calls := s.indexes()
	if !s.closed() {
		return calls
	}
	legs := len(calls) - 1
	twice := slices.Concat(calls[:legs], calls[:legs])
	least := twice[:legs]
	for start := range legs {
		if turned := twice[start : start+legs]; slices.Compare(turned, least) < 0 {
			least = turned
		}
	}
	return least
}

func (r *routeReader) addRoutes(services []*service) error {
	capacities := r.in.teuColumn("capacity_teu", true)
	closed := 0
	for i, id := range r.uniqueIDs(services) {
		s := services[i]
		capacity, err := r.capacityOf(s, capacities)
		if err != nil {
			return err
		}
		r.data.Routes = append(r.data.Routes, Route{ID: id, Capacity: capacity, Calls: s.indexes()})
		if s.closed() {
			closed++
		}
	}
	if 2*closed < len(services) {
		r.in.notes.add(&mostlyOpen, 0, "%d of %d are closed", closed, len(services))
	}
	return nil
}

// uniqueIDs never gives a route an id that the file gives to another.
func (r *routeReader) uniqueIDs(services []*service) []string {
	written, given, repeats := map[string]bool{}, map[string]bool{}, map[string]int{}
	for _, s := range services {
		written[s.id] = true
	}
	ids := make([]string, len(services))
	for i, s := range services {
		base := cmp.Or(s.id, strconv.Itoa(i+1))
		id := base
		for taken := given[id] || s.id == "" && written[id]; taken; taken = given[id] || written[id] {
			repeats[base]++
			id = fmt.Sprintf("%s #%d", base, repeats[base]+1)
		}
		if id != base && s.id != "" {
			r.in.notes.add(&renamedRoutes, s.line, "%s", brief(id))
		}
		ids[i], given[id] = id, true
	}
	return ids
}
