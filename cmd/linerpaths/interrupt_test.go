//go:build unix

package main

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"
	"golang.org/x/sys/unix"

	"linerpaths/cmd/linerpaths/internal/testtool"
)

// A siteFixture is a folder with two small datasets, and the site that each gives.
type siteFixture struct {
	t      *testing.T
	folder string
}

func newSiteFixture(t *testing.T) siteFixture {
	t.Helper()
	t.Parallel()
	f := siteFixture{t, t.TempDir()}
	testtool.WriteFile(t, f.path("old.csv"), "ports\nA > B > A\n", 0o666)
	testtool.WriteFile(t, f.path("new.csv"), "ports\nA > B > C > A\nC > D > C\n", 0o666)
	for _, name := range []string{"old", "new"} {
		mustRun(t, "build", f.path(name+".csv"), "--out", f.path(name))
	}
	mustRun(t, "build", f.path("old.csv"), "--out", f.path("site"))
	return f
}

func (f siteFixture) path(name string) string { return filepath.Join(f.folder, name) }

func (f siteFixture) command(args ...string) *exec.Cmd {
	cmd := exec.CommandContext(f.t.Context(), "linerpaths", args...)
	cmd.Dir = f.folder
	return cmd
}

// requireSite requires that the folder "site" equals one of the named sites.
func (f siteFixture) requireSite(names ...string) {
	f.t.Helper()
	site, err := folderDigests(f.path("site"))
	if err != nil {
		f.t.Fatal(err)
	}
	for _, name := range names {
		if whole, err := folderDigests(f.path(name)); err == nil && len(differingFiles(site, whole)) == 0 {
			return
		}
	}
	f.t.Fatalf("the site is none of %v", names)
}

// interrupt sends a signal once the command has printed its first line, and
// requires that the command ends as interrupted.
func (f siteFixture) interrupt(signal os.Signal, args ...string) {
	f.t.Helper()
	cmd := f.command(args...)
	pipe, err := cmd.StderrPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		f.t.Fatal(err)
	}
	stderr := bufio.NewReader(pipe)
	if _, err := stderr.ReadString('\n'); err != nil {
		f.t.Fatal(err)
	}
	if err := cmd.Process.Signal(signal); err != nil {
		f.t.Fatal(err)
	}
	rest, _ := io.ReadAll(stderr)
	if status := exitStatus(cmd.Wait()); status != exitInterrupted || !strings.Contains(string(rest), interruptedMessage) {
		f.t.Errorf("status %d after %v, with %q", status, signal, rest)
	}
}

func TestInterruptLeavesThePreviousSite(t *testing.T) {
	f := newSiteFixture(t)
	for _, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		f.interrupt(signal, "build")
		f.requireSite("old")
	}
}

func TestInterruptEndsABuildThatWaitsOnAPipe(t *testing.T) {
	f := newSiteFixture(t)
	if err := unix.Mkfifo(f.path("pipe.csv"), 0o666); err != nil {
		t.Fatal(err)
	}
	f.interrupt(os.Interrupt, "build", "pipe.csv")
	f.requireSite("old")
}

func TestInterruptedExportLeavesNoFile(t *testing.T) {
	f := newSiteFixture(t)
	f.interrupt(os.Interrupt, "export", "paths", "--set", "all", "--out", "paths.csv")
	if _, err := os.Stat(f.path("paths.csv")); err == nil {
		t.Error("part of the export was left under its final name")
	}
}

func TestKillLeavesAWholeSite(t *testing.T) {
	f := newSiteFixture(t)
	start := time.Now()
	if err := f.command("build", "old.csv").Run(); err != nil {
		t.Fatal(err)
	}
	// The kills are spread over the second half of a build, where it writes.
	const kills = 16
	half := time.Since(start) / 2
	for i := range kills {
		cmd := f.command("build", []string{"new.csv", "old.csv"}[i%2])
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		time.Sleep(half + half*time.Duration(i)/kills)
		_ = cmd.Process.Kill() // it may have finished
		_ = cmd.Wait()
		f.requireSite("old", "new")
	}

	mustRun(t, "build", f.path("new.csv"), "--out", f.path("site"))
	f.requireSite("new")
	if entries, _ := os.ReadDir(f.folder); len(entries) != 5 {
		t.Errorf("the next build left %v, want two inputs and three sites", entries)
	}
}

func TestFailedWriteLeavesThePreviousSite(t *testing.T) {
	f := newSiteFixture(t)
	// A limit on the size of files fails a write half way, as a full disk does.
	cmd := exec.Command("sh", "-c", "ulimit -f 8 && exec linerpaths build new.csv")
	cmd.Dir = f.folder
	output, err := cmd.CombinedOutput()
	if exitStatus(err) != exitFailure || !strings.Contains(string(output), "file too large") {
		t.Errorf("got %v with %s", err, output)
	}
	f.requireSite("old")
}

func TestBuildsAtOnceDoNotMix(t *testing.T) {
	f := newSiteFixture(t)
	var builds errgroup.Group
	for _, routes := range []string{"old.csv", "new.csv", "old.csv", "new.csv"} {
		builds.Go(f.command("build", routes).Run)
	}
	if err := builds.Wait(); err != nil {
		t.Errorf("a build did not wait its turn: %v", err)
	}
	f.requireSite("old", "new")
}
