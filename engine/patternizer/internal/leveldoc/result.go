package leveldoc

import (
	"context"
	"path/filepath"
	"slices"
	"time"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/judge"
	"weft/engine/patternizer/internal/pack"
	"weft/engine/patternizer/internal/stage"
	"weft/engine/source"
)

// Result is a level's run, and the judgement of it. It never changes.
type Result struct {
	Job  stage.Job // its Level is nil if there was none to run
	Film *stage.Film
	// Judgement has the film's walls, in the same order. Where there is no verdict, its solution is of no walls.
	Judgement     judge.Judgement
	SwapWouldSave bool
	Unfinished    bool // the level is still being run
	Problems      source.Diagnostics

	goneBy []float64 // for each wall, when it and all before it are gone
}

// Evaluator runs one document's level, again and again.
type Evaluator struct{ last *stage.Film }

// The first picture of a slow run comes after firstPeek, and each further one after laterPeek.
const firstPeek, laterPeek = 15 * time.Millisecond, 500 * time.Millisecond

// Evaluate runs and judges the level. While that takes long it passes what it has so far to early, unless that is nil.
func (e *Evaluator) Evaluate(ctx context.Context, in source.Input, early func(*Result)) *Result {
	var problems source.Diagnostics
	job, ok := newJob(ctx, in, &problems)
	if !ok {
		job.Level = nil
		r := newResult(job, &stage.Film{Failure: &stage.Remark{Origin: &stage.Origin{}}})
		r.judge(ctx)
		r.Problems = problems
		return r
	}
	peeking, next := job, time.Now().Add(firstPeek)
	peeking.Peek = func(done float64, soFar func() *stage.Film) {
		in.Progress.Report("Running the level", done)
		if early != nil && time.Now().After(next) {
			early(e.unfinished(ctx, job, soFar()))
			next = time.Now().Add(laterPeek)
		}
	}
	r := newResult(job, peeking.Play(ctx))
	if early != nil && time.Now().After(next) { // judging takes a while too
		early(e.unfinished(ctx, job, r.Film))
	}
	r.judge(ctx)
	r.Problems = slices.Concat(problems, r.Film.Diagnostics)
	r.warnOfMissingPacks()
	r.warnOfUnplayableDifficulties()
	r.warnOfDeadEnd()
	if r.HasVerdict() && len(r.Film.Walls) == 0 {
		r.Problems.Warnf(source.Span{}, "the level makes no wall in %s, so there is nothing to beat",
			display.Seconds(r.Film.Seconds))
	}
	if !r.Film.RanEdited && r.Film.Failure == nil {
		r.Problems.Warnf(source.Span{}, "the level %s does not run this script", job.Level.Key())
	}
	if ctx.Err() == nil && r.Film.Failure == nil {
		e.last = r.Film
	}
	return r
}

// unfinished returns the start of a run, followed by the rest of the last one, so that a picture of
// a later moment does not go blank meanwhile.
func (e *Evaluator) unfinished(ctx context.Context, job stage.Job, start *stage.Film) *Result {
	film := *start
	film.Seconds = job.Seconds
	if e.last != nil {
		film.Walls, film.Frames = slices.Clip(film.Walls), slices.Clip(film.Frames)
		for _, wall := range e.last.Walls {
			if start.Seconds < wall.Made && wall.Made <= job.Seconds {
				wall.Origin = &stage.Origin{} // its span is of an earlier text
				film.Walls = append(film.Walls, wall)
			}
		}
		for _, frame := range e.last.Frames {
			if frame.Time > film.Frames[len(film.Frames)-1].Time {
				film.Frames = append(film.Frames, frame)
			}
		}
	}
	r := newResult(job, &film)
	r.Unfinished = true
	r.judge(ctx)
	return r
}

