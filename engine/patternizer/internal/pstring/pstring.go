// Package pstring reads P-strings, which give the shape of a ring of walls, lays
// them out on a number of sides, and rewrites them to open or close a side.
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
	bar          string // the | before the loop, if it is written
	separator    string // what follows it, if anything does; a + rounds its end up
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
			s.bar = "|"
			s.loop, rest = cutCharacters(rest[1:])
		}
		switch {
		case rest == "" || rest[0] == '|':
		case strings.IndexByte(separators, rest[0]) >= 0:
			s.separator, rest = rest[:1], rest[1:]
		default:
			return PString{}, len(text) - len(rest)
		}
		p.segments = append(p.segments, s)
	}
	return p, -1
}

// String is the reverse of Parse.
func (p PString) String() string {
	var text strings.Builder
	if p.Reversed {
		text.WriteString("~")
	}
	for i, s := range p.segments {
		text.WriteString(s.prefix + s.bar + s.loop + s.separator)
		if s.separator == "" && i+1 < len(p.segments) && p.segments[i+1].prefix != "" {
			text.WriteString("-") // a second | was enough while the next segment had no prefix
		}
	}
	return text.String()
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
func (p PString) Slots(sides int) ([]byte, error) {
	slots := make([]byte, 0, sides)
	for i, s := range p.segments {
		count := p.endOf(i, sides) - len(slots)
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

// endOf returns the slot after a segment's last.
func (p PString) endOf(segment, sides int) int {
	round := math.Floor
	if p.segments[segment].separator == "+" {
		round = math.Ceil
	}
	share := float64(sides) / float64(len(p.segments))
	return int(round(float64(segment+1) * share))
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
