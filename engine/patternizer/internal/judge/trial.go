package judge

import (
	"context"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/source"
)

// Verdict is the outcome of one trial. The worst is the greatest.
type Verdict int

// The verdicts.
const (
	Excluded Verdict = iota // by #restrict
	Beatable
	Unbeatable
	Faulty // the run ends in an error
)

// Trial is the verdict on a pattern, or on a pair of them, under one level.
type Trial struct {
	Level   game.Level
	Verdict Verdict
	// For the two bad verdicts: what is to blame, and why, in a few words.
	Span   source.Span
	Reason string
	// Unlinked has the characters that a verdict of Beatable leaves out.
	Unlinked string
}

// Spawner plays a pattern under a level. It need not play one that #restrict excludes.
type Spawner func(game.Level) *game.Run

// try gives the verdict on one run.
func try(ctx context.Context, run *game.Run) Trial {
	if run.Failed {
		trial := Trial{Level: run.Level, Verdict: Faulty}
		if i := run.FirstError(); i >= 0 {
			trial.Span = run.Diagnostics[i].Span
			trial.Reason = run.Diagnostics[i].Message
		}
		return trial
	}
	if !run.Spawnable {
		return Trial{Level: run.Level, Verdict: Excluded}
	}
	death := DeathAmong(ctx, run.Level, run.Walls)
	if death == nil {
		return Trial{Level: run.Level, Verdict: Beatable, Unlinked: run.Unlinked}
	}
	killer := run.Walls[death.Wall]
	reason := "every path ends at this wall, at " + display.Seconds(killer.Time)
	if swapWouldSave(ctx, run.Level, run.Walls) {
		reason += "; a swap would save it"
	}
	return Trial{Level: run.Level, Verdict: Unbeatable, Span: killer.Span, Reason: reason}
}
