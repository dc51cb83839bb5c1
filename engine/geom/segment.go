package geom

// Segment is the straight line from A to B.
type Segment struct{ A, B Point }

// Len returns the segment's length.
func (s Segment) Len() float64 { return s.A.Dist(s.B) }

// Nearest returns the segment's point that is closest to p.
func (s Segment) Nearest(p Point) Point {
	along := s.B.Sub(s.A)
	if along == (Point{}) {
		return s.A
	}
	return s.A.Lerp(s.B, min(max(p.Sub(s.A).Dot(along)/along.Dot(along), 0), 1))
}

// isBeside reports whether both ends lie beyond the same edge of a rectangle.
func (s Segment) isBeside(r *Rect) bool {
	return s.A.X < r.Min.X && s.B.X < r.Min.X || s.A.X > r.Max.X && s.B.X > r.Max.X ||
		s.A.Y < r.Min.Y && s.B.Y < r.Min.Y || s.A.Y > r.Max.Y && s.B.Y > r.Max.Y
}
