package raster

import (
	"math"

	"weft/engine/geom"
	"weft/engine/toolpath"
)

// ramp is a value that changes evenly over the pixels. It has twice the usual
// bits of fraction, since its slopes are multiplied by thousands of pixels.
type ramp struct{ start, perColumn, perRow int64 }

// set makes it value at a point, and rise by slope with each pixel.
func (r *ramp) set(at geom.Point, value float64, slope geom.Point) {
	value += (0.5-at.X)*slope.X + (0.5-at.Y)*slope.Y
	r.start, r.perColumn, r.perRow = int64(value*(one*one)), int64(slope.X*(one*one)), int64(slope.Y*(one*one))
}

func (r *ramp) at(x, y int) int64 { return r.start + r.perColumn*int64(x) + r.perRow*int64(y) }

// footprint is all that it takes to paint the pixels of one bead.
type footprint struct {
	*section
	inOrder bool
	colour  Tone

	fromEdge, fromEnd ramp  // the distances from the far edge and the far end of the top
	length            int64 // of the top
	// The upright edges, as distances to the left or right of the corner.
	sideways                   ramp
	endEdge, between, sideEdge int64
	// Pixels in these columns or rows are clear of both ends.
	midLeft, midRight, midTop, midBottom int
	hasEnd                               bool // the near end is not inside another bead

	depth             ramp // near enough for shade, and never out of range
	sideDepth         ramp // exact, to tell which of two sides is nearer
	farthest, nearest int64
}

func (f *footprint) set(o *outline, b *Bead, s *Sheet, p *Projection) {
	f.section, f.inOrder, f.colour = o.section, s.Parallel, s.Tones.of(b.role)
	if o.reversed && b.role&(toolpath.Solid|toolpath.Shells) != 0 && f.topSize > 5*one/2 {
		// Plastic shines differently by the way that it was laid.
		f.colour -= f.colour >> 4 & (15 | 15<<laneBits | 15<<(2*laneBits))
	}
	f.fromEdge.set(o.corner, 0, f.long.normal)
	f.fromEnd.set(o.corner, 0, f.short.normal)
	f.sideways.set(o.corner, 0, geom.Pt(f.leans, 0))
	f.length = int64(f.short.normal.Dot(o.side) * one)

	sideX, acrossX := math.Abs(o.side.X), math.Abs(o.across.X)
	f.endEdge, f.between, f.sideEdge = int64(-sideX*one), int64((acrossX-sideX)*one), int64(acrossX*one)
	left, right := o.corner.X, o.corner.X+sideX-acrossX
	if f.leans > 0 {
		left, right = o.corner.X-sideX+acrossX, o.corner.X
	}
	f.midLeft, f.midRight = int(left+1), int(right)-1
	f.midTop, f.midBottom = int(o.corner.Y+o.across.Y+o.drop+1), int(o.corner.Y+o.side.Y)-1
	f.hasEnd = o.reversed && !b.joined[0] || !o.reversed && !b.joined[1]

	far, rise := p.depth(o.nearness, s.Level), o.heading.Y*o.length*p.Cos*p.DepthScale
	if s.Unlit || far < 1 || far+rise > Deepest {
		far, rise = Deepest, 0
	}
	length, overhang := o.side.Len()+1e-9, acrossX+o.across.Y+o.drop+2
	perSquare := rise / ((length + 2*overhang) * length)
	f.depth.set(o.corner, far+perSquare*length*overhang, o.side.Mul(perSquare))
	if !s.Parallel {
		f.farthest, f.nearest = int64(far*one), int64((far+rise)*one)
		f.sideDepth.set(o.corner.Add(o.across), far, geom.Pt(-f.leans*rise/(sideX+0.5), 0))
	}
}

// tallyOf returns what one sample adds to a pixel's tally, from the value of the depth ramp.
func tallyOf(depth int64) uint32 { return uint32(depth>>(2*fraction))<<countBits | 1 }

// slice returns how the bead would cross a pixel if it had no ends.
func (f *footprint) slice(x, y int) slice {
	distance := f.fromEdge.at(x, y) >> fraction
	if i := uint64((distance + one) >> sliceShift); i < uint64(len(f.slices)) {
		return f.slices[i]
	}
	return f.sliceAt(distance)
}

// trim cuts a slice off at the bead's ends, and returns the samples and the light of the near one.
func (f *footprint) trim(s *slice, x, y int) (end, endLight uint32) {
	fromEnd, sideways := f.fromEnd.at(x, y)>>fraction, f.sideways.at(x, y)>>fraction
	onEnd := fromEnd - f.length
	pastTop, pastCorner := f.short.masks.farPast(onEnd), f.upright.farPast(sideways-f.between)
	s.top &= f.short.masks.farPast(fromEnd) &^ pastTop
	s.side &= pastCorner &^ f.upright.farPast(sideways-f.sideEdge)
	if end = pastTop &^ pastCorner; end == 0 || !f.hasEnd {
		return 0, 0
	}
	return end &^ f.short.masks.past(onEnd-f.short.size) & f.upright.farPast(sideways-f.endEdge), f.short.face.at(onEnd)
}
