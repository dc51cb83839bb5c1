// Package room finds clear space inside an outline, for blocks of text and for
// grain arrows. It knows shapes, and nothing of drafts.
package room

import (
	"math"
	"slices"

	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

// Rank says how much it matters to keep off a line. A search at a rank keeps off
// the lines of that rank and of those before it.
type Rank int

// The ranks, the gravest first.
const (
	Own       Rank = iota // the outline, and what is drawn or written inside it
	Trim                  // where sheets of paper join
	OtherSize             // the lines of the other nested sizes
)

// Ranks lists the ranks in the order to try them, from the one that keeps off everything.
var Ranks = [...]Rank{OtherSize, Trim, Own}

// Room is the inside of an outline, with the lines that are in the way.
type Room struct {
	Bounds geom.Rect

	outline   geom.Polygon // simplified, since it is tested many times
	tolerance float64      // of that simplification
	obstacles [len(Ranks)][]geom.Segment
	taken     []geom.Polygon
}

// Block is a rectangle that may be turned about its centre.
type Block struct {
	Centre, Size geom.Point
	Angle        float64 // clockwise, in degrees
}

// Corners returns the outline of the block.
func (b Block) Corners() geom.Polygon {
	turn := geom.Direction(b.Angle)
	level := geom.Rect{Min: b.Size.Mul(-0.5), Max: b.Size.Mul(0.5)}
	return drawing.Transform(drawing.Corners(level), func(p geom.Point) geom.Point {
		return b.Centre.Add(p.Turn(turn))
	})
}

// New returns the empty room inside an outline.
func New(outline geom.Polygon) *Room {
	const coarsest = 0.12 // centimetres
	r := &Room{Bounds: geom.Bounds(outline)}
	r.tolerance = min(r.Bounds.Size().Len()/200, coarsest)
	r.outline = geom.Polygon(geom.Path(outline).Simplified(r.tolerance))
	for i := range r.outline {
		r.obstacles[Own] = append(r.obstacles[Own], r.outline.Edge(i))
	}
	return r
}

// AddStroke puts in the way those parts of a stroke that are within the room's bounds.
func (r *Room) AddStroke(rank Rank, stroke drawing.Stroke) {
	stroke.Path = geom.Path(stroke.Path).Simplified(r.tolerance)
	for segment := range stroke.Segments {
		if part, ok := drawing.Clip(segment, r.Bounds); ok {
			r.obstacles[rank] = append(r.obstacles[rank], part)
		}
	}
}

// AddLine puts an open path in the way.
func (r *Room) AddLine(rank Rank, path ...geom.Point) { r.AddStroke(rank, drawing.Stroke{Path: path}) }

// Take puts the whole of an area out of use.
func (r *Room) Take(area geom.Polygon) {
	r.AddStroke(Own, drawing.Stroke{Path: area, Closed: true})
	r.taken = append(r.taken, area)
}

// Count returns how many lines are of a rank.
func (r *Room) Count(rank Rank) int { return len(r.obstacles[rank]) }

func (r *Room) isFree(p geom.Point) bool {
	return r.outline.Contains(p) && !slices.ContainsFunc(r.taken, func(area geom.Polygon) bool {
		return area.Contains(p)
	})
}

// Holds reports whether a block lies inside the room, and clear of its lines.
func (r *Room) Holds(block Block, rank Rank) bool {
	return r.isFree(block.Centre) && r.largestScale(block, rank, 1) >= 1
}

// Search says what Largest looks for.
type Search struct {
	Size  geom.Point // of the block, before it is scaled
	Angle float64
	Rank  Rank
	Ample float64 // more room than this scale is no better
	Steps int     // the samples along each side of the room
}

// Largest returns where a block can be largest, favouring the middle of the room,
// and the scale at which it fits there. That is 0 if no sample falls in free
// space. It samples a grid of points, and then finer grids round the best of them.
func (r *Room) Largest(s Search) (centre geom.Point, scale float64) {
	const offCentrePenalty, refinements, finerSteps = 0.3, 2, 5
	middle, diagonal := r.Bounds.Centre(), r.Bounds.Size().Len()
	centre = middle
	bestScore := 0.0
	area, steps := r.Bounds, s.Steps
	for range 1 + refinements {
		cell := area.Size().Mul(1 / float64(steps))
		for p := range samples(area, steps) {
			weight := 1 - offCentrePenalty*p.Dist(middle)/diagonal
			if s.Ample*weight <= bestScore || !r.isFree(p) {
				continue
			}
			block := Block{Centre: p, Size: s.Size, Angle: s.Angle}
			fit := min(r.largestScale(block, s.Rank, bestScore/weight), s.Ample)
			if fit*weight > bestScore {
				bestScore = fit * weight
				centre, scale = p, fit
			}
		}
		area = geom.Rect{Min: centre.Sub(cell), Max: centre.Add(cell)}
		steps = min(steps, finerSteps)
	}
	return centre, scale
}

// samples yields the middle of each cell of a grid over an area.
func samples(area geom.Rect, steps int) func(yield func(geom.Point) bool) {
	cell := area.Size().Mul(1 / float64(steps))
	return func(yield func(geom.Point) bool) {
		for i := range steps * steps {
			column, row := float64(i%steps), float64(i/steps)
			if !yield(area.Min.Add(geom.Pt(cell.X*(column+0.5), cell.Y*(row+0.5)))) {
				return
			}
		}
	}
}

// largestScale returns the scale at which a block first touches a line. It gives
// up as soon as it knows that to be less than wanted.
//
// In coordinates where the block is the square from -1 to 1, that is the least
// Chebyshev distance to a line. Along a segment, the distance is least at an
// end, or where the segment crosses one of the square's diagonals.
func (r *Room) largestScale(block Block, rank Rank, wanted float64) float64 {
	along := geom.Direction(block.Angle)
	xAxis, yAxis := along.Mul(2/block.Size.X), along.Perp().Mul(2/block.Size.Y)
	normalised := func(q geom.Point) geom.Point {
		offset := q.Sub(block.Centre)
		return geom.Pt(offset.Dot(xAxis), offset.Dot(yAxis))
	}
	least := math.Inf(1)
	consider := func(q geom.Point) {
		if x, y := math.Abs(q.X), math.Abs(q.Y); x < least && y < least {
			least = max(x, y)
		}
	}
	for _, obstacles := range r.obstacles[:rank+1] {
		for _, obstacle := range obstacles {
			a, b := normalised(obstacle.A), normalised(obstacle.B)
			consider(a)
			consider(b)
			for _, slope := range [...]float64{1, -1} {
				sideOfA, sideOfB := a.Y-slope*a.X, b.Y-slope*b.X
				if sideOfA*sideOfB < 0 {
					consider(a.Lerp(b, sideOfA/(sideOfA-sideOfB)))
				}
			}
			if least < wanted {
				return least
			}
		}
	}
	return least
}
