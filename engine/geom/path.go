package geom

import "math"

// Path is a chain of straight lines through two points or more. Unlike a Polygon, it is open.
type Path []Point

// DistanceTo returns how far along the path it comes nearest to a point, and the index of the line that it does so on.
func (p Path) DistanceTo(q Point) (along float64, edge int) {
	travelled, least := 0.0, math.Inf(1)
	for i := range len(p) - 1 {
		line := Segment{p[i], p[i+1]}
		nearest := line.Nearest(q)
		if gap := nearest.Dist(q); gap < least {
			least = gap
			along, edge = travelled+line.A.Dist(nearest), i
		}
		travelled += line.Len()
	}
	return along, edge
}

// Length returns the length along the path.
func (p Path) Length() (length float64) {
	for i := range len(p) - 1 {
		length += p[i].Dist(p[i+1])
	}
	return length
}

// At returns the point at a distance along the path, or the end that the distance passes.
func (p Path) At(distance float64) Point {
	for i := range len(p) - 1 {
		line := Segment{p[i], p[i+1]}
		if distance < line.Len() {
			return line.Line().At(max(distance, 0))
		}
		distance -= line.Len()
	}
	return p[len(p)-1]
}

// Simplified returns the path without the points that lie within tolerance of the
// lines that remain, by the Douglas-Peucker method. It keeps both ends.
func (p Path) Simplified(tolerance float64) Path {
	const longestRun = 512 // bounds the method's quadratic worst case
	if len(p) < 3 {
		return p
	}
	kept := append(make(Path, 0, min(len(p), 32)), p[0])
	for from := 0; from < len(p)-1; from += longestRun {
		kept = p[from:min(from+longestRun+1, len(p))].appendSimplified(kept, tolerance)
	}
	return kept
}

// appendSimplified appends the points that are kept after the first.
func (p Path) appendSimplified(kept Path, tolerance float64) Path {
	chord := Segment{p[0], p[len(p)-1]}
	farthest, farthestSquared := 0, tolerance*tolerance
	for i := 1; i < len(p)-1; i++ {
		off := p[i].Sub(chord.Nearest(p[i]))
		if squared := off.Dot(off); squared > farthestSquared {
			farthest, farthestSquared = i, squared
		}
	}
	if farthest == 0 {
		return append(kept, chord.B)
	}
	kept = p[:farthest+1].appendSimplified(kept, tolerance)
	return p[farthest:].appendSimplified(kept, tolerance)
}
