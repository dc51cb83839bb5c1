package document

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

// sighting is a report of a change, with what the file held just then.
type sighting struct{ path, text string }

// watch returns a function that waits for a report of a path, made while it holds a text.
func watch(t *testing.T, paths ...string) (expect func(path, text string)) {
	sightings := make(chan sighting, 100)
	watcher, err := NewWatcher(func(path string) {
		data, _ := os.ReadFile(path) // a missing file reads as empty
		sightings <- sighting{path, string(data)}
	})
	must(t, err)
	t.Cleanup(watcher.Close)
	watcher.Watch(paths)
	return func(path, text string) {
		t.Helper()
		for deadline := time.After(time.Minute); ; {
			select {
			case got := <-sightings:
				if got == (sighting{path, text}) {
					return
				}
			case <-deadline:
				t.Fatalf("never heard that %s holds %q", path, text)
			}
		}
	}
}

func TestWatcherSeesAFileBeingReplacedAndCreated(t *testing.T) {
	existing := open(t, "a.ptz", "1").Path
	missing := filepath.Join(t.TempDir(), "later.stl")
	expect := watch(t, existing, missing)
	for _, path := range []string{existing, missing, existing} {
		must(t, writeBytes(path, []byte("2")))
		expect(path, "2")
	}
}

func TestWatcherOutlivesItsFolders(t *testing.T) {
	t.Parallel()
	root := t.TempDir()
	path := write(t, filepath.Join(root, "sewing", "bodies", "me.csv"), "first")
	expect := watch(t, path)

	must(t, os.RemoveAll(filepath.Dir(path)))
	expect(path, "")
	expect(write(t, path, "in a new folder"), "in a new folder")
	expect(write(t, path, "changed there"), "changed there")

	must(t, os.Rename(filepath.Join(root, "sewing"), filepath.Join(root, "old")))
	expect(write(t, path, "under a new parent"), "under a new parent")
}

func TestWatcherFollowsALinkThatIsPointedElsewhere(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "me.csv")
	linkOrSkip(t, open(t, "a.ptz", "first").Path, path)
	expect := watch(t, path)
	second := open(t, "b.ptz", "second").Path
	must(t, os.Remove(path))
	must(t, os.Symlink(second, path))
	expect(path, "second")
	write(t, second, "changed")
	expect(path, "changed")
}
