package pstring

import (
	"strings"

	"weft/engine/patternizer/sandbox"
)

// Plain holds the characters that make walls and gaps without any Lua.
const Plain = ".c1or_"

// Ring is the conditions that a P-string is played under. Its sides are counted clockwise from its start.
type Ring struct {
	Sides    int
	Mirrored bool
	Relinked string // the plain characters that Lua has given another meaning
}

// Side is what a P-string puts on one side of a ring.
type Side struct {
	Closed bool
	Lua    byte // the character that leaves the side to Lua, or 0
}

// Layout returns what a P-string puts on each side, or nil if it cannot be played on so many.
func (r Ring) Layout(p PString) []Side {
	slots, err := p.Slots(r.Sides)
	if err != nil {
		return nil
	}
	layout := make([]Side, r.Sides)
	for slot, char := range slots {
		side := r.sideOf(p, slot)
		if r.isLua(char) {
			layout[side].Lua = char
			continue
		}
		near, opposite := wallsOf(char)
		layout[side].Closed = layout[side].Closed || near
		layout[r.opposite(side)].Closed = layout[r.opposite(side)].Closed || opposite
	}
	return layout
}

func (r Ring) isLua(char byte) bool {
	return char != EmptySlot && (strings.IndexByte(Plain, char) < 0 || strings.IndexByte(r.Relinked, char) >= 0)
}

func (r Ring) sideOf(p PString, slot int) int {
	if p.Reversed != r.Mirrored {
		return (r.Sides - slot%r.Sides) % r.Sides
	}
	return slot % r.Sides
}

// opposite is where an o puts its wall, which is clockwise however the ring runs.
func (r Ring) opposite(side int) int { return (side + (r.Sides+1)/2) % r.Sides }

// wallsOf reports which walls a plain character makes.
func wallsOf(char byte) (near, opposite bool) {
	shape := sandbox.ShapeOf(char)
	both := shape == sandbox.ShapeOf('r')
	return both || shape == sandbox.ShapeOf('.'), both || shape == sandbox.ShapeOf('o')
}
