package slicer

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// files are the contents of files, by their paths with slashes.
type files map[string]string

// writeHome writes files below a folder that stands for the user's home, and returns the folder.
// A path that starts with CONFIG is put in the folder of the user's settings.
func writeHome(t *testing.T, contents files) string {
	home := t.TempDir()
	for _, variable := range []string{"HOME", "USERPROFILE", "AppData"} {
		t.Setenv(variable, home)
	}
	t.Setenv("XDG_CONFIG_HOME", "")
	config, err := os.UserConfigDir()
	if err != nil {
		t.Fatal(err)
	}
	for name, content := range contents {
		path := filepath.Join(home, name)
		if below, isSetting := strings.CutPrefix(name, "CONFIG"); isSetting {
			path = filepath.Join(config, below)
		}
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return home
}

func zipped(t testing.TB, members files) string {
	var buffer bytes.Buffer
	archive := zip.NewWriter(&buffer)
	for _, name := range slices.Sorted(maps.Keys(members)) {
		member, _ := archive.Create(name)
		if _, err := member.Write([]byte(members[name])); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return buffer.String()
}

func TestWhereAParentIsFound(t *testing.T) {
	const child, parent = `{"name": "Mine", "inherits": "Stock", "wall_loops": "5"}`,
		`{"type": "process", "name": "Stock", "wall_loops": "2", "layer_height": "0.12"}`
	const flatpak = ".var/app/com.orcaslicer.OrcaSlicer/config/OrcaSlicer"
	for _, test := range []struct{ child, parent string }{
		{"downloads/mine.json", "downloads/Stock.json"},
		{"downloads/mine.json", "CONFIG/OrcaSlicer/system/Acme/process/Stock.json"},
		{"downloads/mine.json", "CONFIG/OrcaSlicer/user/default/process/base/Stock.json"},
		{"downloads/mine.json", "CONFIG/BambuStudio/system/BBL/process/Stock.json"},
		{"downloads/mine.json", flatpak + "/system/Acme/process/Stock.json"},
		{"portable/user/default/process/mine.json", "portable/system/Acme/process/Stock.json"},
	} {
		home := writeHome(t, files{test.child: child, test.parent: parent})
		read, err := ReadPresets(filepath.Join(home, test.child))
		if err != nil {
			t.Fatal(err)
		}
		got := read.Processes[0]
		hasBoth := got.Config[LayerHeight] == "0.12" && got.Config[WallLoops] == "5"
		if !hasBoth || got.Missing != "" || len(read.Files) != 2 {
			t.Errorf("with the parent in %s: %+v, from %q", test.parent, got, read.Files)
		}
	}
}

func TestABasePresetIsThatOfTheSameVendor(t *testing.T) {
	home := writeHome(t, files{
		"mine.json": `{"inherits": "Stock"}`,
		"CONFIG/OrcaSlicer/system/Acme/process/common.json":        `{"layer_height": "0.3"}`,
		"CONFIG/OrcaSlicer/system/Zenith/process/Stock.json":       `{"inherits": "common"}`,
		"CONFIG/OrcaSlicer/system/Zenith/process/base/common.json": `{"layer_height": "0.1"}`,
	})
	read, err := ReadPresets(filepath.Join(home, "mine.json"))
	if err != nil || read.Processes[0].Config[LayerHeight] != "0.1" {
		t.Errorf("got %+v, %v", read, err)
	}
}

func TestAParentThatCannotBeFoundIsNamed(t *testing.T) {
	home := writeHome(t, files{
		"lost.json":       `{"inherits": "middle"}`,
		"middle.json":     `{"inherits": "Gone", "wall_loops": "3"}`,
		"a.json":          `{"inherits": "b"}`,
		"b.json":          `{"inherits": "a"}`,
		"self.json":       `{"inherits": "self"}`,
		"sub/escape.json": `{"inherits": "../middle"}`,
	})
	for file, want := range map[string]string{
		"lost.json":       "Gone",
		"a.json":          "b",
		"self.json":       "self",
		"sub/escape.json": "../middle",
	} {
		read, err := ReadPresets(filepath.Join(home, file))
		if err != nil || read.Processes[0].Missing != want {
			t.Errorf("%s gives %+v, %v; want %s missing", file, read, err, want)
		}
	}
}

func TestABundle(t *testing.T) {
	home := writeHome(t, files{"b.orca_printer": zipped(t, files{
		"printer/p.json":        `{"nozzle_diameter": ["0.6"]}`,
		"filament/f.json":       `not read`,
		"process/fine.json":     `{"name": "Fine", "inherits": "Strong", "layer_height": "0.1"}`,
		"process/strong.json":   `{"name": "Strong", "layer_height": "0.3", "sparse_infill_line_width": "110%"}`,
		"bundle_structure.json": `{}`,
	})})
	read, err := ReadPresets(filepath.Join(home, "b.orca_printer"))
	if err != nil || len(read.Processes) != 2 {
		t.Fatalf("got %+v, %v", read, err)
	}
	fine := read.Processes[0]
	width, _ := fine.LineWidth()
	if fine.Name != "Fine" || fine.Config[LayerHeight] != "0.1" || !near(width.Millimetres, 0.66) {
		t.Errorf("got %+v, with a width of %+v", fine, width)
	}
}

func TestBadFilesNameTheirCause(t *testing.T) {
	whole := zipped(t, files{"process/a.json": `{"layer_height": "0.2"}`})
	for _, test := range []struct{ name, content, says string }{
		{"a.json", "", "it is empty"},
		{"a.json", `{"layer_height": "0.`, "truncated"},
		{"a.json", "{\n  \"layer_height\" 2}", "line 2, column 18"},
		{"a.json", "[1]", "a JSON object"},
		{"a.json", "null", "a JSON object"},
		{"a.json", `{"filament_settings_id": ["PLA"], "inherits": "x"}`, "not one for a printer or a filament"},
		{"a.json", `{"name": "a package", "version": "1"}`, "no infill settings"},
		{"a.json", strings.Repeat(" ", maxPresetBytes) + "{}", "limit of 1 MB"},
		{"a.orca_printer", whole[:len(whole)-9], "truncated"},
		{"a.orca_printer", zipped(t, files{"printer/p.json": "{}"}), "no process preset"},
		{"a.orca_printer", zipped(t, files{"process/cut.json": "{"}), "process/cut.json: it is truncated"},
	} {
		_, err := ReadPresets(filepath.Join(writeHome(t, files{test.name: test.content}), test.name))
		if err == nil || !strings.Contains(err.Error(), test.says) || !strings.Contains(err.Error(), test.name) {
			t.Errorf("%.40q gives %v, want %q", test.content, err, test.says)
		}
	}
}

func TestAWrittenPresetNeverReplacesOneThatItInheritsFrom(t *testing.T) {
	parent := Process{Name: "Mine (Weft)", Ancestors: []string{"Mine"}}
	var (
		file    bytes.Buffer
		written map[string]string
	)
	if err := parent.WritePreset(&file, "Mine", nil); err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(file.Bytes(), &written); err != nil {
		t.Fatal(err)
	}
	if written["inherits"] != "Mine (Weft)" || written["name"] != "Mine (Weft) (Weft)" {
		t.Errorf("got %v", written)
	}
}

func FuzzBundle(f *testing.F) {
	f.Add([]byte(zipped(f, files{"process/a.json": `{"inherits": "b"}`, "printer/p.json": `{"nozzle_diameter": 1}`})))
	f.Fuzz(func(t *testing.T, data []byte) {
		var contents bundle
		if contents.unzip(data) == nil && len(contents.processes) == 0 {
			t.Error("a bundle with no preset was accepted")
		}
	})
}
