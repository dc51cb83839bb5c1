package eval

import (
	"context"
	"math"

	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/vm"
)

// minPlays is the least number of plays in a pool. A large pool has two for each pattern.
const minPlays = 12

// playPool strings patterns together as a level does: at random among those
// that may spawn, and never the same one twice running.
func (r *Result) playPool(ctx context.Context, work *workload) *Run {
	pool := &Run{Name: document.PoolName, Outcome: &vm.Outcome{Run: game.Run{Level: r.Level}}}
	var candidates []*document.Pattern
	for i, run := range r.Runs {
		if run.Spawnable && !run.Failed {
			candidates = append(candidates, r.Patterns[i])
		}
	}
	pool.Spawnable = len(candidates) > 0
	random := r.Level.Generator(game.PoolStream)
	last := -1
	for plays := max(minPlays, 2*len(candidates)); pool.Spawnable && plays > 0 && !pool.Failed; plays-- {
		pick := random.IntN(len(candidates))
		for pick == last && len(candidates) > 1 {
			pick = random.IntN(len(candidates))
		}
		last = pick
		level := r.Level
		level.Seed = random.IntN(game.MaxSeed)
		run := r.Job(candidates[pick], level, &work.lua).Play(ctx)
		work.add(run)
		if run.Spawnable {
			if len(pool.Walls)+len(run.Walls) > vm.MaxWalls || math.IsInf(pool.EmptyAt+run.EmptyAt, 0) {
				break
			}
			pool.append(candidates[pick], run)
			if run.Failed {
				r.Problems = append(r.Problems, run.Diagnostics...)
			}
		}
		if work.overLimit() {
			break
		}
	}
	return pool
}

// append starts a pattern's run when the timeline is empty.
func (r *Run) append(p *document.Pattern, next *vm.Outcome) {
	r.Plays = append(r.Plays, Play{Pattern: p, Level: next.Level, Start: r.EmptyAt, Mirrored: next.Mirrored})
	r.Append(&next.Run)
	r.Stack = next.Stack
}
