package progress

import (
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"
	"unicode/utf8"
)

func play(d *Display) {
	d.Update("reading", 0, 0)
	d.Update("tracing paths", 0, 4)
	time.Sleep(redrawInterval)
	d.Update("tracing paths", 2, 4)
	fmt.Fprintln(d, "a warning")
	d.Update("tracing paths", 4, 4)
	d.Clear()
}

func TestLogHasOneLineForEachStage(t *testing.T) {
	for quiet, want := range map[bool]string{false: "Reading\nTracing paths\na warning\n", true: "a warning\n"} {
		var log strings.Builder
		play(New(&log, quiet))
		if log.String() != want {
			t.Errorf("quiet %v: got %q, want %q", quiet, log.String(), want)
		}
	}
}

func TestBarShowsStageAndTimeLeftWithinTheTerminal(t *testing.T) {
	for _, columns := range []int{48, 80, 200} {
		var screen strings.Builder
		play(&Display{out: &screen, columns: columns})
		if !regexp.MustCompile(`50% \|█+ +\| +Tracing paths, \d+s left`).MatchString(screen.String()) {
			t.Errorf("%d columns: no bar at half way in %q", columns, screen.String())
		}
		if !strings.Contains(screen.String(), " \ra warning\n") {
			t.Errorf("%d columns: the bar was not erased before the message in %q", columns, screen.String())
		}
		for line := range strings.SplitSeq(screen.String(), "\r") {
			if utf8.RuneCountInString(line) >= columns {
				t.Errorf("%q would wrap at %d columns", line, columns)
			}
		}
	}
}
