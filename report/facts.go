package report

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"linerpaths/analysis"
)

// This file looks up what several pages and the claims say about the results.

// A setFacts words one path set for the templates.
type setFacts struct{ *analysis.PathSet }

// pathSet returns nil where the set was left out.
func (s *site) pathSet(name string) *setFacts {
	if set := s.Set(name); set != nil {
		return &setFacts{set}
	}
	return nil
}

func (s *site) mainSet() *setFacts { return s.pathSet(s.MainSet) }

// pathSets returns the sets whose names pass a test, in the order of the results.
func (s *site) pathSets(keep func(name string) bool) []*setFacts {
	var sets []*setFacts
	for i := range s.Sets {
		if keep(s.Sets[i].Name) {
			sets = append(sets, &setFacts{&s.Sets[i]})
		}
	}
	return sets
}

func isMinimumRoute(set string) bool { return !strings.HasPrefix(set, "shortest_") }
func isAlphaSet(set string) bool     { return strings.HasPrefix(set, "alpha_") }

func (f *setFacts) Label() string {
	return strings.ReplaceAll(setLabel(f.Name), " = ", "\u00a0=\u00a0")
}
func (f *setFacts) Phrase() string       { return setPhrase(f.Name) }
func (f *setFacts) Distance() kilometres { return kilometres(f.MeanKm) }
func (f *setFacts) PerPair() float64     { return float64(f.Paths) / float64(f.Pairs) }
func (f *setFacts) Viable() percent      { return share(f.ViablePaths, f.Paths) }
func (f *setFacts) Crossing() percent    { return share(f.ThroughCorePaths, f.NonCorePaths) }

// fullLabel tells a minimum-route set from the shortest paths beside it.
func (f *setFacts) fullLabel() string {
	if isMinimumRoute(f.Name) {
		return "Minimum-route, " + strings.ToLower(setLabel(f.Name))
	}
	return setLabel(f.Name)
}

// MostPerPair is the largest number of paths that one pair has.
func (f *setFacts) MostPerPair() int64 {
	if len(f.PathsPerPair) == 0 {
		return 0
	}
	return f.PathsPerPair[len(f.PathsPerPair)-1].Value
}

func (f *setFacts) coreShare(scope, category string) analysis.CoreShare {
	for _, part := range f.CoreShares {
		if part.Scope == scope && part.Category == category {
			return part
		}
	}
	return analysis.CoreShare{Percent: math.NaN(), Ratio: math.NaN()}
}

// Share is a category of link's part in a scope, and Ratio that part over the
// category's part of the links.
func (f *setFacts) Share(scope, category string) percent {
	return percent(f.coreShare(scope, category).Percent)
}

func (f *setFacts) Ratio(scope, category string) float64 { return f.coreShare(scope, category).Ratio }

// rowLabel names a set in a table, in bold if it is the main one.
func (s *site) rowLabel(set *setFacts) any {
	if set.Name == s.MainSet {
		return strong(set.Label())
	}
	return set.Label()
}

func (s *site) mainMeasure() string { return routeBetweennessPrefix + s.MainSet }

// exceeds reports whether a is larger than b, and is also written larger.
func exceeds[N ~float64](a, b N) bool { return a > b && formatValue(a) != formatValue(b) }

// An association is Kendall's tau with its p-value.
type association struct {
	Tau coefficient
	P   pValue
}

// significance is the p-value up to which a correlation counts as significant.
const significance = 0.01

func (a association) Defined() bool     { return defined(float64(a.Tau)) }
func (a association) Significant() bool { return a.P <= significance }

func (a association) String() string {
	return "τ\u00a0=\u00a0" + a.Tau.String() + ", " + a.P.String()
}

// Strength words the correlation, as in "a strong positive".
func (a association) Strength() string {
	if !a.Significant() {
		return "no significant"
	}
	direction := "positive"
	if a.Tau < 0 {
		direction = "negative"
	}
	switch size := coefficient(math.Abs(float64(a.Tau))); {
	case exceeds(0.3, size):
		return "a weak " + direction
	case exceeds(0.6, size):
		return "a moderate " + direction
	}
	return "a strong " + direction
}

// pairwise returns the correlation of two measures of the level port or link.
func (s *site) pairwise(level, a, b string) association {
	for _, c := range s.Pairwise {
		if c.Level == level && (c.MeasureA == a && c.MeasureB == b || c.MeasureA == b && c.MeasureB == a) {
			return association{coefficient(c.Tau), pValue(c.P)}
		}
	}
	return association{coefficient(math.NaN()), pValue(math.NaN())}
}

// sameValue ignores the rounding noise of long sums.
func sameValue(a, b float64) bool { return math.Abs(a-b) <= 1e-9*min(math.Abs(a), math.Abs(b)) }

// descending lists the indexes of the defined values from the largest down,
// ties in the order of the indexes.
func descending(values []float64) []int {
	var order []int
	for i, value := range values {
		if defined(value) {
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int {
		if sameValue(values[a], values[b]) {
			return 0
		}
		return cmp.Compare(values[b], values[a])
	})
	return order
}

// firstFew cuts a list down to at most the given length.
func firstFew[T any](items []T, most int) []T { return items[:min(len(items), most)] }

// rankOf is 1 plus the number of larger values, so that ties share a rank.
func rankOf(values []float64, item int) int {
	rank := 1
	for _, value := range values {
		if value > values[item] && !sameValue(value, values[item]) {
			rank++
		}
	}
	return rank
}

// leaders are the items that share the largest value of a measure.
type leaders struct {
	// Names is a list of the items, or their number where they are many.
	Names snippet
	Count int
	Value float64
	// AllTied says that no item has a smaller value.
	AllTied bool
}

func leadersOf(values []float64, noun string, name func(item int) snippet) leaders {
	const mostNamed = 3
	order := descending(values)
	if len(order) == 0 {
		return leaders{AllTied: true}
	}
	top := values[order[0]]
	tied := slices.DeleteFunc(slices.Clone(order), func(item int) bool { return !sameValue(values[item], top) })
	found := leaders{Names: present(counted(len(tied), noun)), Count: len(tied), Value: top, AllTied: len(tied) == len(order)}
	if len(tied) <= mostNamed {
		found.Names = listed(mapped(tied, name))
	}
	return found
}

func (s *site) leadingPorts(measure string) leaders {
	return leadersOf(s.PortMeasures.Values(measure), "port", func(port int) snippet { return present(s.portLink(port)) })
}

func mapped[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

func (s *site) portNames() []string {
	names := make([]string, len(s.Dataset.Ports))
	for i := range names {
		names[i] = s.portName(i)
	}
	return names
}

func (s *site) linkName(l analysis.Link) string { return s.portName(l.A) + " – " + s.portName(l.B) }

// noValue is a number that is undefined.
var noValue = math.NaN()

// rangeOf bounds the defined values. Both ends are undefined if there are none.
func rangeOf(values []float64) (lowest, highest float64) {
	order := descending(values)
	if len(order) == 0 {
		return noValue, noValue
	}
	return values[order[len(order)-1]], values[order[0]]
}
