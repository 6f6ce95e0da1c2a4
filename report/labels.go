package report

import "strings"

const routeBetweennessPrefix = "route_betweenness_"

// graphNames are the three representations in the order of Results.Graphs.
var graphNames = []string{"pg", "dcrg", "ucrg"}

// graphLabel names a graph within a sentence.
func graphLabel(graph string) string {
	return map[string]string{
		"pg":   "path graph",
		"dcrg": "directed co-route graph",
		"ucrg": "undirected co-route graph",
	}[graph]
}

// setLabel names a path set in a legend or a table.
func setLabel(set string) string {
	if alpha, found := strings.CutPrefix(set, "alpha_"); found {
		return "α = " + alpha
	}
	if graph, found := strings.CutPrefix(set, "shortest_"); found {
		return "Shortest, " + graphLabel(graph)
	}
	return map[string]string{"all": "All", "nonredundant": "Non-redundant", "detour": "Detour filter"}[set]
}

// setPhrase names a minimum-route set within a sentence.
func setPhrase(set string) string {
	if alpha, found := strings.CutPrefix(set, "alpha_"); found {
		return "minimum-route paths at α\u00a0=\u00a0" + alpha
	}
	return map[string]string{
		"all":          "unfiltered minimum-route paths",
		"nonredundant": "non-redundant minimum-route paths",
		"detour":       "minimum-route paths that pass the detour filter",
	}[set]
}

// graphMeasures words the measures that each graph has, by the end of their names.
var graphMeasures = map[string]struct{ label, help string }{
	"degree":               {"degree", "The number of ports that this port has a link to"},
	"strength":             {"strength", "The sum of the weights of this port's links"},
	"betweenness":          {"betweenness", "The share of each pair's shortest paths that pass here, summed over pairs,"},
	"betweenness_weighted": {"weighted betweenness", "Betweenness where a link's length is 1 over its weight,"},
}

// measureLabel names a port or link measure in a legend or a table.
func measureLabel(measure string) string {
	if set, found := strings.CutPrefix(measure, routeBetweennessPrefix); found {
		return "Route betweenness, " + strings.ToLower(setLabel(set))
	}
	graph, kind, _ := strings.Cut(measure, "_")
	if words, found := graphMeasures[kind]; found {
		return strings.ToUpper(graph) + " " + words.label
	}
	return capitalized(measure)
}

// measurePhrase names a measure within a sentence.
func measurePhrase(measure string) string {
	graph, kind, _ := strings.Cut(measure, "_")
	if words, found := graphMeasures[kind]; found {
		return words.label + " in the " + graphLabel(graph)
	}
	switch {
	case strings.HasPrefix(measure, routeBetweennessPrefix):
		return "route betweenness"
	case measure == "routes":
		return "the number of routes"
	}
	return measure
}

// measureHelp explains a measure in a sentence.
func measureHelp(measure string) string {
	if set, found := strings.CutPrefix(measure, routeBetweennessPrefix); found {
		return "The share of each pair's " + setPhrase(set) + " that pass here, summed over pairs."
	}
	graph, kind, _ := strings.Cut(measure, "_")
	if words, found := graphMeasures[kind]; found {
		return words.help + " in the " + graphLabel(graph) + "."
	}
	return map[string]string{
		"routes":     "The number of routes that call at the port, or sail the link.",
		"capacity":   "The summed capacity of those routes, in twenty-foot equivalent units (TEU).",
		"throughput": "The port's container traffic, as the throughput file gives it.",
	}[measure]
}
