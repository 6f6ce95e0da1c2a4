package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"linerpaths/analysis"
)

// A comparison is what changed from a baseline to the site being built.
type comparison struct {
	before, after *snapshot
	// set is the path set behind the ranks and the headline figures.
	set string
	// routes is nil where either site hides its rotations.
	routes *routeChanges
	// The ports are named by id.
	portsGained, portsLost []string
	coreEntered, coreLeft  []string
	moves                  []rankMove
	headlines              []headlineChange
	// verdicts are named by the claim's statement, and inputs by their role.
	verdicts, settings, inputs []textChange

	portNames map[string]string
}

// A textChange is a value that differs. It is empty where a site lacks it.
type textChange struct{ name, before, after string }

// compareWithBaseline returns nil where there is nothing to compare with.
func compareWithBaseline(r *analysis.Results, o Options) (*comparison, error) {
	before, err := readBaseline(o.Baseline)
	if err != nil {
		return nil, err
	}
	if before == nil {
		if o.Baseline == "" || o.Warn == nil {
			return nil, nil
		}
		return nil, o.Warn(fmt.Sprintf("no baseline: %s holds no site, so this build reports no changes", o.Baseline))
	}
	after, err := takeSnapshot(r, o)
	if err != nil {
		return nil, err
	}
	return compareSnapshots(before, after, r.MainSet), nil
}

func compareSnapshots(before, after *snapshot, mainSet string) *comparison {
	c := &comparison{before: before, after: after, set: mainSet, portNames: before.column("ports", "name")}
	maps.Copy(c.portNames, after.column("ports", "name"))
	if !slices.Contains(before.keys("path_sets"), mainSet) {
		c.set = "nonredundant" // which every site has
	}
	if before.tables["routes"] != nil && after.tables["routes"] != nil {
		routes := diffRoutes(storedRoutes(before), storedRoutes(after))
		c.routes = &routes
	}
	c.portsGained = missingFrom(before.keys("ports"), after.keys("ports"))
	c.portsLost = missingFrom(after.keys("ports"), before.keys("ports"))
	c.coreEntered = missingFrom(before.corePorts(), after.corePorts())
	c.coreLeft = missingFrom(after.corePorts(), before.corePorts())
	c.moves = rankMoves(before, after, routeBetweennessPrefix+c.set)
	c.headlines = headlineChanges(before, after, c.set)
	c.verdicts = c.flippedVerdicts()
	c.inputs = c.changedCells("inputs", "sha256")
	c.settings = c.changedCells("settings", "value")
	if before.version != after.version {
		c.settings = append(c.settings, textChange{"linerpaths version", before.version, after.version})
	}
	return c
}

func (s *snapshot) corePorts() []string {
	core := s.column("port_roles", "core")
	return slices.DeleteFunc(s.keys("port_roles"), func(port string) bool { return core[port] != "1" })
}

// changedCells compares one column of a table, row by row.
func (c *comparison) changedCells(table, column string) []textChange {
	before, after := c.before.column(table, column), c.after.column(table, column)
	var changes []textChange
	for _, key := range missingFrom(nil, slices.Concat(c.after.keys(table), c.before.keys(table))) {
		if before[key] != after[key] {
			changes = append(changes, textChange{key, before[key], after[key]})
		}
	}
	return changes
}

// flippedVerdicts passes over claims that only one of two releases tests.
func (c *comparison) flippedVerdicts() []textChange {
	statements := c.after.column("claims", "statement")
	var flipped []textChange
	for _, change := range c.changedCells("claims", "verdict") {
		if change.before != "" && change.after != "" {
			flipped = append(flipped, textChange{statements[change.name], change.before, change.after})
		}
	}
	return flipped
}

func (c *comparison) portName(id string) string { return cmp.Or(c.portNames[id], id) }

func (c *comparison) names(ids []string) []string {
	names := make([]string, len(ids))
	for i, id := range ids {
		names[i] = c.portName(id)
	}
	return names
}

// isEmpty reports whether nothing that a comparison covers has changed.
func (c *comparison) isEmpty() bool {
	changes := len(c.portsGained) + len(c.portsLost) + len(c.coreEntered) + len(c.coreLeft) +
		len(c.moves) + len(c.verdicts) + len(c.settings) + len(c.inputs)
	if c.routes != nil {
		changes += c.routes.count()
	}
	return changes == 0 && !slices.ContainsFunc(c.headlines, headlineChange.differs)
}

// describeInput words a change of an input's SHA-256.
func describeInput(change textChange) string {
	switch {
	case change.before == "":
		return "added"
	case change.after == "":
		return "removed"
	}
	return "changed"
}

// settingText words a setting that a site may lack.
func settingText(value string) string { return cmp.Or(value, "not set") }
