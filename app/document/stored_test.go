package document

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"weft/app/language"
	"weft/engine/source"
)

func start(t *testing.T, home string) (*Recovery, []Record) {
	t.Helper()
	recovery, err := StartRecovery(home)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(recovery.Close)
	adopted, err := recovery.Adopt()
	if err != nil {
		t.Fatal(err)
	}
	return recovery, adopted
}

func TestOnlyADeadWindowsTextIsAdopted(t *testing.T) {
	home := t.TempDir()
	first, _ := start(t, home)
	d := New(language.Draft, "untitled.draft", "")
	d.Text = "ГРУДЬ:4"
	if err := first.Keep([]Record{d.Record(2)}); err != nil {
		t.Fatal(err)
	}
	second, adopted := start(t, home)
	if err := second.Keep(nil); err != nil || len(adopted) > 0 {
		t.Fatalf("a living window lost %v, %v", adopted, err)
	}
	first.Close()
	// The heir dies too, before it has kept anything of its own.
	for range 2 {
		heir, adopted := start(t, home)
		if len(adopted) != 1 {
			t.Fatalf("adopted %v", adopted)
		}
		if restored, err := adopted[0].Restore(); err != nil || *restored != *d {
			t.Errorf("got %+v, %v, want %+v", restored, err, d)
		}
		heir.Close()
	}
}

func TestWhatCannotBeReadIsNotDestroyed(t *testing.T) {
	for _, stored := range []string{`{"version": 1, "docu`, `{"version": 99}`} {
		home := t.TempDir()
		path := write(t, filepath.Join(home, "recovery", "old.json"), stored)
		write(t, preferencesPath(home), stored)
		recovery, _ := StartRecovery(home)
		if _, err := recovery.Adopt(); err == nil {
			t.Errorf("%s was adopted", stored)
		}
		recovery.Close()
		if err := LoadPreferences(home).Save(home); err != nil {
			t.Fatal(err)
		}
		for _, kept := range []string{path, preferencesPath(home) + ".unread"} {
			if data, _ := os.ReadFile(kept); string(data) != stored {
				t.Errorf("%s holds %q", kept, data)
			}
		}
	}
}

func TestAnUnreadableRecoveryFileIsReportedOnceAndTriedAgain(t *testing.T) {
	home := t.TempDir()
	path := write(t, filepath.Join(home, "recovery", "old.json"), `{"version": 1, "docu`)
	first, _ := StartRecovery(home)
	if _, err := first.Adopt(); err == nil || !strings.Contains(err.Error(), path) {
		t.Errorf("got %v", err)
	}
	first.Close()
	second, _ := start(t, home) // which fails on an error
	second.Close()

	write(t, path, `{"version": 1, "documents": [{"language": "infill", "text": "+30"}]}`)
	third, adopted := start(t, home)
	must(t, third.Keep(nil))
	third.Close()
	if left, _ := os.ReadDir(filepath.Dir(path)); len(adopted) != 1 || len(left) > 0 {
		t.Errorf("adopted %v, and left %v", adopted, left)
	}
}

func TestVersion1FilesOpenWhole(t *testing.T) {
	home := t.TempDir()
	if err := os.CopyFS(home, os.DirFS("testdata/version1")); err != nil {
		t.Fatal(err)
	}
	want := Preferences{
		Version: 1, Theme: "dark", FontSize: 16, Width: 1400, Height: 800, EditorWidth: 0.4, EditorHeight: 0.6,
		Tabs: []Record{
			{Language: "infill", Path: "parts/vase.infill", Cursor: 3},
			{Language: "patternizer", Name: "untitled.ptz", Text: new("1 2 +")},
		},
		ActiveTab: 1, Recent: []string{"parts/vase.infill"},
	}
	if got := LoadPreferences(home); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
	_, adopted := start(t, home)
	documents := []Document{
		{
			Language: language.Draft,
			Path:     "skirt.draft",
			Text:     "HIP:4\n",
			saved:    "HIP\n",
			form:     source.Form{Encoding: source.UTF16LE, LineEnd: "\r\n"},
		},
		{Language: language.Infill, name: "untitled.infill", Text: "+45/100"},
	}
	for i, want := range documents {
		if got, err := adopted[i].Restore(); err != nil || *got != want {
			t.Errorf("got %+v, %v, want %+v", got, err, want)
		}
	}
}

func TestTheFieldsAddedToVersion1KeepTheirNames(t *testing.T) {
	want := Preferences{
		Version:      1,
		Tabs:         []Record{{Language: "draft", Path: "t-shirt.draft", Making: true}},
		PanelsFolded: true,
		LastBody: Body{
			Measurements: []BodyMeasurement{{Name: "BUST", CM: 104.14}},
			InInches:     true,
			Table:        "men",
			Size:         "52",
		},
	}
	home := t.TempDir()
	must(t, os.CopyFS(home, os.DirFS("testdata/version1-make")))
	for range 2 {
		got := LoadPreferences(home)
		if !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v, want %+v", got, want)
		}
		must(t, got.Save(home))
	}
}

func TestTextRecoveredFromTheFirstReleaseKeepsItsFilesBytes(t *testing.T) {
	for stored, recorded := range map[string]string{
		"// \x9ai\x9d\r\n": "// ši\ufffd\n",
		"// éé \xe9\r\n":   "// Ã©Ã© é\n",
	} {
		record := Record{
			Language: "infill",
			Path:     write(t, filepath.Join(t.TempDir(), "a.infill"), stored),
			Text:     new(recorded + "+45"),
			Saved:    &recorded,
			Form:     source.Form{Encoding: source.Windows1252, LineEnd: "\r\n"},
		}
		d, err := record.Restore()
		must(t, err)
		if _, changed, _ := d.ChangedOnDisk(); changed {
			t.Errorf("%q seems to have changed", stored)
		}
		must(t, d.SaveAs(d.Path))
		expectAlone(t, d.Path, stored+"+45")
	}
}

func FuzzStoredFiles(f *testing.F) {
	for _, name := range []string{"preferences.json", "recovery/window.json"} {
		data, _ := os.ReadFile(filepath.Join("testdata/version1", name))
		f.Add(data)
	}
	path := filepath.Join(f.TempDir(), "stored.json")
	f.Fuzz(func(t *testing.T, data []byte) {
		write(t, path, string(data))
		preferences, _ := readStored[Preferences](path)
		recovery, _ := readStored[recoveryFile](path)
		for _, record := range append(preferences.Tabs, recovery.Documents...) {
			record.Path = "" // or it would read whatever file the fuzzer made up
			if d, err := record.Restore(); err == nil && d.Text != *record.Text {
				t.Fatalf("restored %q as %q", *record.Text, d.Text)
			}
		}
	})
}
