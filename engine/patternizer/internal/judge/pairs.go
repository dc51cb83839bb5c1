package judge

import (
	"context"
	"fmt"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/source"
)

// Pattern is one pattern of a pool.
type Pattern struct {
	Name    string
	Heading source.Span // blamed for a fault of the whole pattern
	Spawn   Spawner     // nil if it cannot run
}

// TryPairs tries each pattern followed at once by each other one, both mirrored
// and not, at every whole turn of one against the other. Entry [a][b] is the
// worst for a then b. It is Excluded where the level would never play the two,
// and Faulty where one of them fails alone. TryPairs returns nil if ctx ends.
func TryPairs(ctx context.Context, patterns []Pattern, level game.Level) [][]Trial {
	members := make([]member, len(patterns))
	for i, p := range patterns {
		members[i] = member{name: p.Name, alone: Trial{Verdict: Faulty, Span: p.Heading, Reason: "it does not run"}}
		if p.Spawn != nil {
			members[i] = newMember(ctx, p, level)
		}
	}
	pairs := make([][]Trial, len(members))
	for a, first := range members {
		pairs[a] = make([]Trial, len(members))
		for b, second := range members {
			if a != b {
				pairs[a][b] = tryPair(ctx, first, second)
			}
			if ctx.Err() != nil {
				return nil
			}
		}
	}
	return pairs
}

// member is a pattern's runs, in each way that the level might spawn it.
type member struct {
	name  string
	runs  []*game.Run
	alone Trial // the worst verdict among them
}

// maxMemberWalls keeps a large pool of large patterns within memory.
const maxMemberWalls = 100_000

func newMember(ctx context.Context, p Pattern, base game.Level) member {
	m, walls := member{name: p.Name}, 0
	// One run shows whether the pattern draws random numbers, and so needs several seeds.
	unmirrored := base
	unmirrored.Mirror = 1
	seeds := seedsAround(base.Seed, p.Spawn(unmirrored).Random)
	for _, level := range variants(base, seeds) {
		run := p.Spawn(level)
		trial := try(ctx, run)
		walls += len(run.Walls)
		if walls > maxMemberWalls {
			trial.Verdict = Faulty
			trial.Span = p.Heading
			trial.Reason = "its mirrors and seeds pass the limit of 100,000 walls for a check of pairs"
		}
		if trial.Verdict > Beatable {
			return member{name: p.Name, alone: trial}
		}
		if trial.Verdict == Beatable {
			// It keeps only what trySequence reads, so that the rest can be freed.
			kept := &game.Run{Level: level, Walls: run.Walls, EmptyAt: run.EmptyAt, FixedPivot: run.FixedPivot}
			m.runs = append(m.runs, kept)
			trial.Unlinked = game.JoinUnlinked(trial.Unlinked, m.alone.Unlinked)
			m.alone = trial
		}
	}
	return m
}

// tryPair tries each run of one pattern followed by each run of another, until one fails.
func tryPair(ctx context.Context, first, second member) Trial {
	if first.alone.Verdict == Excluded || second.alone.Verdict == Excluded {
		return Trial{Verdict: Excluded}
	}
	for _, m := range []member{first, second} {
		if trial := m.alone; trial.Verdict != Beatable {
			trial.Verdict = Faulty
			trial.Reason = fmt.Sprintf("%s fails alone: %s", m.name, trial.Reason)
			return trial
		}
	}
	for _, firstRun := range first.runs {
		for _, secondRun := range second.runs {
			if trial := trySequence(ctx, firstRun, secondRun); trial.Verdict != Beatable {
				return trial
			}
		}
	}
	trial := first.alone
	trial.Unlinked = game.JoinUnlinked(trial.Unlinked, second.alone.Unlinked)
	return trial
}

// trySequence tries one run straight after another, at every whole turn between them.
func trySequence(ctx context.Context, first, second *game.Run) Trial {
	level := first.Level
	turns := level.Sides
	if first.FixedPivot && second.FixedPivot {
		turns = 1
	}
	for turn := 0; turn < turns && ctx.Err() == nil; turn++ {
		course := newCourseOfTwo(level, first.Walls, second.Walls, placement{turn: float64(turn), delay: first.EmptyAt})
		death := course.Killer(ctx, level.TurnSpeed())
		if death == nil {
			continue
		}
		walls, index := first.Walls, death.Wall
		if index >= len(first.Walls) {
			walls, index = second.Walls, index-len(first.Walls)
		}
		return Trial{
			Level:   level,
			Verdict: Unbeatable,
			Span:    walls[index].Span,
			Reason: fmt.Sprintf("every path ends at this wall, %s into the second; end the first with a longer wait",
				display.Seconds(death.Time-first.EmptyAt)),
		}
	}
	return Trial{Level: level, Verdict: Beatable}
}
