package infill

import (
	"fmt"
	"slices"
	"strings"

	"weft/engine/source"
)

// misreading is a form that OrcaSlicer 2.3.1 and later do not read as Weft does.
type misreading struct {
	form    string // goes on from "the slicer misreads "
	warning string // goes on from "OrcaSlicer "
	occurs  func(s *schedule, number int, in *instruction) bool
	respell func(in *instruction) string // nil where no other spelling means the same
}

var misreadings = []misreading{
	{
		form: "solid signs",
		warning: "no longer has solid signs, and would print this with no solid layer; " +
			"Copy for OrcaSlicer lists the angles and the solid layers instead",
		occurs: func(_ *schedule, _ int, in *instruction) bool { return in.solid != nil },
	},
	{
		form:    "B or T with a joint, a flip or a unit",
		warning: "covers only one layer where B or T has a joint, a flip or a unit; write the count as a number",
		occurs: func(_ *schedule, _ int, in *instruction) bool {
			return in.shell != "" && (in.joint != nil || in.flipped || in.unit != nil)
		},
	},
	{
		form:    "! before a joint or a count",
		warning: "loses the joint and the count that follow a !; put the ! last",
		occurs:  func(_ *schedule, _ int, in *instruction) bool { return in.onceTooEarly },
		respell: func(in *instruction) string { return strings.Replace(in.text, "!", "", 1) + "!" },
	},
	{
		form: "a repeat after the count",
		warning: "loses the joint and the count that come before a repeat; " +
			"put the repeat straight after the angle",
		occurs:  func(_ *schedule, _ int, in *instruction) bool { return in.repeatTooLate },
		respell: repeatAfterAngle,
	},
	{
		form: "a bare * on the last instruction",
		warning: "spends a layer on a bare * in the last instruction; " +
			"move it ahead of an instruction that covers layers",
		occurs: func(s *schedule, number int, in *instruction) bool {
			return in.repeats == 0 && number == len(s.instructions)-1
		},
	},
	{
		form: "$ over a length that is not a whole number of layers",
		warning: "comes to no angle where $ runs past the end of its range, as it does here; " +
			"give the count in whole layers",
		occurs: func(s *schedule, number int, _ *instruction) bool { return s.arcsineOverrun[number] },
	},
	{
		form: "a range that shrinks to nothing",
		warning: "comes to no angle here, since the range shrinks to nothing as it repeats; " +
			"give the count in whole layers",
		occurs: func(s *schedule, number int, _ *instruction) bool { return s.rangeVanished[number] },
	},
}

// repeatAfterAngle respells an instruction with its repeat straight after its angle.
func repeatAfterAngle(in *instruction) string {
	var angle, repeat, rest string
	for p := range parts(in.text, source.Span{End: len(in.text)}) {
		switch p.kind {
		case signPart, anglePart, percentPart:
			angle += p.text
		case starPart, repeatPart:
			repeat += p.text
		default:
			rest += p.text
		}
	}
	if strings.IndexAny(rest, ".0123456789") == 0 {
		return "" // the count would run into the repeat
	}
	return angle + repeat + rest
}

// checkDifferences warns wherever the slicer would not do as the preview does.
func (d *Design) checkDifferences() {
	for _, s := range []*schedule{d.sparse, d.solid} {
		enough := len(d.diagnostics) + maxDiagnostics
		s.eachMisreading(func(in *instruction, m *misreading) {
			if len(d.diagnostics) >= enough {
				return
			}
			d.diagnostics.Warnf(in.span, "OrcaSlicer %s", m.warning)
			if m.respell == nil || in.span.Empty() {
				return
			}
			if mended := m.respell(in); parses(mended) {
				d.diagnostics.Offer("Write "+mended, source.Edit{Span: in.span, Text: mended})
			}
		})
		for i := 0; i < len(s.instructions) && len(d.diagnostics) < enough; i++ {
			s.instructions[i].hint(&d.diagnostics)
		}
	}
	d.sparse.hintAtUnreached(&d.diagnostics)
	if d.settings.has("solid_template") {
		d.solid.hintAtUnreached(&d.diagnostics)
	}
	if d.Plan.Density == 1 {
		d.diagnostics.Warnf(d.settings.at("density"), "at 100%% the slicer prints all infill as solid infill, "+
			"which follows solid_template and solid_pattern; the template and the pattern do nothing")
	}
}

// hintAtUnreached points out the instructions that the model ends before.
func (s *schedule) hintAtUnreached(report *source.Diagnostics) {
	reached := 0
	for _, step := range s.steps {
		reached = max(reached, step.instruction+1)
	}
	unreached := s.instructions[reached:]
	if reached == 0 || !slices.ContainsFunc(unreached, func(in instruction) bool { return in.repeats > 0 }) {
		return
	}
	subject := "this instruction never runs"
	if len(unreached) > 1 {
		subject = fmt.Sprintf("these %d instructions never run", len(unreached))
	}
	report.Hintf(unreached[0].span.To(unreached[len(unreached)-1].span),
		"%s: the model ends first, after %s", subject, source.Plural(len(s.steps), "layer"))
}

func parses(text string) bool {
	var report source.Diagnostics
	return len(compile(text, inPlace, &report).instructions) == 1
}

func (s *schedule) eachMisreading(visit func(*instruction, *misreading)) {
	plainList := s.readsAsPlainList()
	for i := range s.instructions {
		in := &s.instructions[i]
		for k := range misreadings {
			if misreadings[k].occurs(s, i, in) {
				visit(in, &misreadings[k])
			}
		}
		const because = "reads a template with no sign, joint, unit, % or * as a plain list"
		if plainList && (in.once || in.shell != "") {
			visit(in, &misreading{
				form:    "!, B and T in a plain list",
				warning: because + ", in which !, B and T do nothing; add *1 to any angle",
			})
		}
		if plainList && i > 0 && i == s.firstWithoutComma {
			visit(in, &misreading{
				form:    "a plain list without commas",
				warning: because + ", which only commas separate; put a comma before this",
			})
		}
	}
}

func (t *template) readsAsPlainList() bool {
	return !slices.ContainsFunc(t.instructions, func(in instruction) bool {
		return in.joint != nil || in.unit != nil || strings.ContainsAny(in.text, "+-%*")
	})
}

// hint points out forms that seldom do what they seem to.
func (in *instruction) hint(report *source.Diagnostics) {
	switch {
	case in.repeats == 0 && (in.joint != nil || in.hasCount || in.solid != nil):
		report.Hintf(in.span, "a bare * covers no layer, so only the angle counts here; "+
			"to repeat, put a number after the *")
	case in.repeats > 1 && in.signed && in.angle != 0:
		report.Hintf(in.span, "each of the %d repeats starts from the same angle, so the turn is made only once; "+
			"to keep turning, use a longer count", in.repeats)
	case in.hasAngle && !in.signed && in.joint != nil && !in.joint.is("#", "#-", "|", "/"):
		report.Hintf(in.span, "an angle with no sign is set at once, so the joint does nothing; "+
			"put + or - before it to turn")
	}
	if in.joint.is("u", "q") && !in.flipped {
		report.Hintf(in.span, "%s starts fully turned and runs back to no turn; "+
			"%[1]s- is the form that runs forwards", in.joint.Sign)
	}
}
