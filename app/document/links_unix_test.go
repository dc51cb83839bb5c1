//go:build unix

package document

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/pkg/xattr"
)

// nobody is the user and group of that name.
const nobody = 65534

func link(t *testing.T, target, path string) string {
	t.Helper()
	must(t, errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.Symlink(target, path)))
	return path
}

func TestSavingKeepsHardLinks(t *testing.T) {
	d := open(t, "a.ptz", "old text")
	other := filepath.Join(t.TempDir(), "b.ptz")
	must(t, os.Link(d.Path, other))
	for _, text := range []string{"a much longer text", "short"} {
		d.Text = text
		must(t, d.SaveAs(d.Path))
		expectAlone(t, other, text)
		expectAlone(t, d.Path, text)
	}
}

// failingFile writes half of what it is given, and fails, on one of its writes.
type failingFile struct {
	*os.File
	goodWrites int
}

func (f *failingFile) WriteAt(data []byte, offset int64) (int, error) {
	f.goodWrites--
	if f.goodWrites != -1 {
		return f.File.WriteAt(data, offset)
	}
	written, _ := f.File.WriteAt(data[:len(data)/2], offset)
	return written, syscall.ENOSPC
}

func TestAFailedWriteInPlaceLeavesTheOldContent(t *testing.T) {
	for goodWrites := range 2 {
		path := open(t, "a.ptz", "old text").Path
		file, err := os.OpenFile(path, os.O_RDWR, 0)
		must(t, err)
		err = swapContent(&failingFile{file, goodWrites}, []byte("old text"), []byte("a much longer text"))
		file.Close()
		if !errors.Is(err, syscall.ENOSPC) {
			t.Errorf("got %v", err)
		}
		expectAlone(t, path, "old text")
	}
}

func TestSavingKeepsTheOwner(t *testing.T) {
	d := open(t, "a.ptz", "old")
	if err := os.Chown(d.Path, nobody, nobody); err != nil {
		t.Skip("only root can give a file away")
	}
	must(t, d.SaveAs(d.Path))
	info, err := os.Stat(d.Path)
	must(t, err)
	if stat := info.Sys().(*syscall.Stat_t); stat.Uid != nobody || stat.Gid != nobody {
		t.Errorf("it belongs to %d:%d", stat.Uid, stat.Gid)
	}
}

func TestSavingKeepsExtendedAttributes(t *testing.T) {
	d := open(t, "a.ptz", "old")
	if err := xattr.Set(d.Path, "user.xdg.tags", []byte("red")); err != nil {
		t.Skip(err)
	}
	must(t, d.SaveAs(d.Path))
	if tags, err := xattr.Get(d.Path, "user.xdg.tags"); string(tags) != "red" {
		t.Errorf("got %q, %v", tags, err)
	}
}

func TestSavingThroughADanglingLinkMakesItsTarget(t *testing.T) {
	root := t.TempDir()
	must(t, os.Mkdir(filepath.Join(root, "real"), 0o700))
	link(t, "../real/a.ptz", filepath.Join(root, "links", "second.ptz"))
	first := link(t, "second.ptz", filepath.Join(root, "links", "first.ptz"))
	must(t, open(t, "a.ptz", "text").SaveAs(first))
	expectAlone(t, filepath.Join(root, "real", "a.ptz"), "text")
	if target, err := os.Readlink(first); target != "second.ptz" {
		t.Errorf("the link leads to %q, %v", target, err)
	}
}

func TestALinkThatLeadsNowhereIsNotReplaced(t *testing.T) {
	for target, reason := range map[string]string{"a.ptz": "in a circle", "gone/b.ptz": "no such file"} {
		path := link(t, target, filepath.Join(t.TempDir(), "a.ptz"))
		err := open(t, "a.ptz", "text").SaveAs(path)
		if now, _ := os.Readlink(path); err == nil || !strings.Contains(err.Error(), reason) || now != target {
			t.Errorf("got %v, and a link to %q", err, now)
		}
	}
}

func TestSavingSyncsTheFolderAfterTheRename(t *testing.T) {
	d := open(t, "a.ptz", "old")
	var synced []string
	usual := syncFolder
	t.Cleanup(func() { syncFolder = usual })
	syncFolder = func(folder string) {
		expectAlone(t, d.Path, "new")
		synced = append(synced, folder)
	}
	d.Text = "new"
	must(t, d.SaveAs(d.Path))
	if !slices.Equal(synced, []string{realFolder(d.Path)}) {
		t.Errorf("synced %v", synced)
	}
}

func TestADocumentOpenedThroughALinkFindsItsFiles(t *testing.T) {
	const text = "// @measurements ../me.csv\nHIP\n0->1 : HIP<0"
	for name, c := range map[string]struct{ target, link, open, table string }{
		"a link to the file":   {"home/sewing/a.draft", "desk/top/a.draft", "desk/top/a.draft", "home/me.csv"},
		"a link to its folder": {"home/sewing", "desk/sewing", "desk/sewing/a.draft", "home/me.csv"},
		"files by the link":    {"home/sewing/a.draft", "desk/top/a.draft", "desk/top/a.draft", "desk/me.csv"},
	} {
		root := t.TempDir()
		write(t, filepath.Join(root, "home/sewing/a.draft"), text)
		link(t, filepath.Join(root, c.target), filepath.Join(root, c.link))
		write(t, filepath.Join(root, c.table), "name,me\nHIP,101\n")
		opened, err := Open(filepath.Join(root, c.open))
		must(t, err)
		recovered, err := opened.Record(0).Restore()
		must(t, err)
		for _, d := range []*Document{opened, recovered} {
			if problems := d.Language.NewEvaluator()(t.Context(), d.Input()).Diagnostics(); len(problems) > 0 {
				t.Errorf("%s: %v", name, problems)
			}
			if moved := d.MovedTo(d.Path); moved != text {
				t.Errorf("%s: saving would make it %q", name, moved)
			}
		}
	}
}

func TestAFileChosenThroughALinkedFolderGetsARelativePath(t *testing.T) {
	folder := filepath.Dir(open(t, "a.draft", "").Path)
	linked := link(t, folder, filepath.Join(t.TempDir(), "sewing"))
	d, err := Open(filepath.Join(linked, "a.draft"))
	must(t, err)
	if got := d.Input().Reference(filepath.Join(linked, "me.csv")); got != "me.csv" {
		t.Errorf("got %q", got)
	}
}
