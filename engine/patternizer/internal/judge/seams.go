package judge

import (
	"math"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/source"
)

// seamlessSpeed is the multiplier up to which the usual tolerance hides the game's ticks.
const seamlessSpeed = 5

// WarnOfSeams reports the first wall that is meant to join the one before it on its side, and may not.
// The game makes walls only at its ticks, so each can be a little late.
func WarnOfSeams(level game.Level, walls []game.Wall, report *source.Diagnostics) {
	if level.SpeedMult <= seamlessSpeed {
		return
	}
	const rounding = 1e-6
	needed := game.UsualTolerance * level.SpeedMult / seamlessSpeed
	latest := make([]*game.Wall, level.Sides) // on each side, the wall that ends last
	for i := range walls {
		wall := &walls[i]
		before := latest[int(wall.Side)]
		if before != nil && wall.Until <= before.Until {
			continue
		}
		latest[int(wall.Side)] = wall
		if before == nil {
			continue
		}
		if overlap := (before.Until - wall.Time) * level.WallSpeed(); -rounding < overlap && overlap < needed {
			report.Warnf(wall.Span, "at a speed of %s the game may show a seam before this ring, which can catch "+
				"a player who leans on the wall; use p: or t: with a tolerance of %s",
				display.Number(level.SpeedMult), display.Number(math.Ceil(level.WallSpeed()*arena.Tick)))
			return
		}
	}
}
