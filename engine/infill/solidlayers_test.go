package infill

import (
	"slices"
	"testing"

	"weft/engine/source"
)

func TestSolidLayersFollowTheSolidTemplate(t *testing.T) {
	for value, want := range map[string][]int{
		"5":           {5, 10},
		"5#2":         {5, 6, 10, 11},
		"0,5":         {5},
		"2, 7#3, 8":   {2, 7, 8, 9},
		"0":           nil,
		"11#99999, 0": {11, 12},
	} {
		d := evaluate("0", source.Override("model", "box 9 9 2.4"), source.Override("solid_layers", value))
		var got []int
		for i, course := range d.Plan.Courses {
			if course.Infill == course.Shell {
				got = append(got, i+1)
			}
		}
		if !slices.Equal(got, want) || len(d.diagnostics) > 0 {
			t.Errorf("%q makes %v solid, want %v; %v", value, got, want, d.diagnostics)
		}
	}
	const text = "// @solid_layers 3,x#2,4"
	if found := evaluate(text).diagnostics; len(found) != 1 || found[0].Span.Of(text) != "x#2" {
		t.Errorf("got %v", found)
	}
}

func TestAtFullDensityEveryLayerIsSolidInfill(t *testing.T) {
	d := evaluate("// @density 100\n// @solid_template 10\n// @pattern gyroid\n+5")
	if course := d.Plan.Courses[50]; course.Infill != course.Shell || course.Shell.Angle != 10 {
		t.Errorf("got %+v", course)
	}
	if len(d.diagnostics) != 1 || !says(d, source.Warning, "solid") || d.layerReport(0).Angle != 5 {
		t.Errorf("it says %v, and reports %+v", d.diagnostics, d.layerReport(0))
	}
}

// The first case is as PrusaSlicer 2.5 slices it.
func TestAShellGetsLayersToReachItsThickness(t *testing.T) {
	for _, test := range []struct {
		text        string
		bottom, top int
	}{
		{"// @first_layer_height 0.35\n// @bottom_thickness 0.95\n// @top_thickness 1.1", 4, 6},
		{"// @bottom_thickness 0.2\n// @top_thickness 1", 3, 5},
		{"// @top_layers 0\n// @top_thickness 1", 3, 0},
	} {
		if plan := evaluate(test.text).Plan; plan.BottomLayers != test.bottom || plan.TopLayers != test.top {
			t.Errorf("%q gives %d and %d", test.text, plan.BottomLayers, plan.TopLayers)
		}
	}
	if angle := anglesOf(evaluate("// @top_thickness 2\n0#T, 90"))[4]; angle != 90 {
		t.Errorf("T has grown with the thickness: layer 5 is at %v", angle)
	}
}

func TestInstructionsThatNeverRunGetOneHint(t *testing.T) {
	for text, want := range map[string]string{
		"+30/100%\n+90/10":                      "+90/10",
		"0#99, 1, 2, 3*, 4":                     "2, 3*, 4",
		"0#99, 1":                               "",
		"// @solid_template 0#100, 5\n0":        "5",
		"// @model box 9 9 0.2\n0":              "",
		"// @model box 9 9 0.2\n10*, +5!, +1/9": "+1/9",
	} {
		got := ""
		for _, found := range evaluate(text).diagnostics {
			if found.Severity == source.Hint {
				got += found.Span.Of(text)
			}
		}
		if got != want {
			t.Errorf("%q has a hint at %q, want %q", text, got, want)
		}
	}
}
