package gcode

import (
	"math"

	"weft/engine/geom"
)

// The axes, in the order of axisLetters.
const (
	xAxis = iota
	yAxis
	zAxis
	eAxis

	axisLetters = "XYZE"
)

// machine is the state of a printer, as far as it decides where plastic goes.
// A tool change alters none of it: the firmware keeps one position for all its extruders.
type machine struct {
	position [4]float64
	origin   [4]float64 // where G92 has put each axis's zero
	unit     float64    // in millimetres

	relative          bool // G91, which covers the extruder too
	relativeExtrusion bool // M83
	uprightArcs       bool // G18 or G19: an arc is seen from above as a straight line
}

func (m *machine) place() geom.Point { return geom.Pt(m.position[xAxis], m.position[yAxis]) }

// move goes to where the words say, and reports whether filament was pushed on the way.
func (m *machine) move(w *words) (extruded bool) {
	before := m.position[eAxis]
	for axis := range m.position {
		if !w.has(axisLetters[axis]) {
			continue
		}
		from := m.origin[axis]
		if m.relative || axis == eAxis && m.relativeExtrusion {
			from = m.position[axis]
		}
		m.position[axis] = from + w.get(axisLetters[axis])*m.unit
	}
	const rounding = 1e-8 // of the sums with an origin, and far below the least that a slicer writes
	return m.position[eAxis] > before+rounding
}

// setPosition is G92, which gives the present place new coordinates. Alone it sets them all to 0.
func (m *machine) setPosition(w *words) {
	for axis := range m.position {
		if w.given == 0 || w.has(axisLetters[axis]) {
			m.origin[axis] = m.position[axis] - w.get(axisLetters[axis])*m.unit
		}
	}
}

// home is G28.
func (m *machine) home(w *words) {
	all := !w.has('X') && !w.has('Y') && !w.has('Z')
	for axis := range eAxis {
		if all || w.has(axisLetters[axis]) {
			m.position[axis] = 0
			m.origin[axis] = 0
		}
	}
}

// appendArc appends the ends of the chords that follow a G2 or G3 from a place to the present one.
func (m *machine) appendArc(path []geom.Point, from geom.Point, w *words, clockwise bool) []geom.Point {
	const tolerance, mostChords = 0.02, 128
	to := m.place()
	centre := from.Add(geom.Pt(w.get('I'), w.get('J')).Mul(m.unit))
	if w.has('R') {
		centre = arcCentre(from, to, w.get('R')*m.unit, clockwise)
	}
	start, end := from.Sub(centre), to.Sub(centre)
	radius := start.Len()
	if m.uprightArcs || radius <= tolerance {
		return append(path, to)
	}
	// An arc that ends where it began is a whole circle.
	sweep := math.Atan2(start.Cross(end), start.Dot(end))
	switch {
	case clockwise && sweep >= 0:
		sweep -= 2 * math.Pi
	case !clockwise && sweep <= 0:
		sweep += 2 * math.Pi
	}
	chords := min(math.Ceil(math.Abs(sweep)*math.Sqrt(radius/(8*tolerance))), mostChords)
	sin, cos := math.Sincos(sweep / chords)
	for range int(chords) - 1 {
		start = start.Turn(geom.Pt(cos, sin))
		path = append(path, centre.Add(start))
	}
	return append(path, to)
}

// arcCentre finds the centre of an arc that is given by its radius. A negative one means the longer way round.
func arcCentre(from, to geom.Point, radius float64, clockwise bool) geom.Point {
	half := to.Sub(from).Mul(0.5)
	toTheLeft := math.Sqrt(max(radius*radius-half.Dot(half), 0))
	if clockwise == (radius > 0) {
		toTheLeft = -toTheLeft
	}
	return from.Add(half).Add(half.Unit().Perp().Mul(toTheLeft))
}
