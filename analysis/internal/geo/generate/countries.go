package main

import (
	"slices"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
)

// notCountries are reserved or withdrawn codes that CLDR names all the same.
var notCountries = []string{"AC", "CP", "DG", "EA", "EZ", "IC", "TA", "UN"}

// renamed are the countries whose CLDR name is outdated or unusual. Our first
// name for them leads, and is the one that a report shows.
var renamed = []string{"CD", "HK", "MK", "MM", "MO", "SZ"}

// countryTable returns countries.csv. Writing CLDR's English names to a table
// keeps those of all other languages out of the binary.
func countryTable() ([]byte, error) {
	variants, err := readFacts("countries.csv")
	if err != nil {
		return nil, err
	}
	otherNames := map[string][]string{}
	for _, row := range variants {
		otherNames[row[0]] = strings.Split(row[1], ";")
	}
	rows := [][]string{{"alpha2", "alpha3", "names"}}
	for first := 'A'; first <= 'Z'; first++ {
		for second := 'A'; second <= 'Z'; second++ {
			code := string([]rune{first, second})
			region, err := language.ParseRegion(code)
			if err != nil || !region.IsCountry() || region.Canonicalize() != region || slices.Contains(notCountries, code) {
				continue
			}
			name := display.English.Regions().Name(region)
			if name == "" {
				continue
			}
			names := append([]string{name}, otherNames[code]...)
			if slices.Contains(renamed, code) {
				names[0], names[1] = names[1], names[0]
			}
			rows = append(rows, []string{code, region.ISO3(), strings.Join(names, ";")})
		}
	}
	return formatTable(rows)
}
