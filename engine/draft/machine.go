package draft

import (
	"context"
	"errors"
	"slices"

	"weft/engine/geom"
	"weft/engine/measure"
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

// job is what the runs of one evaluation share.
type job struct {
	*program
	options Options
	choices assignments // of the options
	budget  *geom.Budget
	// printedBytes counts the words of the steps, labels and messages so far.
	printedBytes int
	// sampleTurns holds the way that each dart opens on the sample body. It is nil until a run has a dart.
	sampleTurns map[*statement]turn
}

// machine runs a program for one size.
type machine struct {
	*job
	bodies      []bodyValue     // in the order of the measurements
	values      []value         // by slot
	states      []slotState     // by slot
	stack       []value         // kept between statements only to reuse its memory
	pieces      []*pieceBuilder // those that the draft has
	materials   []string
	isTrial     bool // it runs only to see how the darts open
	draft       *Draft
	diagnostics source.Diagnostics
}

// slotState says whether a name has a value.
type slotState uint8

const (
	unset slotState = iota // its statement has not run, or has failed
	computed
	unmeasured // a measurement with no body value; each use of it is an error
	omitted    // a piece whose condition does not hold
)

func (j *job) newMachine(size string, bodies []bodyValue) *machine {
	m := &machine{
		job:    j,
		bodies: bodies,
		values: make([]value, len(j.symbols)),
		states: make([]slotState, len(j.symbols)),
		draft: &Draft{
			Size:       size,
			Points:     make([]Point, 1, j.points), // point 0 is the zero Point
			pointNames: j.pointNames,
		},
	}
	for slot, builtIn := range builtIns {
		m.set(j.symbols[slot].name, builtIn.value)
	}
	return m
}

// run executes the statements in order, and then finishes the pieces.
func (j *job) run(ctx context.Context, size string, bodies []bodyValue) *machine {
	m := j.newMachine(size, bodies)
	if !m.executeAll(ctx, j.statements) {
		return m
	}
	m.findInsideOutDarts(ctx)
	for _, piece := range m.pieces {
		if ctx.Err() != nil {
			break
		}
		piece.finish(j.options.unfold)
		if j.budget.Overspent() {
			m.reportOverspent(piece.Span)
			break
		}
	}
	return m
}

// executeAll reports whether it came to the end of the statements, and was neither cancelled nor stopped by the budget.
func (m *machine) executeAll(ctx context.Context, statements []*statement) bool {
	const statementsPerCancelCheck = 32
	for i, s := range statements {
		if i%statementsPerCancelCheck == 0 && ctx.Err() != nil {
			return false
		}
		before := len(m.diagnostics)
		m.execute(s)
		m.budget.Spend(diagnosticCost * (len(m.diagnostics) - before))
		if m.budget.Overspent() {
			m.reportOverspent(s.span)
			return false
		}
	}
	return true
}

func (m *machine) reportOverspent(at source.Span) {
	m.diagnostics.Errorf(at,
		"the draft passes the limit of 60 million steps of geometry here; nest fewer sizes, or split it")
}

// execute runs a statement. It skips in silence one that depends on a statement that failed.
func (m *machine) execute(s *statement) {
	m.budget.Spend(statementCost + instructionCost*(len(s.code)+len(s.onlyIf)))
	if !m.hasInputs(s) {
		for _, use := range s.uses {
			if !use.guarded {
				m.reportMissing(s, use)
			}
		}
		return
	}
	args, at, err := m.arguments(s, m.stack[:0], m.budget)
	switch {
	case err == nil:
		m.stack = args
		s.typ.run(m, s, args)
	case errors.Is(err, errLeftOut):
		if s.typ.Name == pieceKeyword {
			m.states[s.defines[0].slot] = omitted
		}
	case errors.Is(err, errMissing):
		m.reportMissing(s, s.uses[slices.IndexFunc(s.uses, func(use name) bool { return use.span == at })])
	default:
		m.fail(at, err)
	}
}

// fail reports an error, unless the budget is spent, since that may be all that caused it.
func (m *machine) fail(at source.Span, err error) {
	if !m.budget.Overspent() {
		m.diagnostics.Errorf(at, "%v", err)
	}
}

// hasInputs reports whether a statement has its piece, and the values that it needs whatever its conditions give.
func (m *machine) hasInputs(s *statement) bool {
	if s.typ.isPieceDetail && m.states[s.piece] != computed {
		return false
	}
	return !slices.ContainsFunc(s.uses, func(use name) bool { return !use.guarded && m.states[use.slot] != computed })
}

// reportMissing says why a name that a statement needs has no value, unless an error has said so already.
func (m *machine) reportMissing(s *statement, use name) {
	isMoot := s.typ.isPieceDetail && m.states[s.piece] == omitted
	switch state := m.states[use.slot]; {
	case isMoot:
	case state == unmeasured:
		m.diagnostics.Errorf(use.span,
			"%.40s has no value; enter it under Measurements, or add a line such as // @%.40[1]s 50",
			m.symbols[use.slot].text)
	case state == omitted && s.typ.Name != checkKeyword:
		m.diagnostics.Errorf(use.span, "%.40s is left out by its condition; measure it inside an if", use.text)
	}
}

// format writes a number of a statement for a message or a label: in the unit shown, if it is a length.
func (j *job) format(s *statement, d dimension, n float64) string {
	if d != lengthDimension {
		return formatNumber(n)
	}
	return j.formatLength(n * float64(s.file.unit))
}

func (j *job) formatLength(cm float64) string {
	if j.options.Units == measure.Centimetre {
		return centimetres(cm)
	}
	return j.options.Units.Format(cm)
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
