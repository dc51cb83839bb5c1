package language

import (
	"io"
	"os"
	"path/filepath"
	"testing"

	"weft/engine/source"
	"weft/render/paint"
)

func gcodeIn(t *testing.T, dir, name string) string {
	const gcode = ";LAYER:0\n;TYPE:FILL\nG0 X0 Y0 Z0.2\nG1 X10 Y10 E1\n"
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(gcode), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestGCodeIsAModelUnlessThereIsADesign(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"a.gcode", "a.GCO", "a.gcode.3mf"} {
		path := gcodeIn(t, dir, name)
		for into, want := range map[string]string{
			infillStarter: "// @model " + name + "\n",
			"// @model b.gcode.3mf\n// @object Lid\n": "// @model " + name + "\n",
			"// @model cube 9\n// @plate 2\n0, 90\n":  "// @model cube 9\n// @gcode " + name + "\n0, 90\n",
		} {
			_, reader := ImportFor(path)
			imported, err := reader.Run(t.Context(), path, source.Input{Text: into, Dir: dir})
			if err != nil || imported.Text != want {
				t.Errorf("%s into %q gives %q, %v", name, into, imported.Text, err)
			}
		}
	}
}

func TestGCodeExportsAsPicturesAndTablesButNotToASlicer(t *testing.T) {
	path := gcodeIn(t, t.TempDir(), "a.gcode")
	for _, key := range []string{"model", "gcode"} {
		outcome := Infill.NewEvaluator().Evaluate(t.Context(), source.Input{Text: "// @" + key + " " + path})
		for _, export := range Infill.Exports {
			isForSlicer := export.Extension != ".png" && export.Extension != ".csv"
			if isForSlicer && key == "gcode" {
				continue
			}
			err := export.Write(t.Context(), io.Discard, outcome.Result, ExportOptions{Palette: paint.Light()})
			if (err != nil) != isForSlicer {
				t.Errorf("%s, with G-code as the %s: %v", export.Name, key, err)
			}
		}
	}
}
