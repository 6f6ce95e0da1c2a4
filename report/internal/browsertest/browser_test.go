// Package browsertest opens built sites in Chromium and uses them as a reader
// would. It has only tests.
package browsertest

import (
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
)

// patience only ends a test that hangs; it is no measure of speed.
const patience = 8 * time.Minute

//go:embed testdata/probes.js
var probes string

// scratch holds the sites, which tests share.
var scratch string

var laptopScreen = chromedp.EmulateViewport(1280, 900)

var stopBrowser = func() {}

func TestMain(m *testing.M) {
	var err error
	if scratch, err = os.MkdirTemp("", "linerpaths-browser-"); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	status := m.Run()
	stopBrowser()
	_ = os.RemoveAll(scratch)
	os.Exit(status)
}

// lacking skips a test whose tool is absent, unless every test has to run.
func lacking(t *testing.T, message string) {
	t.Helper()
	if os.Getenv("LINERPATHS_TEST_ALL") == "1" {
		t.Fatal(message)
	}
	t.Skip(message)
}

func findChromium() string {
	if path := os.Getenv("LINERPATHS_CHROMIUM"); path != "" {
		return path
	}
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}

var startBrowser = sync.OnceValues(func() (context.Context, error) {
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(findChromium()),
		chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		// Each window would otherwise start a process for an address bar that nobody sees.
		chromedp.Flag("disable-features", "Translate,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI"),
		// Chromium refuses to start as root with its sandbox on.
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),
	)
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	browser, stop := chromedp.NewContext(allocator)
	stopBrowser = func() {
		stop()
		stopAllocator()
	}
	return browser, chromedp.Do(browser)
})

// A tab fails its test on any console error, and on any request that leaves
// the files it is meant to open.
type tab struct {
	*testing.T
	ctx  context.Context
	site *site
	// opened is the file that was last opened.
	opened string
}

// newTab opens an empty tab, as wide as a laptop's screen, for reading a site.
func newTab(t *testing.T, built func() (*site, error)) *tab {
	t.Helper()
	if testing.Short() {
		t.Skip("browser tests are slow")
	}
	if findChromium() == "" {
		lacking(t, "no Chromium: put it on PATH, or name it in LINERPATHS_CHROMIUM")
	}
	browser, err := startBrowser()
	if err != nil {
		t.Fatalf("starting Chromium: %v", err)
	}
	s, err := built()
	if err != nil {
		t.Fatalf("building the site: %v", err)
	}
	// Each tab has its own storage, so that one test's theme is not another's.
	ctx, closeTab := chromedp.NewContext(browser, chromedp.WithNewBrowserContext(), chromedp.WithNewWindow(true))
	t.Cleanup(closeTab)
	tab := &tab{T: t, ctx: ctx, site: s}
	tab.do()
	tab.watch()
	tab.ctx, closeTab = context.WithTimeout(ctx, patience)
	t.Cleanup(closeTab)
	tab.do(laptopScreen)
	return tab
}

func (t *tab) watch() {
	ctx, stop := context.WithCancel(t.ctx)
	messages, requests := chromedp.Console(ctx), chromedp.Events(ctx, network.RequestWillBeSent)
	var watchers sync.WaitGroup
	watchers.Go(func() {
		for message, err := range messages {
			if err == nil && message.Type != chromedp.ConsoleDebug && message.Type != chromedp.ConsoleInfo {
				t.Errorf("the console says %s (%s:%d)", message, message.URL, message.Line+1)
			}
		}
	})
	watchers.Go(func() {
		for request, err := range requests {
			if err == nil && !t.mayRequest(request.Request.URL) {
				t.Errorf("%s requested %s", request.DocumentURL, request.Request.URL)
			}
		}
	})
	t.Cleanup(func() {
		stop()
		watchers.Wait()
	})
}

func (t *tab) mayRequest(address string) bool {
	return strings.HasPrefix(address, t.address("")) ||
		strings.HasPrefix(address, "data:") || strings.HasPrefix(address, "blob:")
}

func (t *tab) address(page string) string {
	path := "/" + strings.TrimPrefix(filepath.ToSlash(t.site.dir), "/") + "/"
	return (&url.URL{Scheme: "file", Path: path}).String() + page
}

func (t *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	if err := chromedp.Do(t.ctx, steps...); err != nil {
		t.Fatal(err)
	}
}

func command[P, R any](t *tab, name cdp.Command[P, R], parameters P) R {
	t.Helper()
	result, err := chromedp.Call(t.ctx, name, parameters)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// open loads a page afresh, even where only the fragment differs from the last.
func (t *tab) open(page string) {
	t.Helper()
	file, _, _ := strings.Cut(page, "#")
	if file == t.opened {
		t.do(chromedp.Navigate("about:blank"))
	}
	t.opened = file
	t.do(chromedp.Navigate(t.address(page)))
}

// jumpTo follows a link within the open file.
func (t *tab) jumpTo(fragment string) {
	t.Helper()
	probe[bool](t, "jumpTo", fragment)
}

// emulate sets the medium, screen or print, and the system's colour scheme.
func (t *tab) emulate(medium, scheme string) {
	t.Helper()
	command(t, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Media:    medium,
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
	})
}

func (t *tab) click(selector string) {
	t.Helper()
	t.do(chromedp.Click(chromedp.CSS(selector)))
}

// follow clicks a link, and waits for an element of the page that it leads to.
func (t *tab) follow(link, landmark string) {
	t.Helper()
	t.do(chromedp.Click(chromedp.CSS(link)), chromedp.WaitVisible(chromedp.CSS(landmark)))
}

// press sends keys to whatever has the focus.
func (t *tab) press(keys string) {
	t.Helper()
	t.do(chromedp.KeyEvent(keys))
}

// fill replaces the text of an input by typing.
func (t *tab) fill(selector, text string) {
	t.Helper()
	probe[bool](t, "selectAll", selector)
	t.press("\b" + text)
}

// probe calls a function of testdata/probes.js in the page.
func probe[T any](t *tab, name string, arguments ...any) T {
	t.Helper()
	encoded, err := json.Marshal(append([]any{}, arguments...))
	if err != nil {
		t.Fatal(err)
	}
	return evaluate[T](t, fmt.Sprintf("probes.%s(...%s)", name, encoded))
}

func evaluate[T any](t *tab, expression string) T {
	t.Helper()
	value, err := chromedp.Run(t.ctx, chromedp.Evaluate[T](probes+expression, chromedp.EvalAwaitPromise))
	if err != nil {
		t.Fatalf("%.200s: %v", expression, err)
	}
	return value
}

// texts returns the text of each visible element that matches.
func (t *tab) texts(selector string) []string {
	t.Helper()
	return probe[[]string](t, "texts", selector)
}

// expect waits until a visible element that matches holds the text.
func (t *tab) expect(selector, text string) {
	t.Helper()
	if !probe[bool](t, "comesToShow", selector, text) {
		t.Fatalf("%s shows %.300q, want %q", selector, t.texts(selector), text)
	}
}

// disableScripts turns the pages' own JavaScript off. Probes still run, but
// they cannot wait.
func (t *tab) disableScripts() {
	t.Helper()
	command(t, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
}
