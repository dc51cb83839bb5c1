package raster

import (
	"weft/engine/geom"
	"weft/engine/toolpath"
)

// Bead is a toolpath bead in half the memory. With no array and no
// more than four fields, the compiler can keep one in registers.
type Bead struct {
	a, b   smallPoint
	role   toolpath.Role
	mitres mitres
}

type smallPoint struct{ x, y float32 }

func small(p geom.Point) smallPoint { return smallPoint{x: float32(p.X), y: float32(p.Y)} }

func (p smallPoint) point() geom.Point { return geom.Pt(float64(p.x), float64(p.y)) }

func (p smallPoint) within(distance float32, of smallPoint) bool {
	x, y := p.x-of.x, p.y-of.y
	return x*x+y*y <= distance*distance
}

// mitres is how far a bead runs past each of its ends, from nothing to half its width, in mitreSteps
// to a width. An end with a mitre is inside another bead, so it has no face.
type mitres struct{ a, b uint8 }

const mitreSteps = 500

// NewBead converts a toolpath bead.
func NewBead(from *toolpath.Bead) Bead {
	const roundUp = 0.99 // so that no joint opens
	return Bead{
		a:      small(from.A),
		b:      small(from.B),
		role:   from.Role,
		mitres: mitres{a: uint8(from.Mitre[0]*mitreSteps + roundUp), b: uint8(from.Mitre[1]*mitreSteps + roundUp)},
	}
}

// segment returns the bead's centre line, without its mitres.
func (b *Bead) segment() geom.Segment { return geom.Segment{A: b.a.point(), B: b.b.point()} }

// lengths returns the mitres in millimetres.
func (m mitres) lengths(width float64) (a, b float64) {
	step := width * (1.0 / mitreSteps)
	return float64(m.a) * step, float64(m.b) * step
}
