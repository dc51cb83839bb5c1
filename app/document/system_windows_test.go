package document

import (
	"errors"
	"path/filepath"
	"testing"

	"golang.org/x/sys/windows"

	"weft/engine/source"
)

// holdOpen keeps a file open until the test ends, as another program would, and lets others do only what is shared.
func holdOpen(t *testing.T, path string, shared uint32) {
	name, err := windows.UTF16PtrFromString(path)
	must(t, err)
	handle, err := windows.CreateFile(name, windows.GENERIC_READ, shared, nil, windows.OPEN_EXISTING, 0, 0)
	must(t, err)
	t.Cleanup(func() { _ = windows.CloseHandle(handle) })
}

func TestAFileThatAnotherProgramReadsIsSaved(t *testing.T) {
	d := open(t, "a.ptz", "the old, longer text")
	holdOpen(t, d.Path, windows.FILE_SHARE_READ|windows.FILE_SHARE_WRITE)
	d.Text = "new"
	must(t, d.SaveAs(d.Path))
	expectAlone(t, d.Path, "new")
}

func TestAFileThatAnotherProgramLocksIsLeftWholeAndExplained(t *testing.T) {
	d := open(t, "a.ptz", "old")
	holdOpen(t, d.Path, windows.FILE_SHARE_READ)
	d.Text = "new"
	if err := d.SaveAs(d.Path); !errors.Is(err, errHeldOpen) || !d.Modified() {
		t.Errorf("got %v, and modified %v", err, d.Modified())
	}
	expectAlone(t, d.Path, "old")
}

func TestSettingsNameFilesOnAnyDrive(t *testing.T) {
	in := source.Input{Dir: `D:\prints`}
	for _, c := range []struct{ written, path, reference string }{
		{`models\part.stl`, `D:\prints\models\part.stl`, "models/part.stl"},
		{`d:\PRINTS\part.stl`, `d:\PRINTS\part.stl`, "part.stl"},
		{`"E:\My Models\part.stl"`, `E:\My Models\part.stl`, "E:/My Models/part.stl"},
		{`\models\part.stl`, `D:\models\part.stl`, "D:/models/part.stl"},
	} {
		path := in.Path(c.written)
		if reference := in.Reference(path); path != c.path || reference != c.reference {
			t.Errorf("%s leads to %s, and is written back as %s", c.written, path, reference)
		}
	}
}

func TestASharedFolderIsNotWrittenAsAComment(t *testing.T) {
	const path = `\\shelf\patterns\base.draft`
	untitled := source.Input{} // which has no folder, so the network is not asked
	if reference := untitled.Reference(path); reference != path || untitled.Path(reference) != path {
		t.Errorf("it is written as %s", reference)
	}
}

func TestAFileIsTheSameInAnyCase(t *testing.T) {
	path := open(t, "a.ptz", "").Path
	if !SameFile(path, filepath.Join(filepath.Dir(path), "A.PTZ")) {
		t.Error("it would open in two tabs")
	}
}
