package document

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"weft/app/language"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func write(t *testing.T, path, text string) string {
	t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(text), 0o640)); err != nil {
		t.Fatal(err)
	}
	return path
}

func open(t *testing.T, name, text string) *Document {
	t.Helper()
	d, err := Open(write(t, filepath.Join(t.TempDir(), name), text))
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// linkOrSkip makes a symbolic link. Windows lets few users do so, and Wine only pretends to.
func linkOrSkip(t *testing.T, target, link string) {
	t.Helper()
	if err := os.Symlink(target, link); err != nil || !exists(link) {
		t.Skip("there are no symbolic links here:", err)
	}
}

// expectAlone checks a file's text, and that nothing else lies beside it.
func expectAlone(t *testing.T, path, want string) {
	t.Helper()
	data, _ := os.ReadFile(path)
	if beside, _ := os.ReadDir(filepath.Dir(path)); string(data) != want || len(beside) != 1 {
		t.Errorf("got %q among %v, want %q alone", data, beside, want)
	}
}

func TestSavingKeepsLineEndsPermissionsAndLinks(t *testing.T) {
	d := open(t, "A.INFILL", "0\r\n90\r\n")
	target, link := d.Path, filepath.Join(t.TempDir(), "link.infill")
	linkOrSkip(t, target, link)
	before, _ := os.Stat(target)
	d.Text += "45\n"
	if err := d.SaveAs(link); err != nil || d.Modified() || d.Language != language.Infill {
		t.Fatal(err, d.Modified(), d.Language.ID)
	}
	expectAlone(t, target, "0\r\n90\r\n45\r\n")
	if info, _ := os.Stat(target); info.Mode() != before.Mode() {
		t.Errorf("the permissions became %v", info.Mode())
	}
}

func TestAFailedWriteLeavesTheOldFile(t *testing.T) {
	path := open(t, "a.ptz", "old").Path
	err := writeAtomic(path, func(w io.Writer) error {
		_, _ = w.Write(make([]byte, 1<<17))
		return &os.PathError{Op: "write", Path: "temporary", Err: syscall.ENOSPC}
	})
	if err == nil || !strings.Contains(err.Error(), "a.ptz: no space left") {
		t.Errorf("got %v", err)
	}
	expectAlone(t, path, "old")
}

func TestAFailedSaveLeavesTheDocumentUnsaved(t *testing.T) {
	d := open(t, "a.ptz", "old")
	path := d.Path
	d.Text = "new"
	if err := os.Chmod(path, 0o444); err != nil {
		t.Fatal(err)
	}
	inNoFolder := filepath.Join(filepath.Dir(path), "gone", "b.ptz")
	for target, reason := range map[string]string{path: "read-only", inNoFolder: "no such file"} {
		err := d.SaveAs(target)
		if err == nil || !strings.Contains(err.Error(), reason) || !d.Modified() || d.Path != path {
			t.Errorf("got %v, want %s; modified %v, at %s", err, reason, d.Modified(), d.Path)
		}
	}
	expectAlone(t, path, "old")
}

func TestAnExportIsWholeOrAbsent(t *testing.T) {
	d := open(t, "a.infill", "+30")
	result := d.Language.NewEvaluator()(t.Context(), d.Input())
	ctx, cancel := context.WithCancel(t.Context())
	exporting := func(then func()) language.Export {
		write := func(_ context.Context, w io.Writer, _ language.Result, _ language.ExportOptions) error {
			_, err := w.Write(make([]byte, 1<<17))
			then()
			return err
		}
		return language.Export{Write: write}
	}
	out := filepath.Join(filepath.Dir(d.Path), "out.png")
	for _, c := range []struct {
		path, want string
		export     language.Export
	}{
		{d.Path, "own input", exporting(func() {})},
		{out, "a fault in Weft", exporting(func() { panic("boom") })},
		{out, "canceled", exporting(cancel)},
	} {
		err := d.Export(ctx, c.path, c.export, result, language.ExportOptions{})
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
		expectAlone(t, d.Path, "+30")
	}
}

func TestSavingElsewhereKeepsFileSettingsWorking(t *testing.T) {
	d := open(t, "a.infill", "// @model part.stl\n+30")
	model := write(t, filepath.Join(filepath.Dir(d.Path), "part.stl"), "")
	if got := d.MovedTo(filepath.Join(filepath.Dir(d.Path), "b.infill")); got != d.Text {
		t.Errorf("in the same folder: got %q", got)
	}
	want := "// @model " + filepath.ToSlash(model) + "\n+30"
	if got := d.MovedTo(filepath.Join(t.TempDir(), "b.infill")); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSavingElsewhereKeepsUsedFilesWorking(t *testing.T) {
	d := open(t, "a.draft", "use \"my base\" // mine\n// @measurements me.csv\nuse straight-skirt\n")
	folder := filepath.ToSlash(filepath.Dir(d.Path))
	write(t, folder+"/my base.draft", "X = 1")
	write(t, folder+"/me.csv", "Hip,100")
	want := "use " + folder + "/my base.draft // mine\n// @measurements " + folder + "/me.csv\nuse straight-skirt\n"
	if got := d.MovedTo(filepath.Join(t.TempDir(), "b.draft")); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestADeletedFileLeavesTheTextUnsaved(t *testing.T) {
	d := open(t, "a.ptz", "1")
	os.Remove(d.Path)
	if _, _, err := d.ChangedOnDisk(); err == nil || !d.Modified() {
		t.Errorf("got %v, modified %v", err, d.Modified())
	}
}

func TestSavingKeepsTheBytesThatWereNotEdited(t *testing.T) {
	for _, comment := range []string{"\x9ai\x9d", "\x8c\x5e\x8e\x86\x81\x42", "šiť \x81"} {
		d := open(t, "a.infill", "0\r\n// "+comment+"\n")
		for _, edited := range []string{"10", "110"} {
			d.Text = "1" + d.Text
			if err := d.SaveAs(d.Path); err != nil {
				t.Fatal(err)
			}
			expectAlone(t, d.Path, edited+"\r\n// "+comment+"\n")
		}
	}
}

func TestARecoveredDocumentKeepsItsFilesBytes(t *testing.T) {
	d := open(t, "a.infill", "0\r\n// šiť \x81\n")
	d.Text = "1" + d.Text
	recovered, err := d.Record(0).Restore()
	if err == nil {
		err = recovered.SaveAs(d.Path)
	}
	if err != nil {
		t.Fatal(err)
	}
	expectAlone(t, d.Path, "10\r\n// šiť \x81\n")
}

func TestAFirstSaveBesideItsModelNamesItFromThere(t *testing.T) {
	folder := t.TempDir()
	model := write(t, filepath.Join(folder, "models", "part.stl"), "")
	d := Imported(language.Infill, model, "// @model "+model+"\n+30")
	if got := d.MovedTo(filepath.Join(folder, "part.infill")); got != "// @model models/part.stl\n+30" {
		t.Errorf("got %q", got)
	}
}

func TestTheExamplePackKeepsItsChangesAndGainsWhatItLacks(t *testing.T) {
	home := t.TempDir()
	pack, err := ExamplePack(home)
	must(t, err)
	changed := write(t, filepath.Join(pack, "Scripts", "lagoon.lua"), "-- mine")
	lacking := filepath.Join(pack, "Levels", "riptide.json")
	must(t, os.Remove(lacking))
	_, err = ExamplePack(home)
	must(t, err)
	if script, _ := os.ReadFile(changed); string(script) != "-- mine" || !exists(lacking) {
		t.Errorf("the script became %q, and the level is there: %v", script, exists(lacking))
	}
}
