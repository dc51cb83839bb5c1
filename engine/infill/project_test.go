package infill

import (
	"bytes"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"weft/engine/internal/threemf"
	"weft/engine/internal/threemf/threemftest"
	"weft/engine/source"
)

const orcaSettings = `{"print_settings_id": "Stock", "version": "2.3.1", "outer_wall_speed": "123",
	"different_settings_to_system": ["outer_wall_speed", "", ""], "layer_height": "0.25",
	"initial_layer_print_height": "0.25", "sparse_infill_pattern": "grid", "sparse_infill_density": "20%",
	"sparse_infill_line_width": "0.45", "wall_loops": "2", "top_shell_layers": "3", "top_shell_thickness": "1",
	"bottom_shell_layers": "3", "bottom_shell_thickness": "0", "infill_direction": "45",
	"solid_infill_direction": "45"}`

const prusaSettings = "; fill_pattern = stars\n; fill_density = 20%\n; fill_angle = 30\n; layer_height = 0.25\n" +
	"; first_layer_height = 0.25\n; perimeters = 3\n"

func override(key, value string) threemf.Setting { return threemf.Setting{Key: key, Value: value} }

// twoObjects has a cube with the project's settings, and a smaller one with its own.
func twoObjects() threemftest.Members {
	lid := threemftest.Cube("Lid", 10,
		override("sparse_infill_density", "40%"), override("sparse_infill_rotate_template", "0,60"))
	lid.Plate = 2
	return threemftest.Orca(orcaSettings, threemftest.Cube("Cube", 20), lid)
}

// exportedProject writes a design's project, and returns the members of the copy.
func exportedProject(t *testing.T, d *Design) threemftest.Members {
	t.Helper()
	var file bytes.Buffer
	if err := d.WriteProject(t.Context(), &file); err != nil {
		t.Fatal(err)
	}
	return threemftest.Unzip(t, file.Bytes())
}

func changedMembers(before, after threemftest.Members) []string {
	var changed []string
	for name, content := range after {
		if before[name] != content {
			changed = append(changed, name)
		}
	}
	slices.Sort(changed)
	return changed
}

func samePrint(a, b *Design) bool {
	return a.Plan.Spec == b.Plan.Spec && a.Plan.Layering == b.Plan.Layering &&
		slices.Equal(a.Plan.Courses, b.Plan.Courses)
}

func TestAProjectOpensOnOneObjectWithItsOwnSettings(t *testing.T) {
	path := twoObjects().Save(t)
	cube := open(t, path)
	if cube.Plan.Size.X != 20 || cube.Plan.Density != 0.2 || cube.Plan.TopLayers != 4 || len(cube.Plan.Layers) != 80 {
		t.Errorf("the first object is %v, with %+v", cube.Plan.Size, cube.Plan.Spec)
	}
	if cube.diagnostics.Count(source.Warning) > 0 || !says(cube, source.Hint, "of the 2 objects") {
		t.Errorf("it says %v", cube.diagnostics)
	}
	for _, value := range []string{"Lid", "lid", "2"} {
		lid := open(t, path, source.Override("object", value))
		if lid.Plan.Size.X != 10 || lid.Plan.Density != 0.4 || !sameAngles(anglesOf(lid)[:3], []float64{0, 60, 0}) {
			t.Errorf("object %s is %v, from\n%s", value, lid.Plan.Size, lid.text)
		}
	}
	if d := open(t, path, source.Override("object", "Lod")); !says(d, source.Error, "1 (Cube) and 2 (Lid)") {
		t.Errorf("an unknown object gives %v", d.diagnostics)
	}
	all := evaluate("// @model " + path)
	if !says(all, source.Warning, "count as one model") || all.CanWriteProject() == nil {
		t.Errorf("with no object it says %v", all.diagnostics)
	}
}

