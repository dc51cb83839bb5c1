package judge

import (
	"context"
	"slices"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/survival"
)

// newLevelCourse takes walls that each have a Body, and rules that may change as the level goes.
func newLevelCourse(level game.Level, rules []arena.Rules, walls []game.Wall) *survival.Course {
	return survival.CourseOf(level.Sides, rules, len(walls), func(i int) arena.Obstacle {
		return walls[i].Body.Obstacle(float64(level.Sides))
	})
}

// SolveLevel follows every path through the walls of a level.
func SolveLevel(ctx context.Context, level game.Level, rules []arena.Rules, walls []game.Wall) Judgement {
	return solveCourse(ctx, newLevelCourse(level, rules, walls), level, walls)
}

// Withhold returns a course that a person can play, with the solution of an empty one.
func Withhold(ctx context.Context, level game.Level, rules []arena.Rules, walls []game.Wall) Judgement {
	j := SolveLevel(ctx, level, rules, nil)
	j.Course = newLevelCourse(level, rules, walls)
	j.Walls = walls
	return j
}

// SwapWouldPass reports whether a level that has no swap at its dead end could get past that with one.
func (j Judgement) SwapWouldPass(ctx context.Context, rules []arena.Rules) bool {
	level, walls, deadEnd := j.Level, j.Walls, j.Solution.Death.Time
	const beyond = 0.5 // seconds; a path that ends within these has not got past
	rules = slices.Clone(rules)
	swaps := false
	for i := range rules {
		if rules[i].From <= deadEnd {
			swaps = rules[i].Cooldown > 0
		}
		if rules[i].Cooldown == 0 {
			rules[i].Cooldown = arena.UsualCooldown
		}
	}
	if swaps {
		return false
	}
	near := slices.DeleteFunc(slices.Clone(walls), func(wall game.Wall) bool { return wall.Time > deadEnd+beyond })
	return newLevelCourse(level, rules, near).Killer(ctx, level.TurnSpeed()) == nil
}
