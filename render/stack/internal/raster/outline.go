package raster

import (
	"image"
	"math"

	"weft/engine/geom"
)

// outline is where one bead of a section is in the picture.
type outline struct {
	*section
	corner   geom.Point // the farthest of its top
	side     geom.Point // the top's long side, in pixels
	nearness float64    // of its far end
	length   float64
	reversed bool // it runs from the bead's B to its A
}

func (o *outline) set(c *section, b *Bead, s *Sheet, p *Projection) {
	line := b.segment()
	from, to := p.ground(line.A), p.ground(line.B)
	o.section, o.length = c, to.Sub(from).Dot(c.heading)
	if o.reversed = o.length < 0; o.reversed {
		from, o.length = to, -o.length
	}
	o.side, o.nearness = c.along.Mul(o.length), from.Y
	o.corner = geom.Pt(p.Origin.X+from.X*p.Scale, p.row(from.Y, s.Level)).Sub(c.across.Mul(0.5))
}

// track is the pixels that a bead may touch: those of a box that lie between two parallel lines.
type track struct {
	top, bottom, left, right int16
	start, width, slope      float32 // of the lines, on the top row
}

// set reports whether any of the outline is in a picture of the given size.
func (t *track) set(o *outline, size image.Point) bool {
	left, right := o.corner.X+o.side.X, o.corner.X+o.across.X
	if left > right {
		left, right = right, left
	}
	foot := o.corner.Y + o.side.Y + o.across.Y + o.drop
	if right < 0 || foot < 0 || left >= float64(size.X) || o.corner.Y >= float64(size.Y) {
		return false
	}
	t.top, t.bottom = int16(max(int(o.corner.Y), 0)), int16(min(int(foot), size.Y-1))
	t.left, t.right = int16(max(int(left), 0)), int16(min(int(right), size.X-1))
	const flattest = 1 << 10
	if math.Abs(o.along.X) >= flattest*o.along.Y {
		t.start, t.width, t.slope = float32(t.left), float32(t.right-t.left), 0
		return true
	}
	slope := o.along.X / o.along.Y
	// The far edge of the top and the foot of the side, each where it is outermost within the row.
	from := o.corner.X + (float64(t.top)-o.corner.Y)*slope
	to := from + o.across.X - (o.across.Y+o.drop)*slope
	if from += slope; from > to {
		from, to = to, from
	}
	t.start, t.width, t.slope = float32(from), float32(to-from), float32(slope)
	return true
}
