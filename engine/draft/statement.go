package draft

import "weft/engine/source"

// noLabel is the label of a line that has no name.
const noLabel = -1

// statement is one line of script, parsed.
type statement struct {
	typ     *statementType // nil if the line is not recognised
	span    source.Span    // without the comment
	comment string

	code []instruction // leaves the statement's arguments on the stack
	uses []name
	// defines holds the names that the statement makes. The new point, value,
	// curve or piece comes first, and then the names of any lines.
	defines []name
	piece   int // for a piece's detail, the slot of the piece
	ordinal int // for a measurement, its index among the measurements

	from, to     int  // the numbers of a line's points; a lone point has only to
	placesPoint  bool // to is a new point
	dashed       bool
	label        int // the index in defines of a line's name, or noLabel
	squarings    []squaringClause
	hasDirection []bool // for each point of a curve, whether a direction follows it
	hasModifier  bool   // its optional word is there: bow, within, on or double
}

// squaringClause is one "| SA^name".
type squaringClause struct {
	*squaring
	label int // as in statement
	span  source.Span
}

// instruction is an instruction of the stack machine. It loads a name if use is
// set, or else applies op if that is set, or else pushes number.
type instruction struct {
	op     *operation
	number float64
	use    int32 // 1 + an index in the statement's uses, or 0
	arity  int32 // how many values it takes off the stack
	span   source.Span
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

// argumentSpans returns where each argument is in the text. It runs the code with spans in place of values.
func (s *statement) argumentSpans() []source.Span {
	var stack []source.Span
	for _, instr := range s.code {
		stack = append(stack[:len(stack)-int(instr.arity)], instr.span)
	}
	return stack
}
