package infill

import (
	"math"

	"weft/engine/source"
)

// Split cuts the instruction at a height in two, with a new handle on the curve and the old one where it was.
// A cut in a copy is made at the same place in the instruction's first run. The grain is as for Move.
func (c *Curve) Split(height float64, grain Place) Change {
	none := Handle{Band: Band{Origin: Origin{Number: -1}}}
	if c.Locked != "" {
		return c.refuse(none, c.Locked)
	}
	s := c.schedule
	layer := min(s.layerEndingNear(height+s.Height/2, 0), s.layers-1)
	h, found := c.Handle(s.steps[layer].instruction)
	if !found {
		return c.refuse(none, "No instruction covers these layers: they hold the last angle.")
	}
	for !s.steps[layer].startsRange && layer > 0 {
		layer--
	}
	height += s.Bottom(h.First) - s.Bottom(layer)
	switch in := c.instruction(h); {
	case in.repeats > 1:
		return c.refuse(h, "An instruction with a repeat runs again as a whole, so it cannot be split.")
	case s.isListOnRaft():
		return c.refuse(h, raftNote)
	case h.First == h.Last:
		return c.refuse(h, "This instruction covers one layer. Drag its handle sideways before you split it.")
	}
	lower, upper := c.halves(h, height, grain)
	return c.respell(h, lower, upper)
}

// halves returns the two instructions that a cut near a height makes of a handle's.
func (c *Curve) halves(h Handle, height float64, grain Place) (lower, upper spelling) {
	s, in, written := c.schedule, c.instruction(h), c.spelling(h)
	count := s.countNear(in, h.First, height, grain.Height)
	last := min(s.lastLayer(written.withCount(count).read(), h.First), h.Last-1)
	count = s.countThrough(in, h.First, last, count)
	lower = written.withCount(count)
	upper = written.withCount(s.countThrough(in, last+1, s.lastLayer(in, h.First), s.countOf(in)-count))
	if !in.signed || in.unit == nil && !lower.has(jointPart) {
		return lower, upper // each holds the angle, or goes on turning by it on every layer
	}
	whole, turned := s.turnOf(in), s.steps[last].turned
	if in.joint.is("~", "^") {
		turned = whole * float64(last-h.First+1) / float64(h.Last-h.First+1)
	}
	perUnit := written.degreesPerUnit()
	// The slack stays small beside the lesser part, so that neither gets much steeper.
	slack := min(grain.Angle/2, math.Abs(turned)/50, math.Abs(whole-turned)/50)
	turn := roundest(turned/perUnit, slack/perUnit)
	return lower.withTurn(turn), upper.withTurn(whole/perUnit - turn)
}

// Join makes one instruction of a handle's and the next, or of the last two. It ends where the second did.
func (c *Curve) Join(h Handle) Change {
	s := c.schedule
	if len(s.instructions) == 1 {
		return c.refuse(h, "This is the only instruction, so there is nothing to join it to.")
	}
	if s.isListOnRaft() {
		return c.refuse(h, raftNote)
	}
	lower, _ := c.Handle(min(h.Number, len(s.instructions)-2))
	upper, isReached := c.Handle(lower.Number + 1)
	if !isReached {
		return c.merge(lower, c.spelling(lower), lower.Number+1)
	}
	if why := whyApart(c.instruction(lower), c.instruction(upper)); why != "" {
		return c.refuse(h, why)
	}
	if c.instruction(upper).repeats == 0 {
		return c.merge(lower, c.joined(lower, upper, c.spelling(lower)), upper.Number)
	}
	return c.merge(upper, c.joined(lower, upper, c.spelling(upper)), lower.Number)
}

// whyApart says why no one instruction can stand for two, if that is so.
func whyApart(a, b *instruction) string {
	switch {
	case a.repeats > 1 || b.repeats > 1:
		return "An instruction with a repeat runs again as a whole, so it cannot be joined to another."
	case a.once != b.once:
		return "Only one of the two has a !, and so runs just once. They cannot be joined."
	case a.solid != b.solid && a.repeats > 0 && b.repeats > 0:
		return "The two differ in their solid signs, so they cannot be joined."
	}
	return ""
}

// joined respells one of two instructions to run from the start of the lower to the end of the upper.
func (c *Curve) joined(lower, upper Handle, written spelling) spelling {
	s, first, second := c.schedule, c.instruction(lower), c.instruction(upper)
	if first.repeats > 0 && second.repeats > 0 {
		sum := 0.0
		if first.unit == second.unit {
			sum = s.countOf(first) + s.countOf(second)
		}
		written = written.withCount(s.countThrough(second, lower.First, s.lastLayer(second, upper.First), sum))
	}
	end, in := upper.start+s.turnOf(second), written.read()
	angle := (end - lower.before) / s.turnsMade(in)
	if written.isAbsolute() {
		angle = end - s.offset()
	}
	if math.Abs(angle-in.angle) < 1e-6 {
		return written
	}
	return written.withAngle(angle / written.degreesPerUnit())
}

// merge respells one instruction, and removes its neighbour of the given number.
func (c *Curve) merge(kept Handle, written spelling, removed int) Change {
	respelling := source.Edit{Span: c.instruction(kept).span, Text: written.String()}
	removal := removalOf(c.source, c.schedule.instructions[removed].span)
	start := respelling.Span.Start
	lower, upper := respelling, removal
	if removed < kept.Number {
		lower, upper = removal, respelling
		start += len(removal.Text) - (removal.Span.End - removal.Span.Start)
	}
	return Change{
		Text:   lower.Apply(upper.Apply(c.source)),
		Number: min(kept.Number, removed),
		Span:   source.Span{Start: start, End: start + len(respelling.Text)},
	}
}
