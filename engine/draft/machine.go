package draft

import (
	"context"
	"errors"
	"slices"

	"weft/engine/geom"
	"weft/engine/source"
)

// maxWork bounds a whole evaluation, with all of its sizes, to about a second and 300 MB.
const maxWork geom.Budget = 60_000_000

// What things cost, in steps of the budget.
const (
	statementCost   = 20
	instructionCost = 2
	markCost        = 200 // a point, line or other item that is kept in the draft, and drawn later
	vertexCost      = 60  // a vertex of a curve or an outline
	curveSearchCost = 60  // for each part of a curve that an operation looks along
	diagnosticCost  = 600
)

// maxDistance keeps coordinates where a float still holds a hundredth of a millimetre.
const maxDistance = 1e9

var (
	// errOverspent stops a statement. It is never shown, since the run then reports the limit.
	errOverspent = errors.New("too much work")
	errTooFar    = errors.New("this is beyond the limit of 10,000 km from the origin; look for a slip in a length")
)

// machine runs a program for one size.
type machine struct {
	*program
	budget      *geom.Budget          // shared by all the sizes
	bodies      []bodyValue           // in the order of the measurements
	values      []value               // by slot
	states      []slotState           // by slot
	stack       []value               // kept between statements only to reuse its memory
	pieces      map[int]*pieceBuilder // by slot
	draft       *Draft
	diagnostics source.Diagnostics
}

// slotState says whether a name has a value.
type slotState uint8

const (
	unset slotState = iota // its statement has not run, or has failed
	computed
	unmeasured // a measurement with no body value; each use of it is an error
)

// run executes the statements in order, and then works out the pieces' cutting lines.
func (p *program) run(ctx context.Context, size string, bodies []bodyValue, budget *geom.Budget) *machine {
	const statementsPerCancelCheck = 32
	m := &machine{
		program: p,
		budget:  budget,
		bodies:  bodies,
		values:  make([]value, len(p.symbols)),
		states:  make([]slotState, len(p.symbols)),
		pieces:  map[int]*pieceBuilder{},
		draft:   &Draft{Size: size, Points: make([]Point, 1, p.points)}, // point 0 is the zero Point
	}
	m.set(p.symbols[0].name, point(geom.Point{}))
	for i, s := range p.statements {
		if i%statementsPerCancelCheck == 0 && ctx.Err() != nil {
			return m
		}
		before := len(m.diagnostics)
		m.execute(s)
		budget.Spend(diagnosticCost * (len(m.diagnostics) - before))
		if budget.Overspent() {
			m.reportOverspent(s.span)
			return m
		}
	}
	for _, s := range p.statements {
		if piece := m.pieceMadeBy(s); piece != nil && ctx.Err() == nil {
			piece.finish()
			if budget.Overspent() {
				m.reportOverspent(s.span)
				return m
			}
		}
	}
	return m
}

func (m *machine) reportOverspent(at source.Span) {
	m.diagnostics.Errorf(at,
		"the draft passes the limit of 60 million steps of geometry here; nest fewer sizes, or split it")
}

// execute runs a statement. It skips in silence one that depends on a statement that failed.
func (m *machine) execute(s *statement) {
	m.budget.Spend(statementCost + instructionCost*len(s.code))
	if !m.hasInputs(s) {
		m.reportUnmeasured(s)
		return
	}
	args, at, err := m.evaluate(s, m.stack[:0], m.budget)
	if err != nil {
		m.fail(at, err)
		return
	}
	m.stack = args
	s.typ.run(m, s, args)
}

// fail reports an error, unless the budget is spent, since that may be all that caused it.
func (m *machine) fail(at source.Span, err error) {
	if !m.budget.Overspent() {
		m.diagnostics.Errorf(at, "%v", err)
	}
}

func (m *machine) hasInputs(s *statement) bool {
	if s.typ.isPieceDetail && m.states[s.piece] != computed {
		return false
	}
	return !slices.ContainsFunc(s.uses, func(use name) bool { return m.states[use.slot] != computed })
}

func (m *machine) reportUnmeasured(s *statement) {
	for _, use := range s.uses {
		if m.states[use.slot] == unmeasured {
			m.diagnostics.Errorf(use.span,
				"%.40s has no value; enter it under Measurements, or add a line such as // @%.40[1]s 50",
				m.symbols[use.slot].text)
		}
	}
}

// evaluate runs a statement's code, and returns its arguments, or else an error
// and where it is. It changes nothing in the machine, so Explain may call it later.
func (m *machine) evaluate(s *statement, stack []value, budget *geom.Budget) ([]value, source.Span, error) {
	for _, instr := range s.code {
		switch {
		case instr.use > 0:
			stack = append(stack, m.values[s.loadedBy(instr).slot])
		case instr.op == nil:
			stack = append(stack, number(instr.number))
		default:
			first := len(stack) - int(instr.arity)
			for _, arg := range stack[first:] {
				if arg.line != nil && arg.line.curve != nil && !budget.Spend(curveSearchCost*arg.line.curve.Parts()) {
					return nil, instr.span, errOverspent
				}
			}
			result, err := instr.op.apply(stack[first:])
			if err == nil && !(result.at.Len() <= maxDistance) { // negated, to catch NaN too
				err = errTooFar
			}
			if err != nil {
				return nil, instr.span, err
			}
			stack = append(stack[:first], result)
		}
	}
	return stack, source.Span{}, nil
}

func (m *machine) set(n name, v value) {
	m.values[n.slot] = v
	m.states[n.slot] = computed
}

// checkFinite returns true if all the arguments are finite. Otherwise it reports
// the first that is not, and calls it what.
func (m *machine) checkFinite(s *statement, args []value, what string) bool {
	i := slices.IndexFunc(args, func(v value) bool { return !finite(v.number) })
	if i >= 0 {
		m.fail(s.argumentSpans()[i], notFinite(what))
	}
	return i < 0
}
