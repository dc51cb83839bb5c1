package raster

import (
	"image"
	"math"

	"weft/engine/geom"
)

// box is one bead on screen: a shape, with a place and a length.
type box struct {
	*beadShape
	corner   geom.Point // the pixel of the top's farthest corner
	longEdge geom.Point // of the top, from that corner, in pixels
	nearness float64    // of the far end
	length   float64    // in millimetres
	reversed bool       // the far end is the bead's B, not its A
}

// set places a bead, whose centre line is given as Projection.ground gives it.
func (b *box) set(shape *beadShape, line geom.Segment, mitres mitres, layer *ProjectedLayer, p *Projection) {
	b.beadShape = shape
	far := line.A
	farMitre, nearMitre := mitres.lengths(layer.Width)
	length := line.B.Sub(line.A).Dot(shape.heading)
	b.length = math.Abs(length) + farMitre + nearMitre
	b.reversed = length < 0
	if b.reversed {
		far = line.B
		farMitre = nearMitre
	}
	far = far.Sub(shape.heading.Mul(farMitre))
	b.longEdge = shape.along.Mul(b.length)
	b.nearness = far.Y
	middleOfFarEnd := geom.Pt(p.Origin.X+far.X*p.Scale, p.row(far.Y, layer.Level))
	b.corner = middleOfFarEnd.Sub(shape.across.Mul(0.5))
}

// bounds is the pixels that a bead may touch: those of a rectangle that lie between
// two parallel lines. The rectangle alone would be far too loose for a diagonal bead.
type bounds struct {
	top, bottom, left, right int16
	// On the top row the lines are at start and start+width. They move by slope with each row.
	start, width, slope float32
}

// set finds the bounds of a box, and reports whether any of it is in a picture of the given size.
func (b *bounds) set(box *box, size image.Point) bool {
	left, right := box.corner.X+box.longEdge.X, box.corner.X+box.across.X
	if left > right {
		left, right = right, left
	}
	bottom := box.corner.Y + box.longEdge.Y + box.across.Y + box.height
	if right < 0 || bottom < 0 || left >= float64(size.X) || box.corner.Y >= float64(size.Y) {
		return false
	}
	b.top = int16(max(int(box.corner.Y), 0))
	b.bottom = int16(min(int(bottom), size.Y-1))
	b.left = int16(max(int(left), 0))
	b.right = int16(min(int(right), size.X-1))

	const largestSlope = 1 << 10
	if math.Abs(box.along.X) >= largestSlope*box.along.Y { // so nearly horizontal that the rectangle will do
		b.start = float32(b.left)
		b.width = float32(b.right - b.left)
		b.slope = 0
		return true
	}
	// The lines follow the far edge of the top and the lower edge of the side. The first is taken
	// at the bottom of the row and the second at its top, which is where each reaches farthest out.
	slope := box.along.X / box.along.Y
	from := box.corner.X + (float64(b.top)-box.corner.Y)*slope
	to := from + box.across.X - (box.across.Y+box.height)*slope
	from += slope
	if from > to {
		from, to = to, from
	}
	b.start = float32(from)
	b.width = float32(to - from)
	b.slope = float32(slope)
	return true
}
