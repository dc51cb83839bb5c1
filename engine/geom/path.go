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
