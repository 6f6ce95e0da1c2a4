package dataset

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"linerpaths/analysis/internal/geo"
)

// A placing records what the gazetteer made of the ports that had no position.
type placing struct {
	placed, unknown, ambiguous []lookup
}

type lookup struct {
	port    int
	matches []*geo.Port
}

// placePorts looks up the ports that lack a position or a country.
func (d *Dataset) placePorts(ctx context.Context) (*placing, error) {
	result := &placing{}
	shortNamesAreCodes := d.mostNamesAreShort()
	given := slices.Clone(d.Ports)
	for i := range d.Ports {
		port := &d.Ports[i]
		if port.Place != nil && port.Country != "" {
			continue
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		found := lookup{i, port.locate(geo.Query{Near: (*geo.Position)(port.Place)}, shortNamesAreCodes)}
		switch {
		case port.Place != nil:
		case len(found.matches) == 0:
			result.unknown = append(result.unknown, found)
		case len(found.matches) == 1:
			result.placed = append(result.placed, found)
		default:
			result.ambiguous = append(result.ambiguous, found)
		}
		if len(found.matches) == 1 {
			d.completePort(port, found.matches[0])
		} else if port.Country == "" {
			port.Country, _ = geo.CountryInName(port.Name)
		}
	}
	d.doubtNamesakes(result, given, shortNamesAreCodes)
	return result, nil
}

// mostNamesAreShort tells a list of carriers' codes, where BAR may be Barcelona,
// from one of names, where Bar is Bar.
func (d *Dataset) mostNamesAreShort() bool {
	short := 0
	for _, port := range d.Ports {
		if geo.IsShortCode(port.Name) {
			short++
		}
	}
	return 2*short > len(d.Ports)
}

// locate returns the one port that the id, the name or an alias means, or else
// those that the first ambiguous one may mean. It adds its country to the query.
func (p *Port) locate(query geo.Query, shortNamesAreCodes bool) (matches []*geo.Port) {
	query.Country, _ = geo.Country(p.Country)
	for _, text := range slices.Compact(slices.Concat([]string{p.ID, p.Name}, p.Aliases)) {
		if (shortNamesAreCodes || text != p.Name) && geo.IsShortCode(text) {
			continue
		}
		found := geo.Locate(text, query)
		if len(found) == 1 {
			return found
		}
		if len(matches) == 0 {
			matches = found
		}
	}
	return matches
}

// completePort fills only what the user left out.
func (d *Dataset) completePort(port *Port, match *geo.Port) {
	if port.Place == nil {
		place := Position(match.Position)
		port.Place, port.PlaceEstimated = &place, true
	}
	if port.Country == "" {
		port.Country = match.Country
	}
	if port.Name == port.ID && match.HasCode(port.ID) {
		port.Name = match.Name
		taken := slices.ContainsFunc(d.Ports, func(other Port) bool {
			return other.ID != port.ID && strings.EqualFold(other.Name, match.Name)
		})
		if taken || len(geo.Identify(match.Name)) > 1 {
			port.Name += " (" + port.ID + ")"
		}
	}
}

func (p *placing) notes(d *Dataset) []Note {
	const remedy = `"linerpaths check --write-ports FILE" writes a ports file to complete.`
	var notes []Note
	add := func(lookups []lookup, warning bool, summary string, explain func(lookup) string) {
		if len(lookups) == 0 {
			return
		}
		note := Note{Warning: warning, Summary: summary}
		for _, found := range lookups {
			note.Cases = append(note.Cases, d.Ports[found.port].label()+": "+explain(found))
		}
		notes = append(notes, note)
	}
	add(p.placed, false,
		fmt.Sprintf("Positions taken from the built-in gazetteer: %s ports.", outOf(len(p.placed), len(d.Ports))),
		func(found lookup) string {
			match := found.matches[0]
			return fmt.Sprintf("%s at %.2f, %.2f", match, match.Position.Latitude, match.Position.Longitude)
		})
	add(p.ambiguous, d.anyLacksDistance(p.ambiguous),
		fmt.Sprintf("Not placed, as several ports have the name: %s; give each a country, a UN/LOCODE or a position: %s",
			d.listPorts(p.ambiguous), remedy),
		func(found lookup) string { return "may be " + alternatives(found.matches) })
	add(p.unknown, d.anyLacksDistance(p.unknown),
		fmt.Sprintf("Not placed, as the built-in gazetteer has no such port: %s; give each a position: %s",
			d.listPorts(p.unknown), remedy),
		func(found lookup) string { return d.Ports[found.port].suggestion() })
	return notes
}

// anyLacksDistance reports whether leaving these ports unplaced costs an
// analysis, and not just their place on the map.
func (d *Dataset) anyLacksDistance(unplaced []lookup) bool {
	for _, found := range unplaced {
		for other := range d.Ports {
			if d.lacksDistance(found.port, other) {
				return true
			}
		}
	}
	return false
}

func (d *Dataset) listPorts(lookups []lookup) string {
	const mostNamed = 5
	var names []string
	for _, found := range lookups[:min(len(lookups), mostNamed)] {
		names = append(names, fmt.Sprintf("%q", d.Ports[found.port].Name))
	}
	if len(lookups) > mostNamed {
		names = append(names, "…")
	}
	return fmt.Sprintf("%s ports (%s)", outOf(len(lookups), len(d.Ports)), strings.Join(names, ", "))
}

func (p *Port) label() string {
	if p.Name == p.ID || strings.Contains(p.Name, p.ID) {
		return p.Name
	}
	return p.Name + " (" + p.ID + ")"
}

func (p *Port) suggestion() string {
	country, _ := geo.Country(p.Country)
	if namesakes := geo.Locate(p.Name, geo.Query{}); country != "" && len(namesakes) > 0 && namesakes[0].Country != country {
		return "its country is " + country + ", but " + namesakes[0].String() + " is in " + namesakes[0].Country
	}
	if near := geo.Suggest(p.Name, country); len(near) > 0 {
		return "did you mean " + alternatives(near) + "?"
	}
	return "no similar name is known"
}

func alternatives(ports []*geo.Port) string {
	names := make([]string, len(ports))
	for i, port := range ports {
		names[i] = port.String()
	}
	return strings.Join(names, " or ")
}

func outOf(part, whole int) string {
	return message.NewPrinter(language.English).Sprintf("%d of %d", part, whole)
}
