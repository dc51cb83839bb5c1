package raster

import "weft/engine/geom"

// MaxDepth is the largest depth that a sample can hold. Depth grows towards the viewer.
const MaxDepth = 2047

// Projection is an orthographic map from the model, in millimetres, to pixels.
//
// This package places a point by three distances from the model's centre: to the
// right, towards the viewer along the ground (its nearness), and upwards (its level).
type Projection struct {
	Right, Near geom.Point // unit vectors on the ground: to the picture's right, and towards the viewer
	Sin, Cos    float64    // of the camera's elevation, which is always taken as positive
	Scale       float64    // pixels in a millimetre
	Origin      geom.Point // the pixel of the model's centre
	// Mirrored is for a view from below. The caller gives levels as in the model's
	// mirror image, and the picture is flipped top to bottom as it is written out.
	Mirrored   bool
	DepthScale float64 // units of depth in a millimetre
	Cut        Plane
}

// Pixel returns where a place on the ground appears, once raised to a level. It is not yet flipped.
func (p *Projection) Pixel(at geom.Point, level float64) geom.Point {
	at = p.ground(at)
	return geom.Pt(p.Origin.X+at.X*p.Scale, p.row(at.Y, level))
}

// ground turns a place on the ground into its distance to the right (X) and its nearness (Y).
func (p *Projection) ground(at geom.Point) geom.Point {
	return geom.Pt(at.Dot(p.Right), at.Dot(p.Near))
}

func (p *Projection) groundLine(s geom.Segment) geom.Segment {
	return geom.Segment{A: p.ground(s.A), B: p.ground(s.B)}
}

func (p *Projection) row(nearness, level float64) float64 {
	return p.Origin.Y + p.Scale*(nearness*p.Sin-level*p.Cos)
}

func (p *Projection) depth(nearness, level float64) float64 {
	return MaxDepth/2 + p.DepthScale*(nearness*p.Cos+level*p.Sin)
}

// Plane is an upright clipping plane. It keeps the points whose distance along
// Away is at most Limit, so the zero Plane keeps everything.
type Plane struct {
	Away  geom.Point
	Limit float64
}

// clip returns what the plane keeps of a bead, if anything. A cut end gets a face.
func (p Plane) clip(b Bead) (kept Bead, ok bool) {
	s := b.segment()
	pastA := s.A.Dot(p.Away) - p.Limit
	pastB := s.B.Dot(p.Away) - p.Limit
	if (pastA <= 0) == (pastB <= 0) {
		return b, pastA <= 0
	}
	at := s.A.Lerp(s.B, pastA/(pastA-pastB))
	if pastA > 0 {
		b.a = small(at)
		b.mitres.a = 0
	} else {
		b.b = small(at)
		b.mitres.b = 0
	}
	return b, true
}

// clipSpan narrows a range of nearness, in column x of the picture, to what the cut keeps.
func (p *Projection) clipSpan(x, far, near float64) (keptFar, keptNear float64) {
	room := p.Cut.Limit - (x-p.Origin.X)/p.Scale*p.Right.Dot(p.Cut.Away)
	rate := p.Near.Dot(p.Cut.Away) // how much of that room a unit of nearness uses up
	switch {
	case rate > 0:
		return far, min(near, room/rate)
	case rate < 0:
		return max(far, room/rate), near
	case room < 0:
		return 0, 0
	}
	return far, near
}
