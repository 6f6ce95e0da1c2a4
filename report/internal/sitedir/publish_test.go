package sitedir

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"testing"
	"time"
)

func TestFirstBuildCreatesTheFolder(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "a", "b", "site")
	must(t, publish(dir, newSite))
	wantTree(t, dir, newSite.published(t, nil))
	wantAlone(t, dir)
}

func TestRebuildRemovesOnlyListedFiles(t *testing.T) {
	for name, system := range systems {
		t.Run(name, func(t *testing.T) {
			dir := existingSite(t)
			identities := map[string]os.FileInfo{}
			for _, name := range []string{".", ".git", "data", "CNAME"} {
				info, err := os.Stat(join(dir, name))
				must(t, err)
				identities[name] = info
			}
			must(t, publishOn(t.Context(), system.disk(nil), dir, newSite))
			wantTree(t, dir, newSite.published(t, usersFiles))
			wantAlone(t, dir)
			for name, before := range identities {
				if after, err := os.Stat(join(dir, name)); err != nil || !os.SameFile(before, after) {
					t.Errorf("%s is no longer the same file or folder (%v)", name, err)
				}
			}
		})
	}
}

func TestRebuildKeepsAwkwardFiles(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs file names that are not UTF-8")
	}
	dir := existingSite(t)
	awkward := tree{"caf\xe9/\xff": "latin", "locked/secret": "s", "nowhere": "-> missing"}
	writeTree(t, dir, awkward)
	must(t, os.Chmod(join(dir, "locked"), 0o500))
	t.Cleanup(func() { must(t, os.Chmod(join(dir, "locked"), 0o700)) })
	must(t, publish(dir, newSite))
	maps.Copy(awkward, usersFiles)
	wantTree(t, dir, newSite.published(t, awkward))
	wantAlone(t, dir)
	if info, err := os.Stat(join(dir, "locked")); err != nil || info.Mode().Perm() != 0o500 {
		t.Errorf("the folder's permissions changed: %v, %v", info.Mode(), err)
	}
}

func TestRebuildMendsADamagedSite(t *testing.T) {
	dir := existingSite(t)
	must(t, os.RemoveAll(join(dir, "gone")))
	writeTree(t, dir, tree{"index.html": "edited"})
	must(t, publish(dir, newSite))
	wantTree(t, dir, newSite.published(t, usersFiles))
}

func TestFolderWithOnlyFurnitureCountsAsEmpty(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "site")
	furnished := tree{"CNAME": "host", ".git/HEAD": "ref", ".DS_Store": ""}
	writeTree(t, dir, furnished)
	must(t, publish(dir, newSite))
	wantTree(t, dir, newSite.published(t, furnished))
}

func TestRefusedFolders(t *testing.T) {
	listing := func(path string) string {
		return fmt.Sprintf(`{"generator": "linerpaths", "format": 1, "files": [{"path": %q}]}`, path)
	}
	for name, c := range map[string]struct {
		files tree
		want  string
	}{
		"someone's files":   {tree{"thesis.tex": "x", "CNAME": "host"}, `holds "thesis.tex"`},
		"a hidden file":     {tree{".bashrc": "x"}, `holds ".bashrc"`},
		"another site":      {tree{"index.html": "x"}, "not a linerpaths site"},
		"a web app":         {tree{ManifestName: `{"name": "app", "format": 1}`}, "another program"},
		"a cut manifest":    {tree{ManifestName: `{"generator": "liner`}, "damaged"},
		"no format":         {tree{ManifestName: `{"generator": "linerpaths", "files": [{"path": "a"}]}`}, "damaged"},
		"a newer format":    {tree{ManifestName: `{"generator": "linerpaths", "format": 2, "files": {}}`}, "newer release"},
		"a path upwards":    {tree{ManifestName: listing("../outside")}, "../outside"},
		"a winding path":    {tree{ManifestName: listing("data/../../outside")}, "cannot be part"},
		"an absolute path":  {tree{ManifestName: listing("/outside")}, "cannot be part"},
		"a Windows path":    {tree{ManifestName: listing(`..\outside`)}, "cannot be part"},
		"the folder itself": {tree{ManifestName: listing(".")}, "cannot be part"},
		"a repository":      {tree{ManifestName: listing(".git/HEAD"), ".git/HEAD": "ref"}, "cannot be part"},
	} {
		t.Run(name, func(t *testing.T) {
			dir := filepath.Join(t.TempDir(), "site")
			writeTree(t, dir, c.files)
			wantError(t, check(dir), "refusing", c.want)
			wantError(t, publish(dir, newSite), "refusing", c.want)
			wantTree(t, dir, c.files)
			wantAlone(t, dir)
		})
	}
}

func TestOutputThatIsAFile(t *testing.T) {
	parent := t.TempDir()
	writeTree(t, parent, tree{"site": "mine"})
	wantError(t, publish(join(parent, "site"), newSite), "is a file")
	wantError(t, check(join(parent, "site/below")), "cannot")
	wantTree(t, parent, tree{"site": "mine"})
}

func TestCheckLeavesNothing(t *testing.T) {
	parent := t.TempDir()
	must(t, check(join(parent, "a/b/site")))
	must(t, check(join(parent, "site")))
	wantTree(t, parent, tree{})
}

