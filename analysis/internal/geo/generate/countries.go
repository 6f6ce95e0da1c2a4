package main

import (
	"slices"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
)

// notCountries are reserved or withdrawn codes that CLDR names all the same.
var notCountries = []string{"AC", "CP", "DG", "EA", "EZ", "IC", "TA", "UN"}

// countryTable returns countries.csv. Writing CLDR's English names to a table
// keeps those of all other languages out of the binary.
func countryTable() ([]byte, error) {
	variants, err := readFacts("countries.csv")
	if err != nil {
		return nil, err
	}
	otherNames := map[string]string{}
	for _, row := range variants {
		otherNames[row[0]] = ";" + row[1]
	}
	rows := [][]string{{"alpha2", "alpha3", "names"}}
	for first := 'A'; first <= 'Z'; first++ {
		for second := 'A'; second <= 'Z'; second++ {
			code := string([]rune{first, second})
			region, err := language.ParseRegion(code)
			if err != nil || !region.IsCountry() || region.Canonicalize() != region || slices.Contains(notCountries, code) {
				continue
			}
			if name := display.English.Regions().Name(region); name != "" {
				rows = append(rows, []string{code, region.ISO3(), name + otherNames[code]})
			}
		}
	}
	return formatTable(rows)
}
