// Package infill is the language of OrcaSlicer's infill rotation templates. It
// turns a template into each layer's angle, and into what the slicer must be
// given to print the same.
package infill

import (
	"slices"
	"strings"

	"weft/engine/source"
)

// maxDiagnostics is how many diagnostics of a kind are worth making. Far fewer are ever listed.
const maxDiagnostics = 2000

// instruction is one entry of a template.
type instruction struct {
	span source.Span
	text string // in plain characters

	angle    float64 // in degrees
	hasAngle bool
	signed   bool // the angle has a + or -, so it is a turn
	repeats  int  // 0 for a bare *, which covers no layer
	once     bool // it has a !, and runs on the first pass only
	solid    *solidSign
	joint    *Joint
	flipped  bool // a - before the count runs the joint from top to bottom
	count    float64
	hasCount bool
	shell    string // "B" or "T", where that stands for the count
	unit     *unit

	// Orders that the slicer misreads.
	onceTooEarly, repeatTooLate bool
}

// isNumber reports whether the instruction is an angle in degrees, with no sign and nothing after it.
func (in *instruction) isNumber() bool { return strings.Trim(in.text, "0123456789.") == "" }

// template is a compiled template, which can be run on any stack of layers.
type template struct {
	instructions      []instruction
	firstWithoutComma int // the first instruction with no comma before it, or 0
	// place finds a span of the template's text in the document.
	place func(source.Span) source.Span
}

// compile reads every instruction that it can, and reports the others.
func compile(text string, place func(source.Span) source.Span, report *source.Diagnostics) *template {
	t := &template{place: place}
	previous, failures := 0, 0
	for field := range fields(text) {
		if t.firstWithoutComma == 0 && !commaIn(text[previous:field.Start]) {
			t.firstWithoutComma = len(t.instructions)
		}
		previous = field.End
		p := parser{template: t, report: report}
		if p.parse(text, field) {
			t.instructions = append(t.instructions, p.instruction)
			continue
		}
		failures++
		if failures == maxDiagnostics {
			break
		}
	}
	return t
}

// inPlace is the place function of a template that is the whole document.
func inPlace(span source.Span) source.Span { return span }

// commaIn reports whether there is a comma outside the comments between two instructions.
func commaIn(between string) bool {
	for line := range strings.Lines(between) {
		if code, _, _ := strings.Cut(line, string(Marker)); strings.Contains(code, ",") {
			return true
		}
	}
	return false
}

// tidy returns the template on one line.
func (t *template) tidy() string {
	texts := make([]string, len(t.instructions))
	for i := range t.instructions {
		texts[i] = t.instructions[i].text
	}
	if len(texts) == 0 {
		return "0"
	}
	return strings.Join(texts, ", ")
}

// isOneAngle reports whether the whole template is one bare number, as that of most imported projects is.
func (t *template) isOneAngle() bool {
	return len(t.instructions) == 1 && t.instructions[0].isNumber()
}

// span returns the one that covers all the instructions.
func (t *template) span() source.Span {
	if len(t.instructions) == 0 {
		return source.Span{}
	}
	return t.instructions[0].span.To(t.instructions[len(t.instructions)-1].span)
}

// at returns the number of the instruction that a cursor at offset touches, or -1.
func (t *template) at(offset int) int {
	for i := range t.instructions {
		if span := t.instructions[i].span; span.Touches(offset) && !span.Empty() {
			return i
		}
	}
	return -1
}

// sameInstructions reports whether two templates differ only in their comments and spacing.
// It goes by the text, so that an instruction with an error counts too.
func sameInstructions(a, b string) bool {
	written := func(text string) []string {
		var instructions []string
		for field := range fields(text) {
			instructions = append(instructions, field.Of(text))
		}
		return instructions
	}
	return slices.Equal(written(a), written(b))
}
