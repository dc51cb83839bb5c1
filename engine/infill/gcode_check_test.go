package infill

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"weft/engine/toolpath"
)

func TestEveryPatternAgreesWithItsOwnSliceAndNotWithATurnedOne(t *testing.T) {
	for _, p := range sparsePatterns {
		design := slab + "// @density 25\n// @pattern " + p.name + "\n"
		s := withGCode(t, gcodeOf(design+"+23", ""))
		agreeing := s.check(design + "+23")
		if p.pattern.Symmetry() == 0 {
			if !strings.Contains(agreeing, "warning: nothing was compared") {
				t.Errorf("%s: %s", p.name, agreeing)
			}
			continue
		}
		near, far := 0.8, 1.3
		if strings.Contains(agreeing, "cannot be measured to 1°") {
			near, far = 2, 16
		}
		if (far > 2) != (p.pattern == toolpath.Gyroid) {
			t.Errorf("%s: %s", p.name, agreeing)
		}
		for turn, parts := range map[float64]bool{0: false, near: false, 180: false, far: true, -far: true} {
			said := s.check(fmt.Sprintf("%s// @direction %g\n+23", design, turn))
			if strings.Contains(said, "warning") != parts || strings.Contains(said, "agree") == parts {
				t.Errorf("%s, turned by %g°: %s", p.name, turn, said)
			}
		}
	}
}

func TestWhereASliceParts(t *testing.T) {
	const grid, gyroid = "// @pattern grid\n", "// @pattern gyroid\n"
	for _, c := range []struct{ sliced, design, want string }{
		{"30, 120", "210, 300", "hint: the angles of part.gcode agree with the design's to 1° in the 13 sparse layers"},
		{"10#8, 15#2, 10#10", "190", "warning: part.gcode parts from the design at layer 9, where its sparse lines " +
			"run at 15°, and the design's at 10°; it is more than 1° off in 2 of the 13 layers checked"},
		{"0, 90", "90, 0", "at layer 4, where its sparse lines run at 90°, and the design's at 0°"},
		{grid + "10", grid + "100", "hint: the angles"},
		{grid + "10", "10", "run at 10° and 100°, and the design's at 10°"},
		{"10", grid + "10", "layer 4, where its sparse lines run at 10°, and the design's at 10° and 100°; it seems"},
		{gyroid + "10", "10", "at layer 4, where its sparse lines run in curves"},
		{"10", gyroid + "55", "and the design's in curves"},
		{"// @pattern crosshatch\n0", "// @pattern crosshatch\n90", "13 of the 13 layers"},
		{"0", "0#9, M2, 0#9", "warning: part.gcode has sparse infill in 2 layers that the design makes solid, " +
			"first in layer 10"},
		{"0#9, M2, 0#9", "0", "in the 11 sparse layers checked; in 2 more there are no sparse lines"},
		{"// @density 0\n0", "0", "warning: nothing was compared"},
		{"0", "// @pattern lightning\n0", "warning: nothing was compared"},
		{"0", "// @density 100\n0", "warning: nothing was compared"},
		{"// @model box 24 20 5\n0", "0", "warning: part.gcode has 25 layers, up to 5 mm, and the design has 20"},
		{"// @model box 24 20 3\n0", "0", "warning: part.gcode has 15 layers"},
	} {
		s := withGCode(t, gcodeOf(slab+c.sliced, ""))
		said := s.check(slab + c.design)
		agrees := s.run("// @gcode part.gcode\n" + slab + c.design).Slice().Agrees
		if !strings.Contains(said, c.want) || agrees == strings.Contains(said, "warning") {
			t.Errorf("%q against %q, agreeing: %t\n got %s\nwant %s", c.sliced, c.design, agrees, said, c.want)
		}
	}
}

func TestCombinedInfillDoesNotPassForTheDesign(t *testing.T) {
	layers := strings.SplitAfter(gcodeOf(slab+"0, 90", ""), ";LAYER_CHANGE")
	for i := 4; i < 16; i += 2 {
		layers[i] = strings.ReplaceAll(layers[i], "Sparse infill", "Custom")
	}
	said := withGCode(t, strings.Join(layers, "")).check(slab + "0, 90")
	if !strings.Contains(said, "part.gcode has no infill in 6 layers that the design fills, first in layer 4") {
		t.Error(said)
	}
}

func TestATipTooThinToPrintIsNotAMissingLayer(t *testing.T) {
	dir := t.TempDir()
	writeWedge(t, dir, 10)
	design := "// @model " + filepath.Join(dir, "my wedge.obj") + "\n0"
	s := withGCode(t, gcodeOf(design, ""))
	if said := s.check(design); strings.Contains(said, "warning") || len(s.gcode.stack.Layers) >= 50 {
		t.Errorf("%d layers: %s", len(s.gcode.stack.Layers), said)
	}
}

func BenchmarkKeystrokeBesideASlice(b *testing.B) {
	const design = "// @model box 40 40 200\n// @pattern grid\n"
	s := withGCode(b, gcodeOf(design+"+1", ""))
	s.check(design + "+1")
	for b.Loop() {
		s.check(design + "+2")
	}
}
