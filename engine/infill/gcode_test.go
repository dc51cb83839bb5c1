package infill

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"weft/engine/geom"
	"weft/engine/internal/threemf/threemftest"
	"weft/engine/source"
	"weft/engine/toolpath"
)

// gcodeOf writes a design as a slicer would, away from the origin and under a label if one is given.
func gcodeOf(text, label string) string {
	plan := evaluate(text).Plan
	names := map[toolpath.Role]string{toolpath.Sparse: "Sparse infill", toolpath.Wall: "Outer wall"}
	var out strings.Builder
	var tracer toolpath.Tracer
	out.WriteString("M83\n;WIDTH:0.45\n")
	for i := range plan.Layers {
		fmt.Fprintf(&out, ";LAYER_CHANGE\n;Z:%.3f\n; printing object %s\n", plan.Top(i), label)
		for _, bead := range tracer.Trace(plan, i, toolpath.Infill|toolpath.Shells|toolpath.Wall).Beads {
			role, named := names[bead.Role]
			if !named {
				role = "Internal solid infill"
			}
			a, b := bead.A.Add(geom.Pt(100, 80)), bead.B.Add(geom.Pt(100, 80))
			fmt.Fprintf(&out, ";TYPE:%s\nG0 X%.3f Y%.3f\nG1 X%.3f Y%.3f E.1\n", role, a.X, a.Y, b.X, b.Y)
		}
	}
	return out.String()
}

// slicedDocument is a document with a file called part.gcode beside it.
type slicedDocument struct {
	Evaluator
	t   testing.TB
	dir string
}

func withGCode(t testing.TB, gcode string) *slicedDocument {
	s := &slicedDocument{t: t, dir: t.TempDir()}
	s.save("part.gcode", gcode)
	return s
}

func (s *slicedDocument) save(name, content string) {
	if err := os.WriteFile(filepath.Join(s.dir, name), []byte(content), 0o600); err != nil {
		s.t.Fatal(err)
	}
}

func (s *slicedDocument) run(text string) *Design {
	return s.Evaluate(s.t.Context(), source.Input{Text: text, Dir: s.dir})
}

// check returns what is said at the gcode setting of a design, a diagnostic to a line.
func (s *slicedDocument) check(design string) string {
	const setting = "// @gcode part.gcode\n"
	var said []string
	for _, diagnostic := range s.run(setting + design).Diagnostics() {
		if diagnostic.Span.Start < len(setting) {
			said = append(said, diagnostic.Severity.String()+": "+diagnostic.Message)
		}
	}
	return strings.Join(said, "\n")
}

// slab has 20 layers, of which 13 are sparse.
const slab = "// @model box 24 20 4\n// @walls 1\n"

func TestGCodeAsAModelHasTheBeadsAndAnglesThatWereSliced(t *testing.T) {
	const sliced = slab + "+17"
	want, got := evaluate(sliced), withGCode(t, gcodeOf(sliced, "")).run("// @model part.gcode")
	if len(got.Diagnostics()) > 0 || len(got.Plan.Layers) != 20 || math.Abs(got.Plan.Size.X-24) > 0.01 {
		t.Fatalf("%s of %v: %v", got.Summary(), got.Plan.Size, got.Diagnostics())
	}
	var recorded, laid toolpath.Tracer
	for i, layer := range got.Report().(report).Layers {
		angle := want.Plan.Courses[i].Infill.Angle
		if want.Plan.AllShell(i) {
			angle = want.Plan.Courses[i].Shell.Angle
		}
		if math.Abs(layer.Angle-math.Mod(angle, 180)) > 0.02 || math.Abs(layer.Area-24*20) > 0.1 {
			t.Errorf("layer %d is %+v, want %g°", i+1, layer, angle)
		}
		const roles = toolpath.Infill | toolpath.Shells | toolpath.Wall
		isSame := func(a, b toolpath.Bead) bool { return a.Role == b.Role && a.A.Dist(b.A)+a.B.Dist(b.B) < 0.003 }
		if !slices.EqualFunc(recorded.Trace(got.Plan, i, roles).Beads, laid.Trace(want.Plan, i, roles).Beads, isSame) {
			t.Errorf("layer %d has other beads", i+1)
		}
	}
	gotSurvey, _ := got.Survey(t.Context(), nil)
	wantSurvey, _ := want.Survey(t.Context(), nil)
	if math.Abs(gotSurvey.Volume/wantSurvey.Volume-1) > 1e-3 ||
		math.Abs(got.Plan.LongestRun(9).Length-want.Plan.LongestRun(9).Length) > 0.02 {
		t.Errorf("the survey is %+v, want %+v", gotSurvey, wantSurvey)
	}
}

func TestVariableHeightsAreKept(t *testing.T) {
	gcode := "M83\n;TYPE:FILL\n"
	for _, z := range []float64{0.3, 0.4, 0.5, 0.8} {
		gcode += fmt.Sprintf(";LAYER:0\nG0 X0 Y0 Z%g\nG1 X9 Y9 E1\n", z)
	}
	s := withGCode(t, gcode)
	d := s.run("// @model part.gcode")
	if d.Plan.Top(3) != 0.8 || d.Plan.Bottom(3) != 0.5 || d.DescribeLayer(3) != "Layer 4 at 0.8 mm: 45°" ||
		!strings.Contains(fmt.Sprint(d.Diagnostics()), "variable, from 0.1 mm to 0.3 mm") {
		t.Errorf("%s: %v", d.DescribeLayer(3), d.Diagnostics())
	}
	said := s.check("// @model box 9 9 0.6\n// @first_layer_height 0.3\n// @layer_height 0.1\n45")
	if !strings.Contains(said, "in 1 layer: layer 4 is 0.3 mm high there, and 0.1 mm here") {
		t.Error(said)
	}
}

