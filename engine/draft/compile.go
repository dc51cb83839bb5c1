// Package draft evaluates drafting scripts: from body measurements to points,
// lines, curves and pattern pieces. Lengths are in centimetres, and y runs down.
//
// The parser turns each line into a statement, with stack code that computes its
// arguments. The compiler resolves the names, and gives a program. A machine then
// runs the program once for each size, with that size's body values.
package draft

import (
	"context"
	"slices"
	"strings"

	"weft/engine/source"
)

const (
	maxPoints       = 20_000
	maxMeasurements = 1000
	maxPieces       = 1000
	maxStatements   = 60_000 // each squaring clause counts as one
	maxErrors       = 5000
	// Comparing a misspelt name with every other is slow, so only so many comparisons are made.
	maxSuggestionWork = 200_000
)

// program is a compiled script. It can be run with any measurements.
type program struct {
	text         string
	statements   []*statement // those without errors, in order
	measurements []*statement
	symbols      []symbol // by slot; the origin is first
	points       int
	diagnostics  source.Diagnostics
}

// symbol is the definition of a name.
type symbol struct {
	name
	definedBy *statement // nil for the origin
	line      int
	// broken is set if its statement has an error. The name is declared all the
	// same, so that the lines that use it are skipped without errors of their own.
	broken bool
}

// These stand for the slot of the last piece where there is no such slot.
const (
	noPieceYet  = 0
	brokenPiece = -1 // the last piece statement has an error
)

type compiler struct {
	*program
	scope          map[nameKey]int         // the slot of each name
	spellings      [pieceKind + 1][]string // the names of each kind, to suggest for a misspelt one
	unknown        []name                  // used but not defined above; reported at the end
	line           int
	statementCount int
	piece          int // the slot of the last piece, noPieceYet or brokenPiece
	suggestionWork int
}

func compile(ctx context.Context, text string) *program {
	const linesPerCancelCheck = 256
	expected := min(strings.Count(text, "\n")+2, maxPoints)
	c := compiler{
		program: &program{text: text, symbols: make([]symbol, 0, expected)},
		scope:   make(map[nameKey]int, expected),
	}
	c.declare(symbol{name: name{kind: pointKind, text: "0"}})
	var p parser
	for offset, line := range source.Lines(text) {
		c.line++
		if c.line%linesPerCancelCheck == 0 && ctx.Err() != nil {
			break
		}
		s := p.parse(line, offset)
		if s == nil {
			continue
		}
		c.add(s, &p)
		if limit := c.limitPassed(); limit != "" {
			c.diagnostics.Errorf(s.span, "the draft has more than the limit of %s, so the rest is not read", limit)
			c.statements = slices.DeleteFunc(c.statements, func(other *statement) bool { return other == s })
			break
		}
	}
	c.reportUnknown()
	return c.program
}

// limitPassed names the limit that the script has passed, or returns "".
func (c *compiler) limitPassed() string {
	switch {
	case c.points > maxPoints:
		return "20,000 points"
	case len(c.measurements) > maxMeasurements:
		return "1,000 measurements"
	case len(c.spellings[pieceKind]) > maxPieces:
		return "1,000 pieces"
	case c.statementCount > maxStatements:
		return "60,000 instructions"
	case len(c.diagnostics)+len(c.unknown) > maxErrors:
		return "5,000 errors"
	}
	return ""
}

// add declares the names of the statement that p has just read, and adds it to the program if it is valid.
func (c *compiler) add(s *statement, p *parser) {
	valid := false
	if p.err == nil {
		valid = c.resolve(s) && c.checkNamesAreNew(s)
	} else {
		c.diagnostics.Unknownf(p.err.span, p.err.misspelt, p.err.candidates, "%s", p.err.message)
		s.defines = append(s.defines, labelsAfterError(p)...)
	}
	if startsPiece(s, p.tokens[0]) {
		c.piece = brokenPiece
		if valid {
			c.piece = len(c.symbols) // the slot that its name is about to get
		}
	}
	for i, n := range s.defines {
		s.defines[i].slot = c.declare(symbol{name: n, definedBy: s, line: c.line, broken: !valid})
	}
	if !valid {
		return
	}
	c.statements = append(c.statements, s)
	c.statementCount += 1 + len(s.squarings)
	if s.typ == measurementStatement {
		s.ordinal = len(c.measurements)
		c.measurements = append(c.measurements, s)
		c.hintAtSpelling(s)
	}
}

