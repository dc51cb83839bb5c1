package draft

import "weft/engine/source"

// statementType is one type of statement: its help, its syntax and its behaviour.
type statementType struct {
	source.Word
	isPieceDetail bool // it belongs to the piece above it
	// parse reads the statement, after its keyword if it has one, and emits the code for its arguments.
	parse func(*parser)
	// run and explain take the values of those arguments.
	run     func(*machine, *statement, []value)
	explain func(explainer, *statement, []value) string
	// js writes the statement in JavaScript. It is nil if the exported module leaves the statement out.
	js func(s *statement, args []string) string
}

// The statements that are recognised by their punctuation.
var (
	measurementStatement = &statementType{
		Word: word("NAME:ease", valuesGroup, "BUST:10",
			"Declares a body measurement. "+
				"In the script it stands for the body value plus the ease, which may be left out."),
		parse:   (*parser).measurement,
		run:     (*machine).measurement,
		explain: explainer.measurement,
		js:      jsMeasurement,
	}
	valueStatement = &statementType{
		Word: word("=", valuesGroup, "TUCK = (HIP - WAIST)/8",
			"Names a value, for the lines below."),
		parse:   (*parser).namedValue,
		run:     (*machine).namedValue,
		explain: explainer.namedValue,
		js:      jsValue,
	}
	lineStatement = &statementType{
		Word: word("->", linesGroup, "0->1^name : length < direction",
			"Draws a line between two points. A placement after the colon makes the second point."),
		parse:   (*parser).line,
		run:     (*machine).line,
		explain: explainer.line,
		js:      jsLine,
	}
	pointStatement = &statementType{
		Word: word(":", pointsGroup, "20 : (60, 0)",
			"Makes a point without drawing a line: "+
				"by its coordinates, where lines cross, along a line, or with a function."),
		parse:   (*parser).lonePoint,
		run:     (*machine).lonePoint,
		explain: explainer.lonePoint,
		js:      jsPoint,
	}
)

// keywordStatements are the statements that start with a word.
var keywordStatements = []*statementType{
	{
		Word: word("curve", curvesGroup, "curve neck : 0<0, 9<-90",
			"Draws a smooth curve through two or more points, each with an optional direction."),
		parse:   (*parser).curve,
		run:     (*machine).curve,
		explain: explainer.curve,
		js:      jsCurve,
	},
	{
		Word: word("check", curvesGroup, "check length(cap) = length(armhole) + 2 within 0.5",
			"Warns, in every size, where two lengths differ by more than is allowed."),
		parse:   (*parser).check,
		run:     (*machine).check,
		explain: explainer.check,
	},
	{
		Word: word("piece", piecesGroup, "piece Back : 0, neck, 11, armhole, 14, 1",
			"Makes a pattern piece from the points and curves round its seam line."),
		parse:   (*parser).piece,
		run:     (*machine).piece,
		explain: explainer.piece,
	},
	{
		Word: word("allowance", piecesGroup, "allowance 3 on 14->1",
			"Sets the seam allowance of the piece above, all round or on one edge."),
		isPieceDetail: true,
		parse:         (*parser).allowance,
		run:           (*machine).allowance,
		explain:       explainer.allowance,
	},
	{
		Word: word("fold", piecesGroup, "fold 1->0",
			"Puts a straight edge on the fold: it gets a fold mark and no allowance."),
		isPieceDetail: true,
		parse:         (*parser).edge,
		run:           (*machine).fold,
		explain:       explainer.fold,
	},
	{
		Word: word("dart", piecesGroup, "dart 30, 31, 32",
			"Marks a dart by leg, apex and leg, and shapes the cutting line as if it were cut with the dart folded."),
		isPieceDetail: true,
		parse:         (*parser).dart,
		run:           (*machine).dart,
		explain:       explainer.dart,
	},
	{
		Word: word("notch", piecesGroup, "notch 12",
			"Marks a point of the outline, to match with another piece."),
		isPieceDetail: true,
		parse:         (*parser).notch,
		run:           (*machine).notch,
		explain:       explainer.notch,
	},
	{
		Word: word("grain", piecesGroup, "grain 90",
			"Gives the direction of the grain. Without it, the grain follows the fold or runs down."),
		isPieceDetail: true,
		parse:         (*parser).expression,
		run:           (*machine).grain,
		explain:       explainer.grain,
	},
	{
		Word: word("cut", piecesGroup, "cut 2",
			"Says how many of the piece to cut."),
		isPieceDetail: true,
		parse:         (*parser).expression,
		run:           (*machine).cut,
		explain:       explainer.cut,
	},
}

// squaring is a way to square off from a point.
type squaring struct {
	source.Word
	degrees  float64
	relative bool // degrees is measured from the line just drawn
}

var squarings = []*squaring{
	{
		Word: word("SA", linesGroup, "2->3 : 5 < 90 | SA^bust",
			"Squares across: a level guide line through the second point."),
		degrees: 0,
	},
	{
		Word: word("SD", linesGroup, "2->3 : 5 < 0 | SD^CF",
			"Squares down: an upright guide line through the second point."),
		degrees: 90,
	},
	{
		Word: word("S", linesGroup, "4->5 : 3 < 30 | S",
			"Squares off: a guide line through the second point, at a right angle to the line just drawn."),
		degrees:  90,
		relative: true,
	},
}
