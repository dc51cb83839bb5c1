package geom

import (
	"math"
	"sort"
)

// Spline is a smooth curve: a chain of cubics, each short enough to measure exactly.
type Spline struct {
	cubics []cubic
	ends   []float64 // the distance along the curve at which each cubic ends
}

func (s *Spline) add(c cubic) {
	s.ends = append(s.ends, s.Length()+c.lengthTo(1))
	s.cubics = append(s.cubics, c)
}

// Length returns the length along the curve.
func (s *Spline) Length() float64 {
	if len(s.ends) == 0 {
		return 0
	}
	return s.ends[len(s.ends)-1]
}

// Parts returns the number of cubics, to which the cost of a search is proportional.
func (s *Spline) Parts() int { return len(s.cubics) }

// At returns the point at a distance along the curve, or the end that the distance passes.
func (s *Spline) At(distance float64) Point {
	switch {
	case distance <= 0:
		return s.cubics[0][0]
	case !(distance < s.Length()):
		return s.cubics[len(s.cubics)-1][3]
	}
	i := sort.SearchFloat64s(s.ends, distance)
	if i > 0 {
		distance -= s.ends[i-1]
	}
	c := s.cubics[i]
	return c.at(bisect(0, 1, func(t float64) bool { return c.lengthTo(t) < distance }))
}

// Moved returns a copy that is shifted by a vector.
func (s *Spline) Moved(by Point) *Spline {
	moved := &Spline{cubics: make([]cubic, len(s.cubics)), ends: s.ends}
	for i, c := range s.cubics {
		moved.cubics[i] = cubic{c[0].Add(by), c[1].Add(by), c[2].Add(by), c[3].Add(by)}
	}
	return moved
}

// Roots returns, in order, the points of the curve at which f is zero.
func (s *Spline) Roots(f func(at, velocity Point) float64) []Point {
	const samples, zero = 8, 1e-7
	var roots []Point
	before := 0.0
	for i, c := range s.cubics {
		value := func(t float64) float64 { return f(c.at(t), c.velocity(t)) }
		for k := min(i, 1); k <= samples; k++ { // a later cubic starts where the one before ended
			t := float64(k) / samples
			now := value(t)
			switch {
			case math.Abs(now) <= zero:
				roots = append(roots, c.at(t))
				now = 0
			case now*before < 0:
				beforeRoot := func(t float64) bool { return value(t)*now < 0 }
				roots = append(roots, c.at(bisect(t-1.0/samples, t, beforeRoot)))
			}
			before = now
		}
	}
	return roots
}

// Nearest returns the curve's point that is closest to p.
func (s *Spline) Nearest(p Point) Point {
	nearest := s.At(0)
	feet := s.Roots(func(at, velocity Point) float64 { return at.Sub(p).Dot(velocity.Unit()) })
	for _, foot := range append(feet, s.At(s.Length())) {
		if foot.Dist(p) < nearest.Dist(p) {
			nearest = foot
		}
	}
	return nearest
}

// Flatten returns straight lines that follow the curve to within tolerance.
func (s *Spline) Flatten(tolerance float64) []Point {
	count := 1
	for _, c := range s.cubics {
		count += c.chordCount(tolerance)
	}
	path := append(make([]Point, 0, count), s.At(0))
	for _, c := range s.cubics {
		chords := c.chordCount(tolerance)
		for k := 1; k <= chords; k++ {
			path = append(path, c.at(float64(k)/float64(chords)))
		}
	}
	return path
}

// Arc returns the arc of a circle from a to b whose middle lies bow off the
// chord, towards the chord's direction + 90 degrees.
func Arc(a, b Point, bow float64) *Spline {
	const parts = 16
	chord := b.Sub(a)
	half := 2 * math.Atan(2*bow/chord.Len()) // of the angle that the arc turns through
	if math.Abs(half) < 1e-12 {
		return Hobby([]Knot{{At: a}, {At: b}})
	}
	turned := func(radians float64) Point { return chord.Turn(Point{math.Cos(radians), math.Sin(radians)}) }
	at := func(t float64) Point { return a.Add(turned(half * (1 - t)).Mul(math.Sin(half*t) / math.Sin(half))) }
	handle := func(t float64) Point {
		return turned(half * (1 - 2*t)).Mul(2 * math.Tan(half/parts/2) / (3 * math.Sin(half)))
	}
	arc := &Spline{}
	for k := range parts {
		from, to := float64(k)/parts, float64(k+1)/parts
		end := at(to)
		if k == parts-1 {
			end = b
		}
		arc.add(cubic{at(from), at(from).Add(handle(from)), end.Sub(handle(to)), end})
	}
	return arc
}
