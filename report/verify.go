package report

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
	"linerpaths/report/internal/csvtable"
	"linerpaths/report/internal/sitedir"
)

// mostDifferences is how many differences a message lists for one table, and
// mostFiles how many damaged files.
const (
	mostDifferences = 5
	mostFiles       = 30
)

// Verify checks the files of the site in dir against its manifest. Unless r is
// nil, it also checks that the site was built from r's inputs and that the
// tables of data/ hold r's numbers: counts exactly, tau within 1e-4, ln p within
// 1% (or 0.01), and others within 1e-9, relative or absolute. The error has a
// line for each difference.
func Verify(ctx context.Context, dir string, r *analysis.Results) error {
	manifest, err := sitedir.ReadManifest(dir)
	if err != nil {
		return err
	}
	var faults []string
	stored := map[string][]byte{}
	for _, file := range manifest.Files {
		if err := ctx.Err(); err != nil {
			return err
		}
		content, err := file.Read(dir)
		if err != nil {
			faults = append(faults, err.Error())
		}
		if r != nil && strings.HasPrefix(file.Path, "data/") {
			stored[file.Path] = content
		}
	}
	faults = firstOf(faults, mostFiles, "and %s more files are changed or missing")
	if r != nil {
		faults = append(faults, verifyTables(stored, manifest.Version, r)...)
	}
	if len(faults) == 0 {
		return nil
	}
	return fmt.Errorf("%s\nThe site in %s is not confirmed", strings.Join(faults, "\n"), dir)
}

// ReadSettings returns the settings that the site in dir records, by config key.
func ReadSettings(dir string) (map[string]string, error) {
	s, err := readSnapshot(dir, "settings")
	if err != nil {
		return nil, err
	}
	return s.column("settings", "value"), nil
}

// verifyTables compares the stored tables, which it uses up, with those of r.
func verifyTables(stored map[string][]byte, version string, r *analysis.Results) []string {
	site := &snapshot{version: version, tables: map[string]*csvtable.Table{}}
	for _, name := range []string{"settings", "inputs"} {
		if err := site.add(name, stored[dataPath(name)]); err != nil {
			return []string{err.Error() + ", so the site's numbers cannot be compared"}
		}
	}
	settings := site.column("settings", "value")
	writer := dataWriter{r, Options{Settings: settings, HideRotations: settings[hideRotationsSetting] == "true"}}
	inputFaults := verifyInputs(site, r.Dataset.Inputs)
	check := tableCheck{sameRelease: version == Version, sameFiles: len(inputFaults) == 0 && sameFileNames(site, r.Dataset.Inputs)}

	var faults []string
	for _, table := range dataTablesOf(writer.options) {
		content, listed := stored[dataPath(table.name)]
		delete(stored, dataPath(table.name))
		if check.applies(table, listed) {
			faults = append(faults, check.compare(table, content, table.write(writer).Bytes())...)
		}
	}
	for _, file := range slices.Sorted(maps.Keys(stored)) {
		faults = append(faults, file+": in the site, but not recomputed")
	}
	switch {
	case len(faults) == 0 && len(inputFaults) > 0:
		faults = append(faults, "Every number agrees all the same, so the inputs may differ only in form, such as in their line ends.")
	case len(faults) > 0 && !check.sameRelease:
		faults = append(faults, fmt.Sprintf("The site was built by linerpaths %q and this is %s: verify it with that release too.", version, Version))
	}
	return append(inputFaults, faults...)
}

func verifyInputs(site *snapshot, inputs []dataset.Input) []string {
	var faults []string
	names, sums := site.column("inputs", "file"), site.column("inputs", "sha256")
	for _, input := range inputs {
		switch sum, used := sums[input.Role]; {
		case !used:
			faults = append(faults, fmt.Sprintf("%s: the site was built with no %s file", input.Name, input.Role))
		case sum != input.SHA256:
			faults = append(faults, fmt.Sprintf("%s: not the %s file that the site was built from: its SHA-256 is %s, and the site records %q",
				input.Name, input.Role, input.SHA256, sum))
		}
	}
	for _, role := range site.keys("inputs") {
		if !slices.ContainsFunc(inputs, func(input dataset.Input) bool { return input.Role == role }) {
			faults = append(faults, fmt.Sprintf("%s: the site was built with the %s file %q, which was not given: name it with data.%s or --%s",
				dataPath("inputs"), role, names[role], role, role))
		}
	}
	return faults
}

func sameFileNames(site *snapshot, inputs []dataset.Input) bool {
	names := site.column("inputs", "file")
	return !slices.ContainsFunc(inputs, func(input dataset.Input) bool { return names[input.Role] != input.Name })
}

// firstOf cuts a list of messages short. The format takes the number left out.
func firstOf(messages []string, most int, format string) []string {
	if len(messages) <= most {
		return messages
	}
	return append(messages[:most:most], fmt.Sprintf(format, formatInt(len(messages)-most)))
}
