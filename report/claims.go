package report

import "linerpaths/analysis"

// A claim is one of the paper's findings, tested on this data. All is plain text.
type claim struct {
	// ID stays the same in every release, so that two sites can be compared.
	ID                                    string
	Statement, Paper, Ours, Rule, Verdict string
	// href leads to the evidence.
	href string
}

const (
	verdictHolds      = "holds"
	verdictFails      = "does not hold"
	verdictUntestable = "cannot be tested"
)

// A claimTest is a claim before its verdict, with the function that gives it.
type claimTest struct {
	claim
	judge func(*site) outcome
}

// An outcome is this data's figure, or the reason why there is none.
type outcome struct{ ours, verdict string }

func decided(holds bool, ours string) outcome {
	if holds {
		return outcome{ours, verdictHolds}
	}
	return outcome{ours, verdictFails}
}

func untestable(reason string) outcome { return outcome{reason, verdictUntestable} }

func judgeClaims(r *analysis.Results) []claim {
	s := &site{Results: r}
	var claims []claim
	for _, tests := range [][]claimTest{pathClaims, coreClaims, rankingClaims} {
		for _, test := range tests {
			result := test.judge(s)
			test.Ours, test.Verdict = result.ours, result.verdict
			claims = append(claims, test.claim)
		}
	}
	return claims
}

// A claimTally counts the verdicts.
type claimTally struct{ Claims, Tested, Holding, Failing, Untestable int }

func (s *site) claimTally() claimTally {
	counts := map[string]int{}
	for _, c := range s.claims {
		counts[c.Verdict]++
	}
	return claimTally{
		Claims: len(s.claims), Tested: counts[verdictHolds] + counts[verdictFails],
		Holding: counts[verdictHolds], Failing: counts[verdictFails], Untestable: counts[verdictUntestable],
	}
}

func claimsPage(s *site) (*page, error) {
	t := table{
		id: "claims", caption: "The paper’s claims on this data", source: "claims.csv", prose: true,
		columns: []column{{title: "Claim"}, {title: "Verdict"}, {title: "The paper"}, {title: "This data"}, {title: "Holds if"}},
	}
	classes := map[string]string{verdictHolds: "verdict yes", verdictFails: "verdict no", verdictUntestable: "verdict"}
	for _, c := range s.claims {
		t.rows = append(t.rows, []any{
			link{c.Statement, c.href}, styled(classes[c.Verdict], c.Verdict), c.Paper, c.Ours, styled("aside", c.Rule),
		})
	}
	values := struct {
		claimTally
		Main *setFacts
	}{s.claimTally(), s.mainSet()}
	return &page{name: "claims", title: "The paper’s claims", group: groupSummary, wide: true, values: values, tables: []table{t}}, nil
}
