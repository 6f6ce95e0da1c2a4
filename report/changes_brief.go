package report

import (
	"fmt"
	"slices"
)

// brief returns changes.md. It stays short however much has changed.
func (c *comparison) brief() []byte {
	var b brief
	b.block("## What changed")
	if c.isEmpty() {
		b.block("Nothing: the inputs, the settings and the results are those of the baseline.")
		return []byte(b.String())
	}
	changed := slices.DeleteFunc(slices.Clone(c.headlines), func(h headlineChange) bool { return !h.differs() })
	if len(changed) > 0 {
		b.block(headlineTable(changed).markdown())
	} else {
		b.block("The headline figures are the same.")
	}
	b.list("Verdicts changed", describeEach(c.verdicts, func(v textChange) markdown {
		return inert(v.name) + " Before: " + inert(v.before) + ". Now: **" + inert(v.after) + "**."
	}), len(c.verdicts))
	c.briefRoutes(&b)

	port := func(id string) markdown { return inert(c.portName(id)) }
	countedList(&b, "Ports gained", c.portsGained, port)
	countedList(&b, "Ports lost", c.portsLost, port)
	countedList(&b, "Ports entering the core", c.coreEntered, port)
	countedList(&b, "Ports leaving the core", c.coreLeft, port)
	b.list("Largest moves in rank by route betweenness", describeEach(firstItems(c.moves, mostBriefMoves), func(m rankMove) markdown {
		return port(m.port) + markdown(": from "+formatInt(m.before)+" to "+formatInt(m.after))
	}), mostBriefMoves)

	countedList(&b, "Settings changed", c.settings, func(s textChange) markdown {
		return inert(s.name) + ": from " + inert(settingText(s.before)) + " to " + inert(settingText(s.after))
	})
	b.list("Input files", describeEach(c.inputs, func(input textChange) markdown {
		return inert(input.name + ": " + describeInput(input))
	}), mostBriefItems)
	b.block("`changes.html` has the details.")
	return []byte(b.String())
}

func (c *comparison) briefRoutes(b *brief) {
	if c.routes == nil {
		b.block("Single routes are not compared, because rotations are hidden.")
		return
	}
	name := func(route storedRoute) markdown { return inert(route.id) }
	countedList(b, "Routes added", c.routes.added, name)
	countedList(b, "Routes removed", c.routes.removed, name)
	countedList(b, "Routes altered", c.routes.altered, func(pair routePair) markdown {
		return name(pair.after) + ": " + inert(pair.describe(c.names))
	})
}

func countedList[T any](b *brief, heading string, items []T, describe func(T) markdown) {
	b.list(fmt.Sprintf("%s (%s)", heading, formatInt(len(items))), describeEach(items, describe), mostBriefItems)
}

func describeEach[T any](items []T, describe func(T) markdown) []markdown {
	lines := make([]markdown, len(items))
	for i, item := range items {
		lines[i] = describe(item)
	}
	return lines
}
