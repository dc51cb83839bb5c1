// Package judge says whether a game.Run can be beaten: alone, on other side
// counts, and straight after another. It puts the walls to package survival,
// and turns the answer into a verdict that names a place in the text.
package judge

import (
	"context"
	"math"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/survival"
	"weft/engine/source"
)

// Judgement is the solver's answer for some walls under a level.
type Judgement struct {
	Course   *survival.Course
	Solution *survival.Solution
	Level    game.Level
	Walls    []game.Wall
}

// Solve follows every path through the walls of a pattern.
func Solve(ctx context.Context, level game.Level, walls []game.Wall) Judgement {
	return solveCourse(ctx, newCourse(level, walls), level, walls)
}

func solveCourse(ctx context.Context, course *survival.Course, level game.Level, walls []game.Wall) Judgement {
	return Judgement{Course: course, Solution: course.Solve(ctx, level.TurnSpeed()), Level: level, Walls: walls}
}

func newCourse(level game.Level, walls []game.Wall) *survival.Course {
	return newCourseOfTwo(level, walls, nil, placement{})
}

// placement is where a pattern's walls go in a course.
type placement struct {
	turn  float64 // in sides
	delay float64 // in seconds
}

// newCourseOfTwo returns the course of one pattern's walls, and then another's.
func newCourseOfTwo(level game.Level, first, second []game.Wall, at placement) *survival.Course {
	sides := float64(level.Sides)
	shape := arena.NewFlatness(level.Sides, level.WallSpeed(), arena.PlayerRadius, sides)
	return survival.CourseOf(level.Sides, level.Rules(), len(first)+len(second), func(i int) arena.Obstacle {
		if i < len(first) {
			from, to := first[i].Passing()
			return shape.Obstacle(first[i].Side, from, to)
		}
		wall := &second[i-len(first)]
		from, to := wall.Passing()
		return shape.Obstacle(survival.Wrap(wall.Side+at.turn, sides), from+at.delay, to+at.delay)
	})
}

// DeathAmong returns where the last path through some walls ends, or nil. It costs less than Solve.
func DeathAmong(ctx context.Context, level game.Level, walls []game.Wall) *survival.Death {
	return newCourse(level, walls).Killer(ctx, level.TurnSpeed())
}

// Killer returns the wall at which the last path ends, or nil if a path survives.
func (j Judgement) Killer() *game.Wall {
	if j.Solution.Death == nil {
		return nil
	}
	return &j.Walls[j.Solution.Death.Wall]
}

// Margin says how close a run comes to being unbeatable.
type Margin struct {
	// PlayerSpeed is the least setting that survives, rounded up: 0 if standing
	// still does, and +Inf if no speed does.
	PlayerSpeed float64
	// Tightest is the wall that stops a player who is any slower, or nil.
	Tightest *game.Wall
}

// Margin solves the run some twenty times, so it is not part of evaluating.
func (j Judgement) Margin(ctx context.Context) Margin {
	usual := j.Level.TurnSpeed()
	found := j.Course.Margin(ctx, usual)
	needed := found.Speed / usual * j.Level.PlayerSpeed
	margin := Margin{PlayerSpeed: math.Ceil(needed*1000) / 1000}
	if j.Solution.Death == nil {
		margin.PlayerSpeed = min(margin.PlayerSpeed, j.Level.PlayerSpeed)
	}
	if found.Tightest != nil {
		margin.Tightest = &j.Walls[found.Tightest.Wall]
	}
	return margin
}

// HasQuickMargin reports whether the cost of Margin is within a limit. It is counted as walls times
// sides, and with swap also grows with the time that they take.
func (j Judgement) HasQuickMargin(limit int) bool {
	const costOfTick = 10
	cost := float64(len(j.Walls) * j.Level.Sides)
	if j.Level.Swap && len(j.Walls) > 0 {
		cost += costOfTick * (j.Walls[len(j.Walls)-1].Until - j.Walls[0].Time) / arena.Tick
	}
	return cost <= float64(limit)
}

// Subject says what kind of run a warning is about.
type Subject struct {
	Pool          bool
	Spawnable     bool // if not, the level never plays it, so a hint is enough
	SwapWouldSave bool
	Closed        *game.Wall // of a ring that has no gap, if one is known
}

// WarnOfKiller reports the wall at which the last path ends, if there is one.
func (j Judgement) WarnOfKiller(ctx context.Context, about Subject, report *source.Diagnostics) {
	killer := j.Killer()
	if killer == nil {
		return
	}
	add, subject := report.Warnf, "unbeatable"
	if about.Pool {
		subject = "the pool is unbeatable"
	}
	if !about.Spawnable {
		add = report.Hintf
	}
	add(killer.Span, "%s on %d sides: every path ends at this wall, at %s; %s",
		subject, j.Level.Sides, display.Seconds(killer.Time), j.advice(ctx, killer, about))
}

// SwapWouldSave reports whether a pattern that is played without swap could be beaten with it.
func (j Judgement) SwapWouldSave(ctx context.Context) bool {
	return swapWouldSave(ctx, j.Level, j.Walls)
}

func swapWouldSave(ctx context.Context, level game.Level, walls []game.Wall) bool {
	if level.Swap || len(walls)*level.Sides > maxAdviceWork {
		return false
	}
	level.Swap = true
	return DeathAmong(ctx, level, walls) == nil
}

// maxAdviceWork keeps the margin from slowing down a keystroke.
const maxAdviceWork = 20_000

// IsQuickToAdvise reports whether the run can be solved a few dozen times without slowing down a keystroke.
func (j Judgement) IsQuickToAdvise() bool { return j.HasQuickMargin(maxAdviceWork) }

const swapAdvice = "a swap would save it, so set swap to on if the level allows it"

// advice says how to make the killer beatable.
func (j Judgement) advice(ctx context.Context, killer *game.Wall, about Subject) string {
	const general = "wait longer before it, or open a nearer gap"
	saves := about.SwapWouldSave
	switch {
	case about.Closed != nil && !saves:
		return "no speed is enough and no wait can mend it, since the ring at " +
			display.Seconds(about.Closed.Time) + " has no gap; open one of its sides"
	case !j.IsQuickToAdvise():
		return general
	}
	advice, needed := general, j.Margin(ctx)
	switch {
	case saves && math.IsInf(needed.PlayerSpeed, 1):
		return swapAdvice
	case saves:
		advice = swapAdvice + "; or else " + general
	case math.IsInf(needed.PlayerSpeed, 1) && needed.Tightest.Time == killer.Time:
		return "no speed is enough, so leave a gap in it, or wait before it"
	case math.IsInf(needed.PlayerSpeed, 1):
		return general
	}
	return advice + " (as it is, the pattern needs a player_speed of " + display.Number(needed.PlayerSpeed) + ")"
}
