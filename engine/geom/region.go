package geom

import "slices"

// Region is an area with holes and islands. Its outlines do not cross. Those
// around material have a positive area, and those around holes a negative one.
type Region []Polygon

// Area returns the area of the material.
func (r Region) Area() float64 {
	area := 0.0
	for _, outline := range r {
		area += outline.Area()
	}
	return area
}

// Corners counts the points of all the outlines.
func (r Region) Corners() int {
	count := 0
	for _, outline := range r {
		count += len(outline)
	}
	return count
}

// AppendEdges appends the sides of all the outlines. Material lies to their left.
func (r Region) AppendEdges(edges []Segment) []Segment {
	for _, outline := range r {
		for i := range outline {
			edges = append(edges, outline.Edge(i))
		}
	}
	return edges
}

// Simplified returns the region without the points that lie within tolerance
// of the sides that remain.
func (r Region) Simplified(tolerance float64) Region {
	var simpler Region
	for _, outline := range r {
		if kept := outline.simplified(tolerance); len(kept) >= 3 {
			simpler = append(simpler, kept)
		}
	}
	return simpler
}

// simplified is Path.Simplified, started from a point that is a true corner.
func (p Polygon) simplified(tolerance float64) Polygon {
	if len(p) == 0 {
		return nil
	}
	// The point that is farthest along a slanted direction is a corner, even of an upright rectangle.
	first := 0
	for i, q := range p {
		if q.X+q.Y/7 < p[first].X+p[first].Y/7 {
			first = i
		}
	}
	ring := Path(slices.Concat(p[first:], p[:first+1])) // from that point, round to it again
	kept := ring.Simplified(tolerance)
	return Polygon(kept[:len(kept)-1])
}