func newResult(job stage.Job, film *stage.Film) *Result {
	r := &Result{Job: job, Film: film, goneBy: make([]float64, len(film.Walls))}
	level := game.Level{Sides: max(film.Sides, game.MinSides), Seed: job.Seed}
	level.Options = game.Options{PlayerSpeed: 1, Difficulty: job.Difficulty, SpeedMult: 1}
	if film.SpeedMult > 0.01 && film.SpeedMult < 1000 { // it only paces the picture's start and end
		level.SpeedMult = film.SpeedMult
	}
	walls, gone := make([]game.Wall, len(film.Walls)), 0.0
	for i, wall := range film.Walls {
		from, to := wall.Passing()
		walls[i] = game.Wall{
			Time:      min(from, wall.Gone),
			Until:     min(to, wall.Gone),
			Side:      float64(wall.Side*level.Sides) / float64(wall.Sides),
			Thickness: wall.Thickness,
			Span:      wall.Origin.Span,
			Body:      wall.Wall,
		}
		gone = max(gone, wall.Gone)
		r.goneBy[i] = gone
	}
	r.Judgement = judge.Judgement{Level: level, Walls: walls}
	return r
}

// HasVerdict reports whether the judgement says that the level can, or cannot, be beaten.
func (r *Result) HasVerdict() bool {
	return !r.Unfinished && r.Film.Withheld == nil && r.Film.Failure == nil
}

// HasCustomWalls reports whether any frame shows one.
func (r *Result) HasCustomWalls() bool {
	return slices.ContainsFunc(r.Film.Frames, func(frame stage.Frame) bool { return len(frame.Custom) > 0 })
}

// AllowsSwap reports whether the player may swap at any time.
func (r *Result) AllowsSwap() bool {
	return slices.ContainsFunc(r.Film.Rules, func(rules arena.Rules) bool { return rules.Cooldown > 0 })
}

func (r *Result) judge(ctx context.Context) {
	level, walls, rules := r.Judgement.Level, r.Judgement.Walls, r.Film.Rules
	if len(rules) == 0 {
		rules = level.Rules()
	}
	if !r.HasVerdict() {
		r.Judgement = judge.Withhold(ctx, level, rules, walls)
		return
	}
	var solved bool
	r.Judgement, solved = judge.SolveLevel(ctx, level, rules, walls)
	if !solved {
		film := *r.Film // an early result may be reading the original
		film.Withhold(r.Film.Walls[0].Origin, "too many of its walls are at the player at once", r.Job.Edited.Path)
		r.Film = &film
	}
	r.SwapWouldSave = r.Judgement.Killer() != nil && r.Judgement.SwapWouldPass(ctx, rules)
}

// DeadEnd returns where and why the last path ends, or nil.
func (r *Result) DeadEnd() *stage.Remark {
	death := r.Judgement.Solution.Death
	if death == nil {
		return nil
	}
	wall := r.Film.Walls[death.Wall]
	message := "every path ends at this wall, made at " + display.Seconds(wall.Made)
	if r.SwapWouldSave {
		message += "; a swap would get past it"
	}
	return &stage.Remark{Time: death.Time, Origin: wall.Origin, Message: message}
}

func (r *Result) warnOfDeadEnd() {
	if end := r.DeadEnd(); end != nil {
		r.Problems.Warnf(end.Origin.Span, "unbeatable at %s, with difficulty %s and seed %d: %s%s; "+
			"wait longer before it, or open a nearer gap",
			display.Seconds(end.Time), display.Difficulty(r.Job.Difficulty), r.Job.Seed,
			end.Message, end.Origin.Where(r.Job.Edited.Path))
	}
}

// warnOfMissingPacks is for a level that runs without them, since the game would still refuse its pack.
func (r *Result) warnOfMissingPacks() {
	if r.Film.Failure != nil {
		return
	}
	for _, dependency := range r.Job.Shelf.Own.Dependencies {
		if _, err := r.Job.Shelf.Dependency(dependency.ID); err != nil {
			r.Problems.Warnf(source.Span{}, "%v", err)
		}
	}
}

func (r *Result) warnOfUnplayableDifficulties() {
	for _, difficulty := range r.Job.Level.Mults {
		if !pack.IsPlayable(difficulty) {
			r.Problems.Warnf(source.Span{}, "the level's difficulty %s is not tried, since Weft plays from %v to %v",
				display.Number(difficulty), game.MinMultiplier, game.MaxMultiplier)
		}
	}
}

// Files lists what the level is read from, but for the edited script.
func (r *Result) Files() []string {
	files := slices.Clone(r.Film.Files)
	if r.Job.Shelf != nil {
		files = append(files, filepath.Join(r.Job.Shelf.Own.Dir, pack.Manifest))
	}
	if r.Job.Level != nil {
		files = append(files, pack.RealPath(r.Job.Level.Path))
	}
	return files
}
