package artwork

import (
	"math"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

// interior is the inside of a piece's seam line, in which markings look for room.
type interior struct {
	bounds    geom.Rect
	outline   geom.Polygon   // simplified, since it is tested many times
	obstacles []geom.Segment // the lines that markings must not cross
}

// newInterior starts with the outline and the legs of the darts as obstacles.
func newInterior(piece *draft.Piece, upright func(geom.Point) geom.Point) interior {
	seam := drawing.Transform(piece.Seam, upright)
	in := interior{bounds: geom.Bounds(seam)}
	in.outline = drawing.Simplify(seam, in.bounds.Size().Len()/200)
	for i := range in.outline {
		in.obstacles = append(in.obstacles, in.outline.Edge(i))
	}
	for _, dart := range piece.Darts {
		for _, leg := range dart.Legs {
			in.obstacles = append(in.obstacles, geom.Segment{A: upright(dart.Apex), B: upright(leg)})
		}
	}
	return in
}

// bestPlace returns where a block of text can be largest, favouring the middle
// of the piece, and the scale at which it fits there. It samples a grid of steps
// by steps points, and then a finer grid round the best of them.
func (in interior) bestPlace(block geom.Point, steps int) (centre geom.Point, scale float64) {
	const (
		ampleScale       = 1.5 * largestNameSize // more room than this is no better
		offCentrePenalty = 0.3
	)
	middle, size := in.bounds.Centre(), in.bounds.Size()
	centre = middle
	bestScore := math.Inf(-1)
	area := in.bounds
	for range 2 {
		cell := area.Size().Mul(1 / float64(steps))
		for i := range steps * steps {
			column, row := float64(i%steps), float64(i/steps)
			p := area.Min.Add(geom.Pt(cell.X*(column+0.5), cell.Y*(row+0.5)))
			if !in.outline.Contains(p) {
				continue
			}
			fit := in.largestScale(p, block)
			score := min(fit, ampleScale) * (1 - offCentrePenalty*p.Dist(middle)/size.Len())
			if score > bestScore {
				bestScore = score
				centre, scale = p, fit
			}
		}
		area = geom.Rect{Min: centre.Sub(cell), Max: centre.Add(cell)}
	}
	if scale == 0 { // the piece is so thin that no sample fell inside it
		scale = min(size.X/block.X, size.Y/block.Y) / 2
	}
	return centre, scale
}

// largestScale returns the scale at which a block centred on p first touches an obstacle.
//
// In coordinates where the block is the square from -1 to 1, that is the least
// Chebyshev distance to an obstacle. Along a segment, the distance is least at
// an end, or where the segment crosses one of the square's diagonals.
func (in interior) largestScale(p, block geom.Point) float64 {
	normalised := func(q geom.Point) geom.Point { return geom.Pt(2*(q.X-p.X)/block.X, 2*(q.Y-p.Y)/block.Y) }
	chebyshev := func(q geom.Point) float64 { return max(math.Abs(q.X), math.Abs(q.Y)) }
	least := math.Inf(1)
	for _, obstacle := range in.obstacles {
		a, b := normalised(obstacle.A), normalised(obstacle.B)
		least = min(least, chebyshev(a), chebyshev(b))
		for _, slope := range [...]float64{1, -1} {
			sideOfA, sideOfB := a.Y-slope*a.X, b.Y-slope*b.X
			if sideOfA*sideOfB < 0 {
				least = min(least, chebyshev(a.Lerp(b, sideOfA/(sideOfA-sideOfB))))
			}
		}
	}
	return least
}

// verticalWay is the sign of a step in y.
type verticalWay float64

const (
	upwards   verticalWay = -1
	downwards verticalWay = 1
)

// distanceToObstacle returns how far the first obstacle is straight above or below p, or 0 if there is none.
func (in interior) distanceToObstacle(p geom.Point, way verticalWay) float64 {
	least := math.Inf(1)
	for _, obstacle := range in.obstacles {
		sideOfA, sideOfB := obstacle.A.X-p.X, obstacle.B.X-p.X
		if sideOfA*sideOfB > 0 || sideOfA == sideOfB {
			continue
		}
		crossing := obstacle.A.Lerp(obstacle.B, sideOfA/(sideOfA-sideOfB))
		if distance := float64(way) * (crossing.Y - p.Y); distance > 0 {
			least = min(least, distance)
		}
	}
	if math.IsInf(least, 1) {
		return 0
	}
	return least
}
