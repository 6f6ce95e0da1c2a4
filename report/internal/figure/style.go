package figure

// A Style is a colour with a dash pattern and a marker, so that series differ
// by more than colour.
type Style struct{ index int }

// SetStyle is the style of a path set, given by its name in the data tables.
func SetStyle(set string) Style { return Style{} }

// MeasureStyle is the style of a port or link measure, given by its column in
// the data tables. Route betweenness takes the style of its path set.
func MeasureStyle(measure string) Style { return Style{} }

// CategoryStyle is the style of a category of link: core, feeder, out_feeder,
// in_feeder or local.
func CategoryStyle(category string) Style { return Style{} }

// NthStyle is a style for series that have none of their own, counted from 0.
func NthStyle(n int) Style { return Style{n} }
