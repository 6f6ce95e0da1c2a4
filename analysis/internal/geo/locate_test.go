package geo

import (
	"fmt"
	"strings"
	"testing"
)

func codes(ports []*Port) string {
	var list []string
	for _, port := range ports {
		list = append(list, port.Code)
	}
	return strings.Join(list, " ")
}

func TestLocate(t *testing.T) {
	for _, test := range []struct{ text, country, want string }{
		{"SGSIN", "", "SGSIN"},
		{"NL RTM", "", "NLRTM"},
		{"CNSGH", "", "CNSHA"},
		{"ANTWERPEN", "", "BEANR"},
		{"Port Kelang", "", "MYPKG"},
		{"Nhava Sheva", "", "INNSA"},
		{"Xingang", "", "CNTXG"},
		{"Kwangyang", "", "KRKAN"},
		{"Göteborg", "", "SEGOT"},
		{"Hai Phong", "", "VNHPH"},
		{"Saint Petersburg", "", "RULED"},
		{"Tg. Pelepas", "", "MYTPP"},
		{"New York/New Jersey", "", "USNYC"},
		{"Port of Tauranga", "", "NZTRG"},
		{"Port of Spain", "", "TTPOS"},
		{"Colombo International Container Terminal", "", "LKCMB"},

		// Hints in the name or beside it.
		{"Apia, Samoa", "", "WSAPW"},
		{"Apia Samoa", "", "WSAPW"},
		{"Honolulu, Hawaii", "", "USHNL"},
		{"Savannah, Georgia", "", "USSAV"},
		{"Oakland, CA", "", "USOAK"},
		{"Manzanillo (Mex)", "", "MXZLO"},
		{"Manzanillo (Pan)", "", "PAMIT"},
		{"Manzanillo", "DO", "DOMAN"},
		{"Freeport (Bah)", "", "BSFPO"},
		{"Wilmington (Del)", "", "USILG"},
		{"Portland OR", "", "USPDX"},
		{"Vancouver (US)", "", "USVAN"},
		{"Shanghai (Yangshan)", "", "CNSHA"},
		{"Rotterdam (APMT)", "", "NLRTM"},
		{"Singapore (SB)", "", "SGSIN"},
		{"Hong Kong", "CN", "HKHKG"},
		{"Vancouver", "", "CAVAN"},

		// Ambiguous.
		{"Manzanillo", "", "MXZLO PAMIT"},
		{"Portland", "US", "USPDX USPWM"},
		{"Cartagena", "", "COCTG ESCAR"},
		{"Tripoli", "", "LBKYE LYTIP"},

		// Contradicted or unknown.
		{"Lagos", "PT", ""},
		{"Lagos (Portugal)", "", ""},
		{"Kingston, Ontario", "", ""},
		{"Santos Dumont", "", ""},
		{"P001", "", ""},
		{"HAM", "", ""},
		{" - ", "", ""},
		{"", "", ""},
	} {
		if got := codes(Locate(test.text, Query{Country: test.country})); got != test.want {
			t.Errorf("Locate(%q, %q) = %q, want %q", test.text, test.country, got, test.want)
		}
	}
}

func TestAPositionSettlesAName(t *testing.T) {
	if got := codes(Locate("Portland", Query{Near: &Position{43.6, -70.2}})); got != "USPWM" {
		t.Errorf("Portland in Maine = %q", got)
	}
	if got := codes(Locate("Rotterdam", Query{Near: &Position{42.8, -74}})); got != "" {
		t.Errorf("Rotterdam in New York State = %q", got)
	}
}

func TestSuggest(t *testing.T) {
	for _, test := range []struct{ text, country, want string }{
		{"Roterdam", "", "NLRTM"},
		{"Felixtowe, UK", "", "GBFXT"},
		{"Roterdam", "BE", ""},
		{"Hamburg", "FR", "DEHAM"},
		{"Burchardkai (Hamburg)", "", "DEHAM"},
		{"P0001", "", ""},
		{"", "", ""},
	} {
		if got := codes(Suggest(test.text, test.country)); got != test.want {
			t.Errorf("Suggest(%q, %q) = %q, want %q", test.text, test.country, got, test.want)
		}
	}
}

func TestWellKnownPositions(t *testing.T) {
	// The cities' positions, to a tenth of a degree.
	for name, city := range map[string]Position{
		"Naples": {40.8, 14.3}, "Gijón": {43.5, -5.7}, "Acapulco": {16.9, -99.9}, "Nagoya": {35.2, 136.9},
		"Ambarli": {41.0, 28.7}, "Yantian": {22.6, 114.2}, "Annaba": {36.9, 7.8}, "Apia": {-13.8, -171.8},
		"Manzanillo, Panama": {9.4, -79.9}, "Port Elizabeth": {-34.0, 25.6}, "Oslo": {59.9, 10.7},
	} {
		if ports := Locate(name, Query{}); len(ports) != 1 || ports[0].Position.MetresTo(city) > 25_000 {
			t.Errorf("%s is %v, want one port near %v", name, ports, city)
		}
	}
}

func TestEveryPortIsByTheWaterAndCanBeNamed(t *testing.T) {
	for _, port := range builtInGazetteer().ports {
		if _, ok := builtInSea().Nearest(port.Position, 26_000); !ok {
			t.Errorf("%v is inland", port)
		}
		if country, _ := Country(port.Country); country != port.Country {
			t.Errorf("%v has the unknown country %q", port, port.Country)
		}
		// A suggestion must work when pasted into the user's file.
		for _, text := range []string{port.Code, port.String()} {
			if found := Locate(text, Query{}); text != "" && (len(found) != 1 || found[0] != port) {
				t.Errorf("%q locates %s", text, fmt.Sprint(found))
			}
		}
	}
}
