package dataset

import (
	"cmp"
	"math"
	"regexp"
	"strings"

	"linerpaths/analysis/dataset/internal/header"
	"linerpaths/analysis/dataset/internal/number"
	"linerpaths/analysis/dataset/internal/spelling"
	"linerpaths/analysis/internal/geo"
	"linerpaths/analysis/internal/table"
)

// coordinatePair matches "51.9, 4.5", "51,9; 4,5" and "5155N 00430E".
var coordinatePair = regexp.MustCompile(`^\(?(?:(.*[NSns])[ ,;]+(.*[EWew])|(\S+?)(?:[,;] | ?; ?| )(\S+?)|([^,]+),([^,]+?))\)?$`)

// wellKnownPoint matches "POINT (4.5 51.9)", with the longitude first.
var wellKnownPoint = regexp.MustCompile(`(?i)^point ?\( ?(\S+) (\S+?) ?\)$`)

// notAPair ends the longitude of a cell that does not hold two coordinates, so that it is refused.
const notAPair = "?"

// coordinateCells returns a row's latitude and longitude as written.
func (in *input) coordinateCells(row table.Row) (latitude, longitude string) {
	both := in.cell(row, "coordinates")
	if in.Has("latitude") || in.Has("longitude") || both == "" {
		return unguard(in.cell(row, "latitude")), unguard(in.cell(row, "longitude"))
	}
	if first, second, isList := strings.Cut(both, table.ListSeparator); isList {
		second, _, _ = strings.Cut(second, table.ListSeparator)
		if strings.HasPrefix(header.Key(in.Header.Cell(in.Column("coordinates"))), "lat") {
			return first, second
		}
		return second, first // GeoJSON's order
	}
	if parts := wellKnownPoint.FindStringSubmatch(both); parts != nil {
		return parts[2], parts[1]
	}
	if parts := coordinatePair.FindStringSubmatch(both); parts != nil {
		return parts[1] + parts[3] + parts[5], parts[2] + parts[4] + parts[6]
	}
	return both, both + notAPair
}

var (
	partialPosition = noteKind{warning: true, noun: "position", summary: "Left out %s with one coordinate missing, or both zero; complete them or empty them."}
	swappedPosition = noteKind{warning: true, noun: "position", summary: "Left out %s with a latitude beyond 90; it may be swapped with the longitude."}
)

func (in *input) positionOf(row table.Row) (*Position, error) {
	latitudeText, longitudeText := in.coordinateCells(row)
	noLatitude, noLongitude := spelling.IsPlaceholder(latitudeText), spelling.IsPlaceholder(longitudeText)
	if noLatitude && noLongitude {
		return nil, nil
	}
	latitude, isLatitude := number.Degrees(latitudeText, "ns")
	longitude, isLongitude := number.Degrees(longitudeText, "ew")
	port := brief(cmp.Or(in.cell(row, "port"), in.cell(row, "name")))
	switch {
	case !noLongitude && (!isLongitude || math.Abs(longitude) > 360):
		return nil, table.Errorf(row.Line, "the longitude %q is not in degrees from -180 to 360: correct it, or leave the position empty", brief(strings.TrimSuffix(longitudeText, notAPair)))
	case math.Abs(latitude) > 90 && math.Abs(latitude) <= 360 && math.Abs(longitude) <= 90:
		in.notes.add(&swappedPosition, row.Line, "%s at %g, %g", port, latitude, longitude)
		return nil, nil
	case !noLatitude && (!isLatitude || math.Abs(latitude) > 90):
		return nil, table.Errorf(row.Line, "the latitude %q is not in degrees from -90 to 90: correct it, or leave the position empty", brief(latitudeText))
	case noLatitude || noLongitude || latitude == 0 && longitude == 0:
		in.notes.add(&partialPosition, row.Line, "%s", port)
		return nil, nil
	}
	return &Position{Latitude: latitude, Longitude: math.Remainder(longitude, 360)}, nil
}

// refuseSwappedColumns tells a slip in one row from a swap in all of them,
// which shows only where the longitude is beyond 90.
func (in *input) refuseSwappedColumns() error {
	const rowsPerSlip = 20
	page := in.notes.pages[&swappedPosition]
	if page == nil || page.count*rowsPerSlip <= in.Rows {
		return nil
	}
	return table.Errorf(page.firstLine, "the latitude is beyond 90 in %d of %s: see that latitude and longitude are not swapped", page.count, countOf(in.Rows, "row"))
}

var slippedPosition = noteKind{warning: true, noun: "position", summary: "Kept %s far from the built-in port of that name, which a swap or another sign would fit; correct each, or empty it to use the built-in one."}

// noteSlippedPositions warns of coordinates that are in range, but fit the
// gazetteer's port only once they are swapped or a sign is changed.
func (l *loader) noteSlippedPositions(portsFile *input) {
	shortNamesAreCodes := l.data.mostNamesAreShort()
	for _, e := range l.ports.entries {
		if e.index == notCalled || e.Place == nil || len(e.locate(geo.Query{Near: (*geo.Position)(e.Place)}, shortNamesAreCodes)) > 0 {
			continue
		}
		for _, known := range e.locate(geo.Query{}, shortNamesAreCodes) {
			if slip := slipBetween(geo.Position(*e.Place), known.Position); slip != "" {
				portsFile.notes.add(&slippedPosition, e.listedAt, "%s at %.6g, %.6g may have %s: %s is at %.2f, %.2f",
					e.Port.label(), e.Place.Latitude, e.Place.Longitude, slip, known, known.Position.Latitude, known.Position.Longitude)
				break
			}
		}
	}
}

// slipBetween names the slip that would turn the known position into the given
// one, or returns "".
func slipBetween(given, known geo.Position) string {
	const fitMetres, farMetres = 100_000, 300_000
	fitsWithSigns := func(latitude, longitude float64) bool {
		return math.Abs(latitude) <= 90 && known.MetresTo(geo.Position{
			Latitude: math.Copysign(latitude, known.Latitude), Longitude: math.Copysign(longitude, known.Longitude),
		}) <= fitMetres
	}
	switch {
	case known.MetresTo(given) < farMetres:
		return ""
	case fitsWithSigns(given.Latitude, given.Longitude):
		return "a wrong sign"
	case fitsWithSigns(given.Longitude, given.Latitude):
		return "latitude and longitude swapped"
	}
	return ""
}
