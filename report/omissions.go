package report

import (
	"slices"
	"strings"

	"linerpaths/analysis"
)

const comparisonWith = "the comparison with "

var omissionSubjects = map[string]string{
	"distances":       "the distance filters",
	"detour":          "the detour filter",
	"ucrg_length":     "the co-route graph’s shares of distance",
	"port_throughput": comparisonWith + "throughput",
	"port_capacity":   comparisonWith + "port capacity",
	"link_capacity":   comparisonWith + "link capacity",
	"country_trade":   comparisonWith + "trade",
}

// publishedOmissions names no ports where rotations are hidden, for the two
// ports of a missing distance are a leg.
func publishedOmissions(r *analysis.Results, o Options) []analysis.Omission {
	return mapped(r.Omitted, func(omission analysis.Omission) analysis.Omission {
		if o.HideRotations && len(omission.Ports) > 0 {
			omission.Ports = nil
			omission.Remedy = "Some distances are missing. Give them in a distances file, or give every port a latitude and longitude in a ports file."
		}
		return omission
	})
}

// remedy says what to supply for the first of the analyses that was left out.
// It is empty if none was.
func (s *site) remedy(analyses ...string) string {
	for _, name := range analyses {
		for _, omission := range publishedOmissions(s.Results, s.options) {
			if omission.Analysis == name {
				return omission.Remedy
			}
		}
	}
	return ""
}

// omissionFacts words the analyses that were left out for one cause.
type omissionFacts struct {
	What   []string
	Remedy string
	// Ports is empty where the remedy names them all.
	Ports []string
}

func (s *site) omissions() (causes []omissionFacts) {
	for _, omission := range publishedOmissions(s.Results, s.options) {
		at := slices.IndexFunc(causes, func(cause omissionFacts) bool { return cause.Remedy == omission.Remedy })
		if at < 0 {
			cause, ports := omissionFacts{Remedy: omission.Remedy}, mapped(omission.Ports, s.portName)
			if slices.ContainsFunc(ports, func(name string) bool { return !strings.Contains(omission.Remedy, name) }) {
				cause.Ports = ports
			}
			at, causes = len(causes), append(causes, cause)
		}
		causes[at].What = append(causes[at].What, omissionSubjects[omission.Analysis])
	}
	return causes
}

// leftOut names the analyses that lack an input, the comparisons together.
func (s *site) leftOut() []string {
	var subjects, references []string
	for _, omission := range s.Omitted {
		subject := omissionSubjects[omission.Analysis]
		if reference, found := strings.CutPrefix(subject, comparisonWith); found {
			references = append(references, reference)
		} else {
			subjects = append(subjects, subject)
		}
	}
	if s.remedy("distances") != "" {
		subjects = []string{"all that needs distances"}
	}
	if len(references) > 0 {
		subjects = append(subjects, comparisonWith+listOf(references))
	}
	return subjects
}
