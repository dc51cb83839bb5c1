package draft

import (
	"math"
	"slices"

	"weft/engine/measure"
	"weft/engine/source"
)

// notation is how a length is written into a script.
type notation struct {
	size   float64 // of its unit, in cm
	suffix string  // "" for a bare number
}

// notationOf keeps to the unit that a constant has. A new one takes the unit that is shown.
func (m *machine) notationOf(c constant) notation {
	switch {
	case c.span.Empty():
		return m.usualNotation()
	case c.unit.symbol == endOfLine:
		return notation{size: float64(m.files[0].unit)}
	}
	return notation{size: unitOf(c.unit) / millimetresPerCentimetre, suffix: c.unit.text}
}

// usualNotation leaves the unit out, unless it is not the script's own, or the script is one that writes its units.
func (m *machine) usualNotation() notation {
	statesUnit := func(s *statement) bool {
		return slices.ContainsFunc(s.code, func(instr instruction) bool { return instr.hasUnit })
	}
	n := notation{size: float64(m.options.Units)}
	if m.options.Units != m.files[0].unit || slices.ContainsFunc(m.inDocument, statesUnit) {
		n.suffix = m.options.Units.Symbol()
	}
	return n
}

func (n notation) isInches() bool { return math.Abs(n.size-centimetresPerInch) < epsilon }

// step returns the largest mark of a ruler that is within a grain in cm, in the notation's unit.
func (n notation) step(grain float64) float64 {
	if n.isInches() {
		return stepWithin(grain/n.size, 1.0/16, 1.0/8, 1.0/4, 1.0/2, 1)
	}
	return stepWithin(grain, 0.05, 0.1, 0.5, 1, 5) / n.size
}

// write spells out a number of the notation's unit. Only before a unit can it be a fraction.
func (n notation) write(number float64) string {
	if n.isInches() && n.suffix != "" {
		return measure.Inch.Number(number*n.size) + n.suffix
	}
	return writeBare(number) + n.suffix
}

func writeBare(number float64) string { return source.FormatNumber(number, 4) }

// stepWithin returns the last of some rising steps that is within a limit, or else the first.
func stepWithin(limit float64, steps ...float64) float64 {
	for _, step := range slices.Backward(steps) {
		if step <= limit {
			return step
		}
	}
	return steps[0]
}

func roundTo(number, step float64) float64 { return math.Round(number/step) * step }

// WriteLength rounds a length in cm to a ruler's marks, which are about grain apart.
// It returns that as the script would have it, and in cm.
func (r *Result) WriteLength(cm, grain float64) (written string, rounded float64) {
	n := r.main.usualNotation()
	number := roundTo(cm/n.size, n.step(grain))
	return n.write(number), number * n.size
}
