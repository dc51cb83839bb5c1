package infill

import (
	"cmp"
	"math"

	"weft/engine/internal/gcode"
)

// How far apart two directions may be, in degrees: those of straight lines, and the means of curves.
const straightTolerance, curvedTolerance = 1, 10

// mismatch is how some lines of a slice lie against those of the design.
type mismatch struct {
	compared  bool
	parts     bool
	turn      float64 // from the design's lines to the slice's, in degrees
	otherKind bool    // one has curves, and the other straight lines, so there is no turn
}

func (m mismatch) size() float64 { return math.Abs(m.turn) }

// compare holds lines against those that the pattern has on layer i, at an angle.
func (s *swatch) compare(lines *gcode.Lines, i int, angle float64) mismatch {
	turn := s.sense * angle
	designedStraight := s.curves == nil
	switch {
	case lines.Straight() != designedStraight:
		// A short piece of a curve may seem straight, and a few connectors around a sliver may seem curved.
		isPlain := lines.Length >= max(30, 8*s.pitch)
		return mismatch{compared: isPlain, parts: isPlain, otherKind: true}
	case !designedStraight:
		return compareCurves(lines, s.curves, turn)
	case !s.at(i).Straight():
		return mismatch{}
	case s.at(i).IsWave():
		return compareWaves(lines, s.at(i), turn)
	}
	return compareSets(lines.MainSets(), s.at(i).AllSets(), turn)
}

// compareSets asks that each of some sets of parallel lines runs as one of the designed sets does.
func compareSets(sets, designed []float64, turn float64) mismatch {
	apart := farthestSet(sets, designed, turn)
	if !beyond(apart, straightTolerance) {
		return mismatch{compared: true, turn: apart}
	}
	return mismatch{compared: true, parts: true, turn: cmp.Or(fittingTurn(sets, designed, turn), apart)}
}

// compareWaves goes by the way that a wave travels, and not by its slopes, which move by a few degrees
// as the slicer smooths it. Where it has also lost its crests, only a large turn can be told.
func compareWaves(lines, designed *gcode.Lines, turn float64) mismatch {
	angle, _ := lines.Angle()
	designedAngle, _ := designed.Angle()
	apart := math.Remainder(angle-designedAngle-turn, 180)
	_, hasCrest := lines.Crest()
	isExact := hasCrest || len(lines.AllSets()) == 1
	parts := beyond(apart, curvedTolerance) || isExact && beyond(apart, straightTolerance)
	return mismatch{compared: parts || !beyond(apart, straightTolerance), parts: parts, turn: apart}
}

// compareCurves goes by mean directions. A gyroid's swings by 90° as it rises,
// and the slicers do not agree on the heights at which it does.
func compareCurves(lines, designed *gcode.Lines, turn float64) mismatch {
	mean, hasMean := lines.Mean()
	designedMean, _ := designed.Mean()
	apart := math.Remainder(mean-designedMean-turn, 90)
	return mismatch{compared: hasMean, parts: hasMean && beyond(apart, curvedTolerance), turn: apart}
}

// beyond reports whether a turn is past a tolerance by enough to show in a message.
func beyond(turn, tolerance float64) bool { return math.Abs(turn) >= tolerance+0.05 }

// farthestSet returns the greatest turn from any of some sets back to the nearest of the designed ones, turned.
func farthestSet(sets, designed []float64, turn float64) float64 {
	farthest := 0.0
	for _, set := range sets {
		nearest := 90.0
		for _, other := range designed {
			if apart := math.Remainder(set-other-turn, 180); math.Abs(apart) < math.Abs(nearest) {
				nearest = apart
			}
		}
		if math.Abs(nearest) > math.Abs(farthest) {
			farthest = nearest
		}
	}
	return farthest
}

// fittingTurn returns the least further turn that lays the designed sets on all the others, or 0 if none does.
func fittingTurn(sets, designed []float64, turn float64) float64 {
	best := 0.0
	for _, other := range designed {
		further := math.Remainder(sets[0]-other-turn, 180)
		fits := !beyond(farthestSet(sets, designed, turn+further), straightTolerance)
		if fits && (best == 0 || math.Abs(further) < math.Abs(best)) {
			best = further
		}
	}
	return best
}

// lacksSets reports whether lines have nothing in a direction that some others have much in.
func lacksSets(lines, others *gcode.Lines, turn float64) bool {
	apart := farthestSet(others.MainSets(), lines.AllSets(), -turn)
	return others.Straight() && !others.IsWave() && beyond(apart, straightTolerance)
}
