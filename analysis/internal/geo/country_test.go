package geo

import "testing"

func TestCountry(t *testing.T) {
	for text, want := range map[string]string{
		"NA": "NA", "nam": "NA", "Namibia": "NA", "AND": "AD", " de ": "DE", "UK": "GB", "U.S.A.": "US",
		"Korea, Republic of": "KR", "Korea, Rep.": "KR", "Korea, Dem. People's Rep.": "KP",
		"Congo, Dem. Rep.": "CD", "Congo, Rep.": "CG", "Côte d'Ivoire": "CI", "COTE D IVOIRE": "CI",
		"China, Hong Kong SAR": "HK", "People's Republic of China": "CN", "Republic of China": "TW",
		"Iran (Islamic Republic of)": "IR", "Bolivia (Plurinational State of)": "BO", "Viet Nam": "VN",
		"Saint Vincent and the Grenadines": "VC", "Bahamas, The": "BS", "Turkiye": "TR",
		"Dominica": "DM", "Dominican Republic": "DO", "Niger": "NE", "Guinea-Bissau": "GW",
		"": "", "N/A": "", "World": "", "EU": "", "ZZ": "", "840": "", "Republic": "", "Virgin Islands": "",
	} {
		if got, ok := Country(text); got != want || ok != (want != "") {
			t.Errorf("Country(%q) = %q, %v; want %q", text, got, ok, want)
		}
	}
}

func TestNoCountryNameShadowsAnother(t *testing.T) {
	for _, row := range embeddedRows("countries.csv") {
		for _, name := range append(splitList(row[2]), row[0], row[1]) {
			if got, _ := Country(name); got != row[0] {
				t.Errorf("Country(%q) = %q, want %q", name, got, row[0])
			}
		}
	}
}
