package raster

import (
	"math"

	"weft/engine/geom"
)

// face is how one face of a bead is lit.
type face struct {
	light   uint32 // out of 256
	profile *profile
	stride  int64 // steps of the profile in a pixel
}

func newFace(light uint32, lit *profiles, size float64) face {
	return face{light, lit.forSize(size), int64(float64(len(profile{})) * one / (size + 0.01))}
}

// at returns the light, out of 256, at a distance across the face.
func (f *face) at(distance int64) uint32 { return f.light * f.profile.at(distance, f.stride) >> 8 }

// edgeSet is the direction of three parallel edges of a box: two of its top, and the foot of the face below.
type edgeSet struct {
	normal geom.Point
	masks  *edgeMasks
	face   face
	size   int64 // of that face
}

// section is what the beads of a sheet share if they run the same way. A bead is a
// box with three faces in view, which start from its farthest top corner.
type section struct {
	heading geom.Point // the unit vector along the bead, on the ground, towards the viewer
	along   geom.Point // that in pixels
	across  geom.Point // the top's short side, in pixels
	drop    float64    // the height, in pixels
	leans   float64    // 1 where the long side is on the right, else -1

	long, short edgeSet // the edges along the bead, and those across its ends
	upright     *edgeMasks
	top         face
	topSize     int64
	// slices, if not empty, has worked out every way that the bead can cross a pixel.
	slices []slice
}

// slice is a pixel that a bead crosses, clear of its ends.
type slice struct{ top, side, topLight, sideLight uint32 }

// sliceShift turns a distance into a number of slices.
const sliceShift = fraction - 5

// turn sets the section's shape, which is all that it takes to place a bead.
func (c *section) turn(b *Bead, s *Sheet, p *Projection) {
	line := b.segment()
	if c.heading = p.ground(line.B.Sub(line.A)); c.heading.Y < 0 {
		c.heading = c.heading.Mul(-1)
	}
	if c.heading == (geom.Point{}) {
		c.heading.X = 1
	}
	c.heading, c.leans = c.heading.Mul(1/c.heading.Len()), -math.Copysign(1, c.heading.X)
	flatten := p.Scale * p.Sin
	c.along = geom.Pt(c.heading.X*p.Scale, c.heading.Y*flatten)
	c.across = geom.Pt(c.leans*c.heading.Y*s.Width*p.Scale, math.Abs(c.heading.X)*s.Width*flatten)
	c.drop = s.Height * p.Scale * p.Cos
}

// light sets the rest, which it takes to paint one.
func (c *section) light(s *Sheet) {
	table, lit, detail := edges(), lights(), 1.0
	if s.Ghostly {
		detail = 0
	}
	set := func(e *edgeSet, side geom.Point, leans float64, facing geom.Point) {
		e.normal = geom.Pt(leans*side.Y, math.Abs(side.X)).Mul(1 / (side.Y + math.Abs(side.X)))
		size := c.drop * e.normal.Y
		e.masks, e.size, e.face = table.facing(e.normal.X), int64(size*one), newFace(lightOn(facing), &lit.side, size*detail)
	}
	set(&c.long, c.along, c.leans, geom.Pt(c.leans*c.heading.Y, math.Abs(c.heading.X)))
	set(&c.short, c.across, -c.leans, c.heading)
	topSize := c.long.normal.Dot(c.across)
	c.upright, c.topSize, c.top = table.facing(c.leans), int64(topSize*one), newFace(256, &lit.top, topSize*detail)
	if s.Unlit {
		c.top.profile = &lit.full
	}
}

// lightOn returns the light, out of 256, on an upright face with the given
// normal. The lamp stands behind the viewer's left shoulder.
func lightOn(normal geom.Point) uint32 { return uint32(198 + 42*normal.Dot(geom.Pt(-0.75, 0.66))) }

// sliceAt works out a pixel whose centre is at a distance from the far edge of the top.
func (c *section) sliceAt(distance int64) slice {
	onSide := distance - c.topSize
	pastTop := c.long.masks.past(onSide)
	return slice{c.long.masks.past(distance) &^ pastTop, pastTop &^ c.long.masks.past(onSide-c.long.size), c.top.at(distance), c.long.face.at(onSide)}
}

// sliceCount is enough for a pixel on either side of the bead.
func (c *section) sliceCount() int { return int((c.topSize+c.long.size+2*one)>>sliceShift) + 1 }

func (c *section) fillSlices() {
	for i := range c.slices {
		c.slices[i] = c.sliceAt(int64(2*i+1)<<(sliceShift-1) - one)
	}
}
