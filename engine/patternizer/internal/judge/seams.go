package judge

import (
	"math"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/source"
)

const (
	// At up to seamlessSpeed, the usual tolerance is more than a wall travels in a tick.
	seamlessSpeed = game.UsualTolerance / (game.UsualWallSpeed * arena.Tick)
	// Above seamySpeed most thicknesses show a seam, so each risk of one is reported.
	seamySpeed = 5
)

// WarnOfSeams reports the first wall that is meant to join the one before it on its side, and may not.
// The game makes walls only at its ticks, so each can be a little late.
func WarnOfSeams(level game.Level, walls []game.Wall, report *source.Diagnostics) {
	if level.SpeedMult <= seamlessSpeed {
		return
	}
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
		if risksSeam(level, before, wall) {
			report.Warnf(wall.Span, "at a speed of %s the game may show a seam before this ring, which can catch "+
				"a player who leans on the wall; use p: or t: with a tolerance of %s",
				display.Number(level.SpeedMult), display.Number(math.Ceil(level.WallSpeed()*arena.Tick)))
			return
		}
	}
}

func risksSeam(level game.Level, before, wall *game.Wall) bool {
	const rounding = 1e-9
	overlap := before.Until - wall.Time
	if level.SpeedMult > seamySpeed {
		return -rounding < overlap && overlap < arena.Tick-rounding
	}
	wait := wall.Time - before.Time
	// A wait of exactly so many ticks sometimes takes one more, by rounding.
	late := math.Ceil(wait/arena.Tick+rounding)*arena.Tick - wait
	return rounding < overlap && overlap < late-rounding
}
