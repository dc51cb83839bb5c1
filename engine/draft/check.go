package draft

import (
	"fmt"
	"math"
	"slices"

	"weft/engine/geom"
)

// usualTolerance is that of a check with no "within": 1 mm for an equality, and none for another comparison.
func (s *statement) usualTolerance() float64 {
	if s.comparison == equalsOp {
		return 0.1
	}
	return 0
}

// comparesLengths reports whether a check's sides are lengths. Those of an equality are, unless they are plainly not.
func (s *statement) comparesLengths() bool {
	return s.dimension == lengthDimension || !s.dimension.known && s.comparison == equalsOp
}

// newCheck judges a check. Where its sides are lengths, they are kept in cm.
func newCheck(s *statement, args []value) Check {
	if s.comparison == nil {
		return Check{left: args[0].number, right: 1, message: s.text, Passed: args[0].isTrue()}
	}
	unit := 1.0
	if s.comparesLengths() {
		unit = float64(s.file.unit)
	}
	check := Check{
		left:       args[0].number * unit,
		right:      args[1].number * unit,
		within:     s.usualTolerance(),
		comparison: s.comparison.Name,
		message:    s.text,
	}
	if s.hasModifier {
		check.within = args[2].number * unit
	}
	check.Passed = s.comparison.holds(check.left-check.right, check.within)
	return check
}

func (m *machine) check(s *statement, args []value) {
	if !m.checkFinite(s, args, "length") {
		return
	}
	check := newCheck(s, args)
	if check.within < 0 {
		m.diagnostics.Errorf(s.argumentSpans()[2], "a tolerance cannot be negative; write 0 or more")
		return
	}
	if !check.Passed && m.mayPrint(s, check.message) {
		m.fault(s, m.describeFailure(s, check), m.measuredPaths(s))
	}
	m.budget.Spend(markCost)
	m.draft.Checks = append(m.draft.Checks, check)
}

// fault warns of something that must also show on the picture and on the printed pattern.
func (m *machine) fault(s *statement, message string, paths [][]geom.Point) {
	m.diagnostics.Warnf(s.span, "%s", message)
	m.draft.Faults = append(m.draft.Faults, Fault{Message: message, Paths: paths, Span: s.place()})
}

// formatSide writes one of a check's numbers.
func (j *job) formatSide(s *statement, n float64) string {
	if s.comparesLengths() {
		return j.formatLength(n)
	}
	return formatNumber(n)
}

func (m *machine) describeFailure(s *statement, check Check) string {
	left, right := m.formatSide(s, check.left), m.formatSide(s, check.right)
	switch {
	case s.comparison == nil && check.message != "":
		return check.message
	case s.comparison == nil:
		return fmt.Sprintf("the check fails: %.80s does not hold", s.file.textOf(s.argumentSpans()[0]))
	case check.message != "":
		return fmt.Sprintf("%s (%s against %s)", check.message, left, right)
	case s.comparison != equalsOp:
		return fmt.Sprintf("the check fails: %.80s is %s, and should be %s %s",
			s.file.textOf(s.argumentSpans()[0]), left, s.comparison.meaning(), right)
	}
	return fmt.Sprintf(
		"the check fails: the left side is %s and the right side is %s, which is %s apart where %s is allowed",
		left, right, m.formatSide(s, math.Abs(check.left-check.right)), m.formatSide(s, check.within))
}

// measuredPaths returns the first few lines, curves and seams whose lengths a statement takes.
func (m *machine) measuredPaths(s *statement) (paths [][]geom.Point) {
	const maxTried = 16
	tried := 0
	for i, instr := range s.code {
		if instr.op == nil || !instr.op.givesLength || tried == maxTried {
			continue
		}
		tried++
		args, _, err := m.evaluate(s, operandsOf(s.code, i), nil, m.budget)
		switch {
		case err != nil: // it is in a branch that was not chosen
		case instr.op == distanceOp:
			paths = append(paths, []geom.Point{args[0].at, args[1].at})
		case instr.op == sewnOp:
			paths = append(paths, args[0].piece.seamAlong(args[1].line, m.budget))
		case !args[0].line.isEndless():
			paths = append(paths, args[0].path())
		}
	}
	return slices.DeleteFunc(paths, func(path []geom.Point) bool { return len(path) < 2 })
}
