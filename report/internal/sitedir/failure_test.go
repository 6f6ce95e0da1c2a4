package sitedir

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"testing"
)

// TestMain lets the test binary act as a build that is killed at a given step.
func TestMain(m *testing.M) {
	if len(os.Args) != 5 || os.Args[1] != "killed-build" {
		os.Exit(m.Run())
	}
	stepsLeft, _ := strconv.Atoi(os.Args[4])
	d := systems[os.Args[2]].disk(func(string) error {
		if stepsLeft--; stepsLeft < 0 {
			self, _ := os.FindProcess(os.Getpid())
			_ = self.Kill()
			select {}
		}
		return nil
	})
	if err := publishOn(context.Background(), d, os.Args[3], newSite); err != nil {
		fmt.Println(err)
	}
}

// killedBuild publishes newSite in a process that dies before the given step.
// It reports false if the build has fewer steps.
func killedBuild(t *testing.T, system, dir string, step int) bool {
	t.Helper()
	binary, err := os.Executable()
	must(t, err)
	output, err := exec.Command(binary, "killed-build", system, dir, strconv.Itoa(step)).CombinedOutput()
	if len(output) > 0 {
		t.Fatalf("step %d: %s", step, output)
	}
	return err != nil
}

// wholeSite reports which site the folder holds, with all of the user's files.
func wholeSite(t *testing.T, dir string) string {
	t.Helper()
	switch got := readTree(t, dir); {
	case maps.Equal(got, oldSite.published(t, usersFiles)):
		return "old"
	case maps.Equal(got, newSite.published(t, usersFiles)):
		return "new"
	}
	return "neither"
}

func exchangesAtomically() bool { return runtime.GOOS == "linux" || runtime.GOOS == "darwin" }

func TestKilledAtEveryStep(t *testing.T) {
	for name, system := range systems {
		t.Run(name, func(t *testing.T) {
			seen := map[string]int{}
			for step := 0; ; step++ {
				dir := existingSite(t)
				if !killedBuild(t, name, dir, step) {
					break
				}
				atOnce := wholeSite(t, dir)
				switch {
				case name == "exchange" && exchangesAtomically() && atOnce == "neither":
					t.Fatalf("killed at step %d, the folder holds %q", step, readTree(t, dir))
				case name == "two renames" && atOnce == "neither" && exists(dir):
					t.Fatalf("killed at step %d, the folder is there and holds %q", step, readTree(t, dir))
				}
				wantUnmixed(t, dir)

				folder, err := open(t.Context(), dir, system.disk(nil))
				must(t, err)
				folder.Close()
				recovered := wholeSite(t, dir)
				if recovered == "neither" {
					t.Fatalf("killed at step %d, recovery left %q", step, readTree(t, dir))
				}
				wantAlone(t, dir)
				seen[recovered]++
			}
			if seen["old"] == 0 || seen["new"] == 0 {
				t.Errorf("the kills did not fall on both sides of the change: %v", seen)
			}
		})
	}
}

// wantUnmixed is what holds on every system even before recovery: the user's
// files are in place, and no file of one site stands beside one of the other.
func wantUnmixed(t *testing.T, dir string) {
	t.Helper()
	if !exists(dir) {
		return
	}
	got := readTree(t, dir)
	holdsAny := func(site tree) bool {
		for name, content := range site {
			if got[name] == content {
				return true
			}
		}
		return false
	}
	if holdsAny(oldSite) && holdsAny(newSite) {
		t.Fatalf("the two sites are mixed: %q", got)
	}
	for name, content := range usersFiles {
		if found, present := got[name]; !present || found != content {
			t.Fatalf("the user's %s is gone from %q", name, got)
		}
	}
}

func TestFirstBuildKilledAtEveryStep(t *testing.T) {
	for step := 0; ; step++ {
		dir := filepath.Join(t.TempDir(), "site")
		if !killedBuild(t, "exchange", dir, step) {
			break
		}
		if exists(dir) {
			wantTree(t, dir, newSite.published(t, nil))
		}
		must(t, publish(dir, newSite))
		wantTree(t, dir, newSite.published(t, nil))
		wantAlone(t, dir)
	}
}

// Each build here starts on the leftovers of the one before and gets one step
// further, so the kills fall in recovery too.
func TestKilledAgainAndAgain(t *testing.T) {
	for name := range systems {
		t.Run(name, func(t *testing.T) {
			dir := existingSite(t)
			for step := 0; killedBuild(t, name, dir, step); step++ {
				wantUnmixed(t, dir)
			}
			wantTree(t, dir, newSite.published(t, usersFiles))
			wantAlone(t, dir)
		})
	}
}

