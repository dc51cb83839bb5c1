package layout

import (
	"cmp"
	"context"
	"iter"
	"math"
	"slices"

	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

// A sliver is a row or a column of tiles that carries only a narrow strip of the
// pattern. It is tiresome to trim and tape, and easily lost. Where a piece is a
// little longer than a whole number of tiles, no arrangement saves that row, but
// sliding the pattern along shares the excess between the first row and the last.

// sliverShare is the share of a tile's side that a strip must reach to be more than a sliver.
const sliverShare = 0.2

// slideSteps is how many places within a tile are tried along each axis.
const slideSteps = 10

// Cost weighs slivers against sheets. Being rid of one is worth a few sheets in a
// stack of small ones, but never a whole sheet where they are few and large.
func Cost(sheets float64, slivers int) float64 {
	const sliverCost = 0.18
	return sheets * (1 + sliverCost*float64(slivers))
}

func countSlivers(boxes []geom.Rect, tileSize geom.Point) int {
	across, down := make([]Span, len(boxes)), make([]Span, len(boxes))
	for i, box := range boxes {
		across[i] = Span{From: box.Min.X, To: box.Max.X}
		down[i] = Span{From: box.Min.Y, To: box.Max.Y}
	}
	return sliversAlong(across, tileSize.X) + sliversAlong(down, tileSize.Y)
}

// sliversAlong counts the slivers among the rows, or the columns, of one axis.
func sliversAlong(spans []Span, side float64) (slivers int) {
	slices.SortFunc(spans, func(a, b Span) int { return cmp.Compare(a.From, b.From) })
	var covered []float64 // by row
	reached := 0.0
	for _, s := range spans {
		from := max(s.From, reached)
		for row := int(from / side); float64(row)*side < s.To && from < s.To; row++ {
			covered = append(covered, make([]float64, max(row+1-len(covered), 0))...)
			covered[row] += min(s.To, float64(row+1)*side) - max(from, float64(row)*side)
		}
		reached = max(reached, s.To)
	}
	covered = slices.DeleteFunc(covered, func(length float64) bool { return length == 0 })
	for _, length := range covered {
		// A pattern that is all in one row has no better place to go.
		if length < sliverShare*side && len(covered) > 1 {
			slivers++
		}
	}
	return slivers
}

// leavesSliver reports whether a shape at a distance down the strip barely reaches into its first or last row.
func (p *packer) leavesSliver(shape *profile, y float64) bool {
	side := p.tileSize.Y
	top, bottom := y+Clearance, y+shape.height-Clearance
	inFirstRow, inLastRow := side-math.Mod(top, side), math.Mod(bottom, side)
	return inFirstRow < bottom-top && min(inFirstRow, inLastRow) < sliverShare*side
}

// appendBalanced adds to a list of places for a shape, if the last of them leaves a sliver: one that is
// in the middle of the same rows, and one that reaches just far enough into the last.
func (p *packer) appendBalanced(places []float64, shape *profile) []float64 {
	y, side := places[len(places)-1], p.tileSize.Y
	if !p.leavesSliver(shape, y) {
		return places
	}
	above, inLastRow := math.Mod(y, side), math.Mod(y+shape.height, side)
	for _, lower := range [...]float64{(side - inLastRow - above) / 2, sliverShare*side + 2*Clearance - inLastRow} {
		if lower > 0 {
			places = append(places, y+lower)
		}
	}
	return places
}

// slides yields an arrangement at each of a grid of places within one tile.
func (p *packer) slides(ctx context.Context, original pass) iter.Seq[pass] {
	columns := 0
	for i, s := range original.spots {
		columns = max(columns, s.x+p.profiles[i].width())
	}
	return func(yield func(pass) bool) {
		for step := 1; step < slideSteps*slideSteps && ctx.Err() == nil; step++ {
			right := step / slideSteps * p.columnsPerTile / slideSteps
			down := float64(step%slideSteps) * p.tileSize.Y / slideSteps
			p.startPass(p.tilesToHold(columns + right))
			for i, s := range original.spots {
				p.place(&p.profiles[i], s.x+right, s.y+down)
			}
			if !yield(p.finishPass()) {
				return
			}
		}
	}
}

// slideRows slides drawings that are set out in rows by as little as rids them of most slivers.
func slideRows(drawings []*drawing.Drawing, positions []geom.Point, tileSize geom.Point) Packing {
	best := Packing{Slivers: math.MaxInt}
	boxes := make([]geom.Rect, len(drawings))
	for step := 0; step < slideSteps*slideSteps && best.Slivers > 0; step++ {
		by := geom.Pt(float64(step/slideSteps)*tileSize.X, float64(step%slideSteps)*tileSize.Y).Mul(1.0 / slideSteps)
		for i, d := range drawings {
			boxes[i] = drawing.RectAt(positions[i].Add(by), d.Bounds.Size())
		}
		if slivers := countSlivers(boxes, tileSize); slivers < best.Slivers {
			best = Packing{Positions: cornersFromFirstTile(boxes, tileSize), Slivers: slivers}
		}
	}
	return best
}

// cornersFromFirstTile returns the top left corners of boxes, moved back over any blank rows and columns of tiles.
func cornersFromFirstTile(boxes []geom.Rect, tileSize geom.Point) []geom.Point {
	corners := make([]geom.Point, len(boxes))
	for i, box := range boxes {
		corners[i] = box.Min
	}
	first := geom.Bounds(corners).Min
	blank := geom.Pt(math.Floor(first.X/tileSize.X)*tileSize.X, math.Floor(first.Y/tileSize.Y)*tileSize.Y)
	return drawing.Transform(corners, func(p geom.Point) geom.Point { return p.Sub(blank) })
}
