package geom

import "math"

// Line runs without end through Origin. Heading is a unit vector.
type Line struct{ Origin, Heading Point }

// Line returns the line through the segment. Its heading is zero where the segment is a point.
func (s Segment) Line() Line { return Line{s.A, s.B.Sub(s.A).Unit()} }

// At returns the point at a distance from the origin.
func (l Line) At(distance float64) Point { return l.Origin.Add(l.Heading.Mul(distance)) }

// Along returns how far from the origin the foot of p lies.
func (l Line) Along(p Point) float64 { return l.Heading.Dot(p.Sub(l.Origin)) }

// Side returns p's distance from the line, positive towards the heading + 90 degrees.
func (l Line) Side(p Point) float64 { return l.Heading.Cross(p.Sub(l.Origin)) }

// Foot returns the line's point that is closest to p.
func (l Line) Foot(p Point) Point { return l.At(l.Along(p)) }

// Mirror returns the reflection of p.
func (l Line) Mirror(p Point) Point { return p.Lerp(l.Foot(p), 2) }

// Meet returns where two lines cross, unless they are parallel.
func (l Line) Meet(m Line) (Point, bool) {
	sine := m.Heading.Cross(l.Heading)
	if math.Abs(sine) < 1e-9 {
		return Point{}, false
	}
	return l.At(-m.Side(l.Origin) / sine), true
}

// crossing returns where the line crosses the segment, whose ends lie on either side of it.
func (l Line) crossing(s Segment) Point {
	a, b := l.Side(s.A), l.Side(s.B)
	return s.A.Lerp(s.B, a/(a-b))
}

// Within returns the stretch of the line, between two distances from its origin, that lies in r.
func (l Line) Within(r Rect, from, to float64) (enter, leave float64, ok bool) {
	clip := func(origin, heading, low, high float64) {
		if heading != 0 {
			a, b := (low-origin)/heading, (high-origin)/heading
			from = max(from, min(a, b))
			to = min(to, max(a, b))
		} else if origin < low || origin > high {
			from, to = 1, 0
		}
	}
	clip(l.Origin.X, l.Heading.X, r.Min.X, r.Max.X)
	clip(l.Origin.Y, l.Heading.Y, r.Min.Y, r.Max.Y)
	return from, to, from <= to
}
