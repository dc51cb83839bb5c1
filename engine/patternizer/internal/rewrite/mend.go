package rewrite

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"sort"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/judge"
	"weft/engine/source"
)

// maxMendedWaits bounds the search, and the size of its edit.
const maxMendedWaits = 8

// Mend is the way to make a run beatable by waiting longer. It is empty if none was found.
type Mend struct {
	Fix    *source.Fix
	Closed *game.Wall // of a ring that has no gap, so that no wait will do
}

// Mend finds the least waits that make an unbeatable run beatable.
//
// It makes the wait before the fatal wall ample, and then the wait before the next fatal wall, until
// a path survives. Then it shortens each by bisection. The walls are only moved, and not made again.
func (t Timeline) Mend(ctx context.Context) Mend {
	closed := t.closedWall()
	// A flat wall's middle has passed before its corners come, and on an odd count a swap leads from one to the other.
	mayBeCrossed := t.Level.Swap && t.Level.Sides%2 == 1
	trial := &trial{Timeline: t, ctx: ctx, walls: make([]game.Wall, len(t.Walls))}
	if t.Failed || t.Rewinds || closed != nil && !mayBeCrossed || !trial.lengthen() {
		return Mend{Closed: closed}
	}
	for i := range trial.waits {
		trial.shorten(&trial.waits[i])
	}
	needed := slices.DeleteFunc(trial.waits, func(longer longerWait) bool { return longer.steps == 0 })
	if len(needed) == 0 || ctx.Err() != nil {
		return Mend{}
	}
	return Mend{Fix: &source.Fix{Title: titleOf(needed), Edit: t.editOf(needed)}}
}

// closedWall returns a wall of the first cue that leaves no gap, or nil.
func (t Timeline) closedWall() *game.Wall {
	for cue := range t.Cues {
		if walls := t.wallsOf(cue); len(walls) >= t.Level.Sides && make(cover, t.Level.Sides).add(walls) {
			return &walls[0]
		}
	}
	return nil
}

// longerWait is a wait whose number has gone up to the next multiple of its step, a number of times.
type longerWait struct {
	*Wait
	steps int
	walls int // how many of the run's walls come up to the ring that it was lengthened for, with that ring's
}

func (w longerWait) newAmount() float64 {
	if w.steps == 0 {
		return w.amount
	}
	return (math.Floor(w.amount/w.step+rounding) + float64(w.steps)) * w.step
}

// trial is a run with some of its waits made longer.
type trial struct {
	Timeline
	ctx   context.Context
	waits []longerWait
	walls []game.Wall // as they were last tried
}

func (t *trial) delayOf(cue int) (seconds float64) {
	for _, w := range t.waits {
		seconds += float64(w.passes[cue]) * (w.newAmount() - w.amount) * w.unit
	}
	return seconds
}

func (t *trial) timeOf(cue int) float64 { return t.Cues[cue].Time + t.delayOf(cue) }

// killer returns the wall at which the last path ends, or None, if the run had only so many of its walls.
func (t *trial) killer(count int) int {
	copy(t.walls, t.Walls[:count])
	// Where a swap fits just between two walls, rounding decides, and may decide otherwise for the real text.
	doubt := 0.0
	if t.Level.Swap {
		doubt = rounding
	}
	for i, cue := range t.Cues {
		if cue.FirstWall >= count {
			break
		}
		delay := t.delayOf(i)
		for wall := cue.FirstWall; wall < cue.EndWall; wall++ {
			t.walls[wall].Time += delay - doubt
			t.walls[wall].Until += delay + doubt
		}
	}
	if death := judge.DeathAmong(t.ctx, t.Level, t.walls[:count]); death != nil {
		return death.Wall
	}
	return None
}

// lengthen adds ample waits until a path survives, and reports whether one does.
func (t *trial) lengthen() bool {
	ample := t.ampleSeconds()
	for wall := t.killer(len(t.Walls)); wall != None; wall = t.killer(len(t.Walls)) {
		cue := t.cueOf(wall)
		if cue == None || len(t.waits) == maxMendedWaits {
			return false
		}
		for cue+1 < len(t.Cues) && t.timeOf(cue+1) == t.timeOf(cue) { // any of those that come at once may be blamed
			cue++
		}
		wait, ok := t.untriedWaitBefore(cue)
		if !ok {
			return false
		}
		const mostSteps = 1e9
		steps := math.Ceil(ample/(wait.unit*wait.step)) + 1
		if !(steps < mostSteps) {
			return false
		}
		t.waits = append(t.waits, longerWait{Wait: wait, steps: int(steps), walls: t.Cues[cue].EndWall})
	}
	return true
}

// shorten takes an ample wait down to the least with which a path survives.
// What gets past the wait's own ring is quick to find, and in a loop is usually enough for the rest.
func (t *trial) shorten(w *longerWait) {
	ample := w.steps
	leastFrom := func(low, walls int) int {
		return low + sort.Search(ample-low, func(more int) bool {
			w.steps = low + more
			return t.killer(walls) == None
		})
	}
	w.steps = leastFrom(0, w.walls)
	if w.steps < ample && t.killer(len(t.Walls)) != None {
		w.steps = leastFrom(w.steps+1, len(t.Walls))
	}
}

// untriedWaitBefore returns the wait that moves a cue, unless that is ample already.
func (t *trial) untriedWaitBefore(cue int) (*Wait, bool) {
	wait := t.waitBefore(t.leaderOf(cue, t.timeOf))
	return wait, !slices.ContainsFunc(t.waits, func(tried longerWait) bool { return tried.span == wait.span })
}

// ampleSeconds is a wait in which any wall passes, and the player can then get anywhere.
func (t Timeline) ampleSeconds() float64 {
	longest := 0.0
	for i := range t.Walls {
		longest = max(longest, math.Abs(t.Walls[i].Until-t.Walls[i].Time))
	}
	lead := arena.PlayerRadius / t.Level.WallSpeed() // the most that a wall's middle comes before its corners
	return 2*longest + lead + float64(t.Level.Sides)*t.Level.IdealDelay()
}

// editOf returns one edit that changes all the waits.
func (t Timeline) editOf(waits []longerWait) source.Edit {
	slices.SortFunc(waits, func(a, b longerWait) int {
		return cmp.Or(cmp.Compare(a.span.Start, b.span.Start), cmp.Compare(a.span.End, b.span.End))
	})
	whole := source.Edit{Span: source.Span{Start: waits[0].span.Start, End: waits[0].span.Start}}
	for _, w := range waits {
		whole.Text += t.Document.Text[whole.Span.End:w.span.Start] + w.edit(w.newAmount()).Text
		whole.Span.End = w.span.End
	}
	return whole
}

func titleOf(waits []longerWait) string {
	w := waits[0]
	written := func(amount float64) string { return source.FormatNumber(amount, mostDecimals) + w.suffix }
	switch {
	case len(waits) > 1:
		return fmt.Sprintf("Wait longer in %d places", len(waits))
	case w.isNew:
		return "Add a wait of " + written(w.newAmount())
	case w.isWhole:
		return "Lengthen the wait to " + written(w.newAmount())
	}
	return "Lengthen the wait by " + written(w.newAmount()-w.amount)
}
