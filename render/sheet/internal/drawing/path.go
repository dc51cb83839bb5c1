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

// Simplify drops as many points as it can while the path stays within tolerance
// of the original. It uses the Douglas-Peucker algorithm.
func Simplify(path []geom.Point, tolerance float64) []geom.Point {
	// The algorithm is quadratic at worst, so a longer run of points is simply halved.
	const longestRun = 512
	if len(path) < 3 {
		return path
	}
	kept := append(make([]geom.Point, 0, 32), path[0])
	var simplify func(from, to int)
	simplify = func(from, to int) {
		split := (from + to) / 2
		if to-from <= longestRun {
			split = from + furthestFromChord(path[from:to+1], tolerance)
		}
		if split == from {
			kept = append(kept, path[to])
			return
		}
		simplify(from, split)
		simplify(split, to)
	}
	simplify(0, len(path)-1)
	return kept
}

// furthestFromChord returns the index of the point that is furthest from the
// segment between the ends of a run, or 0 if all are within tolerance of it.
func furthestFromChord(run []geom.Point, tolerance float64) int {
	chord := geom.Segment{A: run[0], B: run[len(run)-1]}
	furthest, largestSquare := 0, tolerance*tolerance
	for i := 1; i < len(run)-1; i++ {
		offset := chord.Nearest(run[i]).Sub(run[i])
		if square := offset.Dot(offset); square > largestSquare {
			furthest, largestSquare = i, square
		}
	}
	return furthest
}
