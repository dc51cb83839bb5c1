package vm

import (
	"math"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/survival"
)

// pivot is where the pattern has moved to, from the absolute pivot.
type pivot struct {
	rel float64 // $rel
	rof float64 // $rof: the last move, the short way round
	// libraryRof is the $rof of the real library, whose amv does not take the short way round.
	libraryRof float64
}

func (m *machine) wrap(side float64) float64 { return survival.Wrap(side, m.sides) }

func (m *machine) moveBy(sides float64) {
	m.rel = m.wrap(m.rel + sides*m.mirror)
	m.rof = survival.Offset(0, sides, m.sides)
	m.libraryRof = m.rof
}

func (m *machine) moveTo(side float64) {
	old := m.rel
	m.rel = m.wrap(side * m.mirror)
	m.libraryRof = (m.rel - old) * m.mirror
	m.rof = survival.Offset(0, m.libraryRof, m.sides)
}

func (m *machine) signedOffset() float64 { return m.readOffset(m.rof, m.libraryRof) }

// distance is the length of the last move.
func (m *machine) distance() float64 { return m.readOffset(math.Abs(m.rof), math.Abs(m.libraryRof)) }

// readOffset returns the documented value, with a warning if the library would give another.
func (m *machine) readOffset(documented, library float64) float64 {
	in := m.current()
	if math.Abs(documented-library) > 1e-9 && m.firstReport(in.Span, "amv") {
		m.outcome.Diagnostics.Warnf(in.Span,
			"the game will differ here: after amv its $rof is %s, not the documented %s; move with rmv instead",
			display.Number(m.libraryRof), display.Number(m.rof))
	}
	return documented
}
