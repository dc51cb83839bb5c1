package infill

import "math"

// The methods here say where an instruction's handle is, and which count puts it somewhere else.
// Each is given the instruction's first layer.

// offset returns what is added to every angle of the template.
func (s layerStack) offset() float64 { return s.direction + s.plateTurn }

// startOf returns the angle that an instruction starts from, given the one before it.
func (s layerStack) startOf(in *instruction, base float64) float64 {
	if in.hasAngle && !in.signed {
		return in.angle + s.offset()
	}
	return base
}

func (s layerStack) top() float64 { return s.Top(s.layers - 1) }

// layerEndingNear returns the last layer of a range that ends at a height. It may be above the model.
func (s layerStack) layerEndingNear(height float64, first int) int {
	layer := math.Floor((height + rounding - s.First + s.Height/2) / s.Height)
	return max(int(min(layer, largestNumber)), first)
}

// lastLayer returns the layer in which an instruction's count ends. It may be above the model.
func (s layerStack) lastLayer(in *instruction, first int) int {
	switch {
	case in.repeats == 0:
		return first - 1
	case in.unit == nil:
		return first + int(max(s.countOf(in), 1)) - 1
	}
	return s.layerEndingNear(s.rangeEnd(in, first), first)
}

func (s layerStack) overruns(in *instruction, first int) bool {
	return s.lastLayer(in, first) >= s.layers
}

func (s layerStack) handleHeight(in *instruction, first int) float64 {
	if in.repeats == 0 {
		return s.Bottom(first)
	}
	return min(s.rangeEnd(in, first), s.top())
}

// turnsMade returns how often an instruction would turn by its angle, if that had a sign.
func (s layerStack) turnsMade(in *instruction) float64 {
	oneDegree := *in
	oneDegree.signed = true
	oneDegree.angle = 1
	return s.turnOf(&oneDegree)
}

// leverage returns how many degrees an instruction's handle moves for each one of its angle.
func (s layerStack) leverage(in *instruction, first int) float64 {
	if in.hasAngle && !in.signed {
		return 1
	}
	if !s.overruns(in, first) {
		return s.turnsMade(in)
	}
	share := (s.top() - s.Bottom(first)) / (s.rangeEnd(in, first) - s.Bottom(first))
	if in.flipped {
		share = 1 - share
	}
	if in.joint != nil {
		share = in.joint.share(share, 0.5)
	}
	const leastShare = 0.01 // where the curve hardly follows the angle, the handle shows the whole turn
	if share < leastShare {
		share = 1
	}
	return s.turnsMade(in) * share
}

// countThrough returns a count, in an instruction's unit, with which it ends in a layer.
// That is the one preferred if it will do, and otherwise the roundest.
func (s layerStack) countThrough(in *instruction, first, last int, preferred float64) float64 {
	if in.unit == nil {
		return float64(last - first + 1)
	}
	unit := in.unit.millimetres(s)
	exact := (s.Top(last) - s.Bottom(first)) / unit
	slack := 0.4 * s.Height / unit
	switch {
	case in.joint.is("$"): // the slicer comes to no angle if the last layer's top is past the end
		return math.Ceil(exact*1e4-1e-6) / 1e4
	case preferred > 0 && s.layerEndingNear(s.Bottom(first)+preferred*unit, first) == last:
		return preferred
	}
	return roundest(exact, min(slack, exact/4))
}

// countNear returns the round count, in an instruction's unit, that ends nearest to a height within the model.
// The grain is the least step that the pointer can be expected to make, in millimetres.
func (s layerStack) countNear(in *instruction, first int, height, grain float64) float64 {
	unit, step := s.Height, max(roundStep(grain/2/s.Height), 1)
	if in.unit != nil {
		unit = in.unit.millimetres(s)
		step = roundStep(max(grain, s.Height) / unit)
		// A length that is whole layers ends exactly on its turn.
		if !isWhole(step*unit/s.Height) && isWhole(2*step*unit/s.Height) {
			step *= 2
		}
	}
	length := height - s.Bottom(first)
	count := snap(length/unit, step)
	if in.unit == nil {
		count = snap(float64(s.layerEndingNear(height, first)-first+1), step)
	}
	last := first + int(count) - 1
	if in.unit != nil {
		last = s.layerEndingNear(s.Bottom(first)+count*unit, first)
	}
	if s.top()-height < math.Abs(count*unit-length) { // the top is a round place too
		last = s.layers - 1
	}
	return s.countThrough(in, first, min(max(last, first), s.layers-1), count)
}
