package report

import (
	"fmt"
	"slices"
)

// goodFit is the least R² at which the line y = x/2 is said to fit.
const goodFit coefficient = 0.75

const needsDistances = "Needs distances"

var pathClaims = []claimTest{
	{claim{
		ID: "filters_thin", Statement: "Filtering leaves only a small part of the minimum-route paths.",
		Paper: "5.6 of 472 paths per pair (1.2%)",
		Rule:  "The main α keeps at most 10% of the paths.", href: "paths.html#what-the-filters-keep",
	}, judgeFiltering},
	{claim{
		ID: "detour_loose", Statement: "The detour filter is as loose as a large α.",
		Paper: "Like α = 2.0, and looser than any α under 1.75",
		Rule:  "It keeps more paths than α = 1.5 does.", href: "paths.html#what-the-filters-keep",
	}, judgeDetour},
	{claim{
		ID: "paths_multiply", Statement: "Pairs with longer paths have many more paths.",
		Paper: "Their number grows much faster than their length",
		Rule:  "Pairs whose longest path is above the median have at least twice as many as the rest.", href: "paths.html#long-paths-and-many-paths",
	}, judgeMultiplying},
	{claim{
		ID: "more_legs", Statement: "Minimum-route paths have more legs than shortest paths.",
		Paper: "10.7 legs, against 5.4 (PG), 3.5 (DCRG) and 3.5 (UCRG)",
		Rule:  "Their mean is at least 10% above each of the three.", href: "shortest.html#length",
	}, judgeLegs},
	{claim{
		ID: "more_km", Statement: "Minimum-route paths sail farther than viable shortest paths.",
		Paper: "21,861 km, against 19,532 (PG), 10,343 (DCRG) and 10,330 (UCRG)",
		Rule:  "Their mean is above each of the three.", href: "shortest.html#length",
	}, judgeDistance},
	{claim{
		ID: "fewer_routes", Statement: "Shortest paths in the path graph need more routes than minimum-route paths.",
		Paper: "4.7 routes, against 3.2",
		Rule:  "Their mean is at least 10% higher.", href: "shortest.html#transfers",
	}, judgeRoutesNeeded},
	{claim{
		ID: "more_choices", Statement: "The co-route graphs offer a pair far more paths than the routes do.",
		Paper: "33.9 (DCRG) and 38.3 (UCRG) per pair, against 5.6",
		Rule:  "Both have at least twice as many shortest paths per pair.", href: "shortest.html",
	}, judgeChoices},
	{claim{
		ID: "few_viable", Statement: "Few shortest paths in the co-route graphs can be sailed.",
		Paper: "0.4% (DCRG) and 0.3% (UCRG)",
		Rule:  "Under 10% are viable, in both graphs.", href: "shortest.html#viability",
	}, judgeViability},
	{claim{
		ID: "few_sequences", Statement: "A typical path can be sailed in only a few ways.",
		Paper: "Mean under 4 at every length",
		Rule:  "The mean number of route sequences is under 4 at every length.", href: "use.html#ways-to-sail-a-path",
	}, judgeSequences},
	{claim{
		ID: "half_route", Statement: "A ride uses about half of its route, short or long.",
		Paper: "R² = 0.92",
		Rule:  "The line y = x/2 has an R² of at least " + goodFit.String() + ".", href: "use.html#how-much-of-a-route-is-used",
	}, judgeHalfRoute},
}

func judgeFiltering(s *site) outcome {
	if !isAlphaSet(s.MainSet) {
		return untestable(needsDistances)
	}
	main, all := s.mainSet(), s.pathSet("all")
	kept := share(main.Paths, all.Paths)
	return decided(!exceeds(kept, 10), fmt.Sprintf("%s of %s per pair (%s)", formatNumber(main.PerPair()), counted(all.PerPair(), "path"), kept))
}

