// Package draft evaluates drafting scripts: from body measurements to points,
// lines, curves and pattern pieces. Lengths are in centimetres, and y runs down.
//
// The parser turns each line into a statement, with stack code that computes its
// arguments. The compiler resolves the names, takes in the files that the script
// uses, and gives a program. A machine then runs the program once for each size,
// with that size's body values.
package draft

import (
	"context"
	"slices"
	"strings"

	"weft/engine/geom"
	"weft/engine/source"
)

const (
	maxPoints       = 20_000
	maxMeasurements = 1000
	maxOptions      = 200
	maxPieces       = 1000
	maxStatements   = 60_000 // each squaring clause counts as one
	maxErrors       = 5000
	// Comparing a misspelt name with every other is slow, so only so many comparisons are made.
	maxSuggestionWork = 200_000
)

// program is a compiled script. It can be run with any measurements.
type program struct {
	files        []*file      // the document is first
	watched      []string     // the paths of the files that use lines name, found or not
	incomplete   bool         // a used file could not be read, so names and settings may be its own
	statements   []*statement // those without errors, in the order in which they run
	inDocument   []*statement // those of the document itself, in its order
	measurements []*statement
	styleOptions []*statement
	symbols      []symbol // by slot; the built-in ones are first
	points       int
	pointNames   []string // as in Draft
	diagnostics  source.Diagnostics
}

// symbol is the definition of a name.
type symbol struct {
	name
	definedBy *statement // nil if it is built in
	line      int
	id        int       // of a point
	dimension dimension // of a number
	// measuredOn is the first line that works out a value from a piece's seams, or 0.
	measuredOn int
	// broken is set if its statement has an error. The name is declared all the
	// same, so that the lines that use it are skipped without errors of their own.
	broken bool
}

// builtIns are the names that every script starts with. It may define yes and no anew.
var builtIns = []struct {
	name  name
	value value
}{
	{name: name{kind: pointKind, text: "0"}, value: point(geom.Point{})},
	{name: name{kind: numberKind, text: yesWord.Name}, value: truth(true)},
	{name: name{kind: numberKind, text: noWord.Name}, value: truth(false)},
}

// These stand for the slot of the last piece where there is no such slot.
const (
	noPieceYet  = 0
	brokenPiece = -1 // the last piece statement has an error
)

type compiler struct {
	*program
	reading
	scope          map[nameKey]int         // the slot of each name
	spellings      [pieceKind + 1][]string // the names of each kind, to suggest for a misspelt one
	statementCount int
	suggestionWork int
	stopped        bool // a limit has been passed
}

// reading is how far the compiler has come in one file.
type reading struct {
	file    *file
	line    int
	piece   int    // the slot of the last piece, noPieceYet or brokenPiece
	unknown []name // used but not defined above; reported at the end
}

func compile(ctx context.Context, in source.Input) *program {
	const namesInABlock = 120
	expected := strings.Count(in.Text, "\n") + namesInABlock*strings.Count(in.Text, "\n"+useKeyword+" ")
	expected = min(expected+len(builtIns)+1, maxPoints)
	document := newDocument(in)
	c := compiler{
		program: &program{files: []*file{document}, symbols: make([]symbol, 0, expected)},
		scope:   make(map[nameKey]int, expected),
	}
	for _, builtIn := range builtIns {
		c.declare(symbol{name: builtIn.name, dimension: plainDimension})
	}
	c.read(ctx, document)
	c.arrange()
	return c.program
}

// read compiles the lines of a file, and each file that it uses where it does so.
func (c *compiler) read(ctx context.Context, f *file) {
	const linesPerCancelCheck = 256
	outer := c.reading
	c.reading = reading{file: f}
	for line := range f.parsedLines() {
		c.line++
		if c.stopped || c.line%linesPerCancelCheck == 0 && ctx.Err() != nil {
			break
		}
		s := line.statement
		if s == nil {
			continue
		}
		s.file = f
		valid := c.add(line)
		if limit := c.limitPassed(); limit != "" {
			c.diagnostics.Errorf(s.span, "the draft has more than the limit of %s, so the rest is not read", limit)
			c.statements = slices.DeleteFunc(c.statements, func(other *statement) bool { return other == s })
			c.stopped = true
		} else if valid && s.typ.Name == useKeyword {
			c.use(ctx, s)
		}
	}
	c.reportUnknown()
	c.reading = outer
}

