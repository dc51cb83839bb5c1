package viewer

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestOnlyStaleFoldersOfOtherWindowsAreRemoved(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	t.Setenv("TMP", folder)
	var crashed, living, own Files
	add := func(files *Files) string {
		path, err := files.Add("a.pdf")
		if err != nil {
			t.Fatal(err)
		}
		return filepath.Dir(path)
	}
	stale, fresh := add(&crashed), add(&living)
	if err := os.Chtimes(stale, time.Time{}, time.Now().Add(-2*staleAge)); err != nil {
		t.Fatal(err)
	}
	add(&own)
	own.RemoveAll()
	if left, _ := os.ReadDir(folder); len(left) != 1 || left[0].Name() != filepath.Base(fresh) {
		t.Errorf("left %v, want only %s", left, fresh)
	}
}
