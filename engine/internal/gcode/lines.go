package gcode

import (
	"math"
	"math/cmplx"
	"slices"

	"weft/engine/geom"
)

// Lines says which ways some beads run. A line has no sense, so angles are from 0 up to 180.
//
// Straight patterns put nearly all their length into one, two or three sets of parallel lines, whose
// angles can be measured finely. A curved pattern has only a mean direction, which its edges disturb.
type Lines struct {
	Length float64
	sets   [6]lineSet // the longest first

	second, fourth complex128 // the sums of length × e^(2iθ) and of length × e^(4iθ), over beads at angles θ
}

type lineSet struct{ angle, length float32 }

// shortest is the least length of lines, in all, that is worth measuring.
const shortest = 1

// Straight reports whether nearly all of the length is in sets of parallel lines.
func (l *Lines) Straight() bool {
	return l.Length >= shortest && float64(l.sets[0].length+l.sets[1].length+l.sets[2].length) >= 0.7*l.Length
}

// setsOver returns the angles of the sets that are at least a share of the longest, in rising order.
func (l *Lines) setsOver(share float64) []float64 {
	var angles []float64
	for _, set := range l.sets {
		if set.length > 0 && set.length >= float32(share)*l.sets[0].length {
			angles = append(angles, hundredths(float64(set.angle)))
		}
	}
	slices.Sort(angles)
	return angles
}

// MainSets returns the angles of the sets that are too long to be anything but the pattern.
func (l *Lines) MainSets() []float64 { return l.setsOver(0.45) }

// AllSets returns the angles of all the sets that are more than a trace.
func (l *Lines) AllSets() []float64 { return l.setsOver(0.02) }

// Bias says how much the lines favour one direction: 1 if they are all parallel, and 0 for a grid.
func (l *Lines) Bias() float64 { return cmplx.Abs(l.second) / max(l.Length, shortest) }

// Mean returns the mean direction, unless the beads are too few, or run every way alike.
func (l *Lines) Mean() (angle float64, ok bool) {
	const leastLength, leastBias, leastDiagonal = 20, 0.25, 0.15
	angle = cmplx.Phase(l.second) / 2 * 180 / math.Pi
	// A gyroid has much of its length at 45° to each side of its direction. Where an edge cuts off
	// more on one side, that pulls the mean over, but the cross that they make stays where it is.
	correction := math.Remainder(cmplx.Phase(-l.fourth)/4*180/math.Pi-angle, 90)
	if cmplx.Abs(l.fourth) >= leastDiagonal*l.Length && math.Abs(correction) < 30 {
		angle += correction
	}
	return hundredths(angle), l.Length >= leastLength && l.Bias() >= leastBias
}

// Angle returns one angle to stand for the lines. Of a wave, that is the way that it travels,
// and of sets that cross, the least.
func (l *Lines) Angle() (angle float64, ok bool) {
	if !l.Straight() {
		return l.Mean()
	}
	if crest, found := l.Crest(); found {
		return crest, true
	}
	sets := l.MainSets()
	isShallowWave := len(sets) > 1 && l.Bias() > 0.7 // the slicer has smoothed its crests away
	if isShallowWave {
		mean, _ := l.Mean()
		return mean, true
	}
	return sets[0], true
}

// Crest returns the one of the three longest sets that lies midway between the other two, as
// the crests of a wave do between its slopes. In triangles each does, and the least is taken.
func (l *Lines) Crest() (angle float64, ok bool) {
	longest := l.sets[0].length
	for i, set := range l.sets[:3] {
		a, b := l.sets[(i+1)%3], l.sets[(i+2)%3]
		up, down := math.Remainder(float64(a.angle-set.angle), 180), math.Remainder(float64(b.angle-set.angle), 180)
		isMidway := math.Abs(up+down) < 2 && math.Abs(up) > 10 && min(a.length, b.length) >= 0.1*longest
		// Only a shallow wave has short crests. A short set between those of a grid is a stray connector.
		isLong := set.length >= 0.75*longest
		here := hundredths(float64(set.angle))
		if isMidway && (isLong || math.Abs(up) < 40) && (!ok || isLong && here < angle) {
			angle, ok = here, true
		}
	}
	return angle, ok
}

// IsWave reports whether the lines are in sets that are not evenly spread over half a turn.
func (l *Lines) IsWave() bool {
	sets := l.AllSets()
	for i, angle := range sets {
		if math.Abs(angle-sets[0]-180*float64(i)/float64(len(sets))) > 1 {
			return true
		}
	}
	return false
}

// hundredths rounds the angle of a line to what can be measured.
func hundredths(angle float64) float64 {
	return math.Mod(math.Round(HalfTurn(angle)*100), 180*100) / 100
}

// HalfTurn brings the angle of a line into [0, 180).
func HalfTurn(angle float64) float64 { return geom.WrapDegrees(2*angle) / 2 }