func TestADocumentThatOnlyNamesAProjectIsOfferedItsSettings(t *testing.T) {
	path := threemftest.Orca(orcaSettings, threemftest.Cube("Cube", 9, override("solid_infill_direction", "5"))).Save(t)
	d := evaluate("// @model " + path + "\n45")
	namesBoth := says(d, source.Hint, "pattern grid") && says(d, source.Hint, "solid_template 5, 95")
	if len(d.diagnostics) != 1 || !namesBoth {
		t.Fatalf("it says %v", d.diagnostics)
	}
	fixed := evaluate(d.diagnostics[0].Fix.Edit.Apply(d.text))
	if !samePrint(fixed, open(t, path)) || len(fixed.diagnostics) > 0 {
		t.Errorf("the fix gives\n%s%v", fixed.text, fixed.diagnostics)
	}
}

func TestEveryObjectCanBeNamed(t *testing.T) {
	list := names{"Twin", "Twin", "", "1", "a // b", " pad", "= sign", "two\nlines", `"quoted"`, "Côté", "côté", "9"}
	for i := range list {
		text := withSetting("", "object", list.value(i))
		if got := list.find(evaluate(text).settings.Text("object")); got != i {
			t.Errorf("%q is written as %q, which picks number %d", list[i], text, got+1)
		}
	}
}

func TestWhatAnObjectHasThatIsNotShown(t *testing.T) {
	box := threemftest.Box(0, 0, 0, 9, 9, 9)
	dense := []threemf.Setting{override("sparse_infill_density", "50%")}
	for words, object := range map[string]threemftest.Object{
		"1 modifier, which the preview does not show; the infill there may differ (sparse_infill_density 50%)": {
			Parts: []threemftest.Part{{Triangles: box}, {Kind: threemf.Modifier, Triangles: box, Overrides: dense}},
		},
		"infill settings of their own": {
			Parts: []threemftest.Part{{Triangles: box}, {Triangles: box, Overrides: dense}},
		},
		"different filaments": {Parts: []threemftest.Part{
			{Triangles: box}, {Triangles: box, Overrides: []threemf.Setting{override("extruder", "2")}},
		}},
		"combined infill": threemftest.Cube("Cube", 9, override("infill_combination", "1")),
		"switched off":    {Parts: []threemftest.Part{{Triangles: box}}, Items: []string{`printable="0"`}},
	} {
		if d := open(t, threemftest.Orca(orcaSettings, object).Save(t)); !says(d, source.Warning, words) {
			t.Errorf("want %q, got %v", words, d.diagnostics)
		}
	}
	onePart := threemftest.Object{Parts: []threemftest.Part{{Triangles: box, Overrides: dense}}}
	if d := open(t, threemftest.Orca(orcaSettings, onePart).Save(t)); d.Plan.Density != 0.5 || len(d.diagnostics) > 0 {
		t.Errorf("the settings of an only part give %v, %v", d.Plan.Density, d.diagnostics)
	}
	d := open(t, threemftest.Orca("{", threemftest.Cube("Cube", 9)).Save(t))
	if !says(d, source.Warning, "truncated") || d.diagnostics.HasErrors() || d.CanWriteProject() == nil {
		t.Errorf("damaged settings give %v", d.diagnostics)
	}
}

func TestInfillThatIsAlignedToTheModelTurnsWithIt(t *testing.T) {
	cube := threemftest.Cube("Cube", 9, override("align_infill_direction_to_model", "1"))
	cube.Items = []string{`transform="0 1 0 -1 0 0 0 0 1 0 0 0"`}
	d := open(t, threemftest.Orca(orcaSettings, cube).Save(t))
	if math.Abs(anglesOf(d)[0]-135) > 1e-6 || !says(d, source.Hint, "90°") || d.Handoff().Template != "45" {
		t.Errorf("got %v, handed over as %s, with %v", anglesOf(d)[0], d.Handoff().Template, d.diagnostics)
	}
	d = evaluate("// @direction 5\n" + d.text)
	if back := open(t, exportedProject(t, d).Save(t)); !samePrint(back, d) {
		t.Errorf("a listed template comes back as %s", back.text)
	}
}

