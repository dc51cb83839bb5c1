package raster

import "weft/engine/geom"

// Deepest is the largest depth that a sample can hold. Depth grows towards the viewer.
const Deepest = 2047

// Projection maps the model to pixels. A view from below is worked as its
// mirror image from above, and turned over as it is written out.
type Projection struct {
	Right, Near geom.Point // on the ground: to the right of the picture, and towards the viewer
	Sin, Cos    float64    // of the elevation
	Scale       float64    // pixels in a millimetre
	Origin      geom.Point // the pixel of the model's centre
	Mirrored    bool
	DepthScale  float64 // units of depth in a millimetre
	Cut         Plane
}

// ground turns a place on the ground into distances to the right and towards the viewer.
func (p *Projection) ground(at geom.Point) geom.Point {
	return geom.Pt(at.Dot(p.Right), at.Dot(p.Near))
}

// Pixel returns where a place on the ground appears, once raised to a level.
func (p *Projection) Pixel(at geom.Point, level float64) geom.Point {
	at = p.ground(at)
	return geom.Pt(p.Origin.X+at.X*p.Scale, p.row(at.Y, level))
}

func (p *Projection) row(nearness, level float64) float64 {
	return p.Origin.Y + p.Scale*(nearness*p.Sin-level*p.Cos)
}

func (p *Projection) depth(nearness, level float64) float64 {
	return Deepest/2 + p.DepthScale*(nearness*p.Cos+level*p.Sin)
}

// Plane keeps the points whose distance along away is at most limit.
type Plane struct {
	Away  geom.Point
	Limit float64
}

// trim returns what the plane keeps of a bead.
func (p Plane) trim(b Bead) (kept Bead, ok bool) {
	s := b.segment()
	overA, overB := s.A.Dot(p.Away)-p.Limit, s.B.Dot(p.Away)-p.Limit
	if overA <= 0 == (overB <= 0) {
		return b, overA <= 0
	}
	at := s.A.Lerp(s.B, overA/(overA-overB))
	if overA > 0 {
		b.ax, b.ay, b.joined[0] = float32(at.X), float32(at.Y), false
	} else {
		b.bx, b.by, b.joined[1] = float32(at.X), float32(at.Y), false
	}
	return b, true
}
