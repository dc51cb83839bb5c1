package raster

import (
	"weft/engine/geom"
	"weft/engine/toolpath"
)

// Bead is a toolpath bead in half the memory, with its mitres worked into its ends.
type Bead struct {
	ax, ay, bx, by float32
	role           toolpath.Role
	joined         [2]bool // the end is inside another bead, so it has no face
}

func (b *Bead) segment() geom.Segment {
	return geom.Segment{A: geom.Pt(float64(b.ax), float64(b.ay)), B: geom.Pt(float64(b.bx), float64(b.by))}
}

func NewBead(from *toolpath.Bead, width float64) Bead {
	a, b := from.A, from.B
	if from.Mitre != [2]float32{} {
		along := b.Sub(a).Unit().Mul(width)
		a, b = a.Sub(along.Mul(float64(from.Mitre[0]))), b.Add(along.Mul(float64(from.Mitre[1])))
	}
	return Bead{float32(a.X), float32(a.Y), float32(b.X), float32(b.Y), from.Role, [2]bool{from.Mitre[0] > 0, from.Mitre[1] > 0}}
}
