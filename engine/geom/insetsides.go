package geom

// insetSides is the quick way to inset, for when no part splits off, merges or
// vanishes. It moves each side, drops those that shrink to nothing, and checks the result.
func (r Region) insetSides(distance float64) (Region, bool) {
	const mostToCheck = 500 // corners: the check is quadratic
	inner, convex := make(Region, len(r)), len(r) == 1
	var lost []Point
	for i, outline := range r {
		if len(outline) < 3 {
			return nil, false
		}
		var bulges bool
		if inner[i], bulges = outline.movedSides(distance, &lost); inner[i] == nil {
			return nil, false
		}
		convex = convex && bulges
	}
	if convex {
		return inner, true
	}
	clearance := distance * (1 - 1e-6)
	if r.Corners() > mostToCheck || !r.keepsClear(inner, clearance) || !inner.keepsClear(r, clearance) {
		return nil, false
	}
	if r.crosses(inner) { // as where an outline touches itself, and its mitres pass through each other
		return nil, false
	}
	for i := range lost {
		if r.keepsClear(Region{lost[i : i+1]}, clearance) { // that side should have stayed
			return nil, false
		}
	}
	return inner, true
}

// movedSides returns nil where the outline collapses, or would need a very long mitre.
// It adds to lost where the middle of each dropped side would have gone.
func (p Polygon) movedSides(distance float64, lost *[]Point) (inner Polygon, convex bool) {
	type side struct{ through, along Point }
	sides := make([]side, len(p))
	convex = true
	for i := range p {
		along := p.Edge(i).B.Sub(p[i]).Unit()
		sides[i] = side{p[i].Lerp(p.Edge(i).B, 0.5).Add(along.Perp().Mul(distance)), along}
	}
	const mostRounds = 32
	inner = make(Polygon, len(p))
	for range mostRounds {
		inner = inner[:len(sides)]
		before := sides[len(sides)-1]
		for i, s := range sides {
			turn := before.along.Cross(s.along)
			if turn*turn < 1e-16 || turn < 0 && before.along.Dot(s.along) < -0.5 {
				return nil, false
			}
			inner[i] = before.through.Add(before.along.Mul(s.through.Sub(before.through).Cross(s.along) / turn))
			convex, before = convex && turn > 0, s
		}
		// Dropping a side can mend its neighbours, so they wait for the next round.
		kept, dropped := sides[:0], false
		for i, s := range sides {
			if dropped = !dropped && inner.Edge(i).B.Sub(inner[i]).Dot(s.along) <= 0; dropped {
				*lost = append(*lost, s.through)
			} else {
				kept = append(kept, s)
			}
		}
		if len(kept) == len(sides) {
			return inner, convex && len(sides) == len(p)
		}
		if sides = kept; len(sides) < 3 {
			break
		}
	}
	return nil, false
}

// crosses reports whether a side of r crosses a side of other.
func (r Region) crosses(other Region) bool {
	for _, outline := range r {
		for i := range outline {
			for _, polygon := range other {
				if polygon.isCrossedBy(outline.Edge(i)) {
					return true
				}
			}
		}
	}
	return false
}

func (p Polygon) isCrossedBy(s Segment) bool {
	along := s.B.Sub(s.A)
	before := p[len(p)-1]
	wasLeft := along.Cross(before.Sub(s.A)) > 0
	for _, corner := range p {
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
	for _, outline := range r {
		for i := range outline {
			edge := outline.Edge(i)
			middle, reach := edge.A.Lerp(edge.B, 0.5), edge.Len()/2+clearance
			for _, corners := range other {
				for _, p := range corners {
					if off := p.Sub(middle); off.Dot(off) >= reach*reach {
						continue
					}
					if off := p.Sub(edge.Nearest(p)); off.Dot(off) < clearance*clearance {
						return false
					}
				}
			}
		}
	}
	return true
}
