package report

import "linerpaths/analysis"

// A claim is one of the paper's findings, tested on this data. All is plain text.
type claim struct {
	// ID stays the same in every release, so that two sites can be compared.
	ID                                    string
	Statement, Paper, Ours, Rule, Verdict string
}

const (
	verdictHolds      = "holds"
	verdictFails      = "does not hold"
	verdictUntestable = "cannot be tested"
)

func judgeClaims(*analysis.Results) []claim { return nil }
