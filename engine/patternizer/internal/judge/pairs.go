package judge

import (
	"context"
	"fmt"
	"slices"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/survival"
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
				pairs[a][b] = first.then(ctx, second)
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
	alone Trial // the worst of them
}

// maxMemberWalls keeps a large pool of large patterns within memory.
const maxMemberWalls = 100_000

func newMember(ctx context.Context, p Pattern, base game.Level) member {
	m, walls := member{name: p.Name}, 0
	random := p.Spawn(variants(base, seedsAround(base.Seed, false))[0]).Random
	for _, level := range variants(base, seedsAround(base.Seed, random)) {
		run := p.Spawn(level)
		trial := try(ctx, run)
		if walls += len(run.Walls); walls > maxMemberWalls {
			trial.Verdict, trial.Span, trial.Reason = Faulty, p.Heading, "its mirrors and seeds pass the limit of 100,000 walls for a check of pairs"
		}
		if trial.Verdict > Beatable {
			return member{name: p.Name, alone: trial}
		}
		if trial.Verdict == Beatable {
			m.runs, m.alone = append(m.runs, &game.Run{Level: level, Walls: run.Walls, EmptyAt: run.EmptyAt, FixedPivot: run.FixedPivot}), trial
		}
	}
	return m
}

func (m member) then(ctx context.Context, next member) Trial {
	if m.alone.Verdict == Excluded || next.alone.Verdict == Excluded {
		return Trial{}
	}
	for _, one := range []member{m, next} {
		if trial := one.alone; trial.Verdict != Beatable {
			trial.Verdict, trial.Reason = Faulty, fmt.Sprintf("%s fails alone: %s", one.name, trial.Reason)
			return trial
		}
	}
	for _, first := range m.runs {
		for _, second := range next.runs {
			if trial := trySequence(ctx, first, second); trial.Verdict != Beatable {
				return trial
			}
		}
	}
	return m.alone
}

func trySequence(ctx context.Context, r, next *game.Run) Trial {
	turns := r.Level.Sides
	if r.FixedPivot && next.FixedPivot {
		turns = 1
	}
	walls := slices.Grow(appendObstacles(nil, r.Walls, placement{sides: r.Level.Sides}), len(next.Walls))
	for turn := 0; turn < turns && ctx.Err() == nil; turn++ {
		course := survival.NewCourse(r.Level.Sides, appendObstacles(walls, next.Walls, placement{r.Level.Sides, float64(turn), r.EmptyAt}))
		death := course.Killer(ctx, r.Level.TurnSpeed())
		if death == nil {
			continue
		}
		killers, index := r.Walls, death.Wall
		if index >= len(walls) {
			killers, index = next.Walls, index-len(walls)
		}
		return Trial{r.Level, Unbeatable, killers[index].Span,
			fmt.Sprintf("every path ends at this wall, %s into the second; end the first with a longer wait", display.Seconds(death.Time-r.EmptyAt))}
	}
	return Trial{Level: r.Level, Verdict: Beatable}
}
