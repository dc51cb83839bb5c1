package geom

import "math"

// Knot is a point that a curve passes through.
type Knot struct {
	At      Point
	Heading Point // the way the curve runs there; zero leaves it free
}

// Hobby returns John Hobby's smooth curve through two or more knots, with a
// tension of 1 and a curl of 1 at a free end. Neighbouring knots must differ.
func Hobby(knots []Knot) *Spline {
	spline, first := &Spline{}, 0
	for i := 1; i < len(knots); i++ {
		// The curve on one side of a fixed heading does not depend on the knots on the other.
		if i == len(knots)-1 || knots[i].Heading != (Point{}) {
			spline.addSection(knots[first : i+1])
			first = i
		}
	}
	return spline
}

// angleBetween returns the angle from one vector to another, in radians.
func angleBetween(from, to Point) float64 {
	cross := from.Cross(to)
	if math.Abs(cross) <= 1e-12*from.Len()*to.Len() { // so that a reversal always turns the same way
		cross = 0
	}
	return math.Atan2(cross, from.Dot(to))
}

// addSection adds the curve through knots of which only the ends may have headings.
func (s *Spline) addSection(knots []Knot) {
	n := len(knots) - 1
	chords := make([]Point, n)
	bends := make([]float64, n+1) // the angle between the two chords at each knot
	for i := range chords {
		chords[i] = knots[i+1].At.Sub(knots[i].At)
		if i > 0 {
			bends[i] = angleBetween(chords[i-1], chords[i])
		}
	}
	leave := departureAngles(chords, bends, knots[0].Heading, knots[n].Heading)
	for i, chord := range chords {
		out, in := leave[i], -bends[i+1]-leave[i+1]
		whole := cubic{
			knots[i].At,
			knots[i].At.Add(chord.Turn(Point{math.Cos(out), math.Sin(out)}).Mul(handleLength(out, in))),
			knots[i+1].At.Sub(chord.Turn(Point{math.Cos(in), -math.Sin(in)}).Mul(handleLength(in, out))),
			knots[i+1].At,
		}
		for quarter := range 4 {
			s.add(whole.between(float64(quarter)/4, float64(quarter+1)/4))
		}
	}
}

// departureAngles returns the angle from each chord at which the curve leaves its
// knot. They solve the tridiagonal system that evens out the curvature.
func departureAngles(chords []Point, bends []float64, first, last Point) []float64 {
	n := len(chords)
	// Elimination leaves angle[i] = known[i] - factor[i]*angle[i+1].
	angle := make([]float64, n+1)
	known := make([]float64, n)
	factor := make([]float64, n)
	if first != (Point{}) {
		known[0] = angleBetween(chords[0], first)
	} else {
		known[0] = -bends[1]
		factor[0] = 1
	}
	for i := 1; i < n; i++ {
		before, after := 1/chords[i-1].Len(), 1/chords[i].Len()
		pivot := 2*before + 2*after - before*factor[i-1]
		known[i] = (-2*before*bends[i] - after*bends[i+1] - before*known[i-1]) / pivot
		factor[i] = after / pivot
	}
	switch {
	case last != (Point{}):
		angle[n] = angleBetween(chords[n-1], last)
	case factor[n-1] != 1: // else two free knots, which make a straight line
		angle[n] = -known[n-1] / (1 - factor[n-1])
	}
	for i := n - 1; i >= 0; i-- {
		angle[i] = known[i] - factor[i]*angle[i+1]
	}
	return angle
}

// handleLength is Hobby's velocity function, as a fraction of the chord.
func handleLength(near, far float64) float64 {
	sinNear, cosNear := math.Sincos(near)
	sinFar, cosFar := math.Sincos(far)
	top := 2 + math.Sqrt2*(sinNear-sinFar/16)*(sinFar-sinNear/16)*(cosNear-cosFar)
	bottom := 3 * (1 + (math.Phi-1)*cosNear + (2-math.Phi)*cosFar)
	if top >= 4*bottom {
		return 4
	}
	return top / bottom
}
