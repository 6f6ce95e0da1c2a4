package report

import "fmt"

const corePaths = "core.html#the-cores-part-in-the-paths"

var coreClaims = []claimTest{
	{claim{
		ID: "core_outsized", Statement: "Core links carry far more than their share.",
		Paper: "24.2% of the distance on 5.2% of the links (ratio 4.6)",
		Rule:  "Their share of the distance between non-core ports is at least twice their share of the links.", href: corePaths,
	}, judgeOutsizedCore},
	{claim{
		ID: "more_out_feeders", Statement: "More feeder links leave the core than enter it.",
		Paper: "A larger share of the links, and of their length",
		Rule:  "Out-feeders have a larger share than in-feeders of both.", href: corePaths,
	}, judgeFeeders},
	{claim{
		ID: "core_crossed", Statement: "Minimum-route paths cross the core more often than co-route shortest paths.",
		Paper: "75%, against 25%",
		Rule:  "A larger share of the paths between non-core ports uses a core link.", href: corePaths,
	}, judgeCrossing},
	{claim{
		ID: "core_understated", Statement: "The co-route graph understates the core over all paths between non-core ports.",
		Paper: "16.6% (UCRG), against 24.2%",
		Rule:  "It gives core links a smaller share of the distance.", href: corePaths,
	}, judgeBias("noncore_paths", "core", understates)},
	{claim{
		ID: "core_overstated", Statement: "The co-route graph overstates the core over the paths that cross it.",
		Paper: "62.0% (UCRG), against 27.7%",
		Rule:  "It gives core links a larger share of the distance.", href: corePaths,
	}, judgeBias("through_core", "core", overstates)},
	{claim{
		ID: "local_understated", Statement: "The co-route graph understates local links over the paths that cross the core.",
		Paper: "4.6% (UCRG), against 33.3%",
		Rule:  "It gives local links a smaller share of the distance.", href: corePaths,
	}, judgeBias("through_core", "local", understates)},
	{claim{
		ID: "core_robust", Statement: "Both biases about the core appear whatever the filter.",
		Paper: "In every path set",
		Rule:  "The core is both understated and overstated, as above, in every minimum-route set.", href: corePaths,
	}, judgeBiasUnderFilters},
}

func understates(coRoute, minimumRoute percent) bool { return exceeds(minimumRoute, coRoute) }
func overstates(coRoute, minimumRoute percent) bool  { return exceeds(coRoute, minimumRoute) }

// withoutCoreShares says why a scope has no shares to compare.
func (s *site) withoutCoreShares(scope string) outcome {
	switch {
	case len(s.Core.Ports) == 0:
		return untestable("The network has no core")
	case s.mainSet().NonCorePaths == 0:
		return untestable("No path joins two non-core ports")
	case s.remedy("distances") != "":
		return untestable(needsDistances)
	case s.remedy("ucrg_length") != "":
		return untestable("Needs the distances between all ports that share a route")
	case scope == "through_core":
		return untestable("Needs paths of both kinds that cross the core")
	}
	return untestable("Needs core links, and paths of some length")
}

func judgeOutsizedCore(s *site) outcome {
	main := s.mainSet()
	ratio := main.Ratio("noncore_paths", "core")
	if !defined(ratio) {
		return s.withoutCoreShares("noncore_paths")
	}
	return decided(!exceeds(2, coefficient(ratio)), fmt.Sprintf("%s of the distance on %s of the links (ratio %s)",
		main.Share("noncore_paths", "core"), main.Share("links", "core"), formatNumber(ratio)))
}

func judgeFeeders(s *site) outcome {
	main := s.mainSet()
	linksOut, linksIn := main.Share("links", "out_feeder"), main.Share("links", "in_feeder")
	lengthOut, lengthIn := main.Share("length", "out_feeder"), main.Share("length", "in_feeder")
	if !defined(float64(linksOut + lengthOut)) {
		return s.withoutCoreShares("length")
	}
	return decided(exceeds(linksOut, linksIn) && exceeds(lengthOut, lengthIn),
		fmt.Sprintf("%s against %s of the links; %s against %s of the length", linksOut, linksIn, lengthOut, lengthIn))
}

func judgeCrossing(s *site) outcome {
	facts := s.coreFacts()
	if facts.Size == 0 || facts.Main.NonCorePaths == 0 {
		return s.withoutCoreShares("links")
	}
	ours, coRoute := facts.Main.Crossing(), facts.UCRG.Crossing()
	return decided(exceeds(ours, coRoute), fmt.Sprintf("%s, against %s", ours, coRoute))
}

func judgeBias(scope, category string, biased func(coRoute, minimumRoute percent) bool) func(*site) outcome {
	return func(s *site) outcome {
		facts := s.coreFacts()
		if !facts.Compared(scope) {
			return s.withoutCoreShares(scope)
		}
		coRoute, ours := facts.UCRG.Share(scope, category), facts.Main.Share(scope, category)
		return decided(biased(coRoute, ours), fmt.Sprintf("%s (UCRG), against %s", coRoute, ours))
	}
}

func judgeBiasUnderFilters(s *site) outcome {
	facts := s.coreFacts()
	if !facts.Compared("through_core") {
		return s.withoutCoreShares("through_core")
	}
	sets, biased := s.pathSets(isMinimumRoute), 0
	for _, set := range sets {
		if understates(facts.UCRG.Share("noncore_paths", "core"), set.Share("noncore_paths", "core")) &&
			overstates(facts.UCRG.Share("through_core", "core"), set.Share("through_core", "core")) {
			biased++
		}
	}
	return decided(biased == len(sets), fmt.Sprintf("In %d of %s", biased, counted(len(sets), "path set")))
}