func TestWorkDoneAfterAKillSurvivesRecovery(t *testing.T) {
	for step := 0; ; step++ {
		dir := existingSite(t)
		if !killedBuild(t, "exchange", dir, step) {
			break
		}
		if !exists(dir) {
			continue
		}
		// Editors and git replace a file, rather than write into it.
		must(t, os.Remove(join(dir, "CNAME")))
		must(t, os.Remove(join(dir, "data/mine.csv")))
		edits := tree{"CNAME": "another host", "notes/new.txt": "new", ".git/HEAD": "written in place"}
		writeTree(t, dir, edits)
		must(t, publish(dir, newSite))

		want := newSite.published(t, usersFiles)
		maps.Copy(want, edits)
		delete(want, "data/mine.csv")
		wantTree(t, dir, want)
		wantAlone(t, dir)
	}
}

func TestFilesWrittenDuringABuildSurvive(t *testing.T) {
	for step := 0; ; step++ {
		dir := existingSite(t)
		edits := tree{"CNAME": "another host", "notes/new.txt": "new"}
		stepsLeft := step
		must(t, publishOn(t.Context(), disk{before: func(string) error {
			if !exists(dir) {
				return nil
			}
			if stepsLeft--; stepsLeft == -1 {
				must(t, os.Remove(join(dir, "CNAME")))
				writeTree(t, dir, edits)
			}
			return nil
		}}, dir, newSite))
		if stepsLeft >= 0 {
			break
		}
		want := newSite.published(t, usersFiles)
		maps.Copy(want, edits)
		wantTree(t, dir, want)
	}
}

func TestFolderMadeAnewBetweenTwoRenames(t *testing.T) {
	for _, meanwhile := range []tree{{}, {"other.txt": "x"}} {
		dir := existingSite(t)
		for step := 0; exists(dir); step++ {
			dir = existingSite(t)
			if !killedBuild(t, "two renames", dir, step) {
				t.Fatal("no kill fell between the two renames")
			}
		}
		must(t, os.Mkdir(dir, 0o777))
		writeTree(t, dir, meanwhile)
		err := publish(dir, newSite)
		if len(meanwhile) == 0 {
			must(t, err)
			wantTree(t, dir, newSite.published(t, usersFiles))
			continue
		}
		wantError(t, err, "aside")
		wantTree(t, join(filepath.Dir(dir), ".site"+workSuffix+"/aside"), oldSite.published(t, usersFiles))
	}
}

func TestFailureAtEveryStep(t *testing.T) {
	// Each fault hears of every operation from the step on, numbered from 0.
	faults := map[string]func(operation string, number int, cancel func()) error{
		"one error": func(_ string, number int, _ func()) error {
			if number > 0 {
				return nil
			}
			return syscall.EIO
		},
		"full disk": func(operation string, _ int, _ func()) error {
			if operation == "write" || operation == "link" {
				return syscall.ENOSPC
			}
			return nil
		},
		"cancelled": func(_ string, _ int, cancel func()) error { cancel(); return nil },
	}
	for systemName, system := range systems {
		for faultName, fault := range faults {
			t.Run(faultName+" on "+systemName, func(t *testing.T) {
				failures := 0
				for step, reached := 0, true; reached; step++ {
					dir := existingSite(t)
					ctx, cancel := context.WithCancel(t.Context())
					operations := 0
					err := publishOn(ctx, system.disk(func(operation string) error {
						if operations++; operations <= step {
							return nil
						}
						return fault(operation, operations-step-1, cancel)
					}), dir, newSite)
					cancel()
					reached = operations > step

					if err == nil {
						must(t, check(dir)) // tidying may have been left to the next build
						wantTree(t, dir, newSite.published(t, usersFiles))
					} else {
						failures++
						wantCause(t, err)
						wantTree(t, dir, oldSite.published(t, usersFiles))
					}
					wantAlone(t, dir)
				}
				if failures == 0 {
					t.Error("the fault never made a build fail")
				}
			})
		}
	}
}

func wantCause(t *testing.T, err error) {
	t.Helper()
	diskFault := errors.Is(err, syscall.EIO) || errors.Is(err, syscall.ENOSPC)
	if !errors.Is(err, context.Canceled) && (!diskFault || !strings.Contains(err.Error(), "cannot write the site")) {
		t.Fatalf("the error hides its cause: %v", err)
	}
}

func TestDamagedJournalDeletesNothing(t *testing.T) {
	dir := existingSite(t)
	work := join(filepath.Dir(dir), ".site"+workSuffix)
	leftovers := tree{"journal": "noise", "hidden/only-copy.txt": "precious"}
	writeTree(t, work, leftovers)
	wantError(t, publish(dir, newSite), "damaged", ".site"+workSuffix)
	wantTree(t, work, leftovers)
	wantTree(t, dir, oldSite.published(t, usersFiles))

	must(t, os.Remove(join(work, "journal")))
	must(t, publish(dir, newSite))
	if readTree(t, dir)["only-copy.txt"] != "precious" {
		t.Error("a file that was only in the work folder is lost")
	}
}
