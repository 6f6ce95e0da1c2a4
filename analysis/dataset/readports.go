package dataset

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"linerpaths/analysis/dataset/internal/header"
	"linerpaths/analysis/dataset/internal/spelling"
	"linerpaths/analysis/internal/geo"
	"linerpaths/analysis/internal/table"
)

const (
	locodeHeaders  = "unlocode locode unlocationcode uncode portlocode portunlocode"
	countryHeaders = "countryname nation economy land pays pais portcountry"
)

var countryField = header.Field{Name: "country", Text: true, Headers: []string{"countrycode iso2 iso3 iso isocode countryiso countryiso2 countryiso3 isocountry", countryHeaders}}

var portsRole = role{
	name: "ports",
	layouts: []header.Layout{{
		Name: "a row for each port",
		Fields: []header.Field{
			{Name: "port", Headers: []string{"portid", "portcode", locodeHeaders, "code", "id", "ports", "key"}},
			{Name: "name", Text: true, Headers: []string{"portname mainportname", "label city location seaport harbour harbor"}},
			{Name: "locode", Many: true, Headers: []string{locodeHeaders + " portcode"}},
			{Name: "aliases", Many: true, Headers: []string{"alias aka alsoknownas othernames alternatenames alternativenames alternateportname synonyms spellings terminals"}},
			countryField,
			{Name: "latitude", Headers: []string{"lat portlatitude", "y"}},
			{Name: "longitude", Headers: []string{"lon long lng portlongitude", "x"}},
			{Name: "coordinates", Headers: []string{"coords latlon latlong latlng position"}},
			{Name: "module", Headers: []string{"moduleid community"}},
			{Name: "core", Headers: []string{"iscore incore structuralcore"}},
		},
		Fits: func(m *header.Match) bool { return m.Has("port") || m.Has("name") },
	}},
	sheetWords: []string{"ports", "locations", "gazetteer"},
	wanted:     "the ports", example: "port",
	read: (*loader).readPorts,
}

var (
	skippedNameless = noteKind{warning: true, noun: "row", summary: "Skipped %s with no port."}
	mergedPortRows  = noteKind{noun: "row", summary: "Merged %s into an earlier row for the same port."}
	foreignCountry  = noteKind{noun: "country name", summary: "Kept %s as written, not being ISO codes or English names."}
	partialModules  = noteKind{warning: true, noun: "port", summary: "Left out the module column, since it gives none for %s; fill it in for every port, or for none."}
)

func (l *loader) readPorts(in *input) error {
	rows, err := in.keptRows(l.src.MaxFileBytes)
	if err != nil {
		return err
	}
	l.data.portsFile = newPortsFile(in)
	advice := slices.Index(in.Header.Cells, adviceColumn)
	countries := countryNames{}
	for _, row := range rows {
		countries.count(in.cell(row, "country"))
	}
	for _, row := range rows {
		port, err := in.portOf(row)
		if err != nil {
			return err
		}
		l.data.portsFile.keep(in, row, port)
		if spelling.Key(port.ID) == "" {
			in.notes.add(&skippedNameless, row.Line, "%s", brief(strings.Join(row.Cells, " ")))
			continue
		}
		var known bool
		if port.Country, known = countries.resolve(port.Country); !known {
			in.notes.add(&foreignCountry, row.Line, "%s", brief(port.Country))
		}
		if l.ports.mergeListed(port) {
			in.notes.add(&mergedPortRows, row.Line, "%s", brief(port.ID))
		} else {
			e := l.ports.add(port)
			e.listedAt, e.doubted = row.Line, strings.HasPrefix(row.Cell(advice), twinAdvice)
		}
		l.data.CoreGiven = l.data.CoreGiven || in.cell(row, "core") != ""
	}
	return in.refuseSwappedColumns()
}

