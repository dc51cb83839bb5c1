package draft

import (
	"slices"
	"strings"

	"weft/engine/source"
)

// Words returns the language's reference, by group.
func Words() []source.Word {
	words := slices.Concat(
		wordsOf([]*statementType{measurementStatement, valueStatement, lineStatement, pointStatement}),
		wordsOf([]*operation{polarOp, distanceOp, crossingOp, fractionOp, alongOp, shiftOp}),
		wordsOf(operators),
		wordsOf(squarings),
		wordsOf(pointFunctions),
		wordsOf(keywordStatements),
		wordsOf(curveFunctions),
		wordsOf(functions),
		wordsOf(comparisons),
		wordsOf([]*operation{andOp, orOp, notOp}),
		[]source.Word{centimetreWord, millimetreWord, inchWord, fromWord, toWord, yesWord, noWord},
		[]source.Word{dashedWord, labelWord, bowWord, withinWord, onWord, doubleWord, ofWord},
	)
	groups := []string{valuesGroup, conditionsGroup, linesGroup, pointsGroup, curvesGroup, piecesGroup, functionsGroup}
	slices.SortStableFunc(words, func(a, b source.Word) int {
		return slices.Index(groups, a.Group) - slices.Index(groups, b.Group)
	})
	return words
}

// The reference's headings.
const (
	valuesGroup     = "Measurements and values"
	conditionsGroup = "Options and conditions"
	linesGroup      = "Lines"
	pointsGroup     = "Points"
	curvesGroup     = "Curves and checks"
	piecesGroup     = "Pieces"
	functionsGroup  = "Functions"
)

// The words and signs that stand inside a statement.
var (
	centimetreWord = word("cm", valuesGroup, "10cm", "After a number: centimetres.")
	millimetreWord = word("mm", valuesGroup, "15mm", "After a number: millimetres.")
	inchWord       = word("in", valuesGroup, "1 1/2in",
		`After a number: inches, as is ". A fraction before a unit is part of the number.`)
	fromWord = word("from", conditionsGroup, "option LENGTH = 60 from 40 to 110", "The least that an option may be.")
	toWord   = word("to", conditionsGroup, "option LENGTH = 60 from 40 to 110", "The most that an option may be.")
	yesWord  = word("yes", conditionsGroup, "option POCKET = yes", "1; as an option's default, a box that is ticked.")
	noWord   = word("no", conditionsGroup, "option POCKET = no",
		"0; as an option's default, a box that is not ticked.")
	ofWord = word("of", piecesGroup, "cut 2 of lining",
		"Names the material to cut, which gets its own cutting layout.")
	dashedWord = word("~", linesGroup, "2~3",
		"Draws a dashed line; in all else it is ->.")
	labelWord = word("^", linesGroup, "0->1^CB",
		"Names a line, to use it later. A line whose name starts with TEMP_ is not drawn.")
	bowWord = word("bow", curvesGroup, "curve hip : 3, 4 bow 0.5",
		"Makes an arc whose middle lies this far off the chord, towards the chord's direction + 90.")
	withinWord = word("within", curvesGroup, "check A = B within 0.5",
		"Says how far a check may be out. If it is left out, that is 1 mm for =, and 0 for the others.")
	onWord = word("on", piecesGroup, "allowance 1.5 on armhole",
		"Limits an allowance to a curve, or to the shorter way between two points of the outline.")
	doubleWord = word("double", piecesGroup, "notch 12 double",
		"Makes a double notch, as the back of a garment usually has.")
)

func word(name, group, usage, help string) source.Word {
	return source.Word{Name: name, Group: group, Usage: usage, Help: help}
}

// tableRow is a row of one of the language's tables, each of which has an entry in the reference.
type tableRow interface{ word() source.Word }

func (t *statementType) word() source.Word { return t.Word }

func (s *squaring) word() source.Word { return s.Word }

func (o *operation) word() source.Word { return o.Word }

// find returns the row of a table that has a name, in any letter case, or nil.
func find[Row tableRow](table []Row, name string) (found Row) {
	for _, row := range table {
		if strings.EqualFold(row.word().Name, name) {
			return row
		}
	}
	return found
}

func wordsOf[Row tableRow](table []Row) []source.Word {
	return mapSlice(table, Row.word)
}

func namesOf(words []source.Word) []string {
	return mapSlice(words, func(w source.Word) string { return w.Name })
}
