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

// maxLevelWork keeps a verdict within about a minute.
const maxLevelWork = 40_000_000

// SolveLevel follows every path through the walls of a level. Where that would take too long it
// reports false, with what Withhold returns.
func SolveLevel(ctx context.Context, level game.Level, rules []arena.Rules, walls []game.Wall) (Judgement, bool) {
	course := newLevelCourse(level, rules, walls)
	if course.Work() > maxLevelWork {
		return unsolved(ctx, course, level, walls), false
	}
	return solveCourse(ctx, course, level, walls), true
}

// Withhold returns a course that a person can play, with the solution of an empty one.
func Withhold(ctx context.Context, level game.Level, rules []arena.Rules, walls []game.Wall) Judgement {
	return unsolved(ctx, newLevelCourse(level, rules, walls), level, walls)
}

func unsolved(ctx context.Context, course *survival.Course, level game.Level, walls []game.Wall) Judgement {
	j := solveCourse(ctx, newCourse(level, nil), level, walls)
	j.Course = course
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
	course := newLevelCourse(level, rules, near)
	return course.Work() <= maxLevelWork && course.Killer(ctx, level.TurnSpeed()) == nil
}
