package patternizer

import (
	"context"

	"weft/engine/patternizer/internal/vm"
	"weft/engine/source"
)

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

// Inspect runs a pattern again to find a moment, which costs no memory however long the run is.
func (r *Result) Inspect(ctx context.Context, probe Probe) Moment {
	return Moment(r.evaluated.Inspect(ctx, vm.Probe(probe)))
}
