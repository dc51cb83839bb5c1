// Package eval evaluates a document: it plays and judges each pattern, and the
// pool if that is shown, within one limit on the work of them all.
package eval

import (
	"context"
	"slices"

	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/judge"
	"weft/engine/patternizer/internal/rewrite"
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/patternizer/internal/vm"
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
	Judgement     judge.Judgement
	SwapWouldSave bool          // it is unbeatable only because swap is off
	Mend          *rewrite.Mend // nil if it is beatable, or too large to mend with each keystroke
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
	if r.HitLimit { // there may be very many, and the error should not wait for a verdict on them
		walls = nil
	}
	r.Judgement = judge.Solve(ctx, r.Level, walls)
}

func (r *Result) warnOfKiller(ctx context.Context, run *Run) {
	if run.Judgement.Killer() == nil {
		return
	}
	run.SwapWouldSave = run.Judgement.SwapWouldSave(ctx)
	var mend rewrite.Mend
	if run.Judgement.IsQuickToAdvise() {
		mend = rewrite.Timeline{Document: r.Document, Run: &run.Run}.Mend(ctx)
		run.Mend = &mend
	}
	run.Judgement.WarnOfKiller(ctx, judge.Subject{
		Pool:          len(run.Plays) > 1,
		Spawnable:     run.Spawnable,
		SwapWouldSave: run.SwapWouldSave,
		Closed:        mend.Closed,
	}, &r.Problems)
	if mend.Fix != nil {
		r.Problems.Offer(mend.Fix.Title, mend.Fix.Edit)
	}
	if !run.SwapWouldSave {
		return
	}
	if mend.Fix != nil { // a diagnostic has room for one fix
		r.Problems.Hintf(run.Judgement.Killer().Span, "a swap would get past it too, with no more waiting")
	}
	r.Problems.Offer("Turn swap on", syntax.Marker.Set(r.Text, "swap", "on"))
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
