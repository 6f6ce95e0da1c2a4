// Release builds the archives of a release, with their checksums. Run it from
// the top of the checkout:
//
//	go run ./cmd/linerpaths/internal/release
package main

import (
	"bytes"
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"

	"linerpaths/report"
)

const (
	allPlatforms = "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64"
	mainPackage  = "./cmd/linerpaths"
	noticesFile  = "THIRD-PARTY-NOTICES.txt"
	checksumFile = "SHA256SUMS"
)

func main() {
	out := flag.String("out", "dist", "`folder` for the archives")
	platforms := flag.String("platforms", allPlatforms, "comma-separated `list` of OS/ARCH")
	flag.Parse()
	if err := release(".", *out, strings.Split(*platforms, ",")); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func release(checkout, out string, platforms []string) error {
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var checksums bytes.Buffer
	for _, platform := range platforms {
		system, architecture, found := strings.Cut(platform, "/")
		if !found {
			return fmt.Errorf("%q is not a platform: write OS/ARCH, as in linux/amd64", platform)
		}
		name, archive, err := target{checkout, system, architecture}.archive()
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		if err := os.WriteFile(filepath.Join(out, name), archive, 0o666); err != nil {
			return err
		}
		fmt.Fprintf(&checksums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, checksumFile), checksums.Bytes(), 0o666)
}

// A target is a checkout to be built for one platform.
type target struct{ checkout, system, architecture string }

// goCommand runs the go tool for the target. Without cgo, binaries are static.
func (t target) goCommand(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Dir = t.checkout
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+t.system, "GOARCH="+t.architecture)
	cmd.Stderr = os.Stderr
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(output)), nil
}

func (t target) archive() (name string, content []byte, err error) {
	program, extension, pack := "linerpaths", ".tar.gz", packTarGzip
	if t.system == "windows" {
		program, extension, pack = "linerpaths.exe", ".zip", packZip
	}
	binary, err := t.compile()
	if err != nil {
		return "", nil, err
	}
	notices, err := t.notices()
	if err != nil {
		return "", nil, err
	}
	manual, err := readManual(os.DirFS(t.checkout))
	if err != nil {
		return "", nil, err
	}
	folder := fmt.Sprintf("linerpaths_%s_%s_%s", report.Version, t.system, t.architecture)
	members := append([]member{{program, 0o755, binary}, {noticesFile, 0o644, notices}}, manual...)
	for i := range members {
		members[i].name = path.Join(folder, members[i].name)
	}
	content, err = pack(members)
	return folder + extension, content, err
}

func (t target) compile() ([]byte, error) {
	folder, err := os.MkdirTemp("", "linerpaths-release")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	binary := filepath.Join(folder, "linerpaths")
	if _, err := t.goCommand("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", binary, mainPackage); err != nil {
		return nil, err
	}
	return os.ReadFile(binary)
}

func readManual(checkout fs.FS) ([]member, error) {
	var members []member
	for _, top := range []string{"LICENSE", "README.md", "docs"} {
		err := fs.WalkDir(checkout, top, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			content, err := fs.ReadFile(checkout, name)
			members = append(members, member{name, 0o644, content})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return members, nil
}
