// Package eval evaluates a document: it plays and judges each pattern, and the
// pool if that is shown, within one limit on the work of them all.
package eval

import (
	"context"
	"slices"

	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/judge"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

// Result is a document, run under its own settings. It never changes.
type Result struct {
	*document.Document
	Runs     []*Run             // by pattern
	Pool     *Run               // nil unless the show setting names it
	Problems source.Diagnostics // of the text and of its runs
}

// Run is what a pattern or a pool did, and the judgement of it.
type Run struct {
	Name  string
	Plays []Play // one, but for a pool
	*vm.Outcome
	Judgement judge.Judgement
}

// Play is one pattern's turn in a run.
type Play struct {
	Pattern  *document.Pattern
	Level    game.Level
	Start    float64
	Mirrored bool
}

func (r *Run) solve(ctx context.Context) {
	walls := r.Walls
	if r.HitLimit { // a refusal should not wait for a verdict
		walls = nil
	}
	r.Judgement = judge.Solve(ctx, r.Level, walls)
}

func (r *Run) warnOfKiller(ctx context.Context, report *source.Diagnostics) {
	r.Judgement.WarnOfKiller(ctx, judge.Subject{Pool: len(r.Plays) > 1, Spawnable: r.Spawnable}, report)
}

// effort is the work of one evaluation, over all its patterns.
type effort struct {
	lua          sandbox.Budget
	steps, walls int
	stopped      bool
}

// stepsPerRun is what starting a run is counted as, with and without a Lua state to build.
const stepsPerRun, stepsPerLuaRun = 1000, 20_000

func (e *effort) count(run *vm.Outcome) {
	e.steps += run.Steps + stepsPerRun + luaSteps(run)
	e.walls += len(run.Walls) + len(run.Outlines) + run.Events
	e.stopped = e.stopped || run.HitLimit
}

func luaSteps(run *vm.Outcome) int {
	if run.UsesLua {
		return stepsPerLuaRun
	}
	return 0
}

func (e *effort) spent() bool { return e.stopped || e.steps > 2*vm.MaxSteps || e.walls > 4*vm.MaxWalls }

// Evaluate compiles a document, and runs each of its patterns.
func Evaluate(ctx context.Context, in source.Input) *Result {
	d := document.Compile(in)
	r := &Result{Document: d, Runs: make([]*Run, len(d.Patterns)), Problems: slices.Clone(d.Diagnostics)}
	var work effort
	r.Runs[d.Shown] = r.evaluate(ctx, d.Patterns[d.Shown], &work)
	skipped := &Run{Outcome: &vm.Outcome{Run: game.Run{Level: d.Level, Spawnable: true, Failed: true}, HitLimit: true}}
	skipped.solve(ctx)
	for i, p := range d.Patterns {
		switch {
		case i == d.Shown:
		case !work.spent():
			r.Runs[i] = r.evaluate(ctx, p, &work)
		case !work.stopped:
			r.Problems.Errorf(p.Heading, "the patterns together pass the limit of 20 million instructions or 800,000 walls and events, so the rest are not run; split the file")
			work.stopped = true
			fallthrough
		default:
			r.Runs[i] = skipped
		}
	}
	if d.ShowsPool {
		r.Pool = r.playPool(ctx, &work)
		r.Pool.solve(ctx)
		if !r.Pool.Failed && !slices.ContainsFunc(r.Runs, func(run *Run) bool { return run.Spawnable && run.Judgement.Killer() != nil }) {
			r.Pool.warnOfKiller(ctx, &r.Problems)
		}
	}
	return r
}

func (r *Result) evaluate(ctx context.Context, p *document.Pattern, work *effort) *Run {
	outcome := r.Job(p, r.Level, &work.lua).Play(ctx)
	run := &Run{Name: p.Name, Plays: []Play{{Pattern: p, Level: r.Level, Mirrored: outcome.Mirrored}}, Outcome: outcome}
	work.count(outcome)
	if run.Missing > 0 {
		r.offerArgs(ctx, p, run, work)
	}
	run.solve(ctx)
	// The level never runs a pattern that #restrict excludes, so its faults matter only on show.
	if run.Spawnable || p == r.Patterns[r.Shown] && !r.ShowsPool {
		r.Problems = append(r.Problems, run.Diagnostics...)
	} else {
		work.stopped = false
	}
	if !run.Failed {
		run.warnOfKiller(ctx, &r.Problems)
	}
	return run
}

// IsRunnable reports whether a pattern is worth trying on other side counts:
// it compiles, and does not run into a limit as it stands.
func (r *Result) IsRunnable(p *document.Pattern) bool {
	run := r.Runs[r.PatternAt(p.Span.Start).Index]
	return !p.Broken && !r.Lua.Broken && (!run.HitLimit || !run.Spawnable)
}

// Pairs tries each pattern followed by each other one, on a number of sides.
func (r *Result) Pairs(ctx context.Context, sides int) [][]judge.Trial {
	patterns := make([]judge.Pattern, len(r.Patterns))
	for i, p := range r.Patterns {
		patterns[i] = judge.Pattern{Name: p.Name, Heading: p.Heading}
		if r.IsRunnable(p) {
			patterns[i].Spawn = r.Spawner(ctx, p)
		}
	}
	level := r.Level
	level.Sides = sides
	return judge.TryPairs(ctx, patterns, level)
}

// Inspect finds a moment of the pattern that holds the probe's offset.
func (r *Result) Inspect(ctx context.Context, probe vm.Probe) vm.Moment {
	play := r.playAt(probe.Offset)
	return r.Job(play.Pattern, play.Level, nil).Inspect(ctx, probe, r.Text, play.Start)
}

// playAt returns the pattern at offset as it is first played in the picture.
func (r *Result) playAt(offset int) Play {
	p := r.PatternAt(offset)
	if r.Pool != nil {
		if i := slices.IndexFunc(r.Pool.Plays, func(play Play) bool { return play.Pattern == p }); i >= 0 {
			return r.Pool.Plays[i]
		}
	}
	return Play{Pattern: p, Level: r.Level}
}
