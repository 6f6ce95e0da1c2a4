package geo

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strings"

	"linerpaths/assets"
)

// mustLoad panics on an error in the embedded data, which only a broken build
// can have.
func mustLoad[T any](value T, err error) T {
	if err != nil {
		panic(fmt.Errorf("built-in geographic data: %w", err))
	}
	return value
}

func embeddedFile(name string) []byte {
	return mustLoad(assets.FS.ReadFile("geo/" + name))
}

// embeddedRows returns the rows of an embedded CSV file, without its header.
func embeddedRows(name string) [][]string {
	return mustLoad(csv.NewReader(bytes.NewReader(embeddedFile(name))).ReadAll())[1:]
}

// splitList returns the items of a cell that lists them with semicolons.
func splitList(cell string) []string {
	return strings.FieldsFunc(cell, func(r rune) bool { return r == ';' })
}
