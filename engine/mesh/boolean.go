package mesh

import (
	"slices"

	"weft/engine/geom"
)

// seamWidth is the widest crack, in mm, that is closed between two parts. Rounding opens such cracks
// between flush faces once an object is turned. Each would get walls, where the slicer prints none.
const seamWidth = 0.004

// union returns the area that any of the regions covers.
func (s *outliner) union(regions []geom.Region) (geom.Region, error) {
	if len(regions) == 1 {
		return regions[0], nil
	}
	united, err := s.unite(slices.Concat(regions...), func([]geom.Polygon) {})
	if err != nil {
		return nil, err
	}
	return s.closeSeams(united), nil
}

// subtract returns what the negative regions leave of the material, and uses both up. It adds them to
// the empty space round the material. Closing the seams there removes the skin that a flush part would leave.
func (s *outliner) subtract(material, negative []geom.Region) (geom.Region, error) {
	whole, err := s.union(material)
	if err != nil || len(whole) == 0 {
		return nil, err
	}
	frame := frameRound(slices.Concat(whole, slices.Concat(negative...)))
	empty, err := s.union(append(negative, frame.spaceRound(whole)))
	return frame.materialIn(empty), err
}

// frame is a box that stands clear of some outlines, so that the empty space round them is a region too.
type frame geom.Rect

const frameMargin = 1.0 // mm

func frameRound(loops geom.Region) frame {
	box := geom.Bounds(loops[0])
	for _, loop := range loops {
		box = box.Union(geom.Bounds(loop))
	}
	return frame(box.Grow(frameMargin))
}

// spaceRound returns all within the frame that is not material. It uses the material up.
func (f frame) spaceRound(material geom.Region) geom.Region {
	return append(reversed(material), geom.Polygon{f.Min, geom.Pt(f.Max.X, f.Min.Y), f.Max, geom.Pt(f.Min.X, f.Max.Y)})
}

// materialIn is the reverse of spaceRound.
func (f frame) materialIn(space geom.Region) geom.Region {
	inside := geom.Rect(f).Grow(-frameMargin / 2)
	return reversed(slices.DeleteFunc(space, func(loop geom.Polygon) bool { return !inside.Contains(loop[0]) }))
}

// reversed turns each loop round, in place.
func reversed(region geom.Region) geom.Region {
	for _, loop := range region {
		slices.Reverse(loop)
	}
	return region
}

// closeSeams grows a region that has seams until they fill, and shrinks it back.
// Where that cannot be worked out the region stays as it is, which is still the right area.
func (s *outliner) closeSeams(region geom.Region) geom.Region {
	plain := region.Simplified(seamWidth / 8)
	if !s.hasSeam(plain) {
		return region
	}
	// It grows by an inset of the space round it, since a negative inset can leave a crack open.
	frame := frameRound(plain)
	space, err := frame.spaceRound(plain).TryInset(seamWidth / 2)
	if err != nil {
		return region
	}
	closed, err := frame.materialIn(space).TryInset(seamWidth / 2)
	if err != nil {
		return region
	}
	return closed
}

// hasSeam reports whether an edge ends very near another that runs the opposite way.
func (s *outliner) hasSeam(region geom.Region) bool {
	const opposite = -0.99 // the cosine of the angle between them
	s.indexEdges(region)
	for _, edge := range s.edges {
		heading := edge.B.Sub(edge.A).Unit()
		for _, end := range [...]geom.Point{edge.A, edge.B} {
			for _, k := range s.index.Near(geom.Segment{A: end, B: end}, seamWidth) {
				other := s.edges[k]
				if other.Nearest(end).Dist(end) < seamWidth && other.B.Sub(other.A).Unit().Dot(heading) < opposite {
					return true
				}
			}
		}
	}
	return false
}
