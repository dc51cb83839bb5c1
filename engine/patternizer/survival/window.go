package survival

import (
	"context"
	"math"
	"slices"

	"weft/engine/patternizer/internal/arena"
)

// Window is the timing window at a moment: the longest that a player who is on course
// can then do nothing, and still survive.
type Window struct{ Time, Length float64 }

// LongestWindow is the length at which a window stops being measured, since nobody would miss it.
const LongestWindow = 0.5

// moment is a step that has been kept, with the region that is reachable at its start.
type moment struct {
	step
	reachable []piece
}

// Windows returns the timing window at each tick near a wall, in order of time. It returns nil where
// no path survives, where the course is too large, and if ctx ends.
//
// A second sweep runs backwards, and finds the places from which the rest can be survived. Those that
// are also reachable are on course. A window lasts for as long as any one place stays on course.
func (c *Course) Windows(ctx context.Context, speed float64) []Window {
	moments := c.keepMoments(ctx, speed)
	windows := make([]Window, len(moments))
	// Both regions count time backwards, so that the earliest time is still the best.
	viable := newRegion(c.sides)  // with when a player there may last have swapped
	resting := newRegion(c.sides) // with when a player who stays there goes off course
	var onCourse, offCourse arcSet
	for i, m := range slices.Backward(moments) {
		if i%1024 == 0 && ctx.Err() != nil {
			return nil
		}
		viable.settle(m.swept, -m.to)
		if m.rules.Cooldown > 0 {
			viable.swap(-m.to + m.rules.Cooldown)
		}
		viable.grow(m.reach(speed), m.standing)
		viable.carryBack(m.pushes, m.standing)
		viable.settle(m.standing, -m.from)

		onCourse = appendOnCourse(onCourse[:0], m, viable.pieces).tidy()
		offCourse = offCourse[:0].appendWithout(arcSet{{High: c.sides}}, onCourse)
		resting.carryBack(m.pushes, m.standing)
		for _, arc := range onCourse {
			resting.pieces = append(resting.pieces, piece{Arc: arc, time: -m.from})
		}
		resting.settle(offCourse, -m.from-LongestWindow)
		windows[i] = Window{Time: m.from}
		if len(resting.pieces) > 0 {
			windows[i].Length = min(-resting.pieces[0].time-m.from, LongestWindow)
		}
	}
	return windows
}

// keepMoments sweeps forwards in short steps. It returns nil unless a path survives.
func (c *Course) keepMoments(ctx context.Context, speed float64) (moments []moment) {
	ctx, giveUp := context.WithCancel(ctx)
	defer giveUp()
	sweep := newSweep(c, speed, c.allowsSwap())
	sweep.fine = true
	const shortCourse = 20 // seconds, for which steps of a millisecond cost little
	if c.end()-sweep.to < shortCourse {
		sweep.grain = arena.Tick / 4
	}
	kept := 0
	sweep.record = func(before, _ []piece) {
		kept += 1 + len(before) + len(sweep.standing) + len(sweep.swept) + len(sweep.pushes)
		if kept > 4*maxRecordedArcs {
			giveUp()
		}
		m := moment{step: sweep.step, reachable: slices.Clone(before)}
		m.standing = slices.Clone(m.standing)
		m.swept = slices.Clone(m.swept)
		m.pushes = slices.Clone(m.pushes)
		moments = append(moments, m)
	}
	if sweep.run(ctx) != nil || ctx.Err() != nil || len(moments) == 0 {
		return nil
	}
	return moments[1:] // the first takes no time
}

// appendOnCourse appends the places that are both reachable and viable, with time to swap when need be.
func appendOnCourse(set arcSet, m moment, viable []piece) arcSet {
	for _, past := range m.reachable {
		for _, future := range viable {
			both := Arc{Low: max(past.Low, future.Low), High: min(past.High, future.High)}
			if both.width() > epsilon && past.time <= m.rules.Cooldown-future.time {
				set = append(set, both)
			}
		}
	}
	return set
}

func (c *Course) end() float64 {
	end := math.Inf(-1)
	for i := range c.obstacles {
		end = max(end, c.obstacles[i].To)
	}
	return end
}
