package vm

import (
	"context"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

// maxValuesInspected is how much of the top of the stack a moment keeps.
const maxValuesInspected = 64

// Moment is the machine just after one instruction.
type Moment struct {
	Span         source.Span
	Instruction  string
	Step, Steps  int // from 1; Step is 0 where the instruction never runs
	Pass, Passes int // of this instruction

	Stack                 []float64 // its top, bottom first
	Depth                 int
	Abs, Rel, Rof, Mirror float64
	Time                  float64 // how far the timeline has come, in the run that is pictured
}

// Probe picks a moment of the pattern that holds Offset.
type Probe struct {
	Offset int // the instruction at or before it
	Pass   int // from 1; past the last means the last
	Step   int // if not 0, picks the step instead of the two above
}

// Inspect runs the body again to find a moment, which costs no memory however
// long the run is. The program was compiled from text, and starts at a time.
func (j Job) Inspect(ctx context.Context, probe Probe, text string, start float64) Moment {
	target := j.Program.InstructionAt(probe.Offset)
	if target == nil {
		return Moment{}
	}
	if probe.Step > 0 {
		target, probe.Pass = j.locate(ctx, probe.Step, target)
	}
	moment := Moment{Span: target.Span, Instruction: display.Name(target.Span.Of(text))}
	j.trace(ctx, func(m *machine, in *Instruction) {
		moment.Steps++
		if in != target {
			return
		}
		moment.Passes++
		if moment.Passes <= max(probe.Pass, 1) {
			moment.capture(m, start)
		}
	})
	return moment
}

// capture records the machine's state at the step and pass that have just been counted.
func (moment *Moment) capture(m *machine, start float64) {
	moment.Step, moment.Pass = moment.Steps, moment.Passes
	moment.Depth = len(m.stack)
	moment.Stack = append(moment.Stack[:0], m.stack[max(len(m.stack)-maxValuesInspected, 0):]...)
	moment.Abs = m.abs
	moment.Rel = m.rel
	moment.Rof = m.rof
	moment.Mirror = m.mirror
	moment.Time = start + m.now
}

// locate returns the instruction of a step, or of the last, and which of its passes that is.
func (j Job) locate(ctx context.Context, step int, otherwise *Instruction) (*Instruction, int) {
	body := j.Program.Body
	first, last := body[0].Span.Start, body[len(body)-1].Span.Start
	passes := make([]int32, last-first+1) // by where each instruction starts in the text
	found := otherwise
	j.trace(ctx, func(m *machine, in *Instruction) {
		found = in
		passes[in.Span.Start-first]++
		step--
		if step == 0 {
			m.halt()
		}
	})
	return found, int(passes[found.Span.Start-first])
}

// trace runs the body on a budget of its own, and calls after with each instruction that has run.
func (j Job) trace(ctx context.Context, after func(*machine, *Instruction)) {
	j.Budget = &sandbox.Budget{}
	m := j.prepare(ctx)
	m.afterStep = func(in *Instruction) { after(m, in) }
	m.runBody(j.Args)
}
