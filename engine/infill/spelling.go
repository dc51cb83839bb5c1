package infill

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"weft/engine/source"
)

// spelling is an instruction as it is written, part by part. Its methods
// return a copy with one thing changed, and all the other characters as they were.
type spelling []part

// decimalsWritten is the most that a rewritten number has.
const decimalsWritten = 6

func spell(text string, field source.Span) spelling {
	var s spelling
	for p := range parts(text, field) {
		p.text = p.span.Of(text)
		s = append(s, p)
	}
	return s
}

func (s spelling) String() string {
	var text strings.Builder
	for _, p := range s {
		text.WriteString(p.text)
	}
	return text.String()
}

// read returns what the spelling means. The methods here keep it sound, so there is no error to tell of.
func (s spelling) read() *instruction {
	text := s.String()
	p := parser{template: &template{place: inPlace}, report: new(source.Diagnostics)}
	p.parse(text, source.Span{End: len(text)})
	return &p.instruction
}

func (s spelling) index(kind partKind) int {
	return slices.IndexFunc(s, func(p part) bool { return p.kind == kind })
}

func (s spelling) has(kind partKind) bool { return s.index(kind) >= 0 }

func (s spelling) without(kind partKind) spelling {
	return slices.DeleteFunc(slices.Clone(s), func(p part) bool { return p.kind == kind })
}

// with replaces a part, or adds it. Adding a joint or a count puts the parts in the order that the slicer reads.
func (s spelling) with(kind partKind, text string) spelling {
	s = slices.Clone(s)
	if i := s.index(kind); i >= 0 {
		s[i].text = text
		return s
	}
	s = slices.Insert(s, 0, part{kind: kind, text: text})
	if kind == signPart || kind == anglePart {
		return s
	}
	rank := func(p part) partKind {
		if p.kind == oncePart {
			return unknownPart
		}
		return p.kind
	}
	slices.SortStableFunc(s, func(a, b part) int { return cmp.Compare(rank(a), rank(b)) })
	return s
}

// degreesPerUnit returns what 1 stands for in the angle.
func (s spelling) degreesPerUnit() float64 {
	if s.has(percentPart) {
		return 3.6
	}
	return 1
}

// isAbsolute reports whether the angle sets the base, where any other would turn it.
func (s spelling) isAbsolute() bool { return s.has(anglePart) && !s.has(signPart) }

// withAngle writes an angle, in the spelling's own unit. An instruction that had none gets a turn.
func (s spelling) withAngle(angle float64) spelling {
	if !s.isAbsolute() {
		return s.withTurn(angle)
	}
	if whole := 360 / s.degreesPerUnit(); angle < 0 { // a minus would make it a turn
		angle -= whole * math.Floor(angle/whole)
	}
	return s.with(anglePart, writeNumber(angle))
}

// withTurn writes an angle with a sign.
func (s spelling) withTurn(angle float64) spelling {
	digits, sign := writeNumber(math.Abs(angle)), "+"
	if angle < 0 && digits != "0" {
		sign = "-"
	}
	s = s.with(anglePart, digits)
	if i := s.index(signPart); i >= 0 && strings.Map(plainRune, s[i].text) == sign {
		return s
	}
	return s.with(signPart, sign)
}

// withCount writes a count, in the spelling's own unit. A first count needs a joint to part it from the angle.
func (s spelling) withCount(count float64) spelling {
	if !s.has(countPart) && !s.has(jointPart) {
		joint := "#"
		if s.has(signPart) {
			joint = "/"
		}
		s = s.with(jointPart, joint)
	}
	return s.without(shellPart).with(countPart, writeNumber(count))
}

// withJoint keeps a flip, except where the minus is part of the old joint or would be of the new one.
func (s spelling) withJoint(joint Joint) spelling {
	sign, flips := strings.CutSuffix(joint.Sign, "-")
	if sign == "#" || s.read().joint.is("#-") {
		s = s.without(flipPart)
	}
	s = s.without(jointPart).with(jointPart, sign)
	if flips {
		s = s.with(flipPart, "-")
	}
	return s
}

func writeNumber(value float64) string {
	return source.FormatNumber(min(value, largestNumber), decimalsWritten)
}
