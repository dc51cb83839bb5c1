package geom

// Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

// Bounds returns the smallest rectangle around points; with none, the zero Rect.
func Bounds(points []Point) Rect {
	if len(points) == 0 {
		return Rect{}
	}
	bounds := Rect{points[0], points[0]}
	for _, p := range points[1:] {
		bounds = bounds.Union(Rect{p, p})
	}
	return bounds
}

// Union returns the smallest rectangle around both.
func (r Rect) Union(s Rect) Rect {
	return Rect{
		Min: Point{min(r.Min.X, s.Min.X), min(r.Min.Y, s.Min.Y)},
		Max: Point{max(r.Max.X, s.Max.X), max(r.Max.Y, s.Max.Y)},
	}
}

// Size returns the width and height.
func (r Rect) Size() Point { return r.Max.Sub(r.Min) }

// Centre returns the middle.
func (r Rect) Centre() Point { return r.Min.Lerp(r.Max, 0.5) }

// Grow moves every edge outwards.
func (r Rect) Grow(by float64) Rect { return Rect{r.Min.Sub(Point{by, by}), r.Max.Add(Point{by, by})} }

// Overlaps reports whether the rectangles share any point, edges included.
func (r Rect) Overlaps(s Rect) bool {
	return r.Min.X <= s.Max.X && s.Min.X <= r.Max.X && r.Min.Y <= s.Max.Y && s.Min.Y <= r.Max.Y
}

// Contains reports whether p is inside, or on an edge.
func (r Rect) Contains(p Point) bool { return r.Overlaps(Rect{p, p}) }