func TestAnExportChangesOneObjectAndNothingElse(t *testing.T) {
	project := twoObjects()
	path := project.Save(t)
	cube, lid := open(t, path), open(t, path, source.Override("object", "Lid"))
	if changed := changedMembers(project, exportedProject(t, lid)); len(changed) > 0 {
		t.Errorf("with no edit, the export changes %v", changed)
	}
	design := evaluate("// @walls 4\n// @multiline 2\n" + WithTemplate(lid.text, `+45N0.2", #3, M`))
	exported := exportedProject(t, design)
	if changed := changedMembers(project, exported); !slices.Equal(changed, []string{threemftest.OrcaConfig}) {
		t.Errorf("the export changes %v", changed)
	}
	path = exported.Save(t)
	back := open(t, path, source.Override("object", "Lid"))
	isSame := back.Plan.Spec == design.Plan.Spec && sameAngles(back.sparse.angles(), design.sparse.angles())
	if !isSame || back.solidLayerList() != design.solidLayerList() || !samePrint(open(t, path), cube) {
		t.Errorf("it comes back as\n%s", back.text)
	}
}

func TestTheOnlyObjectsDesignGoesIntoTheProjectsSettings(t *testing.T) {
	project := threemftest.Orca(orcaSettings, threemftest.Cube("Cube", 9))
	design := evaluate(WithTemplate(open(t, project.Save(t)).text, "+1"), source.Override("density", "5"))
	exported := exportedProject(t, design)
	const keys = `"outer_wall_speed;sparse_infill_density;sparse_infill_rotate_template"`
	changed := changedMembers(project, exported)
	if !slices.Equal(changed, []string{threemftest.OrcaSettings}) || !strings.Contains(exported[changed[0]], keys) {
		t.Errorf("the export changes %v, and has %s", changed, exported[threemftest.OrcaSettings])
	}
	if back := open(t, exported.Save(t)); !samePrint(back, design) {
		t.Errorf("it comes back as\n%s", back.text)
	}
	preset, _ := exportedPreset(t, design, "x")
	if preset["inherits"] != "Stock" || preset["outer_wall_speed"] != "123" || preset["sparse_infill_density"] != "5%" {
		t.Errorf("as a preset it is %v", preset)
	}
}

func TestTheFirstLayerIsSharedByAllObjects(t *testing.T) {
	d := open(t, twoObjects().Save(t), source.Override("first_layer_height", "0.3"))
	lid := open(t, exportedProject(t, d).Save(t), source.Override("object", "Lid"))
	if !says(d, source.Warning, "for all 2 objects") || lid.Plan.First != 0.3 {
		t.Errorf("it says %v, and the other object's first layer is %v", d.diagnostics, lid.Plan.First)
	}
}

func TestSlicersWithoutTemplates(t *testing.T) {
	prusa := open(t, threemftest.Prusa(prusaSettings, threemftest.Cube("Cube", 9, override("perimeters", "1"))).Save(t))
	if prusa.settings.patternName != "tri-hexagon" || prusa.Plan.Walls != 1 || prusa.solid.angles()[1] != 120 {
		t.Errorf("a PrusaSlicer project opens as\n%s", prusa.text)
	}
	toBambu := strings.NewReplacer("2.3.1", "02.01.00.59", "solid_infill_direction", "other")
	bambu := open(t, threemftest.Orca(toBambu.Replace(orcaSettings), threemftest.Cube("Cube", 9)).Save(t))
	for program, d := range map[string]*Design{"PrusaSlicer": prusa, "Bambu Studio": bambu} {
		if d.diagnostics.Count(source.Warning) > 0 {
			t.Errorf("%s's project says %v", program, d.diagnostics)
		}
		twisted := evaluate(WithTemplate(d.text, "+1"))
		if !says(twisted, source.Warning, program+" has no rotation templates") ||
			twisted.Handoff().ProjectNotes == nil {
			t.Errorf("a twist for %s says %v", program, twisted.diagnostics)
		}
		turned := evaluate(WithTemplate(d.text, "10"))
		if !says(turned, source.Warning, "print the shells at 10, 100") {
			t.Errorf("another direction for %s says %v", program, turned.diagnostics)
		}
		turned = evaluate(turned.text, source.Override("solid_template", "10, 100"))
		back := open(t, exportedProject(t, turned).Save(t))
		if turned.diagnostics.Count(source.Warning) > 0 || !samePrint(back, turned) {
			t.Errorf("another direction for %s says %v, and comes back as\n%s", program, turned.diagnostics, back.text)
		}
	}
	solid := exportedProject(t, evaluate(prusa.text, source.Override("density", "100")))[threemftest.PrusaSettings]
	if !strings.Contains(solid, "fill_pattern = rectilinear") {
		t.Errorf("PrusaSlicer would refuse these settings:\n%s", solid)
	}
	crosshatch := evaluate(prusa.text, source.Override("pattern", "crosshatch"))
	if !says(crosshatch, source.Warning, "PrusaSlicer has no pattern crosshatch") {
		t.Errorf("got %v", crosshatch.diagnostics)
	}
}

