package raster

import (
	"math"

	"weft/engine/geom"
	"weft/engine/toolpath"
)

// Pick casts a ray through a pixel, and returns the layer number and the role of the first bead
// that it meets. The role is 0 if it meets none. No bead may be farther than reach from the z axis.
func Pick(layers []ProjectedLayer, p *Projection, at geom.Point, reach float64) (number int, role toolpath.Role) {
	sideways := p.Right.Mul((at.X - p.Origin.X) / p.Scale)
	for i := range layers {
		layer := &layers[i]
		if layer.Unlit { // guide lines are no part of the model
			continue
		}
		// The nearness at which the ray enters the layer's top, and leaves its bottom.
		enters := (at.Y - p.row(0, layer.Level)) / (p.Scale * p.Sin)
		leaves := enters - layer.Height*p.Cos/p.Sin
		if leaves > reach+layer.Width || enters < -reach-layer.Width {
			continue
		}
		ray := geom.Segment{A: sideways.Add(p.Near.Mul(enters)), B: sideways.Add(p.Near.Mul(leaves))}
		nearest := math.Inf(1)
		for k := range layer.Beads {
			bead := &layer.Beads[k]
			if hit := intersect(ray, bead, layer.Width); hit < nearest {
				nearest = hit
				role = bead.role
			}
		}
		if role != 0 {
			return layer.Number, role
		}
	}
	return 0, 0
}

// intersect returns how far along the ray, from 0 to 1, it first meets a bead seen
// from above, or infinity if it does not. It clips the ray to each axis of the bead in turn.
func intersect(ray geom.Segment, bead *Bead, width float64) float64 {
	line := bead.segment()
	along := line.B.Sub(line.A).Unit()
	start, travel := ray.A.Sub(line.A), ray.B.Sub(ray.A)
	from, to := 0.0, 1.0
	clip := func(axis geom.Point, low, high float64) {
		at := start.Dot(axis)
		rate := travel.Dot(axis) + 1e-300 // never 0, so that the division gives no NaN
		a, b := (low-at)/rate, (high-at)/rate
		from = max(from, min(a, b))
		to = min(to, max(a, b))
	}
	mitreA, mitreB := bead.mitres.lengths(width)
	clip(along, -mitreA, line.Len()+mitreB)
	clip(along.Perp(), -width/2, width/2)
	if from > to {
		return math.Inf(1)
	}
	return from
}
