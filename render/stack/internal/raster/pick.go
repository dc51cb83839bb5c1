package raster

import (
	"math"

	"weft/engine/geom"
	"weft/engine/toolpath"
)

// Pick returns the layer and the role of the nearest bead at a pixel. The role is 0 where
// there is none. No bead is farther than reach from the z axis.
func Pick(sheets []Sheet, p *Projection, at geom.Point, reach float64) (layer int, role toolpath.Role) {
	sideways := p.Right.Mul((at.X - p.Origin.X) / p.Scale)
	for i := range sheets {
		s := &sheets[i]
		// The line of sight, from where it enters the sheet to where it leaves, seen from above.
		enters := (at.Y - p.row(0, s.Level)) / (p.Scale * p.Sin)
		leaves := enters - s.Height*p.Cos/p.Sin
		if leaves > reach+s.Width || enters < -reach-s.Width {
			continue
		}
		sight := geom.Segment{A: sideways.Add(p.Near.Mul(enters)), B: sideways.Add(p.Near.Mul(leaves))}
		soonest := math.Inf(1)
		for k := range s.Beads {
			if share := meets(sight, s.Beads[k].segment(), s.Width); share < soonest {
				role, soonest = s.Beads[k].role, share
			}
		}
		if role != 0 {
			return s.Layer, role
		}
	}
	return 0, 0
}

// meets returns how far along sight it first meets a bead, from 0 to 1, or infinity if it does not.
func meets(sight, bead geom.Segment, width float64) float64 {
	along, start, travel := bead.B.Sub(bead.A).Unit(), sight.A.Sub(bead.A), sight.B.Sub(sight.A)
	from, to := 0.0, 1.0
	within := func(axis geom.Point, low, high float64) {
		at, rate := start.Dot(axis), travel.Dot(axis)+1e-300
		a, b := (low-at)/rate, (high-at)/rate
		from, to = max(from, min(a, b)), min(to, max(a, b))
	}
	within(along, 0, bead.Len())
	within(along.Perp(), -width/2, width/2)
	if from > to {
		return math.Inf(1)
	}
	return from
}
