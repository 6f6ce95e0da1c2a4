package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// A component is third-party work inside the binary.
type component struct {
	name, version string
	folder        string
}

// licencePath matches licence files, and any file in a folder of licences.
var licencePath = regexp.MustCompile(`(?i)(^|[/_.-])(licen[cs]es?|copying|notices?|patents|ofl)($|[/_.-])`)

// notices returns the full licence texts of all that the target's binary holds.
func (t target) notices() ([]byte, error) {
	var text bytes.Buffer
	text.WriteString("linerpaths includes the following works, each under its own licence.\ndocs/third-party.md says what each is used for.\n")

	goRoot, err := t.goCommand("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	if err := appendLicences(&text, component{name: "The Go standard library", folder: goRoot}, []string{"LICENSE"}); err != nil {
		return nil, err
	}
	components, err := t.linkedModules()
	if err != nil {
		return nil, err
	}
	for _, c := range append(components, component{name: "Embedded assets", folder: filepath.Join(t.checkout, "assets")}) {
		files, err := licenceFiles(os.DirFS(c.folder))
		if err != nil {
			return nil, err
		}
		if err := appendLicences(&text, c, files); err != nil {
			return nil, err
		}
	}
	return text.Bytes(), nil
}

func (t target) linkedModules() ([]component, error) {
	const format = "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Version}}\t{{.Dir}}{{end}}{{end}}"
	listing, err := t.goCommand("list", "-deps", "-f", format, mainPackage)
	if err != nil {
		return nil, err
	}
	var modules []component
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(listing, "\n"))) {
		if fields := strings.Split(line, "\t"); len(fields) == 3 {
			modules = append(modules, component{name: fields[0], version: fields[1], folder: fields[2]})
		}
	}
	return modules, nil
}

func licenceFiles(folder fs.FS) ([]string, error) {
	var files []string
	err := fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.Name() == "testdata":
			return fs.SkipDir
		case !entry.IsDir() && path.Ext(name) != ".go" && licencePath.MatchString(name):
			files = append(files, name)
		}
		return nil
	})
	return files, err
}

func appendLicences(text *bytes.Buffer, c component, files []string) error {
	if len(files) == 0 {
		return fmt.Errorf("%s has no licence file, so it cannot be released", c.name)
	}
	rule := strings.Repeat("=", 78)
	for _, file := range files {
		licence, err := os.ReadFile(filepath.Join(c.folder, file))
		if err != nil {
			return err
		}
		fmt.Fprintf(text, "\n%s\n%s: %s\n%s\n\n%s\n", rule, strings.TrimSpace(c.name+" "+c.version), file, rule, bytes.TrimSpace(licence))
	}
	return nil
}
