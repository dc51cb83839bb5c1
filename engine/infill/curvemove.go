package infill

import "math"

// stickiness is how many grains a handle must be moved to leave its old height, or its old angle.
// A drag that is meant for one of them then leaves the other's number alone.
const stickiness = 0.75

// Move takes a handle to a place, or to the round turn and range that are nearest to it.
// The grain is the least step that the pointer can be expected to make, and sets how round they are.
// A template of one plain angle, pulled sideways, becomes a twist that starts from that angle.
func (c *Curve) Move(h Handle, to, grain Place) Change {
	if c.schedule.isListOnRaft() && !c.instruction(h).hasAngle {
		return c.refuse(h, raftNote)
	}
	if c.asTwist != nil && to.Height-h.Height > stickiness*grain.Height { // holding it longer would change nothing
		return c.asTwist.Move(c.asTwist.Handles[1], to, grain)
	}
	written, note := c.spelling(h), ""
	if math.Abs(to.Height-h.Height) > stickiness*grain.Height {
		written, note = c.stretched(h, to.Height, grain.Height)
	}
	if math.Abs(to.Angle-h.Angle) > stickiness*grain.Angle {
		written = c.turnedNear(h, written, to.Angle, grain.Angle)
	} else {
		written = c.keptLevel(h, written, grain.Angle)
	}
	change := c.respell(h, written)
	change.Note = note
	return change
}

// stretched returns a handle's instruction with the range that ends near a height, and why if it cannot.
func (c *Curve) stretched(h Handle, height, grain float64) (written spelling, note string) {
	s, in := c.schedule, c.instruction(h)
	written = c.spelling(h)
	switch {
	case in.repeats == 0:
		return written, "A bare * covers no layer, so it has no range to stretch."
	case s.isListOnRaft():
		return written, raftNote
	case height > s.top()+grain:
		note = "The model ends here."
	case height < s.Top(h.First)-grain:
		note = "An instruction covers at least one layer. Delete joins it to the next."
	}
	if height >= s.top() && s.lastLayer(in, h.First) >= s.layers-1 {
		return written, note
	}
	count := s.countNear(in, h.First, min(max(height, s.Top(h.First)), s.top()), grain)
	if count == s.countOf(in) || in.unit == nil && count == max(s.countOf(in), 1) {
		return written, note
	}
	return written.withCount(count), note
}

// angleFor returns the angle, in a spelling's own unit, that puts its handle at a level.
// The scale is how many degrees the handle moves for each of that unit.
func (c *Curve) angleFor(h Handle, written spelling, level float64) (angle, scale float64) {
	from := h.before
	if written.isAbsolute() {
		from = c.schedule.offset()
	}
	scale = c.schedule.leverage(written.read(), h.First) * written.degreesPerUnit()
	return (level - from) / scale, scale
}

// turnedNear gives a spelling the round angle that puts its handle nearest to a level.
func (c *Curve) turnedNear(h Handle, written spelling, level, grain float64) spelling {
	angle, scale := c.angleFor(h, written, level)
	step := roundAngleStep(grain / scale)
	if written.has(percentPart) {
		step = roundStep(grain / scale)
	}
	angle = snap(angle, step)
	if math.Abs(angle*written.degreesPerUnit()-written.read().angle) < rounding {
		return written
	}
	return written.withAngle(angle)
}

// keptLevel keeps a handle at its angle, to within a slack, where a new range or joint would have moved it.
func (c *Curve) keptLevel(h Handle, written spelling, slack float64) spelling {
	angle, scale := c.angleFor(h, written, h.Angle)
	if math.Abs(angle*written.degreesPerUnit()-written.read().angle) < 1e-6 {
		return written
	}
	return written.withAngle(roundest(angle, slack/2/scale))
}

// SetJoint gives a handle's instruction a joint, and keeps its range and the angle that it ends on.
func (c *Curve) SetJoint(h Handle, joint Joint) Change {
	s, in := c.schedule, c.instruction(h)
	switch {
	case in.repeats == 0:
		return c.refuse(h, "A bare * covers no layer, so a joint has nothing to spread its turn over.")
	case s.isListOnRaft():
		return c.refuse(h, raftNote)
	case h.Joint == joint.Sign:
		return c.refuse(h, "")
	}
	written := c.spelling(h).withJoint(joint)
	if in.shell != "" { // the slicer misreads B and T with a joint
		written = written.withCount(s.countOf(in))
	}
	if joint.is("$") && in.unit != nil && !s.overruns(in, h.First) {
		written = written.withCount(s.countThrough(written.read(), h.First, h.Last, 0))
	}
	switch {
	case written.isAbsolute() && !joint.is("#"): // only a turn can be spread
		written = written.withTurn((h.start - h.before) / written.degreesPerUnit())
	case in.signed && s.turnOf(in) != in.angle: // it was made on each layer
		written = written.withTurn(s.turnOf(in) / written.degreesPerUnit())
	}
	change := c.respell(h, written)
	if h.First == h.Last {
		change.Note = "This instruction covers one layer. Drag its handle sideways to see the joint."
	}
	return change
}
