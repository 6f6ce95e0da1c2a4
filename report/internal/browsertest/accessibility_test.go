package browsertest

import (
	"net/url"
	"os"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestNoSeriousAccessibilityFinding(t *testing.T) {
	t.Parallel()
	axe, err := os.ReadFile("../../../.ci/node_modules/axe-core/axe.min.js")
	if err != nil {
		lacking(t, "no axe-core: run npm ci --prefix .ci")
	}
	tab := newTab(t, example)
	audit := func(page string) {
		t.Helper()
		tab.do(chromedp.Evaluate[chromedp.Void](string(axe)))
		tab.emulate("screen", "dark")
		// The themes differ only in colour.
		colorRules := map[string]any{"runOnly": []string{"color-contrast", "link-in-text-block"}}
		tab.expectNone(page, "in dark", "seriousFindings", colorRules)
		tab.emulate("screen", "light")
		tab.expectNone(page, "in light", "seriousFindings", map[string]any{})
	}
	tab.eachPage(audit)

	tab.open("ports.html#port=" + url.QueryEscape(tab.site.Dataset.Ports[0].ID))
	tab.click(".directory-columns summary")
	audit("a port's profile")
	tab.open(singleFile + "#page-explorer")
	tab.click("#explorer-to")
	tab.expect("[role=option]", "")
	audit("the explorer's suggestions")
}