// arrange puts the statements in the order in which they run. Checks come last, so
// that they see every dart. Of a used file's pieces, only what sewn needs is kept.
func (p *program) arrange() {
	isMeasured := map[int]bool{} // by the slot of a piece
	var checks []*statement
	for _, s := range p.statements {
		if s.file.isDocument() {
			p.inDocument = append(p.inDocument, s)
		}
		if s.typ.Name == checkKeyword {
			checks = append(checks, s)
		}
		for _, use := range s.uses {
			if use.kind == pieceKind {
				isMeasured[use.slot] = true
			}
		}
	}
	p.statements = slices.DeleteFunc(p.statements, func(s *statement) bool {
		switch {
		case s.typ.Name == checkKeyword:
			return true
		case s.file.isDocument():
			return false
		case s.typ.Name == pieceKeyword:
			return !isMeasured[s.defines[0].slot]
		case s.typ.Name == dartKeyword:
			return !isMeasured[s.piece]
		}
		return s.typ.isPieceDetail || s.typ.Name == stepKeyword
	})
	p.statements = append(p.statements, checks...)
}

// limitPassed names the limit that the script has passed, or returns "".
func (c *compiler) limitPassed() string {
	switch {
	case c.points > maxPoints:
		return "20,000 points"
	case len(c.measurements) > maxMeasurements:
		return "1,000 measurements"
	case len(c.styleOptions) > maxOptions:
		return "200 options"
	case len(c.spellings[pieceKind]) > maxPieces:
		return "1,000 pieces"
	case c.statementCount > maxStatements:
		return "60,000 instructions"
	case len(c.diagnostics)+len(c.unknown) > maxErrors:
		return "5,000 errors"
	}
	return ""
}

// add declares the names of a line's statement, and adds it to the program if it is valid.
func (c *compiler) add(line parsedLine) (valid bool) {
	s := line.statement
	if err := line.err; err == nil {
		valid = c.resolve(s) && c.checkNamesAreNew(s)
	} else {
		c.diagnostics.Unknownf(err.span, err.misspelt, err.candidates, "%s", err.message)
	}
	if line.startsPiece {
		c.piece = brokenPiece
		if valid {
			c.piece = len(c.symbols) // the slot that its name is about to get
		}
	}
	if valid {
		c.convertUnits(s)
		c.inferDimensions(s)
	}
	for i, n := range s.defines {
		sym := symbol{name: n, definedBy: s, line: c.line, dimension: s.dimension, broken: !valid}
		s.defines[i].slot = c.declare(sym)
	}
	if !valid {
		return false
	}
	c.statements = append(c.statements, s)
	c.statementCount += 1 + len(s.squarings)
	switch {
	case s.typ == measurementStatement:
		s.ordinal = len(c.measurements)
		c.measurements = append(c.measurements, s)
		c.hintAtSpelling(s)
	case s.typ.Name == optionKeyword:
		s.ordinal = len(c.styleOptions)
		c.styleOptions = append(c.styleOptions, s)
	case s.typ == lineStatement || s.typ == pointStatement:
		c.identifyPoints(s)
	}
	return true
}

// identifyPoints records the IDs of the points that a line joins, or of a lone point.
func (c *compiler) identifyPoints(s *statement) {
	if s.typ == lineStatement {
		s.from = c.symbols[s.uses[0].slot].id
	}
	if s.placesPoint {
		s.to = c.symbols[s.defines[0].slot].id
	} else {
		s.to = c.symbols[s.uses[1].slot].id
	}
}
