package draft

import "weft/engine/source"

// noLabel is the label of a line that has no name.
const noLabel = -1

// statement is one line of script, parsed.
type statement struct {
	typ     *statementType // nil if the line is not recognised
	span    source.Span    // without the comment
	comment string
	file    *file // set by the compiler

	code []instruction // leaves the statement's arguments on the stack
	// onlyIf is the code of a closing condition, or nil. The statement is left out where it gives 0.
	onlyIf []instruction
	uses   []name
	// defines holds the names that the statement makes. The new point, value,
	// curve or piece comes first, and then the names of any lines.
	defines []name
	piece   int // for a piece's detail, the slot of the piece
	ordinal int // for a measurement or an option, its index among those
	// dimension is that of a value or an option, or of the two sides of a check. The compiler sets it.
	dimension dimension

	from, to     int  // the IDs of a line's points; a lone point has only to
	placesPoint  bool // to is a new point
	dashed       bool
	label        int // the index in defines of a line's name, or noLabel
	squarings    []squaringClause
	hasDirection []bool      // for each point of a curve, whether a direction follows it
	hasModifier  bool        // its optional word is there: bow, within, on, double or from
	isTickBox    bool        // an option of yes or no
	comparison   *operation  // of a check that compares its first two arguments
	text         string      // a check's message, a mark's label, a material, or the name of a used file
	textSpan     source.Span // of the name of a used file
	phrases      []phrase    // of a label or a step
}

// phrase is a part of a label or a step: a text, or else the statement's next argument.
type phrase struct {
	text      string
	isNumber  bool
	dimension dimension
}

// place returns the span of the document that stands for the statement: its own, or that of a use line.
func (s *statement) place() source.Span { return s.file.place(s.span) }

// squaringClause is one "| SA^name".
type squaringClause struct {
	*squaring
	label int // as in statement
	span  source.Span
}

// instruction is an instruction of the stack machine. It is a guard if skip is set. Otherwise
// it loads a name if use is set, or else applies op if that is set, or else pushes number.
type instruction struct {
	op       *operation
	number   float64
	use      int32 // 1 + an index in the statement's uses, or 0
	arity    int32 // how many values it takes off the stack
	skip     int32 // how many instructions a guard passes over
	guard    guard
	hasUnit  bool // the number is written with a unit
	isLength bool // its result becomes geometry, so it must be a length
	span     source.Span
}

// guard stands before an operand that is needed only if a condition on the stack
// comes out one way. Otherwise it skips the operand's code, and pushes 0 in its place.
// So code that does not run, but only follows the stack, can pass over guards.
type guard struct {
	depth     uint8 // how many values lie above the condition
	needsTrue bool
}

// walk follows code with some other type in place of values, and returns the stack that it leaves.
// The function gives the result of one instruction from its arguments.
func walk[T any](code []instruction, result func(instr instruction, args []T) T) []T {
	var stack []T
	for _, instr := range code {
		if instr.skip == 0 {
			first := len(stack) - int(instr.arity)
			stack = append(stack[:first], result(instr, stack[first:]))
		}
	}
	return stack
}

// operandsOf returns the code that leaves the operands of the instruction with an index on the stack.
func operandsOf(code []instruction, index int) []instruction {
	start := index
	for needed := code[index].arity; needed > 0; {
		start--
		if code[start].skip == 0 {
			needed += code[start].arity - 1
		}
	}
	return code[start:index]
}

// loadedBy returns the name that a load instruction refers to.
func (s *statement) loadedBy(load instruction) *name { return &s.uses[load.use-1] }

// labelText returns the name that a label stands for, or "" for noLabel.
func (s *statement) labelText(label int) string {
	if label == noLabel {
		return ""
	}
	return s.defines[label].text
}

// argumentSpans returns where each argument is in the text.
func (s *statement) argumentSpans() []source.Span {
	return walk(s.code, func(instr instruction, _ []source.Span) source.Span { return instr.span })
}
