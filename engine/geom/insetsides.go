package geom

import (
	"math"
	"slices"
)

// cornersPerBox is how many corners of one outline are checked against another at a
// time. The box around them rules out nearly every side of the other.
const cornersPerBox = 16

// insetSides is the quick way to inset, for when no part splits off, merges or
// vanishes. It moves each side, drops those that shrink to nothing, and checks the result.
func (r Region) insetSides(distance float64) (Region, bool) {
	const mostToCheck = 500 // corners: the check is quadratic
	inner := make(Region, len(r))
	convex := len(r) == 1
	var dropped []Point
	for i, outline := range r {
		if len(outline) < 3 {
			return nil, false
		}
		moved, outlineConvex := outline.offsetSides(distance, &dropped)
		if moved == nil {
			return nil, false
		}
		inner[i] = moved
		convex = convex && outlineConvex
	}
	if convex { // nothing can have gone wrong
		return inner, true
	}
	clearance := distance * (1 - 1e-6)
	if r.Corners() > mostToCheck || !r.keepsClear(inner, clearance) || !inner.keepsClear(r, clearance) {
		return nil, false
	}
	if r.crosses(inner) { // as where an outline touches itself, and its mitres pass through each other
		return nil, false
	}
	for i := range dropped {
		if r.keepsClear(Region{dropped[i : i+1]}, clearance) { // there was room, so that side should have stayed
			return nil, false
		}
	}
	return inner, true
}

// offsetSides moves each side to its left, and meets it with its neighbours. It returns nil
// where the outline collapses, or would need a very long mitre. It adds to dropped where the
// middle of each dropped side would have gone. Convex also says that none was dropped.
func (p Polygon) offsetSides(distance float64, dropped *[]Point) (inner Polygon, convex bool) {
	sides := make([]Line, len(p))
	for i := range p {
		edge := p.Edge(i)
		heading := edge.B.Sub(edge.A).Unit()
		sides[i] = Line{Origin: edge.A.Lerp(edge.B, 0.5).Add(heading.Perp().Mul(distance)), Heading: heading}
	}
	const mostRounds = 32
	inner = make(Polygon, len(p))
	convex = true
	for range mostRounds {
		inner = inner[:len(sides)]
		before := sides[len(sides)-1]
		for i, side := range sides {
			sine := before.Heading.Cross(side.Heading)
			parallel := sine*sine < 1e-16
			if parallel || sine < 0 && before.Heading.Dot(side.Heading) < -0.5 {
				return nil, false
			}
			inner[i] = before.At(side.Origin.Sub(before.Origin).Cross(side.Heading) / sine)
			convex = convex && sine > 0
			before = side
		}
		// A side that now runs backwards is dropped. That can mend the next, which waits for another round.
		kept := sides[:0]
		justDropped := false
		for i, side := range sides {
			drop := !justDropped && inner.Edge(i).B.Sub(inner[i]).Dot(side.Heading) <= 0
			if drop {
				*dropped = append(*dropped, side.Origin)
			} else {
				kept = append(kept, side)
			}
			justDropped = drop
		}
		if len(kept) == len(sides) {
			return inner, convex && len(sides) == len(p)
		}
		if len(kept) < 3 {
			break
		}
		sides = kept
	}
	return nil, false
}

// crosses reports whether a side of r crosses a side of other.
func (r Region) crosses(other Region) bool {
	for _, polygon := range other {
		before := polygon[len(polygon)-1]
		for corners := range slices.Chunk(polygon, cornersPerBox) {
			box := Bounds(corners).Union(Rect{before, before})
			for _, outline := range r {
				for i := range outline {
					if side := outline.Edge(i); !side.isBeside(&box) && side.crossesPath(before, corners) {
						return true
					}
				}
			}
			before = corners[len(corners)-1]
		}
	}
	return false
}

// crossesPath reports whether s crosses the path that runs from before through the corners.
func (s Segment) crossesPath(before Point, corners []Point) bool {
	along := s.B.Sub(s.A)
	wasLeft := along.Cross(before.Sub(s.A)) > 0
	for _, corner := range corners {
		isLeft := along.Cross(corner.Sub(s.A)) > 0
		if isLeft != wasLeft {
			side := corner.Sub(before)
			if side.Cross(s.A.Sub(before))*side.Cross(s.B.Sub(before)) < 0 {
				return true
			}
		}
		before, wasLeft = corner, isLeft
	}
	return false
}

// keepsClear reports whether every corner of other is at least that far from every side of r.
func (r Region) keepsClear(other Region, clearance float64) bool {
	for _, polygon := range other {
		for corners := range slices.Chunk(polygon, cornersPerBox) {
			box := Bounds(corners).Grow(math.Abs(clearance))
			for _, outline := range r {
				for i := range outline {
					if side := outline.Edge(i); !side.isBeside(&box) && !side.keepsClear(corners, clearance) {
						return false
					}
				}
			}
		}
	}
	return true
}

func (s Segment) keepsClear(points []Point, clearance float64) bool {
	middle := s.A.Lerp(s.B, 0.5)
	reach := s.Len()/2 + clearance
	for _, p := range points {
		if off := p.Sub(middle); off.Dot(off) >= reach*reach {
			continue
		}
		if off := p.Sub(s.Nearest(p)); off.Dot(off) < clearance*clearance {
			return false
		}
	}
	return true
}
