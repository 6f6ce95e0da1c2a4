package report

import (
	"fmt"
	"strings"
)

const (
	// fewestRanked is the least number of items on which rankings are judged.
	fewestRanked = 10
	// robustAgreement is the least tau at which two values of α rank alike.
	robustAgreement coefficient = 0.7
	// leastAgreement is the tau below which two rankings count as unrelated.
	leastAgreement coefficient = 0.1

	beatsTopological = "its τ is significant, positive and above that of all six topological measures."
	measuresCompared = "rankings.html#the-measures-against-one-another"
	valuesDoNotVary  = "The values do not vary"
)

var rankingClaims = []claimTest{
	{claim{
		ID: "throughput", Statement: "Route betweenness follows port throughput better than topological betweenness does.",
		Paper: "Higher τ in every window of the top 100",
		Rule:  "Over the top 100 ports, " + beatsTopological, href: "rankings.html#port-throughput",
	}, judgeContest("port_throughput", "several ports with a throughput", (*contest).Route, (*contest).Topological)},
	{claim{
		ID: "routes_best", Statement: "A plain count of routes follows throughput better than any betweenness.",
		Paper: "Highest τ of all measures",
		Rule:  "Over the top 100 ports, its τ is significant, positive and above that of every betweenness.", href: "rankings.html#port-throughput",
	}, judgeContest("port_throughput", "several ports with a throughput", routeCount, anyBetweenness)},
	{claim{
		ID: "port_capacity", Statement: "Route betweenness follows port capacity better than topological betweenness does.",
		Paper: "Higher τ over the top 100",
		Rule:  "Over the top 100 ports, " + beatsTopological, href: "rankings.html#port-capacity",
	}, judgeContest("port_capacity", "capacities", (*contest).Route, (*contest).Topological)},
	{claim{
		ID: "link_capacity", Statement: "Route betweenness follows link capacity better than topological betweenness does.",
		Paper: "Highest τ throughout",
		Rule:  "Over all links, " + beatsTopological, href: "rankings.html#link-capacity",
	}, judgeContest("link_capacity", "several links with a capacity", (*contest).Route, (*contest).Topological)},
	{claim{
		ID: "trade", Statement: "Trade between countries is followed best by betweenness in the co-route graphs.",
		Paper: "Higher τ than route or path graph betweenness",
		Rule:  "Over all pairs of countries, their best τ is significant, positive and above that of the other two kinds.", href: "rankings.html#trade-between-countries",
	}, judgeContest("country_trade", "trade between several pairs of linked countries", coRouteBetweenness, otherBetweenness)},
	{claim{
		ID: "alpha_robust", Statement: "Rankings by route betweenness are robust to α.",
		Paper: "Strong correlation between all values of α",
		Rule:  "Between any two values of α, τ is at least " + robustAgreement.String() + ", for ports and for links.", href: measuresCompared,
	}, judgeAlphaAgreement},
	{claim{
		ID: "ports_agree", Statement: "All measures of ports agree with one another.",
		Paper: "Every τ positive and significant",
		Rule:  "Every defined τ between two of them is positive and significant.", href: measuresCompared,
	}, judgePortAgreement},
	{claim{
		ID: "links_disagree", Statement: "Co-route betweenness ranks links unlike route betweenness.",
		Paper: "τ near 0, or slightly negative",
		Rule:  "τ is under " + leastAgreement.String() + " for both co-route graphs.", href: measuresCompared,
	}, judgeLinkDisagreement},
}

func isBetweenness(measure string) bool { return strings.Contains(measure, "_betweenness") }

func isCoRoute(measure string) bool {
	return strings.HasPrefix(measure, "dcrg_") || strings.HasPrefix(measure, "ucrg_")
}

func routeCount(c *contest) contender     { return c.only("routes") }
func anyBetweenness(c *contest) contender { return c.best(isBetweenness) }

func coRouteBetweenness(c *contest) contender {
	return c.best(func(measure string) bool { return isBetweenness(measure) && isCoRoute(measure) })
}

func otherBetweenness(c *contest) contender {
	return c.best(func(measure string) bool { return isBetweenness(measure) && !isCoRoute(measure) })
}

func tooFewToRank(items int) outcome {
	return untestable(fmt.Sprintf("Needs at least %d items to rank, and has %d", fewestRanked, items))
}

// judgeContest tests whether the paper's favourite beats the best of its rivals.
func judgeContest(reference, input string, favourite, rivals func(*contest) contender) func(*site) outcome {
	return func(s *site) outcome {
		c := s.contest(reference)
		switch {
		case c == nil:
			return untestable("Needs " + input)
		case c.Window < fewestRanked:
			return tooFewToRank(c.Window)
		}
		ours, rival := favourite(c), rivals(c)
		if !ours.Defined() || !rival.Defined() {
			return untestable(valuesDoNotVary)
		}
		holds := ours.Significant() && ours.Tau > 0 && exceeds(ours.Tau, rival.Tau)
		return decided(holds, fmt.Sprintf("%s; best rival %s", ours.association, rival.Tau))
	}
}

func judgeAlphaAgreement(s *site) outcome {
	ports, links := s.alphaAgreement("port"), s.alphaAgreement("link")
	switch {
	case !isAlphaSet(s.MainSet):
		return untestable(needsDistances)
	case len(s.pathSets(isAlphaSet)) < 2:
		return untestable("Needs two values of α")
	case !defined(float64(ports + links)):
		return untestable(valuesDoNotVary)
	}
	return decided(!exceeds(robustAgreement, min(ports, links)), fmt.Sprintf("Lowest τ %s for ports and %s for links", ports, links))
}

func judgePortAgreement(s *site) outcome {
	var pairs, agreeing int
	for _, c := range s.Pairwise {
		if c.Level != "port" || !defined(c.Tau) {
			continue
		}
		if pairs++; c.Tau > 0 && c.P <= significance {
			agreeing++
		}
	}
	switch {
	case len(s.Dataset.Ports) < fewestRanked:
		return tooFewToRank(len(s.Dataset.Ports))
	case pairs == 0:
		return untestable(valuesDoNotVary)
	}
	return decided(agreeing == pairs, fmt.Sprintf("%s of %s of measures agree", formatInt(agreeing), counted(pairs, "pair")))
}

func judgeLinkDisagreement(s *site) outcome {
	directed, undirected := s.pairwise("link", s.mainMeasure(), "dcrg_betweenness"), s.pairwise("link", s.mainMeasure(), "ucrg_betweenness")
	switch {
	case len(s.Links) < fewestRanked:
		return tooFewToRank(len(s.Links))
	case !directed.Defined() || !undirected.Defined():
		return untestable(valuesDoNotVary)
	}
	return decided(exceeds(leastAgreement, max(directed.Tau, undirected.Tau)), fmt.Sprintf("τ = %s (DCRG) and %s (UCRG)", directed.Tau, undirected.Tau))
}
