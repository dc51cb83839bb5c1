package raster

import (
	"math"

	"weft/engine/geom"
	"weft/engine/toolpath"
)

// gradient is a value that is linear in a pixel's column and row. It has twice the usual
// bits of fraction, since its slopes are multiplied by thousands of pixels.
type gradient struct{ start, perColumn, perRow int64 }

// set gives it a value at a point, and a rise of slope with each pixel.
func (g *gradient) set(at geom.Point, value float64, slope geom.Point) {
	value += (0.5-at.X)*slope.X + (0.5-at.Y)*slope.Y // at the centre of the first pixel
	g.start = int64(value * (fixedOne * fixedOne))
	g.perColumn = int64(slope.X * (fixedOne * fixedOne))
	g.perRow = int64(slope.Y * (fixedOne * fixedOne))
}

func (g *gradient) at(x, y int) int64 { return g.start + g.perColumn*int64(x) + g.perRow*int64(y) }

// beadSetup is the edge functions and depths of one bead: all that it takes to paint its pixels.
type beadSetup struct {
	*beadShape
	inOrder bool // the layer's beads come from the nearest to the farthest
	colour  Colour

	fromEdge, fromEnd gradient // the distances from the top's far long edge, and from its far end
	length            int64    // of the top, as a value of fromEnd

	// A box shows three vertical edges. Each is given as a value of sideways, which is
	// the horizontal distance from the top's farthest corner, towards the visible side.
	sideways   gradient
	endEdge    int64 // the outer edge of the end
	sharedEdge int64 // where the end meets the side
	sideEdge   int64 // the outer edge of the side

	// Pixels in these columns, or in these rows, are clear of both ends.
	midLeft, midRight, midTop, midBottom int
	hasEndFace                           bool // the near end is not inside another bead

	depth             gradient // approximate, for ambient occlusion; it never leaves the range of depths
	sideDepth         gradient // exact, for the depth test between two sides
	farthest, nearest int64    // the depths of the two ends
}

func (s *beadSetup) set(box *box, bead *Bead, layer *ProjectedLayer, p *Projection) {
	s.beadShape = box.beadShape
	s.inOrder = layer.Parallel
	s.colour = layer.Colours.of(bead.role)
	if box.reversed && bead.role&(toolpath.Solid|toolpath.Shells) != 0 && s.topSize > 5*fixedOne/2 {
		// Solid plastic shines differently by the way that it was laid, which shows the lines' order.
		s.colour = s.colour.slightlyDarker()
	}
	s.fromEdge.set(box.corner, 0, s.side.normal)
	s.fromEnd.set(box.corner, 0, s.end.normal)
	s.sideways.set(box.corner, 0, geom.Pt(s.sideX, 0))
	s.length = int64(s.end.normal.Dot(box.longEdge) * fixedOne)

	longX, acrossX := math.Abs(box.longEdge.X), math.Abs(box.across.X)
	s.endEdge = int64(-longX * fixedOne)
	s.sharedEdge = int64((acrossX - longX) * fixedOne)
	s.sideEdge = int64(acrossX * fixedOne)

	left, right := box.corner.X, box.corner.X+longX-acrossX
	if s.sideX > 0 {
		left, right = box.corner.X-longX+acrossX, box.corner.X
	}
	s.midLeft = int(left + 1)
	s.midRight = int(right) - 1
	s.midTop = int(box.corner.Y + box.across.Y + box.height + 1)
	s.midBottom = int(box.corner.Y+box.longEdge.Y) - 1
	s.hasEndFace = box.reversed && bead.mitres.a == 0 || !box.reversed && bead.mitres.b == 0

	far := p.depth(box.nearness, layer.Level)
	rise := box.heading.Y * box.length * p.Cos * p.DepthScale
	if layer.Unlit || far < 1 || far+rise > MaxDepth {
		far, rise = MaxDepth, 0 // nothing at the nearest depth is darkened
	}
	// The bead's pixels reach past the ends of its long edge by up to the overhang.
	// Stretching the gradient over that keeps it between the depths of the two ends.
	length := box.longEdge.Len() + 1e-9
	overhang := acrossX + box.across.Y + box.height + 2
	scale := rise / ((length + 2*overhang) * length)
	s.depth.set(box.corner, far+scale*length*overhang, box.longEdge.Mul(scale))
	if !layer.Parallel {
		s.farthest = int64(far * fixedOne)
		s.nearest = int64((far + rise) * fixedOne)
		s.sideDepth.set(box.corner.Add(box.across), far, geom.Pt(-s.sideX*rise/(longX+0.5), 0))
	}
}

// depthOfSide returns the depth of the bead's side at a pixel.
func (s *beadSetup) depthOfSide(x, y int) int64 {
	return min(max(s.sideDepth.at(x, y)>>fractionBits, s.farthest), s.nearest)
}

// coverage returns how the bead would cover a pixel if it had no ends.
func (s *beadSetup) coverage(x, y int) coverage {
	distance := s.fromEdge.at(x, y) >> fractionBits
	if i := uint64((distance + fixedOne) >> coverageShift); i < uint64(len(s.coverageTable)) {
		return s.coverageTable[i]
	}
	return s.coverageAt(distance)
}

// clipToEnds cuts a pixel's coverage off at the bead's ends. It returns the
// samples that the face of the near end covers, and the light on them.
func (s *beadSetup) clipToEnds(c *coverage, x, y int) (end, endLight uint32) {
	fromEnd := s.fromEnd.at(x, y) >> fractionBits
	sideways := s.sideways.at(x, y) >> fractionBits
	downEnd := fromEnd - s.length
	pastTop := s.end.masks.pastDistant(downEnd)
	pastSharedEdge := s.verticalEdge.pastDistant(sideways - s.sharedEdge)
	c.top &= s.end.masks.pastDistant(fromEnd) &^ pastTop
	c.side &= pastSharedEdge &^ s.verticalEdge.pastDistant(sideways-s.sideEdge)

	end = pastTop &^ pastSharedEdge
	if end == 0 || !s.hasEndFace {
		return 0, 0
	}
	end &^= s.end.masks.past(downEnd - s.end.size)
	end &= s.verticalEdge.pastDistant(sideways - s.endEdge)
	return end, s.end.light.at(downEnd)
}
