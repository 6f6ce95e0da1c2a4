package browsertest

import (
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

const singleFile = "report.html"

// eachPage opens the site's pages one after another, but not the single file.
func (t *tab) eachPage(visit func(page string)) {
	t.Helper()
	for _, page := range t.site.pages() {
		if page != singleFile {
			t.open(page)
			visit(page)
		}
	}
}

// expectNone fails on each fault that a probe names.
func (t *tab) expectNone(page, fault, probeName string, arguments ...any) {
	t.Helper()
	for _, found := range probe[[]string](t, probeName, arguments...) {
		t.Errorf("%s: %s: %s", page, fault, found)
	}
}

func (t *tab) count(selector string) int {
	t.Helper()
	return len(t.texts(selector))
}

func (t *tab) expectFitsAPhone(page string) {
	t.Helper()
	t.do(chromedp.EmulateViewport(360, 740))
	t.expectNone(page, "too wide for a phone", "overflowing")
	t.do(laptopScreen)
}

// expectLinksLead follows each link within the site to its file and anchor.
func (t *tab) expectLinksLead(page string) {
	t.Helper()
	for _, href := range probe[[]string](t, "links") {
		link, err := url.Parse(href)
		if err != nil {
			t.Errorf("%s: %v", page, err)
			continue
		}
		if link.Path == "" {
			link.Path = page
		}
		path := filepath.Join(t.site.dir, filepath.FromSlash(link.Path))
		if link.Fragment == "" || strings.Contains(link.Fragment, "=") {
			if _, err := os.Stat(path); err != nil {
				t.Errorf("%s: the link to %s leads to no file", page, href)
			}
		} else if target, _ := os.ReadFile(path); !strings.Contains(string(target), ` id="`+link.Fragment+`"`) {
			t.Errorf("%s: the link to %s leads to no anchor", page, href)
		}
	}
}

func TestEveryPageWorksOnScreenOnPaperAndOnAPhone(t *testing.T) {
	t.Parallel()
	tab := newTab(t, example)
	charts, switches := 0, 0
	tab.eachPage(func(page string) {
		if tab.count("h1") != 1 || tab.count("figure.figure") != tab.count(".figure-live") {
			t.Errorf("%s lacks its one title, or a figure is not interactive", page)
		}
		tab.expectNone(page, "empty chart", "emptyCharts")
		tab.expectNone(page, "a switch changes nothing", "idleSwitches")
		tab.expectLinksLead(page)
		charts += tab.count(".figure-panel")
		switches += tab.count("[data-switch]")

		tab.emulate("print", "dark")
		tab.expectNone(page, "no picture in print", "figuresWithoutPicture")
		tab.emulate("screen", "light")
		tab.expectFitsAPhone(page)
	})
	if charts == 0 || switches == 0 {
		t.Errorf("found %d charts and %d switches", charts, switches)
	}
}

func TestLinesOfChartTextAreAsHighAsTheirFont(t *testing.T) {
	t.Parallel()
	tab := newTab(t, example)
	tab.open("core.html")
	tab.expectNone("core.html", "empty chart", "emptyCharts")
	if height := evaluate[float64](tab, `echarts.format.getTextRect("4.1\n(0.7)", "17px sans-serif").height`); height != 2*17 {
		t.Errorf("two lines of 17 px text are %v px high", height)
	}
}

func TestTheSingleFileWorksAlone(t *testing.T) {
	t.Parallel()
	tab := newTab(t, func() (*site, error) {
		whole, err := example()
		if err != nil {
			return nil, err
		}
		alone := &site{whole.Results, t.TempDir()}
		return alone, os.Link(filepath.Join(whole.dir, singleFile), filepath.Join(alone.dir, singleFile))
	})
	whole, _ := example()
	tab.open(singleFile)
	for _, page := range whole.pages() {
		if page == singleFile {
			continue
		}
		section := "#page-" + strings.TrimSuffix(page, ".html")
		tab.click(`nav a[href="` + section + `"]`)
		tab.expect(section+" h1", "")
		if shown := tab.count(".page"); shown != 1 {
			t.Errorf("%s shows %d pages", section, shown)
		}
		tab.expectNone(section, "empty chart", "emptyCharts")
	}
	tab.emulate("print", "light")
	tab.expectNone(singleFile, "no picture in print", "figuresWithoutPicture")
}

func TestSitesThatLackInputsOpen(t *testing.T) {
	t.Parallel()
	for name, built := range map[string]func() (*site, error){"bare": bare, "hidden": hidden} {
		t.Run(name, func(t *testing.T) {
			tab := newTab(t, built)
			tab.eachPage(func(page string) {
				tab.expectLinksLead(page)
				text := evaluate[string](tab, `document.querySelector("main").innerText`)
				for _, slip := range []string{"NaN", "<nil>", "<no value>", "[object", "%!"} {
					if strings.Contains(text, slip) {
						t.Errorf("%s says %q", page, slip)
					}
				}
			})
		})
	}
}

func TestNamesStayText(t *testing.T) {
	t.Parallel()
	tab := newTab(t, awkward)
	expectText := func(page string) {
		t.Helper()
		probe[bool](tab, "showTips")
		if parsed := evaluate[int](tab, `document.querySelectorAll('.parsed, [href*="elsewhere"]:not([href*="="])').length`); parsed > 0 {
			t.Errorf("%s took %d names for markup", page, parsed)
		}
	}
	tab.eachPage(expectText)
	tab.open(singleFile)
	expectText(singleFile)

	for _, page := range []string{"ports.html", singleFile + "#page-ports"} {
		tab.open(page)
		got := slices.Sorted(slices.Values(tab.texts(directory + " td.port")))
		if !slices.Equal(got, slices.Sorted(slices.Values(awkwardNames))) {
			t.Errorf("%s names the ports %q", page, got)
		}
	}
	tab.open("explorer.html")
	tab.click("#explorer-from")
	for _, name := range awkwardNames {
		tab.expect("[role=option]", name)
	}
	expectText("the explorer's suggestions")
}

func TestTheThemeFollowsTheSystemUntilTheReaderChooses(t *testing.T) {
	t.Parallel()
	tab := newTab(t, bare)
	expectScheme := func(want string) {
		t.Helper()
		if got := evaluate[string](tab, "getComputedStyle(document.documentElement).colorScheme"); got != want {
			t.Fatalf("the page is %s, want %s", got, want)
		}
	}
	tab.emulate("screen", "dark")
	tab.open("explorer.html")
	expectScheme("dark")
	dark := probe[string](tab, "painting", ".explorer canvas")

	tab.do(chromedp.SendKeys(chromedp.CSS(".theme-choice select"), "L"))
	expectScheme("light")
	if probe[string](tab, "painting", ".explorer canvas") == dark {
		t.Error("the map keeps its dark colours")
	}
	tab.open("ports.html")
	expectScheme("light")
}

func TestPicturesShowWithoutJavaScript(t *testing.T) {
	t.Parallel()
	tab := newTab(t, example)
	tab.disableScripts()
	figures := 0
	tab.eachPage(func(page string) {
		tab.expectNone(page, "no picture", "figuresWithoutPicture")
		figures += tab.count("figure.figure")
	})
	tab.open(singleFile)
	tab.expectNone(singleFile, "no picture", "figuresWithoutPicture")
	if inSingleFile := tab.count("figure.figure"); figures == 0 || inSingleFile != figures {
		t.Errorf("the pages show %d figures, and the single file %d", figures, inSingleFile)
	}
}

func TestAPhoneReachesAPortsProfile(t *testing.T) {
	t.Parallel()
	tab := newTab(t, example)
	tab.do(chromedp.EmulateViewport(360, 740))
	tab.open("explorer.html")
	tab.click(".menu-button")
	tab.follow(`nav a[href="ports.html"]`, directory)
	tab.follow(directory+" a", ".port-profile")
	tab.click(".directory-columns summary")
	tab.expectFitsAPhone("a port's profile")
}