func (in *input) portOf(row table.Row) (Port, error) {
	text := func(field string) string { return spelling.Tidy(unguard(in.cell(row, field))) }
	port := Port{ID: unguard(in.cell(row, "port")), Name: text("name"), Country: text("country"), Module: text("module")}
	for _, column := range in.Columns("locode") {
		if code := row.Cell(column); !spelling.IsPlaceholder(code) {
			port.Aliases = append(port.Aliases, code)
		}
	}
	for _, column := range in.Columns("aliases") {
		port.Aliases = append(port.Aliases, splitAliases(unguard(row.Cell(column)))...)
	}
	port.ID = cmp.Or(port.ID, port.Name)
	if spelling.IsPlaceholder(port.Module) {
		port.Module = ""
	}
	port.Module = wholeNumber.ReplaceAllString(port.Module, "$1")
	switch core := text("core"); spelling.Key(core) {
	case "1", "1 0", "true", "yes", "y", "x", "core", "✓":
		port.Core = true
	case "", "0", "0 0", "false", "no", "n":
	default:
		return port, table.Errorf(row.Line, "core is %q: write 1 or 0", brief(core))
	}
	var err error
	port.Place, err = in.positionOf(row)
	return port, err
}

// wholeNumber matches an integer that a data frame wrote as a float.
var wholeNumber = regexp.MustCompile(`^(\d+)[.,]0+$`)

// splitAliases splits at semicolons, bars and line breaks, or else at commas,
// where a country stays with the name before it.
func splitAliases(cell string) []string {
	const strong = ";|\n" + table.ListSeparator
	parts := strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(strong, r) })
	if !strings.ContainsAny(cell, strong) {
		parts = nil
		for part := range strings.SplitSeq(cell, ",") {
			_, isCountry := geo.Country(part)
			if last := len(parts) - 1; last >= 0 && (isCountry || strings.Count(parts[last], "(") > strings.Count(parts[last], ")")) {
				parts[last] += "," + part
			} else {
				parts = append(parts, part)
			}
		}
	}
	for i, part := range parts {
		parts[i] = spelling.Tidy(part)
	}
	return slices.DeleteFunc(parts, spelling.IsPlaceholder)
}

// mergeListed adds a row to an earlier one with its id, if they agree. Rows
// that disagree stay apart, and are an error only if a route names them.
func (r *registry) mergeListed(port Port) bool {
	agree := func(a, b string) bool { return a == "" || b == "" || spelling.Key(a) == spelling.Key(b) }
	either := func(a, b string) string { return cmp.Or(min(a, b), max(a, b)) }
	for _, e := range r.byID[spelling.Key(port.ID)] {
		samePlace := e.Place == nil || port.Place == nil || *e.Place == *port.Place
		if !samePlace || !agree(e.Name, port.Name) || !agree(e.Country, port.Country) || !agree(e.Module, port.Module) {
			continue
		}
		e.ID, e.Name = either(e.ID, port.ID), either(e.Name, port.Name)
		e.Country, e.Module = either(e.Country, port.Country), either(e.Module, port.Module)
		e.Place, e.Core = cmp.Or(e.Place, port.Place), e.Core || port.Core
		e.Aliases = slices.Compact(slices.Sorted(slices.Values(append(e.Aliases, port.Aliases...))))
		r.claimNames(e)
		return true
	}
	return false
}

// adoptRoles accepts the ports file's modules only if every port has one.
func (l *loader) adoptRoles(portsFile *input) {
	hasModule := func(port Port) bool { return port.Module != "" }
	if !slices.ContainsFunc(l.data.Ports, hasModule) {
		return
	}
	l.data.ModulesGiven = true
	for _, port := range l.data.Ports {
		if !hasModule(port) {
			l.data.ModulesGiven = false
			portsFile.notes.add(&partialModules, 0, "%s", port.ID)
		}
	}
	for i := range l.data.Ports {
		if !l.data.ModulesGiven {
			l.data.Ports[i].Module = ""
		}
	}
}

// countryNames counts, by key, the spellings of countries that have no ISO code.
type countryNames map[string]map[string]int

func (c countryNames) count(text string) {
	text = spelling.Tidy(text)
	countIn(c, spelling.Key(text), text)
}

// resolve returns a country's code, or else its best spelling. No country is
// known, and empty.
func (c countryNames) resolve(text string) (country string, known bool) {
	if code, ok := geo.Country(text); ok {
		return code, true
	}
	if spelling.IsPlaceholder(text) {
		return "", true
	}
	if spellings := c[spelling.Key(text)]; spellings != nil {
		return spelling.Best(spellings), false
	}
	return spelling.Tidy(text), false
}

func countIn(counts map[string]map[string]int, key, text string) {
	if counts[key] == nil {
		counts[key] = map[string]int{}
	}
	counts[key][text]++
}
