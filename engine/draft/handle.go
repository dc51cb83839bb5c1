package draft

import (
	"cmp"
	"slices"
	"strings"

	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
)

// Handle is something in the construction that the mouse can take hold of: a point,
// the direction of a curve at one of its points, or the middle of a bow.
type Handle struct {
	At geom.Point
	// Arm is zero but for a direction. It is then a unit vector, and the handle is shown some way along it from At.
	Arm  geom.Point
	Span source.Span // of its line of script; empty for point 0

	machine   *machine
	statement *statement                   // nil for point 0
	follow    func(d *drag, to geom.Point) // nil if its line has no number to change
}

// Move is where a drag has taken a handle.
type Move struct {
	Text  string // the whole script
	Words string // what has changed, such as "+0.7 cm"
}

// PointHandle returns the handle of a point of the main size.
func (r *Result) PointHandle(p Point) Handle {
	h := Handle{At: p.At, Span: p.Span, machine: r.main}
	places := func(s *statement) bool { return s.placesPoint && s.to == p.ID }
	if i := slices.IndexFunc(r.main.statements, places); i >= 0 {
		h.statement = r.main.statements[i]
		h.follow = r.main.follower(h.statement)
	}
	return h
}

// IsMovable reports whether the handle can be dragged. If it cannot, WhyFixed says what to do instead.
func (h Handle) IsMovable() bool { return h.follow != nil }

// MoveTo returns the script with the handle as near to a place as its line allows. Only constants change, so the
// draft still follows the body. They are rounded to steps that move it by about grain, in cm.
// It reports false where the line would have an error; the lines below may have one all the same.
func (h Handle) MoveTo(to geom.Point, grain float64) (Move, bool) {
	if !h.IsMovable() || !finite(to.X, to.Y) {
		return Move{}, false
	}
	text := h.machine.files[0].text
	d := &drag{machine: h.machine, statement: h.statement, grain: grain}
	d.tokens, _ = scan(nil, h.Span.Of(text), h.Span.Start)
	h.follow(d, to)
	line := h.Span.Of(text)
	slices.SortFunc(d.edits, func(a, b source.Edit) int { return cmp.Compare(b.Span.Start, a.Span.Start) })
	for _, edit := range d.edits {
		edit.Span = edit.Span.Shift(-h.Span.Start)
		line = edit.Apply(line)
	}
	if !h.machine.canRunAs(h.statement, line) {
		return Move{}, false
	}
	return Move{Text: source.Edit{Span: h.Span, Text: line}.Apply(text), Words: strings.Join(d.changes, ",  ")}, true
}

// canRunAs reports whether a statement would work if it were rewritten as a line that uses the same names.
func (m *machine) canRunAs(s *statement, line string) bool {
	p := parser{inInches: s.file.unit == measure.Inch}
	rewritten := p.parse(line, s.span.Start)
	if p.err != nil || len(rewritten.uses) != len(s.uses) {
		return false
	}
	rewritten.uses = s.uses
	_, _, err := m.arguments(rewritten, nil, new(maxWork))
	return err == nil
}

// CurveHandles returns the handles of the curve that a line of script draws, if it draws one through points.
func (r *Result) CurveHandles(line source.Span) []Handle {
	m := r.main
	i := slices.IndexFunc(m.inDocument, func(s *statement) bool {
		return s.hasDirection != nil && line.Touches(s.span.Start) && m.states[s.defines[0].slot] == computed
	})
	if i < 0 {
		return nil
	}
	s := m.inDocument[i]
	args, _, err := m.arguments(s, nil, new(maxWork))
	if err != nil {
		return nil
	}
	if s.hasModifier {
		return []Handle{m.bowHandle(s, args)}
	}
	return m.directionHandles(s, args)
}

func (m *machine) bowHandle(s *statement, args []value) Handle {
	chord := geom.Segment{A: args[0].at, B: args[1].at}.Line()
	curve := m.values[s.defines[0].slot].line.curve
	bow := splitOperands(s.code)[2]
	follow := func(d *drag, to geom.Point) { d.addLength(bow, chord.Side(to)-args[2].number) }
	return Handle{At: curve.At(curve.Length() / 2), Span: s.span, machine: m, statement: s, follow: follow}
}

// directionHandles gives each point of a curve an arm. The last one points back, so that it too lies beside the curve.
func (m *machine) directionHandles(s *statement, args []value) []Handle {
	const maxHandles = 100 // each takes a look along the whole curve
	path := m.values[s.defines[0].slot].line.path
	operands := splitOperands(s.code)
	var handles []Handle
	next := 0 // the index of the point's argument
	for i, hasDirection := range s.hasDirection[:min(len(s.hasDirection), maxHandles)] {
		knot, name := args[next].at, operands[next][0].span
		heading := headingAlong(path, knot)
		var direction []instruction
		next++
		if hasDirection {
			heading = geom.Direction(args[next].number)
			direction = operands[next]
			next++
		}
		way := 1.0
		if i == len(s.hasDirection)-1 {
			way = -1
		}
		follow := func(d *drag, to geom.Point) { d.steer(name, direction, heading, to.Sub(knot).Mul(way)) }
		handles = append(handles,
			Handle{At: knot, Arm: heading.Mul(way), Span: s.span, machine: m, statement: s, follow: follow})
	}
	return handles
}

// headingAlong returns the way that a path runs where it comes nearest to a point.
func headingAlong(path []geom.Point, p geom.Point) geom.Point {
	_, edge := geom.Path(path).DistanceTo(p)
	return path[edge+1].Sub(path[edge]).Unit()
}

// splitOperands returns the code of each value that some code leaves on the stack.
func splitOperands(code []instruction) (operands [][]instruction) {
	for end := len(code); end > 0; {
		start := end - 1 - len(operandsOf(code, end-1))
		operands = append(operands, code[start:end])
		end = start
	}
	slices.Reverse(operands)
	return operands
}
