package drawing

import "weft/engine/geom"

// Transform returns a copy of a path, with move applied to each point.
func Transform(path []geom.Point, move func(geom.Point) geom.Point) []geom.Point {
	moved := make([]geom.Point, len(path))
	for i, p := range path {
		moved[i] = move(p)
	}
	return moved
}

// Corners returns the corners of a rectangle, clockwise from the top left.
func Corners(r geom.Rect) []geom.Point {
	return []geom.Point{r.Min, {X: r.Max.X, Y: r.Min.Y}, r.Max, {X: r.Min.X, Y: r.Max.Y}}
}

// RectAt returns the rectangle with a given top left corner and size.
func RectAt(topLeft, size geom.Point) geom.Rect {
	return geom.Rect{Min: topLeft, Max: topLeft.Add(size)}
}

// Clip returns the part of a segment that lies in r, and whether there is any.
func Clip(s geom.Segment, r geom.Rect) (geom.Segment, bool) {
	if r.Contains(s.A) && r.Contains(s.B) {
		return s, true
	}
	line := s.Line()
	enter, leave, ok := line.Within(r, 0, s.Len())
	return geom.Segment{A: line.At(enter), B: line.At(leave)}, ok
}
