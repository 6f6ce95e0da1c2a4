package browsertest

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"linerpaths/analysis/dataset"
)

const directory = "table.directory"

func (t *tab) rows(table string) [][]string {
	t.Helper()
	return probe[[][]string](t, "rows", table)
}

// byRoutes orders the ports by the routes that call at them, most first.
func (s *site) byRoutes() (ports []int, routes []float64) {
	routes = s.PortMeasures.Values("routes")
	for port := range routes {
		ports = append(ports, port)
	}
	slices.SortStableFunc(ports, func(a, b int) int { return cmp.Compare(routes[b], routes[a]) })
	return ports, routes
}

func TestTablesStartWithTheRowsThatShowWithoutJavaScript(t *testing.T) {
	t.Parallel()
	scripted, plain := newTab(t, example), newTab(t, example)
	plain.disableScripts()
	for _, page := range []string{"ports.html", "links.html", "routes.html"} {
		plain.open(page)
		scripted.open(page)
		scripted.expect(".directory-status", "1–25 of")
		got, want := scripted.rows(directory), plain.rows("figure.table")
		if len(want) != 25 || !slices.EqualFunc(got, want, slices.Equal) {
			t.Errorf("%s shows\n%q\nbut without JavaScript\n%q", page, got, want)
		}
	}
}

func TestSortingPagingAndChoosingColumns(t *testing.T) {
	t.Parallel()
	tab := newTab(t, example)
	ports, routes := tab.site.byRoutes()
	expectRows := func(want []int) {
		t.Helper()
		shown := tab.rows(directory)
		for i, port := range want {
			if name := tab.site.Dataset.Ports[port].Name; shown[i][0] != name {
				t.Fatalf("row %d is %q, want %s", i+1, shown[i], name)
			}
		}
	}
	tab.open("ports.html")
	tab.click("th[data-column=routes] button")
	expectRows(ports[:25])
	tab.click(".directory-next")
	tab.expect(".directory-status", fmt.Sprintf("26–50 of %d ports", len(ports)))
	expectRows(ports[25:50])

	tab.click("th[data-column=routes] button")
	tab.expect("th[aria-sort=ascending]", "Routes")
	slices.SortStableFunc(ports, func(a, b int) int { return cmp.Compare(routes[a], routes[b]) })
	expectRows(ports[:25])

	// Ports without a throughput come last, even from the smallest up.
	tab.click("th[data-column=throughput] button")
	tab.press(kb.Enter)
	tab.expect("th[aria-sort=ascending]", "Throughput")
	if values := tab.texts("td.sorted"); values[0] == "–" {
		t.Errorf("throughput ascends as %q", values)
	}

	tab.click(".directory-columns summary")
	tab.expect(".directory-columns label:has([value=participation])", "spread over the modules")
	tab.click(".directory-columns [value=participation]")
	tab.expect(directory+" th", "Participation")
}

func TestSearching(t *testing.T) {
	t.Parallel()
	tab := newTab(t, harbours)
	for _, search := range []struct {
		page, words string
		want        []string
	}{
		{"ports.html", "DALE", []string{"Dale", "Dale End"}},
		{"ports.html", "nowhere", nil},
		{"links.html", "forde aby", []string{"Åby"}},
		{"routes.html", "cove", []string{"Middle", "Stopping"}},
		{"routes.html", "stop bay", []string{"Stopping"}},
	} {
		tab.open(search.page)
		tab.fill("input[type=search]", search.words)
		if got := slices.Sorted(slices.Values(tab.texts(directory + " td:first-child"))); !slices.Equal(got, search.want) {
			t.Errorf("%s finds %q for %q, want %q", search.page, got, search.words, search.want)
		}
	}
}

func TestChoosingAPortShowsItsRanksRoleAndServices(t *testing.T) {
	t.Parallel()
	tab := newTab(t, example)
	ports, routes := tab.site.byRoutes()
	port := ports[len(ports)/3]
	chosen, role := tab.site.Dataset.Ports[port], tab.site.Core.Roles[port]
	rank := 1 + slices.IndexFunc(ports, func(other int) bool { return routes[other] == routes[port] })
	var services []string
	for _, route := range tab.site.Dataset.Routes {
		if slices.Contains(route.Calls, port) {
			services = append(services, route.ID)
		}
	}

	for _, page := range []string{"ports.html", "report.html#page-ports"} {
		tab.open(page)
		tab.fill("#page-ports input[type=search]", chosen.ID)
		tab.click(fmt.Sprintf(`#page-ports td a[href$="port=%s"]`, chosen.ID))
		tab.expect(".port-profile h2:focus", chosen.Name)
		tab.expect(".profile-role div", "Module"+role.Module)
		tab.expect("[data-measure=routes]", fmt.Sprintf("Routes%v=%d of %d", routes[port], rank, len(ports)))
		if got := tab.texts(".profile-services li > a"); !slices.Equal(got, services) {
			t.Errorf("%s lists the services %q, want %q", page, got, services)
		}
		tab.follow(".profile-services li > a", "#page-routes "+directory)
		tab.expect("#page-routes .directory-status", "1 found")
		tab.expect(directory+" td", services[0])
	}
}

func TestAwkwardIDsCanBeLinkedTo(t *testing.T) {
	t.Parallel()
	tab := newTab(t, awkward)
	tab.open(singleFile)
	for i, id := range awkwardIDs {
		tab.jumpTo("page-ports?port=" + url.QueryEscape(id))
		tab.expect(".port-profile h2", awkwardNames[i])
		tab.follow(".profile-onward a", ".explorer[data-state]")
		tab.expect("#explorer-from", awkwardNames[i])
	}
}

func TestHiddenRotationsLeaveNotes(t *testing.T) {
	t.Parallel()
	tab := newTab(t, hidden)
	for _, page := range []string{"explorer.html", "links.html", "routes.html", "ports.html#port=__proto__"} {
		tab.open(page)
		tab.expect("blockquote, .note", "leaves out")
		shown := evaluate[string](tab, "document.body.textContent + JSON.stringify(window.linerpathsData)")
		named := func(route dataset.Route) bool { return strings.Contains(shown, route.ID) }
		if slices.ContainsFunc(tab.site.Dataset.Routes, named) || strings.Contains(shown, `"calls"`) || strings.Contains(shown, "Capacity") {
			t.Errorf("%s reveals a route or a capacity", page)
		}
	}
}