func judgeDetour(s *site) outcome {
	detour, loose := s.pathSet("detour"), s.pathSet("alpha_1.50")
	switch {
	case detour == nil:
		return untestable("Needs the distances of all connected pairs")
	case loose == nil:
		return untestable("Needs 1.5 among the values of α")
	case loose.Paths == s.pathSet("nonredundant").Paths && detour.Paths == loose.Paths:
		return untestable("Neither filter drops a path")
	}
	return decided(detour.Paths > loose.Paths, fmt.Sprintf("%s, against %s at α = 1.5", counted(detour.Paths, "path"), formatInt(loose.Paths)))
}

func judgeMultiplying(s *site) outcome {
	var short, long struct{ pairs, paths float64 }
	half := float64(s.pathSet("all").Pairs) / 2
	for _, group := range s.ByMaxLegs {
		side := &short
		if short.pairs >= half {
			side = &long
		}
		side.pairs += float64(group.Pairs)
		side.paths += float64(group.Pairs) * group.MeanPaths
	}
	if long.pairs == 0 {
		return untestable("No pair’s longest path is above the median")
	}
	more, fewer := long.paths/long.pairs, short.paths/short.pairs
	return decided(!exceeds(2*fewer, more), counted(more, "path")+" per pair, against "+formatNumber(fewer))
}

// clearlyAbove reports whether a is at least 10% above b.
func clearlyAbove(a, b float64) bool { return !exceeds(1.1*b, a) && exceeds(a, b) }

func againstGraphs(ours string, values []float64) string {
	return fmt.Sprintf("%s, against %s (PG), %s (DCRG) and %s (UCRG)", ours, formatValue(values[0]), formatValue(values[1]), formatValue(values[2]))
}

func judgeLegs(s *site) outcome {
	facts := s.shortestFacts()
	means := mapped(facts.graphs(), func(set *setFacts) float64 { return set.MeanLegs })
	return decided(clearlyAbove(facts.Main.MeanLegs, slices.Max(means)), againstGraphs(counted(facts.Main.MeanLegs, "leg"), means))
}

func judgeDistance(s *site) outcome {
	facts := s.shortestFacts()
	ours, means := facts.Main.MeanKm, mapped(facts.graphs(), func(set *setFacts) float64 { return set.MeanKm })
	if !defined(ours + slices.Max(means)) {
		return untestable(needsDistances)
	}
	return decided(exceeds(ours, slices.Max(means)), againstGraphs(kilometres(ours).String(), means))
}

func judgeRoutesNeeded(s *site) outcome {
	shortest, ours := s.pathSet("shortest_pg").MeanRoutes, s.mainSet().MeanRoutes
	return decided(clearlyAbove(shortest, ours), counted(shortest, "route")+", against "+formatNumber(ours))
}

func judgeChoices(s *site) outcome {
	facts := s.shortestFacts()
	directed, undirected, ours := facts.DCRG.PerPair(), facts.UCRG.PerPair(), facts.Main.PerPair()
	return decided(!exceeds(2*ours, min(directed, undirected)),
		fmt.Sprintf("%s (DCRG) and %s (UCRG) per pair, against %s", formatNumber(directed), formatNumber(undirected), formatNumber(ours)))
}

func judgeViability(s *site) outcome {
	facts := s.shortestFacts()
	directed, undirected := facts.DCRG.Viable(), facts.UCRG.Viable()
	return decided(exceeds(10, max(directed, undirected)), fmt.Sprintf("%s (DCRG) and %s (UCRG)", directed, undirected))
}

func judgeSequences(s *site) outcome {
	highest := s.useFacts().HighestMean
	return decided(exceeds(4, coefficient(highest)), "Highest mean "+formatNumber(highest))
}

func judgeHalfRoute(s *site) outcome {
	facts := s.useFacts()
	if !defined(s.RouteUseR2) {
		return untestable("The mean ride does not vary between routes")
	}
	return decided(facts.HalfFits(), fmt.Sprintf("R² = %s; on average %s of a route", facts.R2, facts.PartUsed))
}
