package analysis

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"linerpaths/analysis/dataset"
	"linerpaths/analysis/internal/minroute"
	"linerpaths/analysis/internal/rides"
)

// routeSets are the sets of minimum-route paths that a dataset's distances allow.
type routeSets struct {
	index   *minroute.Index
	filters minroute.Filters
	limits  minroute.Limits
	sets    []routeSet
	main    routeSet
	omitted []Omission
}

type routeSet struct {
	name  string
	place int // in the engine's results
	alpha float64
}

// newRouteSets takes applied options.
func newRouteSets(ctx context.Context, data *dataset.Dataset, core []int, options Options) (*routeSets, error) {
	network, err := rides.NewNetwork(ctx, data, core)
	if err != nil {
		return nil, err
	}
	s := &routeSets{
		index:  minroute.NewIndex(network),
		limits: minroute.Limits{PathsPerPair: options.MaxPathsPerPair, PathsPerSource: options.MaxPathsPerSource},
		main:   routeSet{name: "nonredundant", place: minroute.NonRedundant},
	}
	s.sets = []routeSet{{name: "all", place: minroute.All}, s.main}
	gaps := newDistanceGaps(data)
	for _, leg := range network.Legs {
		gaps.check(int(leg.From), int(leg.To))
	}
	if gaps.pairs > 0 {
		s.omitted = gaps.omissions("sailed legs", "distances", "detour", "ucrg_length")
		return s, nil
	}
	gaps.checkReachable(s.query())
	if s.filters.Detour = gaps.pairs == 0; s.filters.Detour {
		s.sets = append(s.sets, routeSet{name: "detour", place: minroute.Detour})
	} else {
		s.omitted = gaps.omissions("ordered pairs of connected ports", "detour")
	}
	for i, alpha := range options.Alphas {
		whole, decimals := alphaDigits(alpha)
		numerator, _ := strconv.ParseInt(whole+decimals, 10, 64) // Validate bounds the digits
		s.filters.Alphas = append(s.filters.Alphas, minroute.Alpha{Numerator: numerator, Denominator: int64(math.Pow10(len(decimals)))})
		set := routeSet{name: "alpha_" + whole + "." + decimals, place: minroute.FirstAlpha + i, alpha: alpha}
		s.sets = append(s.sets, set)
		if alpha == options.Alpha {
			s.main = set
		}
	}
	return s, nil
}

func (s *routeSets) query() *minroute.Query { return s.index.NewQuery(s.filters, s.limits) }

// find returns the named set, or an error that says why there is none.
func (s *routeSets) find(name string) (routeSet, error) {
	alpha, _ := strconv.ParseFloat(strings.TrimPrefix(name, "alpha_"), 64)
	var names []string
	for _, set := range s.sets {
		if set.name == name || strings.HasPrefix(name, "alpha_") && alpha > 0 && set.alpha == alpha {
			return set, nil
		}
		names = append(names, set.name)
	}
	if name == "detour" || strings.HasPrefix(name, "alpha_") && len(s.filters.Alphas) == 0 {
		return routeSet{}, fmt.Errorf("the set %s needs distances. %s", name, s.omitted[0].Remedy)
	}
	return routeSet{}, fmt.Errorf("there is no path set %q: choose one of %s, or add its alpha to analysis.alphas",
		name, strings.Join(names, ", "))
}

// distanceGaps collects the pairs of ports that lack a distance.
type distanceGaps struct {
	data   *dataset.Dataset
	pairs  int
	blamed []bool // by port
}

func newDistanceGaps(data *dataset.Dataset) *distanceGaps {
	return &distanceGaps{data: data, blamed: make([]bool, len(data.Ports))}
}

// check blames a missing distance on the end without a position, for a position
// is all that an estimate needs; failing that, on both.
func (g *distanceGaps) check(from, to int) {
	if _, known := g.data.Distances.Metres(from, to); known {
		return
	}
	g.pairs++
	fromPlaced, toPlaced := g.data.Ports[from].Place != nil, g.data.Ports[to].Place != nil
	g.blamed[from] = g.blamed[from] || !fromPlaced || toPlaced
	g.blamed[to] = g.blamed[to] || !toPlaced || fromPlaced
}

func (g *distanceGaps) checkReachable(query *minroute.Query) {
	for from := range g.data.Ports {
		for to := range g.data.Ports {
			if _, known := g.data.Distances.Metres(from, to); known || to == from {
				continue
			}
			for _, target := range query.Reachable(int32(from)) {
				g.check(from, int(target))
			}
			break
		}
	}
}

// omissions gives each of the analyses the same remedy. pairs says in the plural
// which pairs were checked.
func (g *distanceGaps) omissions(pairs string, analyses ...string) (omitted []Omission) {
	const mostNamed = 12
	var ports []int
	var names []string
	for port, blamed := range g.blamed {
		if blamed {
			ports, names = append(ports, port), append(names, g.data.Ports[port].Name)
		}
	}
	if len(names) > mostNamed {
		names = append(names[:mostNamed], fmt.Sprintf("and %d more", len(names)-mostNamed))
	}
	remedy := fmt.Sprintf("Distances are missing for %d of the %s. Give them in a distances file, or give the latitude "+
		"and longitude of these ports in a ports file: %s.", g.pairs, pairs, strings.Join(names, "; "))
	for _, analysis := range analyses {
		omitted = append(omitted, Omission{Analysis: analysis, Remedy: remedy, Ports: slices.Clone(ports)})
	}
	return omitted
}
