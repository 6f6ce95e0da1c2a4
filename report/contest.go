package report

import (
	"math"
	"slices"
	"strings"

	"linerpaths/analysis"
)

// topPorts is the window in which the paper compares the rankings of ports.
const topPorts = 100

// A contest holds each measure's correlation with a reference, in one window.
type contest struct {
	// Window is the number of top items compared, out of Items.
	Window, Items int
	measures      []string
	results       map[string]association
	main          string
	series        []analysis.WindowSeries
}

// contest compares the top 100 ports, or all links or pairs of countries. It
// returns nil where the reference was left out.
func (s *site) contest(reference string) *contest {
	for _, windows := range s.Windows {
		if windows.Reference != reference {
			continue
		}
		c := &contest{Window: windows.Items, Items: windows.Items, results: map[string]association{}, main: s.mainMeasure(), series: windows.Measures}
		if strings.HasPrefix(reference, "port_") {
			c.Window = min(c.Window, topPorts)
		}
		for _, series := range windows.Measures {
			c.measures = append(c.measures, series.Measure)
			c.results[series.Measure] = association{coefficient(series.Tau[c.Window-2]), pValue(series.P[c.Window-2])}
		}
		return c
	}
	return nil
}

// A contender is the best of some measures, or those that tie for best.
type contender struct {
	association
	measures []string
}

func (c contender) Name() string {
	switch len(c.measures) {
	case 1:
		return measurePhrase(c.measures[0])
	case 2:
		if isCoRoute(c.measures[0]) && strings.Replace(c.measures[0], "dcrg", "ucrg", 1) == c.measures[1] {
			kind, _, _ := strings.Cut(measurePhrase(c.measures[0]), " in ")
			return kind + " in both co-route graphs"
		}
		return listOf(mapped(c.measures, measurePhrase))
	}
	return counted(len(c.measures), "measure") + " alike"
}

// best is undefined where none of the chosen measures has a correlation.
func (c *contest) best(chosen func(measure string) bool) contender {
	measures := slices.DeleteFunc(slices.Clone(c.measures), func(measure string) bool { return !chosen(measure) })
	order := descending(mapped(measures, func(measure string) float64 { return float64(c.results[measure].Tau) }))
	if len(order) == 0 {
		return contender{association: association{coefficient(noValue), pValue(noValue)}}
	}
	winner := contender{association: c.results[measures[order[0]]]}
	for _, measure := range measures {
		if result := c.results[measure]; result.Defined() && !exceeds(winner.Tau, result.Tau) {
			winner.measures = append(winner.measures, measure)
		}
	}
	return winner
}

func isTopological(measure string) bool {
	return isBetweenness(measure) && !strings.HasPrefix(measure, routeBetweennessPrefix)
}

func (c *contest) only(name string) contender {
	return c.best(func(measure string) bool { return measure == name })
}

func (c *contest) Route() contender       { return c.only(c.main) }
func (c *contest) Topological() contender { return c.best(isTopological) }
func (c *contest) Best() contender        { return c.best(func(string) bool { return true }) }

// Simplest is the best of the measures that are no betweenness.
func (c *contest) Simplest() contender {
	return c.best(func(measure string) bool { return !isBetweenness(measure) })
}

// SimplestLeads reports whether that measure beats every betweenness.
func (c *contest) SimplestLeads() bool { return exceeds(c.Simplest().Tau, anyBetweenness(c).Tau) }

// A lead counts the windows in which route betweenness is above every
// topological betweenness, out of those from From up.
type lead struct{ From, Ahead, Windows int }

// Lead has no windows where the items are too few to judge.
func (c *contest) Lead() lead {
	found := lead{From: fewestRanked}
	for k := fewestRanked; k <= c.Window; k++ {
		route, rival := noValue, math.Inf(-1)
		for _, series := range c.series {
			switch tau := series.Tau[k-2]; {
			case series.Measure == c.main:
				route = tau
			case isTopological(series.Measure) && tau > rival:
				rival = tau
			}
		}
		found.Windows++
		if route > rival && !sameValue(route, rival) {
			found.Ahead++
		}
	}
	return found
}

// Scope words the window, as in "the top 100 of the 977 ports".
func (c *contest) Scope(items string) string {
	if c.Window < c.Items {
		return "the top " + formatInt(c.Window) + " of the " + formatInt(c.Items) + " " + items
	}
	return "the " + formatInt(c.Items) + " " + items
}

// alphaAgreement is the lowest correlation between the route betweenness of two
// values of α, at the level port or link.
func (s *site) alphaAgreement(level string) coefficient {
	const prefix = routeBetweennessPrefix + "alpha_"
	var taus []float64
	for _, c := range s.Pairwise {
		if c.Level == level && strings.HasPrefix(c.MeasureA, prefix) && strings.HasPrefix(c.MeasureB, prefix) {
			taus = append(taus, c.Tau)
		}
	}
	lowest, _ := rangeOf(taus)
	return coefficient(lowest)
}
