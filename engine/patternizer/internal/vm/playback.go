package vm

import (
	"errors"
	"slices"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/pstring"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

// playTimeline makes the walls, and calls what was put off.
func (m *machine) playTimeline() {
	failedBefore := m.run.Failed
	end := m.now
	m.run.Failed = false
	m.run.Walls = slices.Grow(m.run.Walls, min(m.slots, 1<<12))
	for i := 0; i < len(m.events) && !m.run.Failed && !m.run.HitLimit; i++ {
		e := &m.events[i]
		if m.now = e.time; e.in.Callee != nil {
			m.call(e.in, e.args, false)
		} else {
			m.playRing(e)
		}
		if i%256 == 255 {
			m.heedCancel()
		}
	}
	m.now, m.run.Failed = end, m.run.Failed || failedBefore
}

func (m *machine) playRing(e *event) {
	direction := m.mirror
	if e.in.Shape.Reversed {
		direction = -direction
	}
	m.blamed = e.in.Span
	var unlinked [128]bool
	unlinked[pstring.EmptySlot], unlinked['_'] = true, m.lua == nil || m.lua.Linked('_') == nil
	for n, char := range e.slots {
		if unlinked[char] && (char == pstring.EmptySlot || char == '_' || len(m.run.Outlines) == MaxWalls) {
			continue
		}
		side := m.wrap(e.start + float64(n)*direction)
		switch linked := m.playCharacter(e.in, char, side, e.thickness); {
		case m.run.Failed:
			return
		case linked || char == '_':
			continue
		case !unlinked[char]:
			unlinked[char] = true
			m.noteUnlinked(e.in.Span, char)
		}
		if len(m.run.Outlines) < MaxWalls {
			m.run.Outlines = append(m.run.Outlines, m.newWall(side, e.thickness, char))
		}
	}
}

// playCharacter reports whether the character is linked to anything.
func (m *machine) playCharacter(in *Instruction, char byte, side, thickness float64) bool {
	if m.lua != nil && m.lua.Relinked(char) {
		function := m.lua.Linked(char)
		if function != nil {
			m.checkLua(in.Span, Callee{Char: char}, m.lua.Do(function, side, thickness))
		}
		return function != nil
	}
	shape := sandbox.ShapeOf(char)
	if err := shape.Place(&m.game, side, thickness); err != nil {
		m.fail(in.Span, "%v", err)
	}
	return shape != sandbox.Shape{}
}

func (m *machine) noteUnlinked(at source.Span, char byte) {
	if m.firstNote(at, string(rune(char))) {
		m.run.Diagnostics.Hintf(at, "no Lua function is linked to %c, so it makes no wall; link it with PT:link in a lua setting", char)
	}
}

func (m *machine) newWall(side, thickness float64, char byte) game.Wall {
	return game.Wall{Time: m.now, Until: m.now + thickness/m.wallSpeed, Side: m.wrap(side), Thickness: thickness, Span: m.blamed, Char: char}
}

var errTooManyWalls = errors.New("the pattern passed the limit of 200,000 walls; shorten the loop around this")

func (m *machine) addWall(side, thickness float64) error {
	if err := m.checkWall(side, thickness); err != nil {
		return err
	}
	if len(m.run.Walls) == MaxWalls {
		// It fails here, since Lua could catch the error and carry on.
		m.exceed(m.blamed, "%v", errTooManyWalls)
		return errTooManyWalls
	}
	if thickness < 0 && m.firstNote(m.blamed, "thickness") {
		m.run.Diagnostics.Hintf(m.blamed, "a thickness of %s is negative, so the wall is taken to reach inwards", display.Number(thickness))
	}
	m.run.Walls = append(m.run.Walls, m.newWall(side, thickness, 0))
	return nil
}
