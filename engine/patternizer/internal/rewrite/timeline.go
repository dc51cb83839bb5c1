// Package rewrite changes a pattern's text so that its picture changes in a given way: a side of a
// ring opens or closes, a ring comes at another time, or the pattern can be beaten.
//
// It never runs the program. The run says which word made each ring, and how often each wait was
// played before it, and that is enough to tell what another number or character would do.
package rewrite

import (
	"errors"
	"math"
	"slices"
	"sort"

	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/source"
)

// Timeline is a run, with the document that made it. A ring is named by its index in the run's cues.
type Timeline struct {
	Document *document.Document
	*game.Run
}

// Change is an edit of the document's text. It is empty if the text is to stay as it is.
type Change struct {
	Edit source.Edit
	Note string // what it does, for the status line
}

// None is the index of no cue.
const None = -1

var (
	errFailed  = errors.New("the pattern stops at an error, so mend that first")
	errLuaWall = errors.New("this wall is made by Lua, so it can be changed only in the Lua")
)

// RingAt returns the ring that is drawn at a time on a side, or else within some seconds of it, or None.
// The error is for a wall that no ring made.
func (t Timeline) RingAt(time, slack float64, side int) (int, error) {
	for _, reach := range []float64{0, slack} {
		wall := thinnest(len(t.Walls), time, reach, func(i int) (from, to float64, counts bool) {
			return t.Walls[i].Time, t.Walls[i].Until, int(t.Walls[i].Side) == side
		})
		ring := thinnest(len(t.Cues), time, reach, func(i int) (from, to float64, counts bool) {
			return t.Cues[i].Time, t.Cues[i].Until, t.Cues[i].IsRing()
		})
		if wall != None {
			ring = t.cueOf(wall)
		}
		switch {
		case wall == None && ring == None:
		case t.Failed:
			return None, errFailed
		case ring == None || !t.Cues[ring].IsRing():
			return None, errLuaWall
		default:
			return ring, nil
		}
	}
	return None, nil
}

// thinnest returns the shortest of some intervals that is within reach of a time, or None.
// A thin ring may lie inside a thick one, and could not be picked otherwise.
func thinnest(count int, time, reach float64, interval func(int) (from, to float64, counts bool)) int {
	found, least := None, math.Inf(1)
	for i := range count {
		from, to, counts := interval(i)
		length := math.Abs(to - from)
		if counts && min(from, to)-reach <= time && time <= max(from, to)+reach && length <= least+rounding {
			found, least = i, length
		}
	}
	return found
}

// rounding is more than sums of times can be out by.
const rounding = 1e-9

// cueOf returns the cue that made a wall, or None for one that Lua made before the timeline started.
func (t Timeline) cueOf(wall int) int {
	cue := sort.Search(len(t.Cues), func(i int) bool { return t.Cues[i].EndWall > wall })
	if cue == len(t.Cues) || t.Cues[cue].FirstWall > wall {
		return None
	}
	return cue
}

func (t Timeline) wallsOf(cue int) []game.Wall {
	return t.Walls[t.Cues[cue].FirstWall:t.Cues[cue].EndWall]
}

// timesPlayed counts the cues that a word made.
func (t Timeline) timesPlayed(word source.Span) (count int) {
	for i := range t.Cues {
		if t.Cues[i].Span == word {
			count++
		}
	}
	return count
}

// codeAt returns the instructions of the pattern that holds offset, and which of them is there.
func (t Timeline) codeAt(offset int) (code []vm.Instruction, index int) {
	code = t.Document.PatternAt(offset).Body
	return code, sort.Search(len(code), func(i int) bool { return code[i].Span.Start > offset }) - 1
}

// cover is the sides that some walls close.
type cover []bool

// add closes the sides of more walls, and reports whether that leaves no gap.
func (c cover) add(walls []game.Wall) (closed bool) {
	for _, wall := range walls {
		c[int(wall.Side)] = true
	}
	return len(walls) > 0 && !slices.Contains(c, false)
}
