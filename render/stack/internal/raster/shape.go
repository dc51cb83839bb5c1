package raster

import (
	"math"

	"weft/engine/geom"
)

// beadShape is what a bead looks like on screen, apart from its place and its length.
// Beads of a layer share one if they run the same way.
type beadShape struct {
	heading geom.Point // the unit vector along the bead, on the ground, pointing towards the viewer
	along   geom.Point // a millimetre along the heading, in pixels
	across  geom.Point // the top's short edge, in pixels
	height  float64    // of the upright faces, in pixels
	sideX   float64    // 1 where the visible long side is on the right, and -1 on the left

	side, end    uprightFace
	verticalEdge *edgeMasks
	topLight     faceLight
	topSize      int64 // from one long edge of the top to the other, in fixed point

	// coverageTable caches coverageAt at evenly spaced distances. It may be empty.
	coverageTable []coverage
}

// uprightFace is a bead's visible side or end. Its upper and lower edges, and the
// edge of the top opposite to it, are parallel on screen, so they share their masks.
type uprightFace struct {
	normal geom.Point // of those edges, scaled so that |x| + |y| is 1
	masks  *edgeMasks
	light  faceLight
	size   int64 // from the upper edge to the lower, in fixed point
}

// coverage is the samples of a pixel that a bead's top and side cover, and the light on each.
type coverage struct{ top, side, topLight, sideLight uint32 }

// coverageShift turns a distance into an index of the coverage table, which has 32 entries to a pixel.
const coverageShift = fractionBits - 5

// setGeometry sets as much of the shape as it takes to find a bead's bounds.
// Its centre line is given as Projection.ground gives it.
func (s *beadShape) setGeometry(line geom.Segment, width float64, layer *ProjectedLayer, p *Projection) {
	s.heading = line.B.Sub(line.A)
	if s.heading.Y < 0 {
		s.heading = s.heading.Mul(-1)
	}
	if s.heading == (geom.Point{}) {
		s.heading.X = 1
	}
	s.heading = s.heading.Mul(1 / s.heading.Len())
	s.sideX = -math.Copysign(1, s.heading.X)
	foreshortened := p.Scale * p.Sin // pixels in a millimetre of nearness
	s.along = geom.Pt(s.heading.X*p.Scale, s.heading.Y*foreshortened)
	s.across = geom.Pt(s.sideX*s.heading.Y*width*p.Scale, math.Abs(s.heading.X)*width*foreshortened)
	s.height = layer.Height * p.Scale * p.Cos
}

// setShading sets the rest, after setGeometry. Binning does not need it.
func (s *beadShape) setShading(layer *ProjectedLayer) {
	edges, lights := sharedEdgeTable(), sharedProfileTable()
	detail := 1.0
	if layer.Ghost {
		detail = 0 // a face of no size is lit evenly
	}
	// The edge is on screen, and the face's own normal is on the ground.
	setFace := func(f *uprightFace, edge geom.Point, sideX float64, groundNormal geom.Point) {
		f.normal = geom.Pt(sideX*edge.Y, math.Abs(edge.X)).Mul(1 / (edge.Y + math.Abs(edge.X)))
		size := s.height * f.normal.Y
		f.masks = edges.forNormal(f.normal.X)
		f.size = int64(size * fixedOne)
		f.light = newFaceLight(diffuseLight(groundNormal), &lights.side, size*detail)
	}
	setFace(&s.side, s.along, s.sideX, geom.Pt(s.sideX*s.heading.Y, math.Abs(s.heading.X)))
	setFace(&s.end, s.across, -s.sideX, s.heading)

	topSize := s.side.normal.Dot(s.across)
	s.verticalEdge = edges.forNormal(s.sideX)
	s.topSize = int64(topSize * fixedOne)
	s.topLight = newFaceLight(fullLight, &lights.top, topSize*detail)
	if layer.Unlit {
		s.topLight = faceLight{brightness: fullLight}
	}
}

// coverageAt returns how an endless bead covers a pixel whose centre is at a distance from the top's far edge.
func (s *beadShape) coverageAt(distance int64) coverage {
	downSide := distance - s.topSize
	pastTop := s.side.masks.past(downSide)
	return coverage{
		top:       s.side.masks.past(distance) &^ pastTop,
		side:      pastTop &^ s.side.masks.past(downSide-s.side.size),
		topLight:  s.topLight.at(distance),
		sideLight: s.side.light.at(downSide),
	}
}

// coverageTableSize is enough entries for the top, the side, and a pixel beyond each.
func (s *beadShape) coverageTableSize() int {
	return int((s.topSize+s.side.size+2*fixedOne)>>coverageShift) + 1
}

func (s *beadShape) fillCoverageTable() {
	for i := range s.coverageTable {
		middleOfEntry := int64(2*i+1) << (coverageShift - 1)
		s.coverageTable[i] = s.coverageAt(middleOfEntry - fixedOne)
	}
}
