package browsertest

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
	"linerpaths/report"
)

// An answer is what the explorer shows for a pair.
type answer struct {
	Sentence string
	Sets     map[string]struct {
		Size  string
		Paths []listedPath
	}
}

type listedPath struct {
	Rides            []struct{ Ports, Routes []string }
	Title, Facts     string
	KeptBy, ShortCut []string
}

func (p listedPath) ports() []string {
	ports := p.Rides[0].Ports[:1:1]
	for _, ride := range p.Rides {
		ports = append(ports, ride.Ports[1:]...)
	}
	return ports
}

// listedAtFirst is how many paths the explorer lists before it is asked for more.
const listedAtFirst = 10

// A referee holds the explorer to the analysis.
type referee struct {
	*tab
	finder *analysis.Finder
	// seen counts the kinds of case that the pairs have covered.
	seen map[string]int
}

func newReferee(t *testing.T, built func() (*site, error)) *referee {
	t.Helper()
	tab := newTab(t, built)
	finder, err := analysis.NewFinder(tab.site.Dataset, tab.site.Options)
	if err != nil {
		t.Fatal(err)
	}
	tab.open("explorer.html")
	return &referee{tab, finder, map[string]int{}}
}

func (r *referee) ids(ports []int) []string {
	ids := make([]string, len(ports))
	for i, port := range ports {
		ids[i] = r.site.Dataset.Ports[port].ID
	}
	return ids
}

// judge compares one pair, at one of the sweep's alphas.
func (r *referee) judge(from, to int, alpha float64) {
	r.Helper()
	const enough = 1_000_000
	pair, err := r.finder.Between(r.Context(), from, to, enough)
	if err != nil || pair.Total > enough {
		r.Fatalf("the analysis did not list all paths from %d to %d: %v", from, to, err)
	}
	ends := r.ids([]int{from, to})
	query := url.Values{"from": ends[:1], "to": ends[1:], "alpha": {fmt.Sprint(alpha)}}.Encode()
	shown := probe[answer](r.tab, "explore", query)
	if pair.RoutesNeeded == 0 {
		r.seen["unreachable"]++
		if !strings.HasPrefix(shown.Sentence, "No chain of routes") || len(shown.Sets) > 0 {
			r.Errorf("%s: there is no path, but the explorer shows %+v", query, shown)
		}
		return
	}
	if want := fmt.Sprintf("takes %d route", pair.RoutesNeeded); !strings.Contains(shown.Sentence, want) {
		r.Errorf("%s: the explorer says %q, want %q", query, shown.Sentence, want)
	}

	sets := r.expectedSets(pair, fmt.Sprintf("alpha_%.2f", alpha))
	if len(shown.Sets) != len(sets) {
		r.Fatalf("%s: the explorer shows %d sets, want %d", query, len(shown.Sets), len(sets))
	}
	for name, paths := range sets {
		set := shown.Sets[name]
		if digits(set.Size) != strconv.Itoa(len(paths)) || len(set.Paths) != min(len(paths), listedAtFirst) {
			r.Fatalf("%s: %s has %s paths and lists %d, want %d", query, name, set.Size, len(set.Paths), len(paths))
		}
		for i, listed := range set.Paths {
			if fault := r.compare(listed, paths[i], sets); fault != "" {
				r.Fatalf("%s: path %d of %s, %v: %s\nshown: %+v", query, i+1, name, r.ids(paths[i].Ports), fault, listed)
			}
		}
		if len(paths) > 0 && (name == "redundant" || len(paths) < int(pair.NonRedundant)) {
			r.seen[name]++
		}
	}
}

// expectedSets gives each of the explorer's sets its paths, best first.
func (r *referee) expectedSets(pair *analysis.Pair, alphaSet string) map[string][]analysis.Path {
	all := slices.Clone(pair.Paths)
	slices.SortFunc(all, func(a, b analysis.Path) int {
		return cmp.Or(cmp.Compare(a.Metres, b.Metres), len(a.Ports)-len(b.Ports), slices.Compare(a.Ports, b.Ports))
	})
	sets := map[string][]analysis.Path{"all": all, "redundant": pair.Paths[pair.NonRedundant:]}
	for name, inResults := range map[string]string{"nonredundant": "nonredundant", "alpha": alphaSet, "detour": "detour"} {
		if r.site.Set(inResults) != nil {
			sets[name] = slices.DeleteFunc(slices.Clone(pair.Paths), func(p analysis.Path) bool {
				return !slices.Contains(p.Sets, inResults)
			})
		}
	}
	return sets
}

var sequencesPattern = regexp.MustCompile(`([\d,]+) route sequence`)

func digits(number string) string { return strings.ReplaceAll(number, ",", "") }

