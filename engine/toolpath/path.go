package toolpath

import "weft/engine/geom"

// nudge keeps a pattern from running exactly through a corner or along an edge.
var nudge = geom.Pt(1.234567e-7, 2.718281e-7)

// layPath lays the parts of a path that have a wanted role. It changes the path a little.
func (t *Tracer) layPath(path []geom.Point) {
	for i := range path {
		path[i] = path[i].Add(nudge)
	}
	// A ray from outside the model gives the windings at the path's start.
	const farAway = -1e5
	var inside windings
	for _, c := range t.crossingsOf(geom.Segment{A: geom.Pt(farAway, path[0].Y), B: path[0]}) {
		inside = inside.plus(c.change)
	}
	first := len(t.beads)
	role := t.roles(inside) & t.wanted
	for i := 1; i < len(path); i++ {
		segment := geom.Segment{A: path[i-1], B: path[i]}
		from := segment.A
		for _, c := range t.crossingsOf(segment) {
			inside = inside.plus(c.change)
			if now := t.roles(inside) & t.wanted; now != role {
				to := segment.A.Lerp(segment.B, c.at)
				t.laySegment(first, from, to, role)
				from = to
				role = now
			}
		}
		t.laySegment(first, from, segment.B, role)
	}
	t.closeLoop(first)
}

func (t *Tracer) laySegment(first int, from, to geom.Point, role Role) {
	if role != 0 && from != to {
		t.extendPath(first, Bead{Segment: geom.Segment{A: from, B: to}, Role: role})
	}
}

// crossingsOf returns where s crosses the boundary, in order, as fractions of its length.
func (t *Tracer) crossingsOf(s geom.Segment) []crossing {
	t.crossings = t.crossings[:0]
	for _, i := range t.index.Near(s, 0) {
		if c, crosses := crossingOf(s, t.edges[i], t.changes[i]); crosses {
			t.crossings = append(t.crossings, c)
		}
	}
	sortCrossings(t.crossings)
	return t.crossings
}

// crossingOf returns where s crosses an edge, as a fraction of its length. Change is the edge's, from right to left.
func crossingOf(s, edge geom.Segment, change windings) (c crossing, crosses bool) {
	along := s.B.Sub(s.A)
	if (along.Cross(edge.A.Sub(s.A)) > 0) == (along.Cross(edge.B.Sub(s.A)) > 0) {
		return c, false // the edge lies wholly on one side of s
	}
	side := edge.B.Sub(edge.A)
	// How far to the left of the edge each end of s lies.
	a, b := side.Cross(s.A.Sub(edge.A)), side.Cross(s.B.Sub(edge.A))
	if (a > 0) == (b > 0) {
		return c, false
	}
	if a > 0 {
		change = change.negated()
	}
	return crossing{at: a / (a - b), change: change}, true
}
