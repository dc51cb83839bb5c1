package infill

import (
	"context"
	"errors"
	"slices"

	"weft/engine/internal/gcode"
	"weft/engine/mesh"
	"weft/engine/source"
	"weft/engine/toolpath"
)

// Slice is G-code that a document shows: as its model, or beside its design.
type Slice struct {
	Title  string  // the file's name, with the object's if the file has several
	Design *Design // whose plan has the G-code's beads; where that is the model, the document's own
	Layers []MeasuredLayer
	Agrees bool // it was compared with a design, and that gave no warning

	stack   *recordedStack
	checked int // how many layers were held against a design
}

// MeasuredLayer is what was found of a layer's sparse lines.
type MeasuredLayer struct {
	// Angle is from 0 up to 180 in a model. Beside a design, it is the design's angle
	// plus the turn that would lay the design's lines on the slice's.
	Angle float64
	Known bool // false where there are no sparse lines, or they have no direction
	Parts bool // the layer is not as the design has it
}

// Slice returns the document's G-code, or nil if it has none.
func (d *Design) Slice() *Slice { return d.slice }

// showGCode makes the design that of its model, if that is G-code, and reports whether it is.
func (e *Evaluator) showGCode(ctx context.Context, in source.Input, d *Design, sparse *template) bool {
	if !gcode.Is(in.Path(d.settings.Text("model"))) {
		return false
	}
	e.dropSlicing()
	e.project.drop()
	stack := e.gcode.read(ctx, in, d, "model")
	if stack == nil {
		d.setRecordedPlan(&toolpath.Plan{Body: toolpath.NewBody(&mesh.Sliced{}, d.settings.spec)})
		return true
	}
	d.showStack(stack)
	if len(sparse.instructions) > 0 {
		d.diagnostics.Warnf(sparse.instructions[0].span, "the template does nothing, since the model is G-code, "+
			"whose lines are already laid; to hold it against the slice, name the part in model and %s in gcode",
			stack.file)
	}
	d.reportIdleSettings(stack)
	d.reportMeasures(stack)
	return true
}

// showStack makes the design a view of recorded layers.
func (d *Design) showStack(stack *recordedStack) {
	d.setRecordedPlan(stack.planAt(d.settings.spec.Width))
	d.slice = &Slice{Title: stack.title(), Design: d, Layers: stack.measured, stack: stack}
}

// setRecordedPlan gives the design a plan that no instruction made.
func (d *Design) setRecordedPlan(plan *toolpath.Plan) {
	d.Plan = plan
	d.sparse = &schedule{template: &template{place: inPlace}}
	d.solid = &schedule{template: d.sparse.template}
	for _, course := range plan.Courses {
		d.sparse.steps = append(d.sparse.steps, step{angle: course.Infill.Angle, instruction: -1})
		d.solid.steps = append(d.solid.steps, step{angle: course.Shell.Angle, instruction: -1})
	}
}

// reportIdleSettings points out the settings that G-code has already settled.
func (d *Design) reportIdleSettings(stack *recordedStack) {
	used := []string{"model", "object", "plate", "filament_diameter", "filament_density"}
	if stack.print.Width == 0 {
		used = append(used, "line_width")
		if !d.settings.has("line_width") {
			d.diagnostics.Hintf(d.settings.at("model"), "%s does not say how wide its lines are, "+
				"so they are taken as %s; set line_width to change that", stack.file, millimetres(d.Plan.Width))
		}
	}
	for _, spec := range Settings() {
		if d.settings.has(spec.Key) && !slices.Contains(used, spec.Key) {
			d.diagnostics.Warnf(d.settings.at(spec.Key), "%s does nothing, since the model is G-code", spec.Key)
		}
	}
}

// reportMeasures says where the measured angles and heights are not what they seem.
func (d *Design) reportMeasures(stack *recordedStack) {
	at := d.settings.at("model")
	sparse, curved := 0, 0
	thinnest, thickest := stack.Height, stack.Height
	for i, lines := range stack.sparse {
		if len(lines) > 0 {
			sparse++
		}
		if len(lines) > 0 && !lines[0].Straight() {
			curved++
		}
		if i >= stack.firstSureHeight() && i > 0 {
			thinnest = min(thinnest, d.Plan.Top(i)-d.Plan.Bottom(i))
			thickest = max(thickest, d.Plan.Top(i)-d.Plan.Bottom(i))
		}
	}
	switch {
	case sparse == 0:
		d.diagnostics.Hintf(at, "%s has no sparse lines to measure, so the angles are those of its solid infill",
			stack.title())
	case curved > 0:
		d.diagnostics.Hintf(at, "the sparse lines are curved in %s, where the angle is only their mean direction, "+
			"if they have one", source.Plural(curved, "layer"))
	}
	if thickest-thinnest > heightTolerance {
		d.diagnostics.Hintf(at, "the layer heights are variable, from %s to %s; each layer is drawn at its own",
			fineMillimetres(thinnest), fineMillimetres(thickest))
	}
}

// firstSureHeight returns the first layer whose height the G-code shows truly.
func (s *recordedStack) firstSureHeight() int {
	if s.Raised {
		return 2
	}
	return 0
}

func fineMillimetres(length float64) string { return source.FormatNumber(length, 3) + " mm" }

var errNoDesign = errors.New("the model is G-code, so its angles are measurements, " +
	"and there is no design to give to a slicer; open the part or its project, and write a template")

// CanHandOver returns an error if the design is only a view of G-code, and so has nothing for a slicer.
func (d *Design) CanHandOver() error {
	if d.Plan.Recording != nil {
		return errNoDesign
	}
	return nil
}
