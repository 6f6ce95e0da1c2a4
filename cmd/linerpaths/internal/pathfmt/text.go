package pathfmt

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"linerpaths/analysis"
)

// WriteText writes the listing for a person to read.
func (l *Listing) WriteText(w io.Writer) error {
	var text strings.Builder
	l.writeHeading(&text)
	for i, path := range l.pair.Paths {
		fmt.Fprintf(&text, "\n%d. %s\n", i+1, l.names(path.Ports, step))
		writeField(&text, "Length", l.length(path))
		label := "Services"
		for _, s := range l.sailings[i] {
			writeField(&text, label, l.describe(s))
			label = "or"
		}
		if unlisted := path.Sequences - int64(len(l.sailings[i])); unlisted > 0 {
			writeField(&text, "or", counted(unlisted, "more way")+" (see --sequences)")
		}
		l.writeVerdicts(&text, path)
	}
	_, err := io.WriteString(w, text.String())
	return err
}

func (l *Listing) writeHeading(text *strings.Builder) {
	pair := l.pair
	ends := l.names([]int{pair.From, pair.To}, " to ")
	if pair.RoutesNeeded == 0 {
		fmt.Fprintf(text, "%s: no sequence of routes leads there.\n", ends)
		return
	}
	fmt.Fprintf(text, "%s needs %s: %s, %s non-redundant.\n",
		ends, counted(int64(pair.RoutesNeeded), "route"), counted(pair.Total, "path"), Count(pair.NonRedundant))
	switch {
	case pair.LeastMetres < 0:
		fmt.Fprintln(text, "Distances are missing, so the alpha and detour filters cannot be applied.")
	case pair.DirectMetres < 0:
		fmt.Fprintf(text, "The least distance is %s.\n", roundedKm(pair.LeastMetres))
	default:
		fmt.Fprintf(text, "The least distance is %s, and the direct distance %s.\n", roundedKm(pair.LeastMetres), roundedKm(pair.DirectMetres))
	}
}

func (l *Listing) length(path analysis.Path) string {
	length := counted(int64(len(path.Ports)-1), "leg")
	if path.Metres >= 0 {
		length += ", " + roundedKm(path.Metres)
	}
	if l.estimated(path) {
		length += " (estimated)"
	}
	if l.pair.LeastMetres > 0 && path.Metres >= 0 && path.Metres != l.pair.LeastMetres {
		length += fmt.Sprintf(", %.3f times the least", float64(path.Metres)/float64(l.pair.LeastMetres))
	}
	return length
}

func (l *Listing) describe(s sailing) string {
	description := printable(s[0].route)
	for _, r := range s[1:] {
		description += fmt.Sprintf(", transfer at %s to %s", printable(l.data.Ports[r.from].Name), printable(r.route))
	}
	return description
}

func (l *Listing) writeVerdicts(text *strings.Builder, path analysis.Path) {
	if !slices.Contains(path.Sets, "nonredundant") {
		writeField(text, "Dropped", "as redundant: a path with fewer legs uses only its ports")
		return
	}
	var kept, dropped []string
	for _, filter := range l.filters {
		if slices.Contains(path.Sets, filter) {
			kept = append(kept, filter)
		} else {
			dropped = append(dropped, filter)
		}
	}
	if len(dropped) == 0 {
		writeField(text, "Kept", "by every filter")
		return
	}
	writeField(text, "Kept", "by "+strings.Join(kept, ", "))
	writeField(text, "Dropped", "by "+strings.Join(dropped, ", "))
}

func writeField(text *strings.Builder, label, value string) {
	fmt.Fprintf(text, "   %-9s %s\n", label, value)
}

func (l *Listing) names(ports []int, separator string) string {
	names := make([]string, len(ports))
	for i, port := range ports {
		names[i] = printable(l.data.Ports[port].Name)
	}
	return strings.Join(names, separator)
}

// printable keeps a name from moving a terminal's cursor.
func printable(name string) string {
	return strings.Map(func(letter rune) rune {
		if breaksLine(letter) {
			return ' '
		}
		return letter
	}, name)
}

func roundedKm(metres int64) string { return Count((metres+500)/1000) + " km" }

func counted(n int64, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Count(n) + " " + noun
}
