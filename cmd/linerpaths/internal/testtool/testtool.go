// Package testtool finds and runs the outside programs that tests rely on.
package testtool

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// Missing skips a test for want of a tool, or fails it where
// LINERPATHS_TEST_ALL=1 says that every tool should be there.
func Missing(t testing.TB, tool string) {
	t.Helper()
	if os.Getenv("LINERPATHS_TEST_ALL") == "1" {
		t.Fatalf("%s is not installed", tool)
	}
	t.Skipf("%s is not installed", tool)
}

// Need requires each of the programs on the PATH.
func Need(t testing.TB, programs ...string) {
	t.Helper()
	for _, program := range programs {
		if _, err := exec.LookPath(program); err != nil {
			Missing(t, program)
		}
	}
}

// Python returns an interpreter that can import the module.
func Python(t testing.TB, module string) string {
	t.Helper()
	for _, python := range []string{"python3", "/usr/bin/python3"} {
		if exec.Command(python, "-c", "import "+module).Run() == nil {
			return python
		}
	}
	Missing(t, "Python's "+module)
	return ""
}

// Run runs a program in a folder, with further environment variables, and
// returns all that it prints. The program must succeed.
func Run(t testing.TB, folder string, env []string, program string, args ...string) string {
	t.Helper()
	cmd := exec.Command(program, args...)
	cmd.Dir = folder
	cmd.Env = append(cmd.Environ(), env...)
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %s: %v\n%s", program, strings.Join(args, " "), err, output)
	}
	return string(output)
}

// Checkout returns the top folder of the project's source.
func Checkout(t testing.TB) string {
	t.Helper()
	return filepath.Dir(strings.TrimSpace(Run(t, ".", nil, "go", "env", "GOMOD")))
}

// Repository commits the source as it now stands to a new Git repository, so
// that a clone of it holds what a fresh clone will once this work is committed.
func Repository(t testing.TB) string {
	t.Helper()
	Need(t, "git")
	checkout, repository := Checkout(t), t.TempDir()
	if _, err := os.Stat(filepath.Join(checkout, ".git")); err != nil {
		t.Skip("the source is not in a Git repository")
	}
	Run(t, repository, nil, "git", "init", "--quiet")
	git := []string{"GIT_DIR=" + filepath.Join(repository, ".git"), "GIT_WORK_TREE=" + checkout}
	Run(t, checkout, git, "git", "add", "--all")
	Run(t, checkout, git, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false",
		"commit", "--quiet", "--no-verify", "--message", "Source under test")
	return repository
}

// WriteFile writes a file, and any folders that lead to it.
func WriteFile(t testing.TB, path, content string, mode fs.FileMode) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), mode); err != nil {
		t.Fatal(err)
	}
}

// ReadFile returns the text of a file that must exist.
func ReadFile(t testing.TB, path ...string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

// Contains fails the test for each part that the text lacks.
func Contains(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from:\n%.2000s", part, text)
		}
	}
}
