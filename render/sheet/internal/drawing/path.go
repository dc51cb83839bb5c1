package drawing

import "weft/engine/geom"

func Moved(path []geom.Point, move func(geom.Point) geom.Point) []geom.Point {
	copied := make([]geom.Point, len(path))
	for i, p := range path {
		copied[i] = move(p)
	}
	return copied
}

func Corners(r geom.Rect) []geom.Point {
	return []geom.Point{r.Min, {X: r.Max.X, Y: r.Min.Y}, r.Max, {X: r.Min.X, Y: r.Max.Y}}
}

func RectAt(at, size geom.Point) geom.Rect { return geom.Rect{Min: at, Max: at.Add(size)} }

// Clip returns the part of a segment that lies in r.
func Clip(s geom.Segment, r geom.Rect) (geom.Segment, bool) {
	if r.Contains(s.A) && r.Contains(s.B) {
		return s, true
	}
	line := s.Line()
	enter, leave, ok := line.Within(r, 0, s.Len())
	return geom.Segment{A: line.At(enter), B: line.At(leave)}, ok
}

// Thinned drops the points of a path that are within tolerance of the line through those kept.
func Thinned(path []geom.Point, tolerance float64) []geom.Point {
	if len(path) < 3 {
		return path
	}
	kept := append(make([]geom.Point, 0, 32), path[0])
	var divide func(from, to int)
	divide = func(from, to int) {
		const longestRun = 512 // bounds the cost of a path that never divides evenly
		chord, furthest, most := geom.Segment{A: path[from], B: path[to]}, 0, tolerance*tolerance
		for i := from + 1; i < to && to-from <= longestRun; i++ {
			if off := chord.Nearest(path[i]).Sub(path[i]); off.Dot(off) > most {
				furthest, most = i, off.Dot(off)
			}
		}
		if to-from > longestRun {
			furthest = (from + to) / 2
		}
		if furthest == 0 {
			kept = append(kept, path[to])
			return
		}
		divide(from, furthest)
		divide(furthest, to)
	}
	divide(0, len(path)-1)
	return kept
}
