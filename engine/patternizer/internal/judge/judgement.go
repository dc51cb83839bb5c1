// Package judge says whether a game.Run can be beaten: alone, on other side
// counts, and straight after another. It puts the walls to package survival,
// and turns the answer into a verdict that names a place in the text.
package judge

import (
	"context"
	"math"
	"slices"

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

// Solve follows every path through the walls.
func Solve(ctx context.Context, level game.Level, walls []game.Wall) Judgement {
	course := newCourse(level, walls)
	return Judgement{Course: course, Solution: course.Solve(ctx, level.TurnSpeed()), Level: level, Walls: walls}
}

func newCourse(level game.Level, walls []game.Wall) *survival.Course {
	return survival.NewCourse(level.Sides, appendObstacles(nil, walls, placement{sides: level.Sides}))
}

// placement is where a pattern's walls go in a course.
type placement struct {
	sides int
	turn  float64 // in sides
	delay float64 // in seconds
}

// appendObstacles appends walls as the solver sees them.
func appendObstacles(obstacles []survival.Wall, walls []game.Wall, at placement) []survival.Wall {
	obstacles = slices.Grow(obstacles, len(walls))
	for _, wall := range walls {
		from, to := wall.Passing()
		obstacles = append(obstacles, survival.Wall{
			Side: survival.Wrap(wall.Side+at.turn, float64(at.sides)),
			From: from + at.delay,
			To:   to + at.delay,
		})
	}
	return obstacles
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

// HasQuickMargin reports whether the cost of Margin, counted as walls times sides, is within a limit.
func (j Judgement) HasQuickMargin(limit int) bool { return len(j.Walls)*j.Level.Sides <= limit }

// Subject says what kind of run a warning is about.
type Subject struct {
	Pool      bool
	Spawnable bool // if not, the level never plays it, so a hint is enough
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
		subject, j.Level.Sides, display.Seconds(killer.Time), j.advice(ctx, killer))
}

// maxAdviceWork keeps the margin from slowing down a keystroke.
const maxAdviceWork = 20_000

// advice says how to make the killer beatable.
func (j Judgement) advice(ctx context.Context, killer *game.Wall) string {
	const general = "wait longer before it, or open a nearer gap"
	if !j.HasQuickMargin(maxAdviceWork) {
		return general
	}
	needed := j.Margin(ctx)
	switch {
	case !math.IsInf(needed.PlayerSpeed, 1):
		return general + " (as it is, the pattern needs a player_speed of " + display.Number(needed.PlayerSpeed) + ")"
	case needed.Tightest.Time == killer.Time:
		return "no speed is enough, so leave a gap in it, or wait before it"
	}
	return general
}