func TestUsersFileInTheWayIsNeverOverwritten(t *testing.T) {
	for obstacle, files := range map[string]tree{
		"data/b.csv":    {"data/b.csv": "mine"},
		"figures/y.svg": {"figures/y.svg/inner": "mine"},
		"figures":       {"figures": "-> data"},
	} {
		for name, system := range systems {
			t.Run(obstacle+" on "+name, func(t *testing.T) {
				dir := existingSite(t)
				writeTree(t, dir, files)
				before := readTree(t, dir)
				wantError(t, publishOn(t.Context(), system.disk(nil), dir, newSite), "refusing to overwrite "+join(dir, obstacle))
				wantTree(t, dir, before)
				wantAlone(t, dir)
			})
		}
	}
}

func TestListedFilesBehindASymbolicLinkStay(t *testing.T) {
	dir, elsewhere := existingSite(t), t.TempDir()
	writeTree(t, elsewhere, tree{"deep/x.svg": "precious"})
	must(t, os.RemoveAll(join(dir, "gone")))
	writeTree(t, dir, tree{"gone": "-> " + elsewhere})
	must(t, publish(dir, newSite))
	wantTree(t, elsewhere, tree{"deep/x.svg": "precious"})
}

func TestInputsAreNeverOverwritten(t *testing.T) {
	dir, links := existingSite(t), t.TempDir()
	writeTree(t, links, tree{"routes.csv": "-> " + join(dir, "data/stale.csv")})
	for _, input := range []string{join(dir, "data/a.csv"), join(dir, ManifestName), join(links, "routes.csv")} {
		wantError(t, check(dir, "", input), input, "is an input")
		wantError(t, publish(dir, newSite, input), input, "is an input")
		wantTree(t, dir, oldSite.published(t, usersFiles))
	}
	must(t, publish(dir, newSite, join(dir, "data/mine.csv")))
	wantTree(t, dir, newSite.published(t, usersFiles))
}

func TestSiteFilesCannotLeaveTheFolder(t *testing.T) {
	parent := t.TempDir()
	for _, name := range []string{"../outside", "/outside", ManifestName, ".git/config", ""} {
		wantError(t, publish(join(parent, "site"), tree{name: "x"}), "cannot hold")
	}
	wantTree(t, parent, tree{})
}

func TestOutputThatIsASymbolicLink(t *testing.T) {
	links := t.TempDir()
	dir, missing := existingSite(t), join(t.TempDir(), "not/yet")
	linked := tree{"site": "-> " + dir, "dangling": "-> " + missing, "circle": "-> none/../circle"}
	writeTree(t, links, linked)
	must(t, publish(join(links, "site"), newSite))
	must(t, publish(join(links, "dangling"), newSite))
	wantError(t, publish(join(links, "circle"), newSite), "cannot use")
	wantTree(t, dir, newSite.published(t, usersFiles))
	wantTree(t, missing, newSite.published(t, nil))
	wantTree(t, links, linked)
}

func TestOutputThatIsTheCurrentFolder(t *testing.T) {
	dir := existingSite(t)
	t.Chdir(dir)
	must(t, publish(".", newSite))
	wantTree(t, ".", newSite.published(t, usersFiles))
	wantTree(t, dir, newSite.published(t, usersFiles))
}

func TestParentOfALinkedCurrentFolder(t *testing.T) {
	dir, links := existingSite(t), t.TempDir()
	writeTree(t, links, tree{"shortcut": "-> " + join(dir, "data")})
	t.Chdir(join(links, "shortcut"))
	must(t, publish("../../site", newSite))
	wantTree(t, dir, newSite.published(t, usersFiles))
}

func TestMountPointsAreRecognised(t *testing.T) {
	if isMountPoint(t.TempDir()) {
		t.Error("an ordinary folder is taken for a mount point")
	}
	if runtime.GOOS == "linux" && exists("/proc/self") && !isMountPoint("/proc") {
		t.Error("/proc is not taken for a mount point")
	}
}

func TestBuildsAtOnceDoNotMix(t *testing.T) {
	const builds = 8
	site := func(build int) tree {
		mark := fmt.Sprint(build)
		return tree{"index.html": mark, "data/a.csv": mark, "only/" + mark: mark}
	}
	for name, system := range systems {
		t.Run(name, func(t *testing.T) {
			dir := existingSite(t)
			var group sync.WaitGroup
			for build := range builds {
				group.Go(func() {
					slow := system.disk(func(string) error { runtime.Gosched(); return nil })
					if err := publishOn(t.Context(), slow, dir, site(build)); err != nil {
						t.Error(err)
					}
				})
			}
			group.Wait()
			var winner int
			_, err := fmt.Sscan(readTree(t, dir)["index.html"], &winner)
			must(t, err)
			wantTree(t, dir, site(winner).published(t, usersFiles))
			wantAlone(t, dir)
		})
	}
}

func TestWaitingForAnotherBuildCanBeCancelled(t *testing.T) {
	dir := existingSite(t)
	first, err := Open(t.Context(), dir)
	must(t, err)
	defer first.Close()
	ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	if err := publishOn(ctx, disk{}, dir, newSite); !errors.Is(err, context.DeadlineExceeded) {
		t.Fatalf("the second build returned %v while the first held the folder", err)
	}
	must(t, first.Publish(t.Context(), "1.2.3", newSite.bytes(), nil))
}

func BenchmarkRebuild(b *testing.B) {
	files := map[string][]byte{}
	for i := range 150 {
		files[fmt.Sprintf("folder%d/file%d", i%4, i)] = make([]byte, 100_000)
	}
	dir := filepath.Join(b.TempDir(), "site")
	for b.Loop() {
		folder, err := Open(b.Context(), dir)
		if err != nil {
			b.Fatal(err)
		}
		if err := folder.Publish(b.Context(), "1.2.3", files, nil); err != nil {
			b.Fatal(err)
		}
		folder.Close()
	}
}
