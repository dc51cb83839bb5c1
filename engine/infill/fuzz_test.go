package infill

import (
	"bytes"
	"testing"

	"weft/engine/internal/threemf/threemftest"
	"weft/engine/source"
)

// FuzzProject takes a project with any settings through an import, the chooser, a twist and both exports.
func FuzzProject(f *testing.F) {
	f.Add(false, orcaSettings)
	f.Add(false, `{"raft_layers": "2", "align_infill_direction_to_model": "1", "extra_solid_infills": "5#2",
		"sparse_infill_rotate_template": "0,60 // x", "sparse_infill_line_width": "110%", "fill_multiline": "2"}`)
	f.Add(true, prusaSettings+"; infill_extrusion_width = 200%\n; raft_layers = 1\n")
	f.Fuzz(func(t *testing.T, isPrusa bool, settings string) {
		project := threemftest.Orca
		if isPrusa {
			project = threemftest.Prusa
		}
		d := open(t, project(settings, threemftest.Cube("A", 3), threemftest.Cube("B", 2)).Save(t))
		if len(d.Files()) != 1 {
			t.Fatalf("the settings name other files: %q", d.text)
		}
		text, _ := d.Choices()[1].Apply(d.text)
		twisted := evaluate(WithTemplate(text, "+1"))
		twisted.Report()
		if twisted.diagnostics.HasErrors() || twisted.CanWriteProject() != nil {
			return
		}
		if err := twisted.WritePreset(new(bytes.Buffer), "twist"); err != nil {
			t.Fatal(err)
		}
		back := open(t, exportedProject(t, twisted).Save(t), source.Override("object", "B"))
		if !isPrusa && back.Template() != "+1" {
			t.Errorf("the twist comes back as %q", back.text)
		}
	})
}

// FuzzSlice shows any G-code as the model, and holds it against a design.
func FuzzSlice(f *testing.F) {
	const design = "// @model box 6 6 0.6\n// @walls 1\n// @bottom_layers 1\n// @top_layers 0\n"
	f.Add(gcodeOf(design+"+20", "a"), uint8(0))
	f.Add(";LAYER:0\n;TYPE:SUPPORT\nG1 X9 Z.2 E1\n;LAYER:1\n;TYPE:FILL\nG2 I9 Z.7 E2\n", uint8(8))
	f.Fuzz(func(t *testing.T, gcode string, pattern uint8) {
		s := withGCode(t, gcode)
		patternLine := "// @pattern " + sparsePatterns[int(pattern)%len(sparsePatterns)].name + "\n"
		for _, text := range []string{"// @model part.gcode", design + patternLine + "// @gcode part.gcode\n+20"} {
			d := s.run(text)
			d.Report()
			d.Curve()
			for i := range d.Plan.Layers {
				d.DescribeLayer(i)
			}
			if _, err := d.Survey(t.Context(), nil); err != nil {
				t.Fatal(err)
			}
			if d.Slice() == nil && !d.diagnostics.HasErrors() {
				t.Errorf("%q shows no slice, and does not say why", text)
			}
		}
	})
}
