// Package progress shows how far a command has come: as a bar on a terminal,
// and as one plain line for each stage in a log.
package progress

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// barSteps is the resolution of a bar, whatever its stage counts.
const barSteps = 1000

// A Display reports progress to a stream. Messages written to it go to the
// same stream, clear of the bar. It is safe for concurrent use.
type Display struct {
	mutex   sync.Mutex
	out     io.Writer
	quiet   bool
	columns int // of the terminal; 0 in a log

	logged map[string]bool
	stage  string
	bar    *progressbar.ProgressBar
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
	if d.bar == nil || stage != d.stage {
		d.erase()
		d.stage, d.bar = stage, d.newBar(capitalised(stage))
	}
	// A full bar would remove itself and leave the line blank until the next stage.
	steps := min(int64(done)*barSteps/int64(max(total, 1)), barSteps-1)
	_ = d.bar.Set64(steps) // a terminal that has gone away is no reason to stop
}

func (d *Display) newBar(label string) *progressbar.ProgressBar {
	// A line that wraps cannot be redrawn, so label and bar share what the
	// percentage and the times leave.
	const figuresWidth, widestLabel, widestBar = 26, 32, 30
	room := max(d.columns-figuresWidth, 2)
	labelWidth := min(room*2/3, widestLabel)
	return progressbar.NewOptions(barSteps,
		progressbar.OptionSetWriter(d.out),
		progressbar.OptionSetDescription(fmt.Sprintf("%-*.*s", labelWidth, labelWidth, label)),
		progressbar.OptionSetWidth(min(room-labelWidth, widestBar)),
		progressbar.OptionSetPredictTime(true),
		progressbar.OptionSetRenderBlankState(true),
		progressbar.OptionThrottle(100*time.Millisecond),
	)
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
