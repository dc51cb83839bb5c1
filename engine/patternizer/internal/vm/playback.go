package vm

import (
	"errors"
	"math"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/pstring"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

// playTimeline makes the walls of the scheduled rings, and makes the scheduled calls. It does so
// even if the program failed, so that the picture shows how far it got.
func (m *machine) playTimeline() {
	failedBefore := m.outcome.Failed
	end := m.now
	m.outcome.Failed = false
	m.outcome.Walls = slices.Grow(m.outcome.Walls, min(m.slotCount, 1<<12))
	m.outcome.Cues = make([]game.Cue, 0, len(m.events))
	for i := 0; i < len(m.events) && !m.outcome.Failed && !m.outcome.HitLimit; i++ {
		e := &m.events[i]
		m.now = e.time
		cue := m.cueOf(e)
		if cue.IsRing() {
			m.playRing(e)
		} else {
			m.call(e.in, e.args, false)
		}
		cue.EndWall = len(m.outcome.Walls)
		m.outcome.Cues = append(m.outcome.Cues, cue)
		if i%256 == 255 {
			m.checkCancelled()
		}
	}
	m.now = end
	m.outcome.Failed = m.outcome.Failed || failedBefore
}

// cueOf describes an event that is about to be played.
func (m *machine) cueOf(e *event) game.Cue {
	cue := game.Cue{
		Time:          e.time,
		Until:         e.time + e.thickness/m.wallSpeed,
		Span:          e.in.Span,
		MarksBefore:   e.marksBefore,
		FirstWall:     len(m.outcome.Walls),
		StartsPattern: len(m.outcome.Cues) == 0,
	}
	if e.in.Callee != nil {
		cue.Span = e.in.Callee.Span
		return cue
	}
	cue.Start = int(m.wrap(e.start))
	cue.Direction = int(m.directionOf(e))
	for i := 0; m.lua != nil && i < len(pstring.Plain); i++ {
		if char := pstring.Plain[i]; m.lua.Relinked(char) && (char != '_' || m.lua.Linked(char) != nil) {
			cue.Relinked += string(rune(char))
		}
	}
	return cue
}

func (m *machine) directionOf(ring *event) float64 {
	if ring.in.Shape.Reversed {
		return -m.mirror
	}
	return m.mirror
}

func (m *machine) playRing(e *event) {
	direction := m.directionOf(e)
	m.origin = e.in.Span
	// unlinked holds the characters that are known to call nothing. Such a one
	// is skipped if it is a gap, or if there is no room left for its outline.
	var unlinked [128]bool
	unlinked[pstring.EmptySlot] = true
	unlinked['_'] = m.lua == nil || m.lua.Linked('_') == nil
	for n, char := range e.slots {
		if unlinked[char] && (char == pstring.EmptySlot || char == '_' || len(m.outcome.Outlines) == MaxWalls) {
			continue
		}
		side := m.wrap(e.start + float64(n)*direction)
		linked := m.playCharacter(e.in, char, side, e.thickness)
		switch {
		case m.outcome.Failed:
			return
		case linked || char == '_':
			continue
		case !unlinked[char]:
			unlinked[char] = true
			m.reportUnlinked(e.in.Span, char, "the verdict leaves out what it would make")
		}
		if len(m.outcome.Outlines) < MaxWalls {
			m.outcome.Outlines = append(m.outcome.Outlines, m.newWall(side, e.thickness, char))
		}
	}
}

// playCharacter does what a character is linked to, and reports whether it is linked to anything.
func (m *machine) playCharacter(in *Instruction, char byte, side, thickness float64) bool {
	if m.lua != nil && m.lua.Relinked(char) {
		function := m.lua.Linked(char)
		if function != nil {
			m.checkLua(in.Span, Callee{Char: char}, m.lua.Do(function, side, thickness))
		}
		return function != nil
	}
	shape := sandbox.ShapeOf(char)
	if err := shape.Place(&m.luaGame, side, thickness); err != nil {
		m.fail(in.Span, "%v", err)
	}
	return shape != sandbox.Shape{}
}

func (m *machine) reportUnlinked(at source.Span, char byte, consequence string) {
	if m.firstReport(at, string(rune(char))) {
		m.outcome.Diagnostics.Warnf(at, "no Lua function is linked to %c, so %s; "+
			"link it with PT:link in a lua setting, or open the whole level", char, consequence)
	}
	if !strings.Contains(m.outcome.Unlinked, string(rune(char))) {
		m.outcome.Unlinked += string(rune(char))
	}
}

func (m *machine) newWall(side, thickness float64, char byte) game.Wall {
	return game.Wall{
		Time:      m.now,
		Until:     m.now + thickness/m.wallSpeed,
		Side:      m.wrap(math.Trunc(side)), // the game takes a whole side
		Thickness: thickness,
		Span:      m.origin,
		Char:      char,
	}
}

var errTooManyWalls = errors.New("the pattern passed the limit of 200,000 walls; shorten the loop around this")

func (m *machine) addWall(side, thickness float64) error {
	if err := m.checkWall(side, thickness); err != nil {
		return err
	}
	if len(m.outcome.Walls) == MaxWalls {
		// Returning the error is not enough, since Lua could catch it and carry on.
		m.failAtLimit(m.origin, "%v", errTooManyWalls)
		return errTooManyWalls
	}
	if thickness < 0 && m.firstReport(m.origin, "thickness") {
		m.outcome.Diagnostics.Hintf(m.origin, "a thickness of %s is negative, so the wall is taken to reach inwards",
			display.Number(thickness))
	}
	if !isWhole(side) && m.firstReport(m.origin, "side") {
		m.outcome.Diagnostics.Hintf(m.origin, "the game cuts the fraction off a wall's side, so %s is side %s",
			display.Number(side), display.Number(m.wrap(math.Trunc(side))))
	}
	m.outcome.Walls = append(m.outcome.Walls, m.newWall(side, thickness, 0))
	return nil
}
