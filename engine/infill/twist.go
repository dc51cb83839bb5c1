package infill

import (
	"math"

	"weft/engine/source"
	"weft/engine/toolpath"
)

// Lines that meet at less than slidingAngle, in degrees, slide along each other.
// From crossingAngle up, they cross and hold one another up.
const slidingAngle, crossingAngle = 10, 30

// slip is a layer whose lines slide off those below.
type slip struct {
	layer        int
	turn, travel float64 // in degrees, and in mm at the far end of a line
	width        float64 // of a line, with all its beads
	safeTurn     float64
}

// slipAt reports whether a layer's lines slide off those below, without crossing them.
// Only the template's turn counts. Cubic, gyroid and crosshatch also move by themselves, as they are meant to.
func slipAt(plan *toolpath.Plan, layer int) (s slip, slips bool) {
	fill, below := plan.Courses[layer].Infill, plan.Courses[layer-1].Infill
	symmetry := fill.Pattern.Symmetry()
	eitherIsSolid := fill.Solid || below.Solid || plan.AllShell(layer) || plan.AllShell(layer-1)
	if eitherIsSolid || symmetry == 0 || plan.Density == 0 {
		return s, false
	}
	reach := min(plan.Radius(layer, fill), plan.Radius(layer-1, below))
	s = slip{
		layer: layer,
		turn:  math.Abs(math.Remainder(fill.Angle-below.Angle, symmetry)),
		width: plan.LineWidth(fill),
	}
	s.travel = reach * math.Sin(s.turn*math.Pi/180)
	gap := plan.Pitch(fill) - s.width
	if s.travel <= s.width || gap <= s.width {
		return s, false
	}
	s.safeTurn = math.Asin(s.width/reach) * 180 / math.Pi
	return s, s.turn < slidingAngle-rounding || s.turn < crossingAngle-rounding && s.travel < gap
}

// checkTwist warns, once for each instruction, of its worst slip.
func (d *Design) checkTwist() {
	worst, counts := map[int]slip{}, map[int]int{}
	for layer := 1; layer < len(d.Plan.Layers); layer++ {
		number := d.sparse.steps[layer].instruction
		if s, slips := slipAt(d.Plan, layer); slips && number >= 0 {
			counts[number]++
			if s.travel > worst[number].travel+rounding {
				worst[number] = s
			}
		}
	}
	fixesLeft := 1 + fixEffort/(1+len(d.Plan.Layers)+len(d.sparse.instructions))
	for number := range d.sparse.instructions {
		s, slips := worst[number]
		if !slips {
			continue
		}
		d.diagnostics.Warnf(d.sparse.instructions[number].span,
			"lines slide off those below without crossing them in %s: "+
				"at layer %d a turn of %s° moves their ends %s mm, and they are %s mm wide; "+
				"turn at most %s° a layer, or %d° or more",
			source.Plural(counts[number], "layer"), s.layer+1,
			source.FormatNumber(s.turn, 2), source.FormatNumber(s.travel, 2),
			source.FormatNumber(s.width, 2),
			source.FormatNumber(math.Floor(s.safeTurn*100)/100, 2), crossingAngle)
		if fixesLeft > 0 {
			fixesLeft--
			d.offerSlowerTurn(s.layer)
		}
	}
}

// slips reports whether the lines of any layer of an instruction slide off those below.
func (d *Design) slips(number int) bool {
	for layer := 1; layer < len(d.Plan.Layers); layer++ {
		if d.sparse.steps[layer].instruction != number {
			continue
		}
		if _, slips := slipAt(d.Plan, layer); slips {
			return true
		}
	}
	return false
}
