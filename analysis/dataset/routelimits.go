package dataset

import (
	"slices"

	"linerpaths/analysis/internal/table"
)

func (l *loader) tooManyCalls(line int) error {
	return table.Errorf(line, "the route passes the limit of %d calls: if it is one real service, raise limits.calls_per_route", l.src.MaxCalls)
}

// checkStretches blames the longest route, since stretches grow with the square of its calls.
func (l *loader) checkStretches(services []*service) error {
	total := 0
	for _, s := range services {
		if legs := len(s.calls) - 1; s.closed() {
			total += legs * (legs - 1)
		} else {
			total += legs * (legs + 1) / 2
		}
	}
	if total <= l.src.MaxStretches {
		return nil
	}
	longest := slices.MaxFunc(services, func(a, b *service) int { return len(a.calls) - len(b.calls) })
	return table.Errorf(longest.line, "the routes have %d stretches from one call to another, over the limit of %d, and this is the longest, with %d calls: "+
		"list one round of each service, or raise limits.stretches", total, l.src.MaxStretches, len(longest.calls))
}
