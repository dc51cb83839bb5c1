package eval

import (
	"context"
	"fmt"
	"slices"

	"weft/engine/patternizer/internal/document"
	"weft/engine/source"
)

// maxArgsGuessed bounds the guess. An underflow that wants more is probably a loop that drains the stack.
const maxArgsGuessed = 16

// offerArgs adds to a run's underflow error how many arguments the pattern seems to want. It finds
// out by running the pattern with more and more of them.
func (r *Result) offerArgs(ctx context.Context, p *document.Pattern, run *Run, work *workload) {
	job := r.Job(p, r.Level, &work.lua)
	for missing := run.Missing; missing > 0; {
		if len(job.Args)+missing > len(p.Args)+maxArgsGuessed || work.overLimit() {
			return
		}
		job.Args = append(slices.Repeat([]float64{1}, missing), job.Args...)
		attempt := job.RunBody(ctx)
		work.steps += attempt.Steps + luaSteps(attempt)
		missing = attempt.Missing
	}
	underflow := run.FirstError()
	run.Diagnostics[underflow].Message += fmt.Sprintf("; the pattern seems to want %s, which an args setting can give",
		source.Plural(len(job.Args), "argument"))
	if !p.ArgsOverridden() {
		run.Diagnostics[:underflow+1].Offer("Add args", p.ArgsEdit(r.Text, document.JoinArgs(job.Args)))
	}
}
