package main

import (
	"bufio"
	"compress/gzip"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

const outputBufferBytes = 256 << 10

// refuseToOverwrite returns an error if path is, under any name, one of the
// files that the project reads.
func (p *project) refuseToOverwrite(path string) error {
	inputs := slices.Concat(p.Report.Protected, p.Report.Pages)
	for _, input := range p.Dataset.Inputs {
		inputs = append(inputs, input.Path)
	}
	if p.Report.Overrides != "" {
		overrides, _ := os.ReadDir(p.Report.Overrides) // what cannot be listed is not read either
		for _, override := range overrides {
			inputs = append(inputs, filepath.Join(p.Report.Overrides, override.Name()))
		}
	}
	if slices.ContainsFunc(inputs, func(input string) bool { return sameFile(input, path) }) {
		return fmt.Errorf("%s: this is an input, and inputs are never overwritten: choose another name", path)
	}
	return nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// writeOutput sends what write produces to the file at path, or to standard
// output where path is "" or "-". A file appears whole or not at all.
func writeOutput(cmd *cobra.Command, path string, write func(io.Writer) error) error {
	ctx := cmd.Context()
	if path == "" || path == "-" {
		return writeBuffered(ctx, cmd.OutOrStdout(), write)
	}
	if strings.EqualFold(filepath.Ext(path), ".gz") {
		write = compressing(write)
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return writeFile(ctx, path, 0, write) // a pipe or a device cannot be replaced
	}
	partial := filepath.Join(filepath.Dir(path), ".linerpaths-"+rand.Text()+".partial")
	err := writeFile(ctx, partial, os.O_CREATE|os.O_EXCL, write)
	if err == nil {
		err = os.Rename(partial, path)
	}
	if err != nil {
		_ = os.Remove(partial) // it may never have been made
	}
	if cause, ok := errors.AsType[*os.PathError](err); ok {
		return fmt.Errorf("%s: cannot be written: %w", path, cause.Err)
	}
	return err
}

func compressing(write func(io.Writer) error) func(io.Writer) error {
	return func(w io.Writer) error {
		packed := gzip.NewWriter(w)
		if err := write(packed); err != nil {
			return err
		}
		return packed.Close()
	}
}

func writeFile(ctx context.Context, path string, flags int, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|flags, 0o666)
	if err != nil {
		return err
	}
	return errors.Join(writeBuffered(ctx, file, write), file.Close())
}

func writeBuffered(ctx context.Context, w io.Writer, write func(io.Writer) error) error {
	buffered := bufio.NewWriterSize(interruptibleWriter{ctx, w}, outputBufferBytes)
	if err := write(buffered); err != nil {
		return err
	}
	return buffered.Flush()
}

// An interruptibleWriter fails once its context ends, which stops any format.
type interruptibleWriter struct {
	ctx context.Context
	w   io.Writer
}

func (i interruptibleWriter) Write(data []byte) (int, error) {
	if err := i.ctx.Err(); err != nil {
		return 0, err
	}
	return i.w.Write(data)
}
