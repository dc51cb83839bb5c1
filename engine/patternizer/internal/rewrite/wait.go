package rewrite

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/source"
)

// Wait is the number in the text that decides when a ring comes.
type Wait struct {
	term
	arrives  float64 // the ring's time
	seconds  float64 // of the wait, as it is played before the ring
	shortest float64 // the same, wherever it is shortest
	passes   []int   // how often it is played before each cue
	ring     int
	played   int // how often in all
}

var errRewinds = errors.New("a negative wait comes off the waits after it, so mend that first")

// WaitBefore returns the wait that moves a ring. Rings that come at once, and so look like one, move together.
func (t Timeline) WaitBefore(ring int) (*Wait, error) {
	if t.Rewinds {
		return nil, errRewinds
	}
	wait := t.waitBefore(t.leaderOf(ring, func(cue int) float64 { return t.Cues[cue].Time }))
	wait.ring = ring // the wait may be played again between the leader and it
	return wait, nil
}

// leaderOf returns the first of the cues that make one shape with the given one: they come at the same time,
// with no wait between them. One that would close that shape's last gap starts another, since it lacks a wait.
func (t Timeline) leaderOf(cue int, timeOf func(cue int) float64) int {
	first := cue
	for first > 0 && timeOf(first-1) == timeOf(cue) && t.markBefore(first) == nil {
		first--
	}
	leader, closed := first, make(cover, t.Level.Sides)
	for i := first; i <= cue; i++ {
		if closed.add(t.wallsOf(i)) {
			leader = i
			clear(closed)
			closed.add(t.wallsOf(i))
		}
	}
	return leader
}

// markBefore returns the last wait between a cue and the one before it, or nil.
func (t Timeline) markBefore(cue int) *game.Mark {
	from := 0
	if cue > 0 {
		from = t.Cues[cue-1].MarksBefore
	}
	for i := t.Cues[cue].MarksBefore - 1; i >= from; i-- {
		if t.Marks[i].Callee == "" {
			return &t.Marks[i]
		}
	}
	return nil
}

func (t Timeline) waitBefore(cue int) *Wait {
	w := &Wait{ring: cue, arrives: t.Cues[cue].Time, passes: make([]int, len(t.Cues))}
	if mark := t.markBefore(cue); mark != nil {
		t.useWait(w, mark)
	} else {
		t.addWait(w)
	}
	return w
}

// useWait fills in a Wait from one that the text has.
func (t Timeline) useWait(w *Wait, mark *game.Mark) {
	w.term = t.termOf(mark.Span)
	w.seconds = mark.Until - mark.Time
	w.shortest = w.seconds
	cue := 0
	for i, other := range t.Marks {
		for ; cue < len(t.Cues) && t.Cues[cue].MarksBefore <= i; cue++ {
			w.passes[cue] = w.played
		}
		if other.Span == mark.Span {
			w.played++
			w.shortest = min(w.shortest, other.Until-other.Time)
		}
	}
	for ; cue < len(t.Cues); cue++ {
		w.passes[cue] = w.played
	}
}

// addWait fills in a Wait that is yet to be written. It goes after the cue before, or before the cue
// itself, whichever is played less often, so that it moves as little else as it can.
func (t Timeline) addWait(w *Wait) {
	cue := t.Cues[w.ring]
	code, index := t.codeAt(cue.Span.Start)
	// A wait is played once for each cue that it goes with: before that cue, or else after it.
	goesWith, goesAfter := func(other game.Cue) bool { return other.Span == cue.Span }, false
	if cue.StartsPattern {
		pattern := t.Document.PatternAt(cue.Span.Start)
		opens := func(other game.Cue) bool {
			return other.StartsPattern && t.Document.PatternAt(other.Span.Start) == pattern
		}
		if slices.ContainsFunc(t.Cues, func(other game.Cue) bool { return goesWith(other) != opens(other) }) {
			goesWith, index = opens, 0
		}
	} else if before := t.Cues[w.ring-1].Span; t.isBetterAfter(before, cue.Span) {
		goesWith, goesAfter = func(other game.Cue) bool { return other.Span == before }, true
		_, index = t.codeAt(before.End - 1)
		index += 1 + slices.IndexFunc(code[index+1:], endsStraightRun)
	}
	w.term = t.newTerm(code, index)
	for i, other := range t.Cues {
		w.passes[i] = w.played
		if goesWith(other) {
			w.played++
		}
		if !goesAfter {
			w.passes[i] = w.played
		}
	}
}

// isBetterAfter reports whether a wait between two words belongs after the first. In a loop
// it does, where the words are played equally often, so that the loop's first ring stays where it is.
func (t Timeline) isBetterAfter(first, second source.Span) bool {
	a, b := t.timesPlayed(first), t.timesPlayed(second)
	return a < b || a == b && first.Start >= second.Start
}

// MoveTo returns the change that brings the ring to a time, or as near as a wait of no length allows.
// The number is as round as it can be, with the ring at most snap seconds off.
func (w *Wait) MoveTo(time, snap float64) Change {
	perUnit := w.unit * float64(w.passes[w.ring]) // the seconds that the ring moves by
	step := roundStepBelow(2 * snap / perUnit)
	wanted := w.amount + (time-w.arrives)/perUnit
	amount, least := math.Round(wanted/step)*step, w.leastAmount(step)
	limit := ""
	if amount < least {
		amount, limit = least, " It cannot be shorter."
	}
	staysPut := math.Abs(wanted-w.amount) <= step/2 || math.IsNaN(amount) || math.IsInf(amount, 0)
	switch {
	case limit != "" && w.isNew && !staysPut:
		return Change{Note: "There is no wait before this ring to shorten."}
	case staysPut || math.Abs(amount-w.amount) < step*1e-6:
		return Change{Note: w.describe(w.amount) + limit}
	}
	return Change{Edit: w.edit(amount), Note: w.describe(amount) + limit}
}

// leastAmount returns the least multiple of a step with which no pass of the wait is negative.
func (w *Wait) leastAmount(step float64) float64 {
	const doubt = 1e-6 // more than rounding can put the bound out by, in the number's unit
	bound := w.amount - w.shortest/w.unit
	if math.Abs(bound) < doubt {
		return 0
	}
	// A computed wait must stay clear of 0, or rounding could take it below.
	return min(math.Ceil((bound+doubt)/step)*step, w.amount)
}

func (w *Wait) describe(amount float64) string {
	note := "The wait before this ring is " + display.Seconds(w.seconds+(amount-w.amount)*w.unit) + "."
	if w.played > 1 {
		note += fmt.Sprintf(" It is played %d times, and all of them change.", w.played)
	}
	return note
}

// roundStepBelow returns 1 or 5 times a power of ten, and no more than most.
func roundStepBelow(most float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(max(most, finestStep))))
	if 5*power <= most {
		return 5 * power
	}
	return power
}
