// Package progress shows how far a command has come: as a bar on a terminal,
// and as one plain line for each stage in a log.
package progress

import (
	"fmt"
	"io"
	"math"
	"os"
	"sync"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

const redrawInterval = 100 * time.Millisecond

// A Display reports progress to a stream. Messages written to it go to the
// same stream, clear of the bar. It is safe for concurrent use.
type Display struct {
	mutex   sync.Mutex
	out     io.Writer
	quiet   bool
	columns int // of the terminal; 0 in a log

	logged map[string]bool

	bar                   *progressbar.ProgressBar
	stage                 string
	stageStart, lastDrawn time.Time
}

// New returns a display on out. A quiet one passes messages and shows no progress.
func New(out io.Writer, quiet bool) *Display {
	return &Display{out: out, quiet: quiet, columns: terminalColumns(out), logged: map[string]bool{}}
}

func terminalColumns(out io.Writer) int {
	file, ok := out.(*os.File)
	if !ok || os.Getenv("TERM") == "dumb" || os.Getenv("CI") != "" || !term.IsTerminal(int(file.Fd())) {
		return 0
	}
	if columns, _, err := term.GetSize(int(file.Fd())); err == nil && columns > 0 {
		return columns
	}
	return 80
}

// Update records that done of total steps of a stage are complete.
func (d *Display) Update(stage string, done, total int) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	switch {
	case d.quiet:
	case d.columns > 0:
		d.draw(stage, done, total)
	case !d.logged[stage]:
		d.logged[stage] = true
		fmt.Fprintln(d.out, capitalised(stage))
	}
}

func (d *Display) draw(stage string, done, total int) {
	now := time.Now()
	if stage != d.stage {
		d.erase()
		d.stage, d.stageStart = stage, now
	} else if d.bar != nil && now.Sub(d.lastDrawn) < redrawInterval {
		return
	}
	d.lastDrawn = now

	// A line that wraps cannot be redrawn, so it is cut to fit.
	const figuresWidth, widestBar = 12, 24
	barWidth := min(d.columns/5, widestBar)
	if d.bar == nil {
		d.bar = progressbar.NewOptions(100,
			progressbar.OptionSetWriter(d.out),
			progressbar.OptionSetWidth(barWidth),
			progressbar.OptionShowDescriptionAtLineEnd(),
			progressbar.OptionSetPredictTime(false),
			progressbar.OptionSetElapsedTime(false),
		)
	}
	share := float64(done) / float64(max(total, 1))
	left := timeLeft(now.Sub(d.stageStart), share)
	d.bar.Describe(fmt.Sprintf("%.*s%s", max(d.columns-barWidth-figuresWidth-len(left), 0), capitalised(stage), left))
	// A full bar would end its line.
	_ = d.bar.Set(min(int(share*100), 99)) // a terminal that has gone away is no reason to stop
}

// timeLeft says in words what the bar itself would print as [3s:9s].
func timeLeft(elapsed time.Duration, share float64) string {
	if share <= 0 || elapsed < redrawInterval {
		return ""
	}
	seconds := math.Ceil(elapsed.Seconds() * (1 - share) / share)
	return fmt.Sprintf(", %v left", time.Duration(seconds)*time.Second)
}

func (d *Display) erase() {
	if d.bar != nil {
		_ = d.bar.Clear()
		d.bar = nil
	}
}

// Clear takes the bar off the terminal.
func (d *Display) Clear() {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.erase()
}

// Write prints a message in place of the bar.
func (d *Display) Write(message []byte) (int, error) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.erase()
	return d.out.Write(message)
}

func capitalised(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}
