package report

import (
	"fmt"
	"slices"

	"linerpaths/analysis"
	"linerpaths/report/internal/figure"
)

// coreFacts describes the structural core and the paths that cross it.
type coreFacts struct {
	analysis.Core
	Main, UCRG              *setFacts
	Size                    int
	ModulesGiven, CoreGiven bool
}

func (s *site) coreFacts() coreFacts {
	return coreFacts{
		Core: s.Core, Main: s.mainSet(), UCRG: s.pathSet("shortest_ucrg"), Size: len(s.Core.Ports),
		ModulesGiven: s.Dataset.ModulesGiven, CoreGiven: s.Dataset.CoreGiven,
	}
}

// Compared reports whether both kinds of path have core shares in a scope.
func (f coreFacts) Compared(scope string) bool {
	return defined(float64(f.Main.Share(scope, "core"))) && defined(float64(f.UCRG.Share(scope, "core")))
}

type coreValues struct {
	coreFacts
	stability
	Members                    []link
	LeastGatewayness           float64
	LeastDensity, FoundDensity string
	LengthRemedy               string
	// Lowest and Highest bound the core's share of non-core paths over the filters.
	Lowest, Highest percent
}

func corePage(s *site) (*page, error) {
	gatewayness := mapped(s.Core.Roles, func(role analysis.Role) float64 { return role.Gatewayness })
	members := slices.DeleteFunc(descending(gatewayness), func(port int) bool { return !s.Core.Roles[port].Core })
	values := coreValues{
		coreFacts: s.coreFacts(), stability: s.stability(), Members: s.portLinks(members),
		LeastGatewayness: s.Options.MinGatewayness, LeastDensity: formatSetting(s.Options.CoreDensity),
		FoundDensity: formatFixed(s.Core.Density, 2), LengthRemedy: s.remedy("distances", "ucrg_length"),
	}
	values.Lowest, values.Highest = s.coreShareRange("noncore_paths")
	p := &page{
		name: "core", title: "The structural core", group: groupAnalyses, values: values,
		figures: []figure.Figure{s.rolesFigure()}, tables: []table{s.modulesTable()},
	}
	if values.Ever > 0 {
		p.figures = append(p.figures, s.stabilityFigure())
	}
	if len(members) > 0 {
		p.figures, p.tables = append(p.figures, s.coreSharesFigure()), append(p.tables, s.corePathsTable())
	}
	if defined(float64(values.Lowest)) {
		p.figures = append(p.figures, s.coreSweepFigure())
	}
	return p, nil
}

// stability describes the core over the seeded Louvain runs.
type stability struct {
	Smallest, Largest int
	// Always and Ever count the ports that are in the core in every run, and in
	// any. Firm counts the reported core's ports that are in it in most runs.
	Always, Ever, Firm int
}

func (s *site) stability() stability {
	var found stability
	if sizes := mapped(s.Core.Runs, func(run analysis.LouvainRun) int { return run.CorePorts }); len(sizes) > 0 {
		found.Smallest, found.Largest = slices.Min(sizes), slices.Max(sizes)
	}
	for _, role := range s.Core.Roles {
		if role.RunsInCore == 0 {
			continue
		}
		found.Ever++
		if role.RunsInCore == len(s.Core.Runs) {
			found.Always++
		}
		if role.Core && 2*role.RunsInCore > len(s.Core.Runs) {
			found.Firm++
		}
	}
	return found
}

func (s *site) modulesTable() table {
	const mostModules, mostNamed = 20, 4
	t := table{
		id: "modules", caption: "The modules", source: "port_roles.csv", prose: true,
		columns: append(columnsOf("Module", "Ports", "Core ports"), column{title: "Ports with the most routes"}),
	}
	ports := map[string][]int{}
	for _, port := range descending(s.PortMeasures.Values("routes")) {
		module := s.Core.Roles[port].Module
		ports[module] = append(ports[module], port)
	}
	sizes := mapped(s.Core.Modules, func(module string) float64 { return float64(len(ports[module])) })
	if len(sizes) > mostModules {
		t.caption = fmt.Sprintf("The %d largest modules", mostModules)
	}
	for _, index := range firstFew(descending(sizes), mostModules) {
		module := s.Core.Modules[index]
		inCore := slices.DeleteFunc(slices.Clone(ports[module]), func(port int) bool { return !s.Core.Roles[port].Core })
		t.rows = append(t.rows, []any{
			module, len(ports[module]), len(inCore), listed(s.portLinks(firstFew(ports[module], mostNamed))),
		})
	}
	return t
}

