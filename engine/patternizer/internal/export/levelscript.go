package export

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/eval"
	"weft/engine/patternizer/internal/game"
)

// callbacks drive the pool. The library keeps a timeline of its own, and knows nothing of increments.
const callbacks = `
local incrementsDone = 0

function onInit()
    setUpLevel()
end

function onUpdate(frameTime)
    -- An increment waits until no wall is left, so no new pattern may start while one is due.
    if l_getCurrentIncrements() > incrementsDone then
        PT:pause()
    end
    PT:run(frameTime)
end

function onIncrement()
    incrementsDone = l_getCurrentIncrements()
    PT:resume()
end
`

// levelScript returns the whole script of a pack's level.
func levelScript(ctx context.Context, r *eval.Result) string {
	pool := newPoolScript(ctx, r.Document, []int{r.Level.Sides})
	pool.rests = map[int]float64{}
	for i, run := range r.Runs {
		pool.rests[i] = restAfter(run)
	}
	var out strings.Builder
	writeSetUp(&out, r.Level)
	if len(r.Lua.Scripts) > 0 {
		out.WriteString("-- The patterns' Lua runs before onInit, and may read these settings.\nsetUpLevel()\n\n")
	}
	out.WriteString(pool.text(ctx))
	if chars := calledCharacters(r.Document); len(chars) > 0 {
		out.WriteString("\n-- The library stops the level if a pattern calls a character that is not linked.\n")
		for _, char := range chars {
			fmt.Fprintf(&out, "if not PT.link[\"%c\"] then PT:link(\"%[1]c\", function() end) end\n", char)
		}
	}
	out.WriteString(callbacks)
	return out.String()
}

func writeSetUp(out *strings.Builder, level game.Level) {
	fmt.Fprintf(out, `local function setUpLevel()
    l_setSides(%[1]d)
    l_setSpeedMult(%[2]v)
    l_setSpeedMax(%[3]v) -- 0 is no cap
    l_setPlayerSpeedMult(%[4]v)
    l_setSwapEnabled(%[5]t)
    l_setSwapCooldownMult(%[6]v)

    -- Increments keep the sides and the speed that the patterns were judged at.
    l_setIncTime(15)
    l_setSpeedInc(0)
    l_setSidesMin(%[1]d)
    l_setSidesMax(%[1]d)
    l_enableRndSideChanges(false)

    l_setRotationSpeed(0.08)
    l_setRotationSpeedInc(0.02)
    l_setRotationSpeedMax(0.3)
end

`, level.Sides, level.Speed, level.SpeedMax, level.PlayerSpeed, level.Swap, level.SwapCooldown)
}

// restAfter returns the seconds to add to a pattern that makes walls and never waits, or else 0. The
// library would start such a pattern on every tick. The rest lets its walls pass, and the player turn once.
func restAfter(run *eval.Run) float64 {
	if run.EmptyAt >= arena.Tick || len(run.Walls) == 0 {
		return 0
	}
	passed := 0.0
	for _, wall := range run.Walls {
		passed = max(passed, math.Abs(wall.Thickness)/run.Level.WallSpeed())
	}
	turn := game.SecondsPerTurn / run.Level.PlayerSpeed
	return math.Ceil((passed+turn)*100) / 100
}

// calledCharacters lists the characters that the patterns call outside P-strings.
func calledCharacters(d *document.Document) []byte {
	var chars []byte
	for _, p := range d.Patterns {
		for _, in := range p.Body {
			if in.Callee != nil && in.Callee.Name == "" {
				chars = append(chars, in.Callee.Char)
			}
		}
	}
	slices.Sort(chars)
	return slices.Compact(chars)
}
