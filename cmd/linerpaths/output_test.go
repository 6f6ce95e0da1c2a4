package main

import (
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/spf13/cobra"
)

func TestAFileNamedGzIsCompressed(t *testing.T) {
	path, cmd := filepath.Join(t.TempDir(), "paths.csv.gz"), &cobra.Command{}
	cmd.SetContext(t.Context())
	err := writeOutput(cmd, path, func(w io.Writer) error {
		_, err := io.WriteString(w, "A,B\n")
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	unpacked, err := gzip.NewReader(file)
	if err != nil {
		t.Fatal(err)
	}
	if content, err := io.ReadAll(unpacked); err != nil || string(content) != "A,B\n" {
		t.Errorf("got %q, %v", content, err)
	}
}