// startsPiece reports whether a statement is a piece, or looks like a misspelt
// one. The details below a misspelt piece must not go to the piece before it.
func startsPiece(s *statement, first token) bool {
	if s.typ == nil {
		return source.Nearest(first.text, []string{"piece"}) != ""
	}
	return s.typ.Name == "piece"
}

// labelsAfterError returns the names of lines that the parser did not reach because of a syntax error.
func labelsAfterError(p *parser) []name {
	var names []name
	for i := p.next + 1; i < len(p.tokens); i++ {
		if t := p.tokens[i]; t.symbol == wordSymbol && p.tokens[i-1].symbol == "^" {
			names = append(names, name{kind: lineKind, text: t.text, span: t.span})
		}
	}
	return names
}

// resolve finds the slots of the names that a statement uses, and reports whether it found them all.
func (c *compiler) resolve(s *statement) bool {
	valid := true
	for i := range s.uses {
		use := &s.uses[i]
		slot, known := c.scope[use.key()]
		isEndOfJoin := s.typ == lineStatement && !s.placesPoint && i == 1
		switch {
		case known:
			use.slot = slot
		case isEndOfJoin:
			c.diagnostics.Errorf(use.span, "point %s is new, so it needs a placement; add one, as in %s->%s : 5 < 90",
				use.text, s.uses[0].text, use.text)
			s.defines = append(s.defines, *use)
		default:
			c.unknown = append(c.unknown, *use)
		}
		valid = valid && known
	}
	if !s.typ.isPieceDetail {
		return valid
	}
	s.piece = c.piece
	if c.piece == noPieceYet {
		c.diagnostics.Errorf(s.span, "%s belongs to a piece; put it below a line such as piece Back : 0, 1, 2",
			s.typ.Name)
	}
	return valid && c.piece != noPieceYet && c.piece != brokenPiece
}

// checkNamesAreNew reports each name that a statement defines a second time, and returns true if there is none.
func (c *compiler) checkNamesAreNew(s *statement) bool {
	var onThisLine map[nameKey]bool // made only when needed, since most lines define one name
	if len(s.defines) > 1 {
		onThisLine = map[nameKey]bool{}
	}
	errorsBefore := len(c.diagnostics)
	for _, n := range s.defines {
		slot, known := c.scope[n.key()]
		taken := known && !c.symbols[slot].broken
		switch {
		case taken && n.kind == pointKind:
			c.diagnostics.Errorf(n.span,
				"point %s already exists; use a new number, or remove the placement to join it", n.text)
		case taken:
			c.diagnostics.Errorf(n.span, "%s is already defined on line %d; choose another name",
				n.text, c.symbols[slot].line)
		case onThisLine[n.key()]:
			c.diagnostics.Errorf(n.span, "%s is defined twice on this line; choose another name", n.text)
		case onThisLine != nil:
			onThisLine[n.key()] = true
		}
	}
	return len(c.diagnostics) == errorsBefore
}

// declare brings a symbol into scope, and returns its slot. A broken symbol never replaces an earlier one.
func (c *compiler) declare(sym symbol) (slot int) {
	key := sym.key()
	if earlier, known := c.scope[key]; known && sym.broken {
		return earlier
	}
	sym.slot = len(c.symbols)
	c.scope[key] = sym.slot
	c.symbols = append(c.symbols, sym)
	switch {
	case sym.kind != pointKind:
		c.spellings[sym.kind] = append(c.spellings[sym.kind], sym.text)
	case !sym.broken:
		c.points++
	}
	return sym.slot
}
