package report

import (
	"cmp"
	"slices"
	"strings"
)

const (
	// mostRouteRows and mostNamedPorts keep the page light when a whole dataset
	// is replaced.
	mostRouteRows  = 300
	mostNamedPorts = 300
	mostMoveRows   = 15
	// leadingRanks is how many of the top ranks get a table of their own, since
	// the largest moves are mostly among minor ports.
	leadingRanks = 20
)

type changesValues struct {
	Nothing                 bool
	RoutesCompared          bool
	BaselineHidden          bool
	Added, Removed, Altered int
	RowsCut                 bool
	MostRows                int
	Gained, Lost            portGroup
	Entered, Left           portGroup
	Set                     string
	Moved, Leading          int
	Flipped                 int
	Inputs                  []string
}

// A portGroup is a number of ports, and as many of their names as a page shows.
type portGroup struct {
	Count int
	Names snippet
}

func changesPage(s *site) (*page, error) {
	c := s.changes
	if c == nil {
		return nil, nil
	}
	ports := portLabels{c, map[string]link{}}
	for i, port := range s.Dataset.Ports {
		ports.links[port.ID] = s.portLink(i)
	}
	values := changesValues{
		Nothing: c.isEmpty(), RoutesCompared: c.routes != nil, BaselineHidden: !s.options.HideRotations,
		Gained: ports.group(c.portsGained), Lost: ports.group(c.portsLost),
		Entered: ports.group(c.coreEntered), Left: ports.group(c.coreLeft),
		Set: setPhrase(c.set), Moved: len(c.moves), Leading: leadingRanks, Flipped: len(c.verdicts), MostRows: mostRouteRows,
	}
	for _, input := range c.inputs {
		values.Inputs = append(values.Inputs, "the "+input.name+" file was "+describeInput(input))
	}
	leading := slices.DeleteFunc(slices.Clone(c.moves), func(m rankMove) bool { return min(m.before, m.after) > leadingRanks })
	slices.SortStableFunc(leading, func(a, b rankMove) int { return cmp.Compare(a.after, b.after) })
	tables := []table{
		headlineTable(c.headlines),
		ports.movesTable("changed-ranks", "The largest moves in rank", firstItems(c.moves, mostMoveRows)),
		ports.movesTable("changed-leaders", "Moves among the leading ports", firstItems(leading, 2*leadingRanks)),
		changeTable("changed-verdicts", "Claims whose verdict changed", "claims.csv", "Claim", c.verdicts),
		changeTable("changed-settings", "Changed settings", "settings.csv", "Setting", c.settings),
	}
	if routes := c.routes; routes != nil {
		values.Added, values.Removed, values.Altered = len(routes.added), len(routes.removed), len(routes.altered)
		values.RowsCut = max(values.Added, values.Removed, values.Altered) > mostRouteRows
		tables = append(tables,
			c.routeTable("added-routes", "Routes added", routes.added),
			c.routeTable("removed-routes", "Routes removed", routes.removed),
			c.alteredTable())
	}
	tables = slices.DeleteFunc(tables, func(t table) bool { return len(t.rows) == 0 })
	return &page{name: "changes", title: "What changed", group: groupSummary, values: values, tables: tables}, nil
}

// portLabels links the ports that the site still has, and names the others.
type portLabels struct {
	changes *comparison
	links   map[string]link
}

func (p portLabels) of(id string) any {
	if current, found := p.links[id]; found {
		return current
	}
	return p.changes.portName(id)
}

func (p portLabels) group(ids []string) portGroup {
	var labels []any
	for _, id := range firstItems(ids, mostNamedPorts) {
		labels = append(labels, p.of(id))
	}
	if more := len(ids) - len(labels); more > 0 {
		labels = append(labels, "and "+formatInt(more)+" more")
	}
	// Many names hold a comma.
	return portGroup{len(ids), separated(labels, "; ", "; ")}
}

func (p portLabels) movesTable(id, caption string, moves []rankMove) table {
	t := table{id: id, caption: caption, source: "port_measures.csv", columns: columnsOf("Port", "Rank before", "Rank after", "Places gained")}
	for _, move := range moves {
		t.rows = append(t.rows, []any{p.of(move.port), move.before, move.after, signed(float64(move.rise()), 0)})
	}
	return t
}

func changeTable(id, caption, source, heading string, changes []textChange) table {
	t := table{id: id, caption: caption, source: source, prose: true, columns: []column{{title: heading}, {title: "Before"}, {title: "After"}}}
	for _, change := range changes {
		t.rows = append(t.rows, []any{change.name, settingText(change.before), settingText(change.after)})
	}
	return t
}

func (c *comparison) routeTable(id, caption string, routes []storedRoute) table {
	t := table{id: id, caption: caption, prose: true, columns: []column{{title: "Route"}, {title: "Capacity"}, {title: "Rotation"}}}
	for _, route := range firstItems(routes, mostRouteRows) {
		t.rows = append(t.rows, []any{route.id, capacityText(route.capacity), c.rotation(route)})
	}
	return t
}

func (c *comparison) alteredTable() table {
	t := table{
		id: "altered-routes", caption: "Routes altered", prose: true,
		columns: []column{{title: "Route"}, {title: "Change"}, {title: "Rotation before"}, {title: "Rotation after"}},
	}
	for _, pair := range firstItems(c.routes.altered, mostRouteRows) {
		after := c.rotation(pair.after)
		if pair.before.loop == pair.after.loop {
			after = "The same"
		}
		t.rows = append(t.rows, []any{pair.after.id, capitalized(pair.describe(c.names)), c.rotation(pair.before), after})
	}
	return t
}

func (c *comparison) rotation(route storedRoute) string {
	return strings.Join(c.names(route.calls), "\u00a0→ ")
}

func firstItems[T any](items []T, most int) []T { return items[:min(len(items), most)] }
