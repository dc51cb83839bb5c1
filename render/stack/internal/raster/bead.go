package raster

import (
	"weft/engine/geom"
	"weft/engine/toolpath"
)

// Bead is a toolpath bead in half the memory, with its ends extended to their mitres.
type Bead struct {
	ax, ay, bx, by float32
	role           toolpath.Role
	joined         [2]bool // for A and B: the end is inside another bead, so it has no face
}

// NewBead converts a toolpath bead of the given width.
func NewBead(from *toolpath.Bead, width float64) Bead {
	a, b := from.A, from.B
	if from.Mitre != [2]float32{} {
		along := b.Sub(a).Unit().Mul(width)
		a = a.Sub(along.Mul(float64(from.Mitre[0])))
		b = b.Add(along.Mul(float64(from.Mitre[1])))
	}
	return Bead{
		ax:     float32(a.X),
		ay:     float32(a.Y),
		bx:     float32(b.X),
		by:     float32(b.Y),
		role:   from.Role,
		joined: [2]bool{from.Mitre[0] > 0, from.Mitre[1] > 0},
	}
}

func (b *Bead) segment() geom.Segment {
	return geom.Segment{A: geom.Pt(float64(b.ax), float64(b.ay)), B: geom.Pt(float64(b.bx), float64(b.by))}
}
