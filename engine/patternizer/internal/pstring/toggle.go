package pstring

import (
	"cmp"
	"slices"
	"strings"
)

// Opening or closing one side of a ring works like this. The side's character is changed in its
// segment's prefix, after writing out as much of the loop as it takes to reach it. The loop stays,
// so on any other side count the rest of the ring is as it was.
//
// A side that is far from the start of its segment does not exist on a small ring. So the same is
// tried on other spellings of the P-string: backwards, where the side is near the ring's end, and
// in two halves, where it is opposite the start. The best result is the one that makes the change
// on the most side counts, and of those the shortest.

// The side counts that a change is tried on, which are those of the verdicts' grid.
const (
	FewestSides = 3
	MostSides   = 12
)

// Toggled is a P-string with one side opened or closed.
type Toggled struct {
	PString
	// Of the side counts that are tried, these are those on which the ring stays as it
	// was, and those on which something else happens than that one side opens or closes.
	Unchanged, Spoilt []int
}

// Toggle opens a side that is closed, or closes one that is open. It reports whether it could.
func (r Ring) Toggle(p PString, side int) (Toggled, bool) {
	wanted := r.Layout(p)
	if wanted == nil || wanted[side].Lua != 0 {
		return Toggled{}, false
	}
	closes := !wanted[side].Closed
	wanted[side].Closed = closes
	var results []Toggled
	for _, spelling := range r.spellings(p, side) {
		if changed := r.tidied(r.withSide(spelling, side, closes)); slices.Equal(r.Layout(changed), wanted) {
			results = append(results, r.compare(p, changed, closes))
		}
	}
	if results == nil {
		return Toggled{}, false
	}
	return slices.MinFunc(results, func(a, b Toggled) int {
		return cmp.Or(
			cmp.Compare(len(a.Spoilt), len(b.Spoilt)),
			cmp.Compare(len(a.Unchanged), len(b.Unchanged)),
			cmp.Compare(len(a.String()), len(b.String())))
	}), true
}

// spellings returns the P-string, and then other ways to write it that might suit a change of the side.
func (r Ring) spellings(p PString, side int) []PString {
	if len(p.segments) == 0 {
		p.segments = []segment{{}}
	}
	backwards := PString{Reversed: !p.Reversed, segments: p.segments}
	others := []PString{backwards}
	if whole := p.segments[0]; len(p.segments) == 1 && len(whole.loop) == 1 {
		for _, separator := range []string{"-", "+"} {
			half := (r.Sides + strings.Count(separator, "+")) / 2
			if r.sideOf(p, half) == side {
				whole.separator = separator
				halves := []segment{whole, {bar: "|", loop: whole.loop}}
				others = append(others, PString{Reversed: p.Reversed, segments: halves})
			}
		}
	}
	others = slices.DeleteFunc(others, func(other PString) bool { return !r.alwaysAlike(p, other) })
	return append([]PString{p}, others...)
}

// withSide changes the side's own character, and that of a side whose o or r reaches across to it.
func (r Ring) withSide(p PString, side int, closed bool) PString {
	wall := byte('.')
	if i := strings.IndexAny(p.String(), ".c1"); i >= 0 && !r.isLua(p.String()[i]) {
		wall = p.String()[i]
	}
	slots, _ := p.Slots(r.Sides)
	for slot, char := range slots {
		near, opposite := wallsOf(char)
		switch at := r.sideOf(p, slot); {
		case r.isLua(char):
		case at == side && near != closed:
			p = p.withSlot(r.Sides, slot, characterFor(closed, opposite, wall))
		case r.opposite(at) == side && opposite && !closed:
			p = p.withSlot(r.Sides, slot, characterFor(near, false, wall))
		}
	}
	return p
}

func characterFor(near, opposite bool, wall byte) byte {
	switch {
	case near && opposite:
		return 'r'
	case opposite:
		return 'o'
	case near:
		return wall
	}
	return '_'
}

// withSlot returns the P-string with another character in one of its slots on a number of sides.
func (p PString) withSlot(sides, slot int, char byte) PString {
	start := 0
	p.segments = slices.Clone(p.segments)
	for i, s := range p.segments {
		end := max(p.endOf(i, sides), start)
		if slot < end {
			p.segments[i] = s.with(slot-start, char)
			break
		}
		start = end
	}
	return p
}

// with returns the segment with another nth character, and every other one as it was.
func (s segment) with(n int, char byte) segment {
	for len(s.prefix) <= n {
		if s.loop == "" {
			s.prefix += "_"
			continue
		}
		s.prefix += s.loop[:1]
		s.loop = s.loop[1:] + s.loop[:1]
	}
	s.prefix = s.prefix[:n] + string(rune(char)) + s.prefix[n+1:]
	if n < len(s.prefix)-1 {
		return s
	}
	// The end of the prefix may now say only what would follow anyway.
	for s.prefix != "" && s.loop != "" && s.prefix[len(s.prefix)-1] == s.loop[len(s.loop)-1] {
		s.prefix = s.prefix[:len(s.prefix)-1]
		s.loop = s.loop[len(s.loop)-1:] + s.loop[:len(s.loop)-1]
	}
	if s.loop == "" {
		s.prefix = cmp.Or(strings.TrimRight(s.prefix, "_"), "_") // two bare separators would start a comment
	}
	return s
}

// tidied drops a second half and a ~ that no longer do anything, so that a second click takes back the first.
func (r Ring) tidied(p PString) PString {
	if len(p.segments) == 2 {
		whole := PString{Reversed: p.Reversed, segments: []segment{p.segments[0]}}
		whole.segments[0].separator = ""
		if r.alwaysAlike(p, whole) {
			p = whole
		}
	}
	if forwards := (PString{segments: p.segments}); p.Reversed && r.alwaysAlike(p, forwards) {
		return forwards
	}
	return p
}

// alwaysAlike reports whether two P-strings make the same ring on every side count, mirrored or not.
// Past twice their length, more sides bring only more of their loops.
func (r Ring) alwaysAlike(a, b PString) bool {
	const mostInTheGame = 360
	most := min(max(2*len(a.String()), MostSides, r.Sides), mostInTheGame)
	for sides := FewestSides; sides <= most; sides++ {
		for _, mirrored := range []bool{false, true} {
			other := Ring{Sides: sides, Mirrored: mirrored, Relinked: r.Relinked}
			if !slices.Equal(other.Layout(a), other.Layout(b)) {
				return false
			}
		}
	}
	return true
}

// compare finds the side counts on which a change does not come out as it does on this ring.
func (r Ring) compare(before, after PString, closes bool) Toggled {
	result := Toggled{PString: after}
	for sides := FewestSides; sides <= MostSides; sides++ {
		other := Ring{Sides: sides, Mirrored: r.Mirrored, Relinked: r.Relinked}
		was, is := other.Layout(before), other.Layout(after)
		changed := Differences(was, is)
		switch {
		case was == nil:
		case is == nil || len(changed) > 1 || len(changed) == 1 && is[changed[0]] != (Side{Closed: closes}):
			result.Spoilt = append(result.Spoilt, sides)
		case len(changed) == 0:
			result.Unchanged = append(result.Unchanged, sides)
		}
	}
	return result
}

// Differences returns the sides on which two layouts of a ring differ.
func Differences(a, b []Side) (sides []int) {
	for side := range min(len(a), len(b)) {
		if a[side] != b[side] {
			sides = append(sides, side)
		}
	}
	return sides
}
