package infill

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"weft/engine/source"
)

// open imports a file into a new document, as the commands do, and evaluates that.
func open(t *testing.T, path string, overrides ...source.Setting) *Design {
	t.Helper()
	imported, err := Import(t.Context(), path, source.Input{Overrides: overrides})
	if err != nil {
		t.Fatal(err)
	}
	return evaluate(imported.Whole, overrides...)
}

func savePreset(t *testing.T, preset string) string {
	t.Setenv("HOME", t.TempDir()) // so that no slicer is installed
	t.Setenv("XDG_CONFIG_HOME", "")
	path := filepath.Join(t.TempDir(), "mine.json")
	if err := os.WriteFile(path, []byte(preset), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func exportedPreset(t *testing.T, d *Design, name string) (preset map[string]string, text string) {
	t.Helper()
	var file bytes.Buffer
	if err := d.WritePreset(&file, name); err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(file.Bytes(), &preset); err != nil {
		t.Fatal(err)
	}
	return preset, file.String()
}

// says reports whether a diagnostic of that severity has the words in it.
func says(d *Design, severity source.Severity, words string) bool {
	return slices.ContainsFunc(d.diagnostics, func(found source.Diagnostic) bool {
		return found.Severity == severity && strings.Contains(found.Message, words)
	})
}

func TestAPresetShowsTheAnglesThatItPrints(t *testing.T) {
	for _, test := range []struct {
		settings      string
		sparse, solid []float64 // of the first layers
	}{
		{`"sparse_infill_rotate_template": "0,90"`, []float64{0, 90, 0}, []float64{10, 100, 10}},
		{`"solid_infill_rotate_template": "+5"`, []float64{30, 120, 30}, []float64{5, 10, 15}},
		{`"sparse_infill_pattern": "zig-zag"`, []float64{30, 120, 30}, []float64{10, 100, 10}},
		{`"sparse_infill_pattern": "alignedrectilinear"`, []float64{30, 30, 30}, []float64{10, 100, 10}},
		{`"sparse_infill_pattern": "crosshatch"`, []float64{30, 30, 30}, []float64{10, 100, 10}},
		{`"sparse_infill_pattern": "honeycomb"`, []float64{30, 90, 150}, []float64{10, 100, 10}},
		{`"raft_layers": "1"`, []float64{120, 30, 120}, []float64{100, 10, 100}},
		{`"raft_layers": "2", "sparse_infill_rotate_template": "1,2,3"`, []float64{3, 1, 2}, []float64{10, 100, 10}},
		{`"raft_layers": "2", "sparse_infill_rotate_template": "+1"`, []float64{1, 2, 3}, []float64{10, 100, 10}},
	} {
		d := open(t, savePreset(t, `{"infill_direction": "30", "solid_infill_direction": "10", `+test.settings+`}`))
		sparse, solid := d.sparse.angles()[:3], d.solid.angles()[:3]
		if !sameAngles(sparse, test.sparse) || !sameAngles(solid, test.solid) || d.diagnostics.HasErrors() {
			t.Errorf("%s gives %v and %v, %v", test.settings, sparse, solid, d.diagnostics)
		}
	}
}

func TestWhatIsNotShownIsSaidAndSurvivesAnExport(t *testing.T) {
	for _, test := range []struct{ key, value, words string }{
		{"sparse_infill_pattern", "lightning", "cannot draw lightning"},
		{"sparse_infill_pattern", "spaghetti", "cannot show"},
		{"internal_solid_infill_pattern", "hilbertcurve", "cannot show"},
		{"extra_solid_infills", "odd ones", "cannot show"},
		{"wall_loops", "-1", "cannot show"},
		{"infill_combination", "1", "combined infill"},
		{"raft_layers", "3", "raft of 3 layers"},
		{"spiral_mode", "1", "spiral vase"},
		{"bottom_layer_direction", "0", "bottom surface"},
		{"sparse_infill_density", "100%", "solid infill"},
	} {
		d := open(t, savePreset(t, `{"name": "Mine", "infill_direction": "45", "`+test.key+`": "`+test.value+`"}`))
		preset, _ := exportedPreset(t, evaluate(WithTemplate(d.text, "+30")), "twist")
		if !says(d, source.Warning, test.words) || preset[test.key] != test.value || preset["inherits"] != "Mine" {
			t.Errorf("%s %s gives %v, and comes back as %v", test.key, test.value, d.diagnostics, preset)
		}
	}
	quiet := open(t, savePreset(t, `{"infill_combination": "0", "raft_layers": "0", "bottom_layer_direction": "-1"}`))
	if quiet.diagnostics.Count(source.Warning) > 0 {
		t.Errorf("settings that are off give %v", quiet.diagnostics)
	}
}

func TestAnUnchangedPresetIsExportedAsItWas(t *testing.T) {
	stored := map[string]string{
		"infill_direction":              "30",
		"sparse_infill_rotate_template": "",
		"solid_infill_rotate_template":  "0,90",
		"sparse_infill_pattern":         "crosshatch",
		"sparse_infill_line_width":      "110%",
		"internal_solid_infill_pattern": "monotonicline",
		"extra_solid_infills":           "5#2",
		"top_shell_thickness":           "1.0",
		"fill_multiline":                "2",
	}
	data, _ := json.Marshal(stored)
	preset, _ := exportedPreset(t, open(t, savePreset(t, string(data))), "mine")
	for key, want := range stored {
		if preset[key] != want {
			t.Errorf("%s is %q, want %q", key, preset[key], want)
		}
	}
	if preset["inherits"] != "mine" || preset["name"] != "mine (Weft)" {
		t.Errorf("%q inherits from %q", preset["name"], preset["inherits"])
	}
}

func TestWhatAMissingParentHoldsIsAGuessUntilItIsSet(t *testing.T) {
	d := open(t, savePreset(t, `{"inherits": "Stock", "wall_loops": "3"}`))
	preset, _ := exportedPreset(t, d, "x")
	_, hasDensity := preset["sparse_infill_density"]
	_, hasTemplate := preset["sparse_infill_rotate_template"]
	if !says(d, source.Warning, "from Stock") || !says(d, source.Warning, "density") || hasDensity || hasTemplate {
		t.Errorf("it says %v, and exports %v", d.diagnostics, preset)
	}
	d = evaluate("// @density 15\n" + d.text)
	preset, _ = exportedPreset(t, d, "x")
	if says(d, source.Warning, "density") || preset["sparse_infill_density"] != "15%" {
		t.Errorf("with the density set it says %v, and exports %v", d.diagnostics, preset)
	}
}

func TestListedAnglesAllowForTheRaft(t *testing.T) {
	d := open(t, savePreset(t, `{"raft_layers": "2", "infill_direction": "0"}`))
	d = evaluate("// @direction 1\n" + WithTemplate(d.text, "+72"))
	_, text := exportedPreset(t, d, "x")
	back := open(t, savePreset(t, text))
	if got := d.Handoff().Template; got != "289, 1, 73, 145, 217" || !sameAngles(anglesOf(back), anglesOf(d)) {
		t.Errorf("it is handed over as %s, and comes back as %v", got, anglesOf(back)[:5])
	}
}

func TestAPresetThatChangesOrGoesIsNoticed(t *testing.T) {
	path := savePreset(t, `{"infill_combination": "0"}`)
	var e Evaluator
	in := source.Input{Text: open(t, path).text}
	e.Evaluate(t.Context(), in)
	if err := os.WriteFile(path, []byte(`{"infill_combination": "1", "wall_loops": "5"}`), 0o600); err != nil {
		t.Fatal(err)
	}
	d := e.Evaluate(t.Context(), in)
	if !says(d, source.Warning, "combined") || !says(d, source.Hint, "has walls 5") {
		t.Errorf("after a change it says %v", d.diagnostics)
	}
	if err := os.Remove(path); err != nil {
		t.Fatal(err)
	}
	d = e.Evaluate(t.Context(), in)
	if !says(d, source.Warning, "will not inherit") || d.diagnostics.HasErrors() || !slices.Contains(d.Files(), path) {
		t.Errorf("once it is gone it says %v, and watches %v", d.diagnostics, d.Files())
	}
}

func TestAPresetComesBackAsTheSameDesign(t *testing.T) {
	d := evaluate("// @density 7,5 %\n// @pattern Grid\n// @direction 10\n" +
		"// @first_layer_height 0.3mm\n// @walls 3\n// @solid_template +90\n+45N20")
	preset, file := exportedPreset(t, d, "vase")
	for key, want := range map[string]string{
		"name":                         "vase",
		"sparse_infill_density":        "7.5%",
		"sparse_infill_pattern":        "grid",
		"infill_direction":             "0",
		"wall_loops":                   "3",
		"layer_height":                 "0.2",
		"initial_layer_print_height":   "0.3",
		"solid_infill_rotate_template": "100, 190, 280, 10",
	} {
		if preset[key] != want {
			t.Errorf("%s is %q, want %q", key, preset[key], want)
		}
	}
	text, _, err := ApplyPreset("// mine\n0, // @density 1\n90\n", file)
	back := evaluate(text)
	sameDesign := sameAngles(anglesOf(back), anglesOf(d)) && back.Plan.Spec == d.Plan.Spec
	if err != nil || !sameDesign || !strings.HasPrefix(text, "// mine\n") {
		t.Errorf("it comes back as %q, %v", text, err)
	}
}

func TestAPresetsOddValues(t *testing.T) {
	text, _, err := ApplyPreset("+1\n", `{"sparse_infill_pattern": "spaghetti", "wall_loops": ["4"],
		"layer_height": 0.1, "x": {}, "sparse_infill_rotate_template": "",
		"internal_solid_infill_pattern": "zig-zag", "sparse_infill_line_width": "110%"}`)
	want := "// @layer_height 0.1\n// @line_width 0.44\n// @walls 4\n// @solid_pattern rectilinear\n45\n" +
		"// Not previewed: sparse_infill_pattern spaghetti\n"
	if text != want || err != nil {
		t.Errorf("got %q, %v; want %q", text, err, want)
	}
	for _, bad := range []string{"", "[]", `{"filament_type": ["PLA"]}`} {
		if _, _, err := ApplyPreset("", bad); err == nil {
			t.Errorf("%q was taken as a preset", bad)
		}
	}
}

func FuzzPreset(f *testing.F) {
	f.Add(`{"sparse_infill_rotate_template": "+45/10", "wall_loops": ["4"], ` +
		`"sparse_infill_pattern": "x\n// @model y"}`)
	f.Fuzz(func(t *testing.T, preset string) {
		text, _, err := ApplyPreset("// @model cube 3\n0\n", preset)
		if err == nil && evaluate(text, source.Override("layer_height", "1")).settings.Text("model") != "cube 3" {
			t.Errorf("the preset changed the model: %q", text)
		}
	})
}
