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

	beatsTopological = "its τ is significant, positive and above that of all six topological measures."
)

var rankingClaims = []claimTest{
	{claim{
		ID: "throughput", Statement: "Route betweenness follows port throughput better than topological betweenness does.",
		Paper: "Higher τ in every window of the top 100",
		Rule:  "Over the top 100 ports, " + beatsTopological, href: "rankings.html#port-throughput",
	}, judgeContest("port_throughput", "throughput", (*contest).Route, (*contest).Topological)},
	{claim{
		ID: "routes_best", Statement: "A plain count of routes follows throughput better than any betweenness.",
		Paper: "Highest τ of all measures",
		Rule:  "Over the top 100 ports, its τ is significant, positive and above that of every betweenness.", href: "rankings.html#port-throughput",
	}, judgeContest("port_throughput", "throughput", routeCount, anyBetweenness)},
	{claim{
		ID: "port_capacity", Statement: "Route betweenness follows port capacity better than topological betweenness does.",
		Paper: "Higher τ over the top 100",
		Rule:  "Over the top 100 ports, " + beatsTopological, href: "rankings.html#port-capacity",
	}, judgeContest("port_capacity", "capacities", (*contest).Route, (*contest).Topological)},
	{claim{
		ID: "link_capacity", Statement: "Route betweenness follows link capacity better than topological betweenness does.",
		Paper: "Highest τ throughout",
		Rule:  "Over all links, " + beatsTopological, href: "rankings.html#link-capacity",
	}, judgeContest("link_capacity", "capacities", (*contest).Route, (*contest).Topological)},
	{claim{
		ID: "trade", Statement: "Trade between countries is followed best by betweenness in the co-route graphs.",
		Paper: "Higher τ than route or path graph betweenness",
		Rule:  "Over all pairs of countries, their best τ is significant, positive and above that of the other two kinds.", href: "rankings.html#trade-between-countries",
	}, judgeContest("country_trade", "trade between countries", coRouteBetweenness, otherBetweenness)},
	{claim{
		ID: "alpha_robust", Statement: "Rankings by route betweenness are robust to α.",
		Paper: "Strong correlation between all values of α",
		Rule:  "Between any two values of α, τ is at least " + robustAgreement.String() + ", for ports and for links.", href: "rankings.html#the-measures-against-one-another",
	}, judgeAlphaAgreement},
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

// judgeContest tests whether the paper's favourite beats the best of its rivals.
func judgeContest(reference, input string, favourite, rivals func(*contest) contender) func(*site) outcome {
	return func(s *site) outcome {
		c := s.contest(reference)
		switch {
		case c == nil:
			return untestable("Needs " + input)
		case c.Window < fewestRanked:
			return untestable(fmt.Sprintf("Needs at least %d items to rank, and has %d", fewestRanked, c.Window))
		}
		ours, rival := favourite(c), rivals(c)
		if !ours.Defined() || !rival.Defined() {
			return untestable("The values do not vary")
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
		return untestable("The values do not vary")
	}
	return decided(!exceeds(robustAgreement, min(ports, links)), fmt.Sprintf("Lowest τ %s for ports and %s for links", ports, links))
}
