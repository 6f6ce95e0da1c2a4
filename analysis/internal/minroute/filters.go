package minroute

import (
	"math"

	"linerpaths/analysis/internal/tally"
)

// The places of the path sets in Totals.Sets. The alpha sets follow in order.
const (
	All = iota
	NonRedundant
	Detour
	FirstAlpha
)

// An Alpha is a distance filter's factor as an exact fraction.
type Alpha struct{ Numerator, Denominator int64 }

// Filters says which distance filters to apply.
type Filters struct {
	Alphas []Alpha // ascending
	Detour bool
}

// Sets is the length of Totals.Sets. Detour has its place even where it is off.
func (f Filters) Sets() int { return FirstAlpha + len(f.Alphas) }

// Longest returns the greatest distance that a set other than All keeps, for a
// pair with the given least and direct distances.
func (f Filters) Longest(set int, least, direct int64) int64 {
	switch {
	case set >= FirstAlpha:
		alpha := f.Alphas[set-FirstAlpha]
		return tally.MulDiv(least, alpha.Numerator, alpha.Denominator)
	case set == Detour && direct > 0:
		return max(least, tally.MulDiv(least, least, direct))
	}
	return math.MaxInt64
}

// A class names the filters that a kept path passes: twice the number of alphas
// that it fails, plus one if it fails the detour filter.
type class = uint8

func (f Filters) classes() int { return 2 * (len(f.Alphas) + 1) }

func (f Filters) holds(set int, c int) bool {
	switch set {
	case All:
		return false // All is tallied without listing its paths
	case NonRedundant:
		return true
	case Detour:
		return f.Detour && c%2 == 0
	}
	return c/2 <= set-FirstAlpha
}
