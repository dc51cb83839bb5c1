package judge

import (
	"context"
	"math"

	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/survival"
)

// Timing is how exactly a player must time each move of a run.
type Timing struct {
	Windows  []survival.Window // in order of time; nil for a run that cannot be beaten
	Tightest survival.Window   // its Length is 0 if no move needs timing
	Wall     *game.Wall        // the wall that closes the tightest window, or nil
}

// Timing follows the run in steps of a few milliseconds, so it is not part of evaluating.
func (j Judgement) Timing(ctx context.Context) Timing {
	if j.Solution.Death != nil {
		return Timing{}
	}
	timing := Timing{Windows: j.Course.Windows(ctx, j.Level.TurnSpeed())}
	shortest := float64(survival.LongestWindow)
	for _, window := range timing.Windows {
		if window.Length < shortest-1e-9 {
			timing.Tightest, shortest = window, window.Length
		}
	}
	if shortest < survival.LongestWindow {
		const least = 0.001 // a window too short to measure is still one
		timing.Tightest.Length = max(shortest, least)
		timing.Wall = j.wallAfter(timing.Tightest.Time + shortest)
	}
	return timing
}

// wallAfter returns a wall that arrives next after a time. Of a ring it takes the nearest to where the path was.
func (j Judgement) wallAfter(time float64) (next *game.Wall) {
	place, sides := j.Solution.Place(time), float64(j.Level.Sides)
	away := func(wall *game.Wall) float64 { return math.Abs(survival.Offset(place, wall.Side, sides)) }
	for i := range j.Walls {
		wall := &j.Walls[i]
		switch {
		case wall.Time < time-1e-9:
		case next == nil || wall.Time < next.Time || wall.Time == next.Time && away(wall) < away(next):
			next = wall
		}
	}
	return next
}
