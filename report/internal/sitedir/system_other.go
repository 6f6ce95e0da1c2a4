//go:build !linux && !darwin

package sitedir

import (
	"errors"
	"io/fs"
	"os"
)

func exchangeAtomically(_, _ string) error { return errors.ErrUnsupported }

// isMountPoint knows the junctions and mounted volumes of Windows.
func isMountPoint(dir string) bool {
	info, err := os.Lstat(dir)
	return err == nil && info.Mode()&fs.ModeIrregular != 0
}
