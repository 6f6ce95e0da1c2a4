package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

var update = flag.Bool("update", false, "rewrite the golden files inside the scripts")

// TestMain puts the program on the PATH of every test, as linerpaths.
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"linerpaths": main})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:           "testdata/script",
		UpdateScripts: *update,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status":   statusCommand,
			"samesite": sameSiteCommand,
			"stages":   stagesCommand,
		},
	})
}

// statusCommand is "status N PROGRAM ARGS...", which requires that exit status.
func statusCommand(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: status N PROGRAM ARGS...")
	}
	if got := exitStatus(ts.Exec(args[1], args[2:]...)); strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

func exitStatus(err error) int {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	} else if err != nil {
		return -1
	}
	return 0
}

// sameSiteCommand is "[!] samesite DIR DIR", which compares two folders byte for byte.
func sameSiteCommand(ts *testscript.TestScript, negated bool, args []string) {
	if len(args) != 2 {
		ts.Fatalf("usage: samesite DIR DIR")
	}
	first, err := folderDigests(ts.MkAbs(args[0]))
	ts.Check(err)
	second, err := folderDigests(ts.MkAbs(args[1]))
	ts.Check(err)
	if differing := differingFiles(first, second); negated && len(differing) == 0 {
		ts.Fatalf("the folders are the same")
	} else if !negated && len(differing) > 0 {
		ts.Fatalf("the folders differ in %v", differing)
	}
}

// stagesCommand is "stages N FILE", which writes a network with 2^N paths.
func stagesCommand(ts *testscript.TestScript, _ bool, args []string) {
	if len(args) != 2 {
		ts.Fatalf("usage: stages N FILE")
	}
	stages, err := strconv.Atoi(args[0])
	ts.Check(err)
	routes := "ports\n"
	for i := range stages {
		routes += fmt.Sprintf("A%d > X%[1]d > A%d\nA%[1]d > Y%[1]d > A%d\n", i, i+1)
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[1]), []byte(routes), 0o666))
}

// folderDigests returns the SHA-256 of each file under a folder that must not be empty.
func folderDigests(folder string) (map[string][sha256.Size]byte, error) {
	digests := map[string][sha256.Size]byte{}
	files := os.DirFS(folder)
	err := fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(files, name)
		digests[name] = sha256.Sum256(content)
		return err
	})
	if err == nil && len(digests) == 0 {
		err = fmt.Errorf("%s is empty", folder)
	}
	return digests, err
}

func differingFiles(first, second map[string][sha256.Size]byte) []string {
	either := maps.Clone(first)
	maps.Copy(either, second)
	return slices.DeleteFunc(slices.Sorted(maps.Keys(either)), func(name string) bool { return first[name] == second[name] })
}
