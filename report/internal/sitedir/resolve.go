package sitedir

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

const mostLinks = 40

// resolve gives every spelling of one folder the same path, and so the same lock.
func resolve(dir string) (string, error) {
	if dir == "" {
		return "", errors.New("no output folder is named")
	}
	path, err := absolute(dir)
	if err == nil {
		path, err = followLinks(path, mostLinks)
	}
	if err != nil {
		return "", fmt.Errorf("cannot use %s as the output folder: %w", dir, err)
	}
	if strings.Contains(path, workSuffix) {
		return "", fmt.Errorf("%s is inside a build's work folder: if it is the current folder, enter it again by its full path", dir)
	}
	if info, err := os.Stat(path); err == nil && !info.IsDir() {
		return "", fmt.Errorf("%s is a file: name a folder for the site", dir)
	}
	return path, nil
}

// absolute is filepath.Abs, except that ".." leads to the real parent of the
// current folder, as it does for every other file, even if the shell entered
// that folder through a symbolic link.
func absolute(path string) (string, error) {
	if !strings.HasPrefix(filepath.Clean(path), "..") {
		return filepath.Abs(path)
	}
	current, err := os.Getwd()
	if err == nil {
		current, err = filepath.EvalSymlinks(current)
	}
	return filepath.Join(current, path), err
}

// followLinks is filepath.EvalSymlinks for a path whose end may not exist yet.
func followLinks(path string, linksLeft int) (string, error) {
	resolved, err := filepath.EvalSymlinks(path)
	if !errors.Is(err, fs.ErrNotExist) || filepath.Dir(path) == path {
		return resolved, err
	}
	if linksLeft == 0 {
		return "", errors.New("its symbolic links form a circle")
	}
	parent, err := followLinks(filepath.Dir(path), linksLeft)
	if err != nil {
		return "", err
	}
	path = filepath.Join(parent, filepath.Base(path))
	if target, err := os.Readlink(path); err == nil {
		if !filepath.IsAbs(target) {
			target = filepath.Join(parent, target)
		}
		return followLinks(filepath.Clean(target), linksLeft-1)
	}
	return path, nil
}
