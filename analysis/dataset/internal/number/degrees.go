package number

import (
	"regexp"
	"strings"
)

var (
	sexagesimal = regexp.MustCompile(`^(-?)([nsew]?) ?([\d.,]+)(?:[°o:d -]+([\d.,]+)(?:['′m: -]+([\d.,]+))?)?[°o'′"” ]*([nsew]?)$`)
	// packed is the UN/LOCODE style: 5155N 00430E.
	packed = regexp.MustCompile(`^(\d{2,3})([0-5]\d)([nsew])$`)
)

// Degrees reads a latitude or longitude: decimal, or in degrees, minutes and
// seconds. hemispheres is "ns" or "ew".
func Degrees(text, hemispheres string) (degrees float64, ok bool) {
	if !strings.Contains(text, " ") { // "51 550" is no grouped number here
		if degrees, ok = Parse(text, AlwaysDecimal); ok {
			return degrees, true
		}
	}
	parts := sexagesimal.FindStringSubmatch(packed.ReplaceAllString(plain(text), "$1 $2 $3"))
	if parts == nil {
		return 0, false
	}
	minus, hemisphere := parts[1] != "", parts[2]+parts[6]
	if len(hemisphere) > 1 || !strings.Contains(hemispheres, hemisphere) || minus && hemisphere != "" {
		return 0, false
	}
	for i, perDegree := range []float64{1, 60, 3600} {
		if parts[3+i] == "" {
			break
		}
		value, ok := Parse(parts[3+i], AlwaysDecimal)
		if !ok || i > 0 && value > 60 {
			return 0, false
		}
		degrees += value / perDegree
	}
	if minus || hemisphere == hemispheres[1:] {
		degrees = -degrees
	}
	return degrees, true
}
