package infill

import (
	"math"
	"slices"

	"weft/engine/source"
)

// fixEffort bounds the work of finding fixes, each of which runs the template some fifteen times.
// It is in layers and instructions. The later warnings get their fixes once the first are mended.
const fixEffort = 4000

// offerSlowerTurn gives the warning of a slip at a layer its fix, if one angle can mend it.
func (d *Design) offerSlowerTurn(layer int) {
	warned := d.sparse.steps[layer].instruction
	// A joint can leave part of its turn to the next instruction's first layer, so the one below may be to blame.
	for _, number := range slices.Compact([]int{warned, d.sparse.steps[layer-1].instruction}) {
		in := &d.sparse.instructions[number]
		if !in.hasAngle {
			continue
		}
		written := spell(d.text, in.span)
		perUnit := written.degreesPerUnit()
		still := 0.0 // the angle at which it does not turn
		if !in.signed {
			still = in.angle - d.turnInto(layer)
			if number != warned {
				still = in.angle + d.turnInto(layer)
			}
		}
		holds := func(angle float64) bool { return !d.withAngle(number, angle*perUnit).slips(warned) }
		if angle, found := fastestHolding(still/perUnit, in.angle/perUnit, holds); found {
			mended := written.withAngle(angle).String()
			d.diagnostics.Offer("Slow it to "+mended, source.Edit{Span: in.span, Text: mended})
			return
		}
	}
}

// turnInto returns the least turn that takes the lines below a layer to its own.
func (d *Design) turnInto(layer int) float64 {
	fill, below := d.Plan.Courses[layer].Infill, d.Plan.Courses[layer-1].Infill
	return math.Remainder(fill.Angle-below.Angle, fill.Pattern.Symmetry())
}

// withAngle returns the variant in which one instruction has another angle.
func (d *Design) withAngle(number int, degrees float64) *Design {
	changed := *d.sparse.template
	changed.instructions = slices.Clone(changed.instructions)
	changed.instructions[number].angle = degrees
	return d.variant(&changed)
}

// fastestHolding bisects for the last angle that holds, on the way from one that
// does not turn to one that turns too fast. It gives three figures, and at most two decimals.
func fastestHolding(still, tooFast float64, holds func(angle float64) bool) (angle float64, found bool) {
	const finest = 0.01
	still = math.Round(still/finest) * finest
	at := func(steps int) float64 { return rounded(still + math.Copysign(float64(steps)*finest, tooFast-still)) }
	if !holds(still) {
		return 0, false
	}
	good, bad := 0, int(min(math.Ceil(math.Abs(tooFast-still)/finest), math.MaxInt32))
	for bad-good > 1 {
		middle := good + (bad-good)/2
		if holds(at(middle)) {
			good = middle
		} else {
			bad = middle
		}
	}
	stride := 1
	for stride < 100 && good >= 1000*stride {
		stride *= 10
	}
	if shorter := at(good - good%stride); holds(shorter) {
		return shorter, true
	}
	return at(good), true
}
