package dataset

import (
	"maps"
	"slices"
	"strings"

	"linerpaths/analysis/dataset/internal/header"
	"linerpaths/analysis/dataset/internal/spelling"
)

var tradeList = header.Layout{
	Name: "a row for each pair",
	Fields: []header.Field{
		{Name: "country_a", Text: true, Headers: []string{
			"reporteriso reporteriso3 exporteriso exporteriso3 iso3o isoo",
			"country1 reporter exporter origin from origincountry fromcountry reportingcountry exportingcountry source",
			"reporterdesc reportername exportername country",
		}},
		{Name: "country_b", Text: true, Headers: []string{
			"partneriso partneriso3 importeriso importeriso3 iso3d isod",
			"country2 partner importer destination to destinationcountry tocountry partnercountry importingcountry target",
			"partnerdesc partnername importername",
		}},
		{Name: "value", Headers: []string{"tradevalue primaryvalue trade bilateraltrade tradeflow", "amount exports exportvalue imports importvalue flow volume tradevolume"}},
	},
	Fits: func(m *header.Match) bool { return m.Has("country_a", "country_b", "value") },
}

var tradeRole = role{
	name:       "trade",
	layouts:    []header.Layout{tradeList, squareTable},
	sheetWords: []string{"trade"},
	headless:   headlessPairs(&tradeList, "country_a", "country_b", "value"),
	wanted:     "country_a, country_b and value", example: "country_a",
	read: (*loader).readTrade,
}

var (
	unknownCountries = noteKind{warning: true, noun: "name", summary: "Left out the rows of %s that no country has; write an ISO code or the English name."}
	skippedTotals    = noteKind{noun: "name", summary: "Left out the rows of %s for a total or a group of countries."}
	domesticTrade    = noteKind{noun: "row", summary: "Skipped %s of trade within one country."}
	severalYears     = noteKind{warning: true, summary: "Added up the trade of several years or periods; keep the rows of one, unless you mean the sum."}

	yearHeaders = []string{"year", "yr", "refyear", "period", "timeperiod"}
	currencies  = []string{"$", "us$", "usd", "€", "eur", "£", "gbp", "¥"}
	totals      = []string{"world", "wld", "w00", "total", "all", "allcountries", "areasnes", "bunkers", "freezones", "specialcategories", "europeanunion", "eu"}
)

func (l *loader) readTrade(in *input) error {
	columns := in.pairColumns("country_a", "country_b", "value")
	numbers := &numberColumn{in: in, columns: columns.values}
	countryOf := l.countryMatcher(in)
	values := map[[2]string][]float64{}
	yearColumn := slices.IndexFunc(in.Header.Cells, func(text string) bool { return slices.Contains(yearHeaders, header.Key(text)) })
	years := map[string]bool{}
	err := in.eachPair(columns, func(p pair) error {
		if year := p.row.Cell(yearColumn); year != "" && !years[year] {
			years[strings.Clone(year)] = true
		}
		value, _, err := numbers.amount(p.value, p.row.Line, "trade value", currencies)
		if err != nil {
			return err
		}
		switch a, b := countryOf(p.from, p.row.Line), countryOf(p.to, p.row.Line); {
		case a == "" || b == "":
		case a == b:
			in.notes.add(&domesticTrade, p.row.Line, "%s", a)
		default:
			countries := [2]string{min(a, b), max(a, b)}
			values[countries] = append(values[countries], value)
		}
		return nil
	})
	if err != nil {
		return err
	}
	for _, countries := range slices.SortedFunc(maps.Keys(values), func(a, b [2]string) int { return slices.Compare(a[:], b[:]) }) {
		l.data.Trade = append(l.data.Trade, Trade{CountryA: countries[0], CountryB: countries[1], Value: sumInOrder(values[countries])})
	}
	if len(years) > 1 {
		in.notes.add(&severalYears, in.Header.Line, "%s", someOf(slices.Sorted(maps.Keys(years))))
	}
	if len(values) == 0 {
		in.notes.add(&noTrade, 0, "%s read", countOf(in.Rows, "row"))
	}
	return nil
}

var noTrade = noteKind{warning: true, summary: "The file has no trade between two different countries."}

// countryMatcher returns a function that gives a country as Port.Country has
// it, or "" for a name that is neither a known country nor that of a port.
func (l *loader) countryMatcher(in *input) func(text string, line int) string {
	ofPorts := map[string]string{}
	for _, e := range l.ports.entries {
		ofPorts[spelling.Key(e.Country)] = e.Country
	}
	cache := map[string]string{}
	return func(text string, line int) string {
		country, seen := cache[text]
		if seen {
			return country
		}
		country, known := countryNames{}.resolve(text)
		if key := spelling.Key(text); !known || country == "" {
			switch country = ofPorts[key]; {
			case country != "":
			case slices.Contains(totals, key):
				in.notes.add(&skippedTotals, line, "%s", brief(text))
			default:
				in.notes.add(&unknownCountries, line, "%s", brief(text))
			}
		}
		cache[text] = country
		return country
	}
}
