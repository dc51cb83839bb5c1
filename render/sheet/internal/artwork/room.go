package artwork

import (
	"math"

	"weft/engine/geom"
)

// room is the inside of a piece, and the lines that writing should keep clear of.
type room struct {
	outline geom.Polygon
	walls   []geom.Segment
}

// roomiest returns where a block fits at the largest scale, favouring the middle of the piece.
func (r room) roomiest(bounds geom.Rect, block geom.Point, steps int) (centre geom.Point, scale float64) {
	centre = bounds.Centre()
	best, area := math.Inf(-1), bounds
	for range 2 {
		cell := area.Size().Mul(1 / float64(steps))
		for i := range steps * steps {
			p := area.Min.Add(geom.Pt(cell.X*(float64(i%steps)+0.5), cell.Y*(float64(i/steps)+0.5)))
			if !r.outline.Contains(p) {
				continue
			}
			fits := r.clearance(p, block)
			if score := min(fits, 1.5*largestName) * (1 - 0.3*p.Dist(bounds.Centre())/bounds.Size().Len()); score > best {
				best, centre, scale = score, p, fits
			}
		}
		area = geom.Rect{Min: centre.Sub(cell), Max: centre.Add(cell)}
	}
	if scale == 0 { // no sample fell inside so thin a piece
		scale = min(bounds.Size().X/block.X, bounds.Size().Y/block.Y) / 2
	}
	return centre, scale
}

// clearance returns the scale at which a block centred on p first touches a wall.
func (r room) clearance(p, block geom.Point) float64 {
	least := math.Inf(1)
	squeezed := func(q geom.Point) geom.Point { return geom.Pt(2*(q.X-p.X)/block.X, 2*(q.Y-p.Y)/block.Y) }
	reach := func(q geom.Point) float64 { return max(math.Abs(q.X), math.Abs(q.Y)) }
	for _, wall := range r.walls {
		a, b := squeezed(wall.A), squeezed(wall.B)
		least = min(least, reach(a), reach(b))
		for _, slope := range [...]float64{1, -1} { // else a corner touches first, along a diagonal
			if from, to := a.Y-slope*a.X, b.Y-slope*b.X; from*to < 0 {
				least = min(least, reach(a.Lerp(b, from/(from-to))))
			}
		}
	}
	return least
}

// headroom returns the distance from p to the first wall above (-1) or below (1).
func (r room) headroom(p geom.Point, way float64) float64 {
	least := math.Inf(1)
	for _, wall := range r.walls {
		if from, to := wall.A.X-p.X, wall.B.X-p.X; from*to <= 0 && from != to {
			if gap := way * (wall.A.Lerp(wall.B, from/(from-to)).Y - p.Y); gap > 0 {
				least = min(least, gap)
			}
		}
	}
	if math.IsInf(least, 1) {
		return 0
	}
	return least
}