func TestGCodeAsAModelIsNoDesign(t *testing.T) {
	d := withGCode(t, gcodeOf(slab+"0", "")).run("// @model part.gcode\n// @density 40\n+30")
	said := fmt.Sprint(d.Diagnostics())
	if !strings.Contains(said, "the template does nothing") || !strings.Contains(said, "density does nothing") {
		t.Error(said)
	}
	if handoff := d.Handoff(); handoff.Template != "" || len(handoff.Notes) != 1 {
		t.Errorf("it hands over %+v", handoff)
	}
	if err := d.WritePreset(io.Discard, ""); !errors.Is(err, errNoDesign) {
		t.Errorf("writing a preset gives %v", err)
	}
}

func TestTheObjectIsPickedByItsLabel(t *testing.T) {
	s := withGCode(t, gcodeOf(slab+"10", "Box id:0 copy 0")+gcodeOf(slab+"50", "lid.stl id:1 copy 0"))
	for object, want := range map[string]string{
		"box": "hint: the angles of Box in part.gcode agree",
		"1":   "hint: the angles of Box in part.gcode agree",
		"Lid": "warning: lid.stl in part.gcode parts from the design at layer 4",
		"cup": `warning: part.gcode has no object "cup", so all 2 are shown together; it has 1 (Box) and 2 (lid.stl)`,
	} {
		if said := s.check(slab + "// @object " + object + "\n10"); !strings.HasPrefix(said, want) {
			t.Errorf("%s: %s", object, said)
		}
	}
	if said := s.check(slab + "10"); !strings.Contains(said, "2 objects") || !strings.Contains(said, "run at 50°") {
		t.Errorf("one wrong object of two: %s", said)
	}
}

func TestThePlateIsPicked(t *testing.T) {
	const info = `<config><plate><metadata key="index" value="3"/><object name="Lid"/></plate></config>`
	path := threemftest.Members{
		"Metadata/plate_1.gcode":     gcodeOf(slab+"10", ""),
		"Metadata/plate_3.gcode":     gcodeOf(slab+"30", "Lid"),
		"Metadata/slice_info.config": info,
	}.Save(t)
	s := withGCode(t, "")
	for _, c := range []struct {
		setting, said string
		angle         float64
	}{
		{"", "the first is shown; set plate to 1 or 3", 10},
		{"// @plate 3", "[]", 30},
		{"// @object Lid", "[]", 30},
		{"// @plate 2", "no G-code for plate 2; choose 1 or 3", 0},
	} {
		d := s.run("// @model " + path + "\n" + c.setting)
		hasAngle := c.angle == 0 || d.Slice().Layers[9].Angle == c.angle
		if !strings.Contains(fmt.Sprint(d.Diagnostics()), c.said) || !hasAngle {
			t.Errorf("%q: %v", c.setting, d.Diagnostics())
		}
	}
}

func TestAProjectsObjectIsFoundByItsNameAndNotItsNumber(t *testing.T) {
	cube := func(name string) threemftest.Object { return threemftest.Cube(name, 4) }
	project := threemftest.Orca("", cube("Unsliced"), cube("Twin"), cube("Twin")).Save(t)
	const small = "// @model cube 4\n// @walls 0\n"
	s := withGCode(t, gcodeOf(small+"10", "Twin id:1 copy 0")+gcodeOf(small+"50", "Twin id:2 copy 0"))
	for object, angle := range map[int]int{2: 10, 3: 50} {
		said := s.check(fmt.Sprintf("// @model %s\n// @object %d\n%d", project, object, angle))
		if !strings.Contains(said, "agree") || strings.Contains(said, "warning") {
			t.Errorf("object %d: %s", object, said)
		}
	}
}

func TestGCodeIsReadAgainOnlyWhenItChanges(t *testing.T) {
	const head = slab + "// @gcode part.gcode\n"
	s := withGCode(t, gcodeOf(slab+"10", "a")+gcodeOf(slab+"10", "b"))
	first := s.run(head + "10")
	swatch := s.gcode.swatch
	if !slices.Contains(first.Files(), filepath.Join(s.dir, "part.gcode")) {
		t.Errorf("only %q are watched", first.Files())
	}
	if s.run(head+"20").Slice().Design.Plan != first.Slice().Design.Plan || s.gcode.swatch != swatch {
		t.Error("typing did the work again")
	}
	if s.run(head+"// @object b\n").Slice().stack.print != first.Slice().stack.print {
		t.Error("choosing an object read the file again")
	}
	s.save("part.gcode", "GCDE")
	if d := s.run(head + "10"); !d.Diagnostics().HasErrors() || d.Slice() != nil || len(d.Plan.Layers) != 20 {
		t.Errorf("a file that went bad gives %v", d.Diagnostics())
	}
}
