package main

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"debug/elf"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"linerpaths/cmd/linerpaths/internal/testtool"
	"linerpaths/report"
)

func TestUnpackedArchiveBuildsTheExample(t *testing.T) {
	if testing.Short() {
		t.Skip("compiles the program")
	}
	testtool.Need(t, "tar")
	dist := t.TempDir()
	if err := release(testtool.Checkout(t), dist, []string{runtime.GOOS + "/" + runtime.GOARCH}); err != nil {
		t.Fatal(err)
	}
	checksum, archive, _ := strings.Cut(strings.TrimSpace(testtool.ReadFile(t, dist, checksumFile)), "  ")
	if got := fmt.Sprintf("%x", sha256.Sum256([]byte(testtool.ReadFile(t, dist, archive)))); got != checksum {
		t.Errorf("%s has the checksum %s, but %s says %s", archive, got, checksumFile, checksum)
	}

	testtool.Run(t, dist, nil, "tar", "-xf", archive)
	unpacked := filepath.Join(dist, fmt.Sprintf("linerpaths_%s_%s_%s", report.Version, runtime.GOOS, runtime.GOARCH))
	testtool.Contains(t, testtool.ReadFile(t, unpacked, "LICENSE"), "MIT License")
	testtool.Contains(t, testtool.ReadFile(t, unpacked, "docs", "commands.md"), "linerpaths build")
	testtool.Contains(t, testtool.ReadFile(t, unpacked, noticesFile),
		"The Go Authors", "github.com/spf13/cobra", "Apache License", "SIL OPEN FONT LICENSE", "Embedded assets: third_party/echarts/")
	program := filepath.Join(unpacked, "linerpaths")
	buildsTheExample(t, program)
	if runtime.GOOS == "linux" {
		requireStatic(t, program)
	}
}

func requireStatic(t *testing.T, program string) {
	t.Helper()
	binary, err := elf.Open(program)
	if err != nil {
		t.Fatal(err)
	}
	defer binary.Close()
	if libraries, err := binary.ImportedLibraries(); err != nil || len(libraries) > 0 {
		t.Errorf("the binary needs %v (%v), want nothing", libraries, err)
	}
}

func TestInstallFromAFreshCloneBuildsTheExample(t *testing.T) {
	if testing.Short() {
		t.Skip("compiles the program")
	}
	clone, bin := t.TempDir(), t.TempDir()
	testtool.Run(t, ".", nil, "git", "clone", "--quiet", testtool.Repository(t), clone)
	// The release's own settings, so that both tests share one compilation.
	testtool.Run(t, clone, []string{"GOBIN=" + bin, "CGO_ENABLED=0"}, "go", "install", "-trimpath", mainPackage)
	if err := os.RemoveAll(clone); err != nil {
		t.Fatal(err)
	}
	buildsTheExample(t, filepath.Join(bin, "linerpaths"))
}

func buildsTheExample(t *testing.T, program string) {
	t.Helper()
	empty := t.TempDir()
	testtool.Contains(t, testtool.Run(t, empty, nil, program, "build"), filepath.Join("site", "index.html"))
	testtool.Contains(t, testtool.ReadFile(t, empty, "site", "index.html"), "invented and model-written")
}

func TestThirdPartyPageNamesEveryLinkedModule(t *testing.T) {
	checkout := testtool.Checkout(t)
	page := testtool.ReadFile(t, checkout, "docs", "third-party.md")
	for _, system := range []string{"linux", "darwin", "windows"} {
		modules, err := target{checkout, system, "amd64"}.linkedModules()
		if err != nil || len(modules) == 0 {
			t.Fatalf("%s links %d modules: %v", system, len(modules), err)
		}
		for _, module := range modules {
			if !strings.Contains(page, "`"+module.name+"`") {
				t.Errorf("docs/third-party.md lacks %s, which %s links", module.name, system)
			}
		}
	}
}

func TestLicenceFiles(t *testing.T) {
	want := []string{"COPYING", "LICENSE-SIL", "THIRD_PARTY_LICENSES/Boost", "fonts/OFL.txt", "geo/lanes.LICENCE.txt"}
	folder := fstest.MapFS{"license.go": {}, "overflow.txt": {}, "README.md": {}, "testdata/LICENSE": {}}
	for _, name := range want {
		folder[name] = &fstest.MapFile{}
	}
	if got, err := licenceFiles(folder); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
	if err := appendLicences(new(bytes.Buffer), component{name: "unlicensed"}, nil); err == nil {
		t.Error("a module with no licence was accepted")
	}
}

func TestZipHoldsItsMembers(t *testing.T) {
	packed, err := packZip([]member{{"top/linerpaths.exe", 0o755, []byte("program")}})
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		t.Fatal(err)
	}
	if content, err := fs.ReadFile(archive, "top/linerpaths.exe"); err != nil || string(content) != "program" {
		t.Errorf("read %q, %v", content, err)
	}
}
