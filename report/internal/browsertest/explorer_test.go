package browsertest

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"linerpaths/analysis/dataset"
	"linerpaths/report"
)

func TestExplorerOpensOnTheWorkedExample(t *testing.T) {
	t.Parallel()
	tab := newTab(t, example)
	pair, ports := tab.site.Example, tab.site.Dataset.Ports
	for _, page := range []string{"explorer.html", "report.html#page-explorer"} {
		tab.open(page)
		tab.expect(".explorer-answer", fmt.Sprintf("From %s to %s takes", ports[pair.From].Name, ports[pair.To].Name))
		tab.expect("[data-set=all] strong", fmt.Sprint(pair.Total))
	}
}

// harbours has three non-redundant paths from Åby to Dale, of 1,000, 1,150 and
// 1,150.001 km, and a redundant one. The way home has no given
// distance, so it is estimated.
var harbours = once("harbours", func() dataset.Source {
	return sourceOf(
		rows{
			{"route", "ports"}, {"North", "A > B > D"}, {"Middle", "A > C > D"}, {"South", "A > E > D"},
			{"Stopping", "A > B > C > D"}, {"Home", "D > F > A"},
		},
		rows{
			{"port", "name", "latitude", "longitude"}, {"A", "Åby", "40", "-40"}, {"B", "Bay", "42", "-36"}, {"C", "Cove", "39", "-36"},
			{"D", "Dale", "40", "-31"}, {"E", "Dale End", "37", "-35"}, {"F", "Førde", "45", "-35"},
		},
		rows{
			{"from", "to", "km"}, {"A", "B", "500"}, {"B", "D", "500"}, {"A", "C", "650"}, {"C", "D", "500"},
			{"A", "E", "650.001"}, {"E", "D", "500"}, {"B", "C", "400"}, {"A", "D", "800"},
		},
	)
}, report.Options{})

func TestExplorerByKeyboard(t *testing.T) {
	t.Parallel()
	tab := newTab(t, harbours)
	tab.open("explorer.html#from=B&to=C")
	tab.fill("#explorer-to", "no such place")
	tab.expect(".picker-no-match", "No port matches")
	tab.press(kb.Escape)
	tab.expect("#explorer-to", "Cove")

	tab.fill("#explorer-from", "aby"+kb.Tab)
	tab.fill("#explorer-to", "DALE"+kb.ArrowDown+kb.Enter)
	tab.expect(".explorer-answer", "From Åby to Dale End takes 1 route")
	tab.fill("#explorer-to", "dale"+kb.Enter)
	tab.expect(".explorer-answer", "From Åby to Dale takes 1 route. The least distance is 1,000 km, against 800 km direct.")

	// 1.15 × 1,000,000 is 1,149,999.9999999998 in floating point.
	for _, step := range []struct{ alpha, kept string }{{"1.15", "2"}, {"1.149999999", "1"}, {"1.150001", "3"}} {
		tab.fill("#explorer-alpha", step.alpha+kb.Enter)
		tab.expect("[data-set=alpha]", "α = "+step.alpha+" "+step.kept+" ")
	}
	tab.fill("#explorer-alpha", "0.5")
	tab.expect(".explorer-problem", "from 1 to 1000")
	probe[bool](tab, "selectAll", ".explorer-alpha [type=range]")
	tab.press(kb.Home + kb.ArrowRight)
	tab.expect("[data-set=alpha]", "α = 1.01 1 ")

	tab.click("[data-set=redundant]")
	tab.expect(".short-cut", "Redundant because Åby → ")
	address := evaluate[string](tab, "location.hash")
	if want := "#from=A&to=D&alpha=1.01&show=redundant"; address != want {
		t.Errorf("the address is %q, want %q", address, want)
	}
	before := tab.texts(".explorer")
	tab.open("explorer.html" + address)
	tab.expect(".explorer", before[0])
}

func TestExplorerMarksEstimatesAndDrawsTheChosenPath(t *testing.T) {
	t.Parallel()
	tab := newTab(t, harbours)
	tab.open("explorer.html#from=A&to=D")
	tab.expect(".path.selected", "1,000 km")
	if shown := tab.texts(".path-estimates, .path-title"); strings.Contains(strings.Join(shown, ""), "≈") {
		t.Errorf("given distances are marked as estimates: %q", shown)
	}
	first := probe[string](tab, "painting", ".explorer canvas")
	tab.click(".path:nth-child(2) .path-title")
	tab.expect(".path.selected", "Middle")
	if probe[string](tab, "painting", ".explorer canvas") == first {
		t.Error("the map does not follow the chosen path")
	}

	tab.click(".explorer-swap")
	tab.expect(".explorer-answer", "From Dale to Åby")
	tab.expect(".path-title", "≈")
	tab.expect(".path-estimates", "estimated")
}

func TestExplorerWithoutDistancesOrAnAnswer(t *testing.T) {
	t.Parallel()
	tab := newTab(t, bare)
	tab.open("explorer.html")
	for fragment, want := range map[string]string{
		"from=A&to=D":          "Distance unknown",
		"from=D&to=A":          "No chain of routes leads from D to A.",
		"from=A&to=A":          "Choose two different ports.",
		"from=A":               "Choose two ports.",
		"from=A&to=Z%":         "no port “Z%”",
		"from=A&to=B&alpha=no": "is not a number",
	} {
		tab.jumpTo(fragment)
		tab.expect(".explorer", want)
	}
	tab.expect("blockquote", "need a distance for every leg")
	if shown := tab.texts("#explorer-alpha, [data-set=alpha], [data-set=detour]"); len(shown) > 0 {
		t.Errorf("the distance filters show without distances: %q", shown)
	}
}

func TestExplorerWithVeryManyPaths(t *testing.T) {
	t.Parallel()
	tab := newTab(t, once("stages", func() dataset.Source {
		return sourceOf(slices.Concat(rows{{"ports"}}, stageRoutes("QK", 17, false), stageRoutes("QR", 34, true)), nil, nil)
	}, report.Options{}))

	// 3^34 is odd and above 2^53, so floating point cannot hold it.
	tab.open("explorer.html#from=QR0&to=QR34")
	tab.expect("[data-set=all] strong", "16,677,181,699,666,569")
	tab.expect("[data-set=redundant] strong", "16,677,181,699,666,568")

	// The page sees its own progress and drops the query, so the work does pause.
	if !probe[bool](tab, "interrupt", "from=QK0&to=QK17", "from=QK0&to=QK2") {
		t.Fatal("the explorer never showed its progress")
	}
	tab.expect(".explorer-answer", "From QK0 to QK2 takes 2 routes")
	tab.jumpTo("from=QK1&to=QK17")
	tab.expect(".path-list-heading", "10 of 65,536 paths")
	tab.click(".path-more")
	tab.expect(".path-list-heading", "20 of 65,536 paths")
}
