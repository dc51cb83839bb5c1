package infill

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"weft/engine/source"
	"weft/engine/toolpath"
)

func degrees(angle float64) string { return source.FormatNumber(angle, 2) + "°" }

func millimetres(length float64) string { return source.FormatNumber(length, 2) + " mm" }

// Explain says what the instruction or setting at offset does.
func (d *Design) Explain(offset int) string {
	origin, s := d.OriginAt(offset), d.sparse
	if origin.Number < 0 {
		return d.explainSetting(offset)
	}
	subject := ""
	if origin.Shells {
		s = d.solid
		subject = "shells: "
	}
	in := &s.instructions[origin.Number]
	runs := slices.DeleteFunc(d.bands(s), func(b Band) bool { return b.Number != origin.Number })
	return subject + s.explain(in, runs)
}

func (s *schedule) explain(in *instruction, runs []Band) string {
	turn := degrees(math.Abs(in.angle)) + " anticlockwise"
	if in.angle < 0 {
		turn = degrees(-in.angle) + " clockwise"
	}
	var text string
	switch {
	case in.repeats == 0 && in.signed:
		text = "turn " + turn + " without spending a layer"
	case in.repeats == 0 && in.hasAngle:
		text = "set the angle to " + degrees(in.angle) + " without spending a layer"
	case in.repeats == 0:
		text = "do nothing: there is no angle, and a bare * covers no layer"
	case len(runs) == 0:
		return "never runs: the model ends before this instruction"
	default:
		text = s.explainRun(in, turn, runs[0])
	}
	switch {
	case in.repeats > 1:
		text += fmt.Sprintf("; %d times over from the same angle", in.repeats)
	case len(runs) > 1:
		text += fmt.Sprintf("; runs %d times, next at layer %d", len(runs), runs[1].First+1)
	}
	if in.once {
		text += "; on the first pass only"
	}
	return text
}

func (s *schedule) explainRun(in *instruction, turn string, run Band) string {
	layers := fmt.Sprintf("layer %d", run.First+1)
	several := run.Last > run.First
	if several {
		layers = fmt.Sprintf("layers %d–%d", run.First+1, run.Last+1)
	}
	if in.unit != nil {
		layers += " (" + millimetres(s.countOf(in)*in.unit.millimetres(s.layerStack)) + ")"
	}
	first, last := degrees(s.steps[run.First].angle), degrees(s.steps[run.Last].angle)
	var text string
	switch {
	case !in.signed && in.hasAngle:
		text = "lay " + layers + " at " + first
	case !in.signed:
		text = "stay at " + first + " for " + layers
	case in.joint != nil:
		text = "turn " + turn + " over " + layers + ", " + in.joint.Manner
	case in.unit != nil:
		text = "turn " + turn + " over " + layers + ", " + joints[0].Manner
	case several:
		text = "turn " + turn + " on each of " + layers
	default:
		text = "turn " + turn + " at " + layers
	}
	if in.signed && in.flipped {
		text += ", flipped top to bottom"
	}
	if in.signed {
		text += ": " + strings.Join(slices.Compact([]string{first, last}), " to ")
	}
	if in.solid != nil {
		text += "; as " + in.solid.name + " layers"
	}
	return text
}

// explainSetting adds figures to the settings that have any worth telling.
func (d *Design) explainSetting(offset int) string {
	on := func(key string) bool {
		setting, given := d.settings.Given(key)
		return given && !setting.Overrides() && setting.Line.Touches(offset)
	}
	plan := d.Plan
	number := source.FormatNumber
	switch {
	case len(plan.Layers) == 0:
		return ""
	case on("model"):
		return fmt.Sprintf("a model of %s × %s × %s and %s cm³, in %s",
			number(plan.Size.X, 2), number(plan.Size.Y, 2), millimetres(plan.Size.Z),
			number(d.modelVolume()/1000, 2), d.Summary())
	case on("layer_height"), on("first_layer_height"):
		return fmt.Sprintf("%s: the first of %s, and the rest of %s",
			d.Summary(), number(plan.First, 3)+" mm", number(plan.Height, 3)+" mm")
	case on("bottom_thickness"), on("top_thickness"):
		return fmt.Sprintf("shells of %s at the bottom, and %s at the top",
			source.Plural(plan.BottomLayers, "layer"), source.Plural(plan.TopLayers, "layer"))
	case (on("density") || on("line_width")) && plan.Density > 0:
		pitch := plan.Pitch(toolpath.Fill{Pattern: d.settings.pattern})
		return fmt.Sprintf("lines %s wide and %s apart", millimetres(plan.Width), millimetres(pitch))
	}
	return ""
}

// DescribeLayer says in a line what a layer's infill is.
func (d *Design) DescribeLayer(i int) string {
	if d.Plan.Recording != nil {
		return d.describeRecorded(i)
	}
	fill, kind := d.Plan.Courses[i].Infill, ""
	switch sign := d.solidSignOf(i); {
	case d.Plan.AllShell(i):
		fill, kind = d.Plan.Courses[i].Shell, ", shell"
	case sign != nil:
		kind = ", " + sign.name
	case d.followsSolidTemplate(i):
		kind = ", solid"
	}
	return fmt.Sprintf("Layer %d at %s: %s%s", i+1, millimetres(d.Plan.Top(i)), degrees(fill.Angle), kind) +
		d.slice.describeBeside(i)
}
