package eval

import (
	"context"
	"slices"

	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/judge"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/source"
)

// Evaluate compiles a document, and runs each of its patterns. The shown one
// goes first, so that the others cannot use up the limits before it.
func Evaluate(ctx context.Context, in source.Input) *Result {
	d := document.Compile(in)
	r := &Result{Document: d, Runs: make([]*Run, len(d.Patterns)), Problems: slices.Clone(d.Diagnostics)}
	var work workload
	r.Runs[d.Shown] = r.evaluate(ctx, d.Patterns[d.Shown], &work)
	skipped := skippedRun(ctx, d.Level)
	for i, p := range d.Patterns {
		if i == d.Shown {
			continue
		}
		if !work.overLimit() {
			r.Runs[i] = r.evaluate(ctx, p, &work)
			continue
		}
		if !work.stopped {
			r.Problems.Errorf(p.Heading, "the patterns together pass the limit of 20 million instructions "+
				"or 800,000 walls and events, so the rest are not run; split the file")
			work.stopped = true
		}
		r.Runs[i] = skipped
	}
	if d.ShowsPool {
		r.Pool = r.playPool(ctx, &work)
		r.Pool.solve(ctx)
		// A pattern that is unbeatable alone has its own warning, which explains the pool's too.
		if !r.Pool.Failed && !slices.ContainsFunc(r.Runs, spawnsUnbeatable) {
			r.warnOfKiller(ctx, r.Pool)
		}
	}
	return r
}

func spawnsUnbeatable(run *Run) bool { return run.Spawnable && run.Judgement.Killer() != nil }

// skippedRun stands for the patterns that a limit kept from running.
func skippedRun(ctx context.Context, level game.Level) *Run {
	run := &Run{Outcome: &vm.Outcome{
		Run:      game.Run{Level: level, Spawnable: true, Failed: true},
		HitLimit: true,
	}}
	run.solve(ctx)
	return run
}

func (r *Result) evaluate(ctx context.Context, p *document.Pattern, work *workload) *Run {
	outcome := r.Job(p, r.Level, &work.lua).Play(ctx)
	run := &Run{
		Name:    p.Name,
		Plays:   []Play{{Pattern: p, Level: r.Level, Mirrored: outcome.Mirrored}},
		Outcome: outcome,
	}
	work.add(outcome)
	if run.Missing > 0 {
		r.offerArgs(ctx, p, run, work)
	}
	run.solve(ctx)
	// The level never runs a pattern that #restrict excludes, so its errors count only
	// while it is shown, and a limit that it hits does not stop the others.
	if run.Spawnable || p == r.Patterns[r.Shown] && !r.ShowsPool {
		r.Problems = append(r.Problems, run.Diagnostics...)
	} else {
		work.stopped = false
	}
	if !run.Failed {
		r.warnOfKiller(ctx, run)
	}
	if !run.Failed && run.Spawnable {
		judge.WarnOfSeams(run.Level, run.Walls, &r.Problems)
	}
	return run
}
