package dataset

import (
	"context"
	"errors"
	"reflect"
	"strings"
	"testing"
)

func portsNamed(names ...string) *Dataset {
	d := &Dataset{}
	for _, name := range names {
		d.Ports = append(d.Ports, Port{ID: name, Name: name})
	}
	return d
}

func withGeography(t *testing.T, d *Dataset) *Dataset {
	t.Helper()
	if err := d.estimateGeography(t.Context(), 2); err != nil {
		t.Fatal(err)
	}
	return d
}

// geographyNote returns the note whose summary or cases hold the text.
func geographyNote(t *testing.T, d *Dataset, text string) Note {
	t.Helper()
	for _, note := range d.Notes {
		if strings.Contains(note.Summary+strings.Join(note.Cases, "\n"), text) {
			return note
		}
	}
	t.Fatalf("no note says %q: %#v", text, d.Notes)
	return Note{}
}

func TestNamesAloneGivePositionsCountriesAndDistances(t *testing.T) {
	d := withGeography(t, portsNamed("Apia, Samoa", "NZAKL", "Suva"))
	for i, want := range [][2]string{{"Apia, Samoa", "WS"}, {"Auckland", "NZ"}, {"Suva", "FJ"}} {
		port := d.Ports[i]
		if port.Name != want[0] || port.Country != want[1] || port.Place == nil || !port.PlaceEstimated {
			t.Errorf("got %+v, want %v at an estimated place", port, want)
		}
	}
	there, _ := d.Distances.Metres(1, 2)
	back, _ := d.Distances.Metres(2, 1)
	if there != back || there < 2_050_000 || there > 2_200_000 || !d.Distances.Estimated(2, 1) {
		t.Errorf("Auckland to Suva is %d m and back %d m, want an estimate of about 2,110 km", there, back)
	}
	if geographyNote(t, d, "3 of 3 ports").Warning || geographyNote(t, d, "3 of 3 pairs").Warning {
		t.Error("complete estimates are no cause for a warning")
	}
}

func TestTheUsersGeographyWins(t *testing.T) {
	d := portsNamed("Hamburg", "Rotterdam", "Singapore")
	moved := Position{Latitude: -33.9, Longitude: 18.4}
	d.Ports[0].Place = &moved
	d.Distances = NewDistances(3)
	d.Distances.Set(1, 2, 5, false)
	d.Distances.Set(2, 1, 7, false)
	withGeography(t, d)

	if port := d.Ports[0]; *port.Place != moved || port.PlaceEstimated || port.Country != "" {
		t.Errorf("a Hamburg at the Cape became %+v", port)
	}
	if metres, _ := d.Distances.Metres(2, 1); metres != 7 || d.Distances.Estimated(2, 1) {
		t.Errorf("the given distance became %d", metres)
	}
	if metres, _ := d.Distances.Metres(0, 1); metres < 10_000_000 {
		t.Errorf("the estimate of %d m ignores the given position", metres)
	}
	if !geographyNote(t, d, "2 of 3 pairs").Warning {
		t.Error("gaps in the user's distances should be a warning")
	}
}

func TestDoubtfulPortsAreReportedAndNotGuessed(t *testing.T) {
	d := portsNamed("Antwerp", "Lagos", "Le Havre", "Manzanillo", "Roterdam, Netherlands")
	d.Ports[1].Country = "PT"
	withGeography(t, d)
	if got := d.placedPorts(); !reflect.DeepEqual(got, []int{0, 2}) {
		t.Errorf("placed ports = %v", got)
	}
	if d.lacksDistance(0, 2) || !d.lacksDistance(0, 3) {
		t.Error("exactly the placed ports should have distances")
	}
	if d.Ports[4].Country != "NL" {
		t.Errorf("the country in the name gave %q", d.Ports[4].Country)
	}
	for _, text := range []string{"Manzanillo (MXZLO) or Manzanillo (PAMIT)", "did you mean Rotterdam (NLRTM)?", `"Lagos"`} {
		if !geographyNote(t, d, text).Warning {
			t.Errorf("%q is not in a warning", text)
		}
	}
}

func TestNeighbouringCallsCastDoubtOnANamesake(t *testing.T) {
	between := func(before, after string) *Dataset {
		d := portsNamed(before, "Newcastle", after)
		d.Routes = []Route{{Calls: []int{0, 1, 2}}}
		return withGeography(t, d)
	}
	if port := between("Brisbane", "Melbourne").Ports[1]; port.Country != "AU" {
		t.Errorf("between Australian ports, got %+v", port)
	}
	d := between("Grangemouth", "Rotterdam")
	if port := d.Ports[1]; port.Place != nil || port.Country != "" || !geographyNote(t, d, "Newcastle upon Tyne (GBNCL)").Warning {
		t.Errorf("between North Sea ports, got %+v", port)
	}
}

func TestADistanceWithoutItsThousandsIsAWarning(t *testing.T) {
	d := portsNamed("Rotterdam", "Singapore", "Tanjung Pelepas")
	d.Distances = NewDistances(3)
	d.Distances.Set(0, 1, 15_349, false)
	d.Distances.Set(1, 2, 45_000, false)
	if note := geographyNote(t, withGeography(t, d), "given as 15.349 km"); !note.Warning || len(note.Cases) != 1 {
		t.Errorf("got %+v", note)
	}
}

func TestAnAliasSettlesAnAmbiguousName(t *testing.T) {
	d := portsNamed("Portland")
	d.Ports[0].Aliases = []string{"USPWM"}
	if place := withGeography(t, d).Ports[0].Place; place == nil || place.Longitude < -71 {
		t.Errorf("Portland, Maine is at %v", place)
	}
}

func TestShortCodesAreNotTakenForNames(t *testing.T) {
	if d := withGeography(t, portsNamed("BAR", "GOA", "VAL")); d.placedPorts() != nil || d.Distances != nil {
		t.Errorf("codes were placed: %+v", d.Ports)
	}
	if d := withGeography(t, portsNamed("BAR", "KOPER", "VENICE")); len(d.placedPorts()) != 3 {
		t.Errorf("names were not placed: %+v", d.Ports)
	}
}

func TestUnplacedPortsWithDistancesAreNoWarning(t *testing.T) {
	d := portsNamed("A", "B")
	d.Distances = NewDistances(2)
	d.Distances.Set(0, 1, 1, false)
	d.Distances.Set(1, 0, 1, false)
	if geographyNote(t, withGeography(t, d), "2 of 2 ports").Warning {
		t.Error("nothing but the map needs these positions")
	}
}

func TestEstimatingStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := portsNamed("Busan", "Kobe").estimateGeography(ctx, 1); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestSeaLanes(t *testing.T) {
	d := withGeography(t, portsNamed("Atlantis", "Colombo", "Rotterdam"))
	points, tracks := d.SeaLanes([][2]int{{0, 1}, {2, 1}})
	if tracks[0] != nil {
		t.Errorf("an unplaced port has the track %v", tracks[0])
	}
	track := tracks[1]
	if points[track[0]] != *d.Ports[2].Place || points[track[len(track)-1]] != *d.Ports[1].Place {
		t.Error("the track does not lead from Rotterdam to Colombo")
	}
	for _, point := range track {
		if points[point].Latitude < 0 {
			t.Fatalf("the track passes %v and not Suez", points[point])
		}
	}
}
