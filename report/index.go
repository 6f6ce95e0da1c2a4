package report

import (
	"slices"

	"linerpaths/analysis/dataset"
	"linerpaths/report/internal/figure"
)

type indexValues struct {
	Byline, Caution, KeyFigures snippet
	Network                     routeFacts
	Countries                   int
	Reach                       reachFacts
	Shortest                    shortestFacts
	Use                         useFacts
	Core                        coreFacts
	Betweenness                 betweennessValues
	Throughput                  *contest
	Claims                      claimTally
	Geography                   geographyFacts
	Warnings                    []noteFacts
	// MoreWarnings counts those that only the notes page lists.
	MoreWarnings               int
	LeftOut                    []string
	Signed, Geographic, Hidden bool
}

func indexPage(s *site) (*page, error) {
	const mostWarnings = 5
	network := s.networkMap()
	warnings := s.notes(true)
	values := indexValues{
		Byline: s.byline(), Network: s.routeFacts(), Countries: s.countries(), Reach: s.reachFacts(),
		Shortest: s.shortestFacts(), Use: s.useFacts(), Core: s.coreFacts(), Betweenness: s.betweennessValues(),
		Throughput: s.contest("port_throughput"), Claims: s.claimTally(), Geography: s.geographyFacts(),
		Warnings: firstFew(warnings, mostWarnings), MoreWarnings: max(len(warnings)-mostWarnings, 0),
		LeftOut:    s.leftOut(),
		Geographic: network.Geographic(), Hidden: s.options.HideRotations,
	}
	values.Caution = paragraph("notice", joined(
		"Reading the data raised ", link{counted(len(warnings), "warning"), "#about-the-data"}, ", which may bear on the results."))
	values.Signed = values.Byline != snippet{}
	var err error
	values.KeyFigures, err = s.keyFigures()
	p := &page{name: "index", title: "Overview", group: groupSummary, values: values}
	// With neither coasts nor links, the ports' places would mean nothing.
	if values.Geographic || !values.Hidden {
		p.figures = []figure.Figure{{ID: "map", Title: "The network", Panels: []figure.Panel{{Chart: network}}}}
	}
	return p, err
}

// byline is empty where there are no authors and no date.
func (s *site) byline() snippet {
	parts := slices.DeleteFunc([]snippet{listed(s.options.Authors), present(s.date())}, func(part snippet) bool { return part.html == "" })
	if len(parts) == 0 {
		return snippet{}
	}
	return paragraph("byline", separated(parts, " · ", " · "))
}

// paragraph gives a paragraph a class of the stylesheet.
func paragraph(class string, content snippet) snippet {
	content.html = `<p class="` + escapeHTML(class) + `">` + content.html + "</p>"
	return content
}

// countries is 0 unless every port has one.
func (s *site) countries() int {
	countries := mapped(s.Dataset.Ports, func(port dataset.Port) string { return port.Country })
	if slices.Contains(countries, "") {
		return 0
	}
	slices.Sort(countries)
	return len(slices.Compact(countries))
}

func (s *site) keyFigures() (snippet, error) {
	type keyFigure struct{ Value, Label, File string }
	counting := func(n int64, noun, file string) keyFigure {
		return keyFigure{formatLarge(n), nounFor(formatInt(n), noun), file}
	}
	figures := []keyFigure{
		counting(int64(len(s.Dataset.Routes)), "route", "summary.csv"),
		counting(int64(len(s.Dataset.Ports)), "port", "summary.csv"),
		counting(s.pathSet("all").Pairs, "connected pair", "path_sets.csv"),
		counting(s.pathSet("all").Paths, "minimum-route path", "path_sets.csv"),
		{formatNumber(s.mainSet().MeanRoutes), nounFor(formatNumber(s.mainSet().MeanRoutes), "route") + " per filtered path", "path_sets.csv"},
		counting(int64(len(s.Core.Ports)), "core port", "summary.csv"),
	}
	html, err := fragment("key-figures.html", figures)
	var list markdown
	for _, f := range figures {
		list += "- **" + present(link{f.Value, "data/" + f.File}).markdown + "** " + escapeMarkdown(f.Label) + "\n"
	}
	return snippet{html, list}, err
}

func (s *site) networkMap() figure.Map {
	network := figure.Map{SizeLabel: "Route betweenness", WeightLabel: "Capacity (TEU)"}
	sizes := s.PortMeasures.Values(s.mainMeasure())
	for i, port := range s.Dataset.Ports {
		network.Ports = append(network.Ports, figure.Port{Name: port.Name, Place: port.Place, Size: sizes[i], Core: s.Core.Roles[i].Core})
	}
	if s.options.HideRotations {
		return network
	}
	weights := s.LinkMeasures.Values("capacity")
	if weights == nil {
		weights, network.WeightLabel = s.LinkMeasures.Values("routes"), "Routes"
	}
	var tracks [][]int
	network.Waypoints, tracks = s.seaLanes()
	for i, l := range s.Links {
		network.Links = append(network.Links, figure.Link{A: l.A, B: l.B, Weight: weights[i], Track: tracks[i]})
	}
	return network
}
