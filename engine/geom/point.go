// Package geom is plane geometry. It takes no side on which way y runs: a
// positive angle turns +X towards +Y. Angles are in degrees.
package geom

import "math"

// Point is a place, or a vector.
type Point struct{ X, Y float64 }

// Pt returns the point (x, y).
func Pt(x, y float64) Point { return Point{x, y} }

// Direction returns the unit vector at an angle. Right angles come out exact.
func Direction(degrees float64) Point {
	degrees = WrapDegrees(degrees)
	switch degrees {
	case 90:
		return Point{0, 1}
	case 180:
		return Point{-1, 0}
	case 270:
		return Point{0, -1}
	}
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return Point{cos, sin}
}

// WrapDegrees brings an angle into [0, 360).
func WrapDegrees(degrees float64) float64 {
	degrees = math.Mod(degrees, 360)
	if degrees < 0 {
		degrees += 360
	}
	if degrees == 360 || degrees == 0 { // a tiny negative angle rounds up; and no negative zero
		return 0
	}
	return degrees
}

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p - q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Mul returns p scaled by k.
func (p Point) Mul(k float64) Point { return Point{p.X * k, p.Y * k} }

// Dot returns the dot product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross is positive where q lies at a positive angle from p.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Len returns the vector's length.
func (p Point) Len() float64 { return math.Sqrt(p.Dot(p)) }

// Dist returns the distance to q.
func (p Point) Dist(q Point) float64 { return q.Sub(p).Len() }

// Unit returns the vector scaled to length 1; zero stays zero.
func (p Point) Unit() Point {
	if length := p.Len(); length > 0 {
		return Point{p.X / length, p.Y / length}
	}
	return Point{}
}

// Perp returns the vector turned by 90 degrees.
func (p Point) Perp() Point { return Point{-p.Y, p.X} }

// Angle returns the vector's direction, in [0, 360).
func (p Point) Angle() float64 { return WrapDegrees(math.Atan2(p.Y, p.X) * 180 / math.Pi) }

// Turn rotates the vector by the angle of a unit vector, such as Direction gives.
func (p Point) Turn(by Point) Point { return Point{p.X*by.X - p.Y*by.Y, p.X*by.Y + p.Y*by.X} }

// Lerp returns the point that is the fraction t of the way to q.
func (p Point) Lerp(q Point, t float64) Point { return p.Add(q.Sub(p).Mul(t)) }