// compare returns what is wrong with a listed path, or "".
func (r *referee) compare(listed listedPath, path analysis.Path, sets map[string][]analysis.Path) string {
	holds := func(set string, ports []string) bool {
		return slices.ContainsFunc(sets[set], func(p analysis.Path) bool { return slices.Equal(r.ids(p.Ports), ports) })
	}
	ports := r.ids(path.Ports)
	keptBy := slices.DeleteFunc([]string{"nonredundant", "alpha", "detour"}, func(set string) bool { return !holds(set, ports) })
	strayPort := func(port string) bool { return !slices.Contains(ports, port) }
	length := "Distance unknown"
	if path.Metres >= 100_000 {
		length = fmt.Sprintf(" %d km", (path.Metres+500)/1000)
	} else if path.Metres >= 0 {
		length = " km"
	}
	switch {
	case !slices.Equal(listed.ports(), ports):
		return "it has other ports"
	case !strings.HasSuffix(digits(listed.Title), length):
		return "want " + length
	case !slices.Equal(listed.KeptBy, keptBy):
		return fmt.Sprint("want it kept by ", keptBy)
	case digits(sequencesPattern.FindStringSubmatch(listed.Facts)[1]) != fmt.Sprint(path.Sequences):
		return fmt.Sprint("want route sequences: ", path.Sequences)
	case !r.sailsAsListed(listed, path):
		return "those are not the routes that can sail it"
	case len(keptBy) > 0 && listed.ShortCut != nil:
		return "it is not redundant"
	case len(keptBy) == 0 && (!holds("nonredundant", listed.ShortCut) ||
		len(listed.ShortCut) >= len(ports) || slices.ContainsFunc(listed.ShortCut, strayPort)):
		return "that path does not make it redundant"
	}
	return ""
}

// sailsAsListed reports whether the listed routes are exactly those of the
// route sequences that transfer at the listed ports.
func (r *referee) sailsAsListed(listed listedPath, path analysis.Path) bool {
	want := make([][]string, path.RoutesNeeded)
	for sequence := range r.finder.Sequences(path) {
		sameTransfers := slices.EqualFunc(sequence, listed.Rides, func(a analysis.Ride, b struct{ Ports, Routes []string }) bool {
			return a.Legs == len(b.Ports)-1
		})
		for i := 0; sameTransfers && i < len(sequence); i++ {
			want[i] = append(want[i], r.site.Dataset.Routes[sequence[i].Route].ID)
		}
	}
	for i, routes := range want {
		slices.Sort(routes)
		if len(routes) == 0 || !slices.Equal(slices.Compact(routes), slices.Sorted(slices.Values(listed.Rides[i].Routes))) {
			return false
		}
	}
	return true
}

// hardestTarget returns the other port to which a port has the most paths.
func (r *referee) hardestTarget(from int) int {
	r.Helper()
	target, most := 0, int64(-1)
	for to := range r.site.Dataset.Ports {
		pair, err := r.finder.Between(r.Context(), from, to, 0)
		if err != nil {
			r.Fatal(err)
		}
		if to != from && pair.Total > most {
			target, most = to, pair.Total
		}
	}
	return target
}

// mustHaveSeen keeps a test from passing on pairs that are all too easy.
func (r *referee) mustHaveSeen(kinds ...string) {
	r.Helper()
	for _, kind := range kinds {
		if r.seen[kind] < 3 {
			r.Errorf("only %d pairs tried the case %q", r.seen[kind], kind)
		}
	}
}

func TestExplorerAgreesWithTheAnalysisOnTheExample(t *testing.T) {
	t.Parallel()
	r := newReferee(t, example)
	random := rand.New(rand.NewPCG(1, 2))
	ports, alphas := len(r.site.Dataset.Ports), r.site.Options.Alphas
	for i := range 20 {
		from := random.IntN(ports)
		r.judge(from, (from+1+random.IntN(ports-1))%ports, alphas[i%len(alphas)])
	}
	r.mustHaveSeen("redundant", "alpha", "detour")
}

func TestExplorerAgreesWithTheAnalysisOnRandomNetworks(t *testing.T) {
	t.Parallel()
	for name, kind := range map[string]distanceKind{"none": noDistances, "symmetric": sameBothWays, "asymmetric": differentEachWay} {
		t.Run(name, func(t *testing.T) {
			r := newReferee(t, once("random-"+name, func() dataset.Source { return randomSource(kind) }, report.Options{}))
			random := rand.New(rand.NewPCG(3, 4))
			ports, alphas := len(r.site.Dataset.Ports), r.site.Options.Alphas
			for from := 0; from < ports; from += 3 {
				to := r.hardestTarget(from)
				r.judge(from, to, alphas[random.IntN(len(alphas))])
				if from%4 == 0 {
					r.judge(from, (from+1+random.IntN(ports-1))%ports, 1)
				}
			}
			r.mustHaveSeen("unreachable", "redundant")
			if kind != noDistances {
				r.mustHaveSeen("alpha", "detour")
			}
		})
	}
}
