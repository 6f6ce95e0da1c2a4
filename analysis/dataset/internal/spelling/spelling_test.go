package spelling

import (
	"slices"
	"testing"
)

func TestKey(t *testing.T) {
	for _, same := range [][2]string{
		{"São  Paulo", "SAO\u00a0PAULO"}, {"İzmir", "izmir"}, {"Tromsø", "Tromso"}, {"Hong Kong", "Hongkong"},
		{"Fos-sur-Mer", "Fos sur Mer"}, {"St. John’s", "St Johns"}, {"ＫＯＢＥ", "Kobe"}, {"Πειραιάς", "ΠΕΙΡΑΙΑΣ"},
	} {
		if Key(same[0]) != Key(same[1]) {
			t.Errorf("%q are two names", same)
		}
	}
	for _, different := range [][2]string{
		{"Manzanillo (Mex)", "Manzanillo (Pan)"}, {"Manzanillo (Mex)", "Manzanillo"}, {"P1-12", "P11-2"}, {"かき", "かぎ"}, {"A+", "A"},
	} {
		if Key(different[0]) == Key(different[1]) {
			t.Errorf("%q are one name", different)
		}
	}
}

func TestBestPrefersMixedCaseToFrequency(t *testing.T) {
	if got := Best(map[string]int{"MALAGA": 9, "malaga": 9, "Malaga": 1, "Málaga": 2}); got != "Málaga" {
		t.Errorf("got %q", got)
	}
}

func TestNearest(t *testing.T) {
	names := []string{"Rotterdam", "Amsterdam", "Apia, Samoa", "Port Klang"}
	for name, want := range map[string][]string{"roterdam": {"Rotterdam"}, "Appia": {"Apia, Samoa"}, "klang": {"Port Klang"}, "Oslo": nil} {
		if got := Nearest(name, names, 1); !slices.Equal(got, want) {
			t.Errorf("%q gives %q, want %q", name, got, want)
		}
	}
}