// Core and other ports have these names and colours in every figure of ports.
const (
	corePortsName  = "Core ports"
	otherPortsName = "Other ports"
)

// byMembership splits a scatter plot of the ports into the core and the rest.
func (s *site) byMembership(x, y []float64) []figure.Series {
	series := []figure.Series{
		{Name: otherPortsName, Mark: figure.Points, Style: figure.CategoryStyle("local")},
		{Name: corePortsName, Mark: figure.Points, Style: figure.CategoryStyle("core")},
	}
	for port, role := range s.Core.Roles {
		into := &series[0]
		if role.Core {
			into = &series[1]
		}
		into.X, into.Y, into.Labels = append(into.X, x[port]), append(into.Y, y[port]), append(into.Labels, s.portName(port))
	}
	return slices.DeleteFunc(series, func(part figure.Series) bool { return len(part.X) == 0 })
}

func (s *site) rolesFigure() figure.Figure {
	gatewayness := mapped(s.Core.Roles, func(role analysis.Role) float64 { return role.Gatewayness })
	panel := func(title, label string, value func(analysis.Role) float64) figure.Panel {
		plot := figure.Plot{
			X: figure.Axis{Label: label}, Y: figure.Axis{Label: "Gateway-ness (z-score)"},
			Series: s.byMembership(mapped(s.Core.Roles, value), gatewayness),
		}
		if !s.Dataset.CoreGiven && defined(s.Core.Threshold) {
			plot.Guides = []figure.Guide{{Label: "Edge of the core", Intercept: s.Core.Threshold}}
		}
		return figure.Panel{Title: title, Chart: plot}
	}
	return figure.Figure{ID: "port-roles", Title: "The roles of the ports", Panels: []figure.Panel{
		panel("Links within the module", "Inside degree (z-score)", func(role analysis.Role) float64 { return role.InsideDegree }),
		panel("Spread over modules", "Participation", func(role analysis.Role) float64 { return role.Participation }),
	}}
}

// mostStabilityBars keeps the figure of the core's stability to about a page.
const mostStabilityBars = 50

// BarsShown is the number of ports in that figure.
func (s stability) BarsShown() int { return min(s.Ever, mostStabilityBars) }

func (s *site) stabilityFigure() figure.Figure {
	runs := mapped(s.Core.Roles, func(role analysis.Role) float64 { return float64(role.RunsInCore) })
	ports := descending(runs)[:s.stability().BarsShown()]
	panel := func(ports []int) figure.Panel {
		bars := figure.Bars{
			Label: "Runs with the port in the core", CategoryLabel: "Port", Categories: mapped(ports, s.portName),
			Stacked: true, Max: float64(len(s.Core.Runs)),
		}
		bars.Series = s.barsByMembership(ports, runs)
		return figure.Panel{Chart: bars}
	}
	panels := []figure.Panel{panel(ports)}
	if half := (len(ports) + 1) / 2; len(ports) > topListed {
		panels = []figure.Panel{panel(ports[:half]), panel(ports[half:])}
		panels[0].Title, panels[1].Title = "Most often in the core", "Continued"
	}
	return figure.Figure{ID: "core-stability", Title: "How often each port is in the core", Columns: len(panels), Panels: panels}
}

// barsByMembership gives each port one bar, in the colour of the core or of the rest.
func (s *site) barsByMembership(ports []int, values []float64) []figure.BarSeries {
	var series []figure.BarSeries
	add := func(name, category string, core bool) {
		bars := figure.BarSeries{Name: name, Style: figure.CategoryStyle(category), Values: make([]float64, len(ports))}
		used := false
		for i, port := range ports {
			bars.Values[i] = noValue
			if s.Core.Roles[port].Core == core {
				bars.Values[i], used = values[port], true
			}
		}
		if used {
			series = append(series, bars)
		}
	}
	add(corePortsName, "core", true)
	add(otherPortsName, "local", false)
	return series
}