func TestChoosingKeepsOnlyWhatTheUserChanged(t *testing.T) {
	path := twoObjects().Save(t)
	cube := open(t, path)
	choices := cube.Choices()
	if len(choices) != 2 || !cube.IsFor(choices[0]) || choices[1].Detail() != "plate 2, grid, 40%" {
		t.Fatalf("got %v", choices)
	}
	text, kept := choices[1].Apply(cube.text)
	if !samePrint(evaluate(text), open(t, path, source.Override("object", "Lid"))) || kept != nil {
		t.Errorf("an untouched document becomes\n%s", text)
	}
	text, _ = choices[0].Apply(text)
	if text != cube.text {
		t.Errorf("choosing back gives\n%s", text)
	}
	text, kept = choices[1].Apply("// @walls 5\n" + WithTemplate(cube.text, "+1 // slowly"))
	lid := evaluate(text)
	hasBoth := lid.Plan.Walls == 5 && strings.HasSuffix(text, "+1 // slowly\n") && lid.Plan.Density == 0.4
	if !hasBoth || !slices.Equal(kept, []string{"template", "walls"}) {
		t.Errorf("an edited document keeps %v, and becomes\n%s", kept, text)
	}
	thumbnail := new(Evaluator).Evaluate(t.Context(), choices[1].Document())
	if thumbnail.Plan.Size.X != 10 || thumbnail.Plan.Density != 0.4 {
		t.Errorf("the thumbnail is of %v, with %v", thumbnail.Plan.Size, thumbnail.diagnostics)
	}
}

func TestAnArchiveIsReadOnceUntilItChanges(t *testing.T) {
	path := twoObjects().Save(t)
	first := open(t, path)
	if second := open(t, path, source.Override("object", "Lid")); second.project != first.project {
		t.Error("another object read the archive again")
	}
	other := threemftest.Orca(orcaSettings, threemftest.Cube("Cube", 7)).Save(t)
	if err := os.Rename(other, path); err != nil {
		t.Fatal(err)
	}
	if size := evaluate(first.text).Plan.Size.X; size != 7 {
		t.Errorf("after the file has changed, the cube is %v mm", size)
	}
}

// BenchmarkChooseObject goes to and fro between two small objects of a project that also has a large one.
func BenchmarkChooseObject(b *testing.B) {
	var large threemftest.Part
	for i := range 20_000 {
		large.Triangles = append(large.Triangles, threemftest.Box(float32(i%200), float32(i/200), 0, 0.5, 0.5, 1)...)
	}
	path := threemftest.Orca(orcaSettings, threemftest.Cube("A", 20), threemftest.Cube("B", 10),
		threemftest.Object{Name: "Large", Parts: []threemftest.Part{large}}).Save(b)
	var e Evaluator
	show := func(object string) {
		d := e.Evaluate(b.Context(), source.Input{Text: "// @model " + path + "\n// @object " + object})
		if len(d.Plan.Layers) == 0 {
			b.Fatal(d.diagnostics)
		}
	}
	show("B")
	for i := 0; b.Loop(); i++ {
		show([]string{"A", "B"}[i%2])
	}
}
