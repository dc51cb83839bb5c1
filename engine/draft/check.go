package draft

import "math"

// defaultTolerance is that of a check with no "within".
const defaultTolerance = 0.1

func newCheck(s *statement, args []value) Check {
	check := Check{left: args[0].number, right: args[1].number, within: defaultTolerance}
	if s.hasModifier {
		check.within = args[2].number
	}
	check.Passed = check.difference() <= check.within+epsilon
	return check
}

func (c Check) difference() float64 { return math.Abs(c.left - c.right) }

func (m *machine) check(s *statement, args []value) {
	if !m.checkFinite(s, args, "length") {
		return
	}
	check := newCheck(s, args)
	if check.within < 0 {
		m.diagnostics.Errorf(s.argumentSpans()[2], "a tolerance cannot be negative; write 0 or more")
		return
	}
	if !check.Passed {
		m.diagnostics.Warnf(s.span,
			"the check fails: the left side is %s and the right side is %s, which is %s apart where %s is allowed",
			centimetres(check.left), centimetres(check.right),
			centimetres(check.difference()), centimetres(check.within))
	}
	m.budget.Spend(markCost)
	m.draft.Checks = append(m.draft.Checks, check)
}
