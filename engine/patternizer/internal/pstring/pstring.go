// Package pstring reads P-strings, which give the shape of a ring of walls, and
// lays them out on a number of sides.
package pstring

import (
	"fmt"
	"math"
	"strings"
	"unicode/utf8"

	"weft/engine/patternizer/sandbox"
)

// PString is the shape of a ring, for any number of sides.
type PString struct {
	Reversed bool
	segments []segment
}

// segment is an equal share of the ring. Its prefix is written once, and its loop fills the rest.
type segment struct {
	prefix, loop string
	roundsUp     bool // a + follows it, so its end is rounded up
}

const separators = "-/+"

// Parse reads a P-string. It also returns the offset of the first character that it cannot read, or -1.
func Parse(text string) (PString, int) {
	rest, reversed := strings.CutPrefix(text, "~")
	p := PString{Reversed: reversed}
	for rest != "" {
		var s segment
		s.prefix, rest = cutCharacters(rest)
		if strings.HasPrefix(rest, "|") {
			s.loop, rest = cutCharacters(rest[1:])
		}
		switch {
		case rest == "" || rest[0] == '|':
		case strings.IndexByte(separators, rest[0]) >= 0:
			s.roundsUp = rest[0] == '+'
			rest = rest[1:]
		default:
			return PString{}, len(text) - len(rest)
		}
		p.segments = append(p.segments, s)
	}
	return p, -1
}

func cutCharacters(text string) (characters, rest string) {
	end := 0
	for end < len(text) && sandbox.Linkable(text[end]) {
		end++
	}
	return text[:end], text[end:]
}

// Fault says what is wrong with the text at which Parse stopped.
func Fault(rest string) string {
	if rest[0] == '~' {
		return "~ can stand only at the start of a P-string"
	}
	char, _ := utf8.DecodeRuneInString(rest)
	return fmt.Sprintf("a P-string cannot hold %q; use letters, digits, . and _, "+
		"with | before a loop and -, / or + between segments", char)
}

// EmptySlot is in the slots that a segment with no loop leaves unwritten.
const EmptySlot = 0

// Slots returns the character for each side of a ring.
func (p *PString) Slots(sides int) ([]byte, error) {
	slots := make([]byte, 0, sides)
	share := float64(sides) / float64(len(p.segments))
	for i, s := range p.segments {
		round := math.Floor
		if s.roundsUp {
			round = math.Ceil
		}
		count := int(round(float64(i+1)*share)) - len(slots)
		if count <= 0 && s.prefix+s.loop != "" {
			return nil, fmt.Errorf("on %d sides, segment %d of %d gets no slot, which can hang the game; "+
				"use fewer segments, or #restrict the pattern and test $sides",
				sides, i+1, len(p.segments))
		}
		for n := range count {
			slots = append(slots, s.char(n))
		}
	}
	return slots, nil
}

func (s segment) char(n int) byte {
	switch {
	case n < len(s.prefix):
		return s.prefix[n]
	case s.loop == "":
		return EmptySlot
	}
	return s.loop[(n-len(s.prefix))%len(s.loop)]
}
