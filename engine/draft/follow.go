package draft

import (
	"math"

	"weft/engine/geom"
	"weft/engine/source"
)

// drag gathers the edits that take a statement's point, or its curve, to the pointer.
type drag struct {
	machine   *machine
	statement *statement
	tokens    []token
	grain     float64 // how finely the pointer can be placed, in cm

	edits   []source.Edit
	changes []string
}

// placement is the operation that places a point: the code of each of its arguments, and their values.
type placement struct {
	code [][]instruction
	args []value
	at   geom.Point
}

// How far the pointer may stray to the side, in grains, before a second number changes. It is
// far for a direction, since most lines of a draft are square, and must not tilt by accident.
const directionSlack, coordinateSlack = 4, 1.5

// follower returns how a statement's point follows the pointer, or nil if it cannot.
func (m *machine) follower(s *statement) func(d *drag, to geom.Point) {
	if !s.file.isDocument() || m.states[s.defines[0].slot] != computed {
		return nil
	}
	last := len(s.code) - 1
	operands := operandsOf(s.code, last)
	args, _, err := m.evaluate(s, operands, nil, new(maxWork))
	if err != nil {
		return nil
	}
	p := placement{code: splitOperands(operands), args: args, at: m.values[s.defines[0].slot].at}
	switch op := s.code[last].op; {
	case op == polarOp:
		return p.followPolar
	case op == towardsOp:
		return p.followVector
	case op == coordinatesOp:
		return p.followFreely
	case op == alongOp:
		return p.followLength
	case op == fractionOp:
		return p.followFraction
	case op == crossingOp:
		return p.shiftFollower()
	case op == reachBothOp:
		return p.followBothReaches
	case op.Name == "reach":
		return p.followReach
	case op.Name == "rotate":
		return p.followRound
	}
	return nil
}

func (p placement) followPolar(d *drag, to geom.Point) {
	from, length := p.args[0].at, p.args[1].number
	ray := geom.Line{Origin: from, Heading: geom.Direction(p.args[2].number)}
	if math.Abs(ray.Side(to)) < directionSlack*d.grain {
		d.addLength(p.code[1], ray.Along(to)-length)
		return
	}
	way := math.Copysign(1, length) // a length that goes backwards stays so
	d.addLength(p.code[1], way*from.Dist(to)-length)
	d.addAngle(p.code[2], turnBetween(ray.Heading, to.Sub(from).Mul(way)), from.Dist(to))
}

func (p placement) followVector(d *drag, to geom.Point) {
	heading := p.args[3].at.Sub(p.args[2].at).Unit()
	d.addLength(p.code[1], heading.Dot(to.Sub(p.at)))
}

func (p placement) followFreely(d *drag, to geom.Point) {
	by := to.Sub(p.at)
	longer := max(math.Abs(by.X), math.Abs(by.Y))
	for axis, distance := range []float64{by.X, by.Y} {
		if math.Abs(distance) >= min(longer, coordinateSlack*d.grain) {
			d.addLength(p.code[axis], distance)
		}
	}
}

func (p placement) followLength(d *drag, to geom.Point) {
	d.addLength(p.code[1], p.args[0].line.distanceTo(to, d.grain)-p.args[1].number)
}

func (p placement) followFraction(d *drag, to geom.Point) {
	line := p.args[0].line
	if length, _ := line.length(); length > epsilon {
		d.addFraction(p.code[1], line.distanceTo(to, 0)/length-p.args[1].number, length)
	}
}

// distanceTo returns how far along the line a place is. On a curve, it keeps half a margin clear of the ends.
func (l *lineOrCurve) distanceTo(p geom.Point, margin float64) float64 {
	if l.curve == nil {
		line, _ := l.straight() // it has placed a point, so it has a direction
		return line.Along(p)
	}
	distance, _ := geom.Path(l.path).DistanceTo(p)
	return max(min(distance, l.curve.Length()-margin/2), margin/2)
}

// followReach slides a point along its line, on the side of the foot that reach takes.
func (p placement) followReach(d *drag, to geom.Point) {
	centre, line := p.args[0].at, p.args[2].line
	target, _ := line.nearest(to)
	foot, _ := line.nearest(centre)
	if line.distanceTo(target, 0) < line.distanceTo(foot, 0) && line.curve == nil {
		target = foot
	}
	// Near the foot a small change of the radius is a large one of the point.
	d.grain *= max(foot.Dist(target)/max(centre.Dist(target), epsilon), 0.1)
	d.addLength(p.code[1], centre.Dist(target)-p.args[1].number)
}

func (p placement) followBothReaches(d *drag, to geom.Point) {
	first, second := p.args[0].at, p.args[2].at
	if centres := (geom.Segment{A: first, B: second}).Line(); centres.Side(to) < 0 {
		to = centres.Foot(to)
	}
	d.grain *= max(math.Abs(first.Sub(to).Unit().Cross(second.Sub(to).Unit()))/2, 0.1)
	d.addLength(p.code[1], first.Dist(to)-p.args[1].number)
	d.addLength(p.code[3], second.Dist(to)-p.args[3].number)
}

func (p placement) followRound(d *drag, to geom.Point) {
	centre := p.args[1].at
	d.addAngle(p.code[2], turnBetween(p.at.Sub(centre), to.Sub(centre)), centre.Dist(p.at))
}

// shiftFollower slides a crossing along one of its lines, if the other is straight and shifted by two lengths.
func (p placement) shiftFollower() func(d *drag, to geom.Point) {
	for i, code := range p.code {
		line, err := p.args[i].line.straight()
		if err != nil || code[len(code)-1].op != shiftOp {
			continue
		}
		shift := splitOperands(code[:len(code)-1])
		vector, sign := shift[1], shift[2][0].number
		if vector[len(vector)-1].op != coordinatesOp {
			continue
		}
		lengths := splitOperands(vector[:len(vector)-1])
		length, effect := lengths[0], line.Heading.Perp().X
		if across := line.Heading.Perp(); math.Abs(across.Y) > math.Abs(across.X) {
			length, effect = lengths[1], across.Y
		}
		return func(d *drag, to geom.Point) {
			target, _ := p.args[1-i].line.nearest(to)
			d.addLength(length, line.Side(target)/effect*sign)
		}
	}
	return nil
}

// steer turns a curve at a point from its heading to a wanted one. Direction is nil if the point has none written.
func (d *drag) steer(name source.Span, direction []instruction, heading, wanted geom.Point) {
	if direction != nil {
		d.addAngle(direction, turnBetween(heading, wanted), wanted.Len())
		return
	}
	degrees := roundTo(turnBetween(geom.Pt(1, 0), wanted), d.angleStep(wanted.Len()))
	written := source.FormatNumber(degrees, 1)
	d.edits = append(d.edits, source.Edit{Span: source.Span{Start: name.End, End: name.End}, Text: "<" + written})
	d.changes = append(d.changes, written+"°")
}

// turnBetween returns the clockwise turn from one direction to another, from -180 to 180 degrees.
func turnBetween(from, to geom.Point) float64 {
	return math.Atan2(from.Cross(to), from.Dot(to)) * 180 / math.Pi
}
