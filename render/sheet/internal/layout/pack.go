package layout

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

// The page packer arranges drawings so that they cover few tiles. This is
// irregular strip packing, with the number of tiles as the cost in place of the
// length of the strip. Drawings are moved but never turned, so that their grain
// stays upright. The method is a greedy skyline heuristic with restarts.
//
// The strip is a whole number of tiles wide, and is cut into narrow columns. A
// drawing is reduced to its profile: its top and its bottom in each column. The
// skyline holds how far down each column of the strip is filled. Space above the
// skyline is never used again.
//
// The drawings are placed one at a time. Each is tried at every column, both
// pushed up against the skyline and at the top of the next row of tiles. It takes
// the position that adds the fewest tiles to those in use. Ties go to the one
// that spans the fewest tiles, and then to the highest.
//
// That pass is repeated for several widths of strip and several orders of the
// drawings, and the result with the fewest tiles wins. The search stops after a
// fixed amount of work, not of time, so the result is the same on any machine.

// Clearance is kept round each drawing, so twice as much lies between two. It is in centimetres.
const Clearance = 0.25

const (
	// maxWork bounds the search, which runs on every keystroke for the page map.
	// A unit of work is one column of a profile compared with the skyline.
	maxWork = 400_000
	// maxPacked is the most drawings that are packed. More are set out in rows.
	maxPacked = 60
	// maxExtraTiles is how much wider than the widest drawing a strip may be.
	maxExtraTiles = 7

	widestColumn      = 0.75 // in centimetres, unless that would pass maxColumnsPerTile
	maxColumnsPerTile = 48
)

// Pack returns one drawing that has all the drawings, arranged to cover few tiles of a size.
func Pack(drawings []*drawing.Drawing, tileSize geom.Point) (*drawing.Drawing, error) {
	roughTileCount := 0.0
	for _, d := range drawings {
		size := d.Bounds.Size()
		across, down := size.X/tileSize.X, size.Y/tileSize.Y
		if max(across, down) > MaxPages {
			return nil, ErrTooManyPages
		}
		roughTileCount += (across + 1) * (down + 1)
	}
	if len(drawings) <= maxPacked && roughTileCount <= 2*MaxPages {
		return compose(drawings, search(drawings, tileSize)), nil
	}
	// Even one pass of the packer would be slow, so rows must do.
	inRows := shelve(drawings, 2*Clearance, 1)
	return compose(drawings, drawing.Transform(inRows, geom.Pt(Clearance, Clearance).Add)), nil
}

// packer holds the state of a search.
type packer struct {
	tileSize       geom.Point
	columnsPerTile int
	work           int // done so far, in all passes

	// The rest is the state of the present pass.
	skyline   []float64
	used      [][]bool // by column of tiles, then by row
	tileCount int
	positions []geom.Point // by drawing
}

// search returns the top left corner of each drawing in the best arrangement that it finds.
func search(drawings []*drawing.Drawing, tileSize geom.Point) []geom.Point {
	p := packer{tileSize: tileSize, columnsPerTile: min(int(tileSize.X/widestColumn)+1, maxColumnsPerTile)}
	profiles := make([]profile, len(drawings))
	widest, singleRow := 0, 0
	for i, d := range drawings {
		profiles[i] = newProfile(i, d, tileSize.X/float64(p.columnsPerTile))
		widest = max(widest, profiles[i].width())
		singleRow += profiles[i].width()
	}
	narrowestStrip := p.tilesToHold(widest)
	widestStrip := min(p.tilesToHold(singleRow)+1, narrowestStrip+maxExtraTiles)

	var best []geom.Point
	leastCost := math.Inf(1)
	for order := range orders(profiles) {
		for tilesAcross := widestStrip; tilesAcross >= narrowestStrip; tilesAcross-- {
			if best != nil && p.work > maxWork {
				return best
			}
			cost := p.packStrip(order, tilesAcross)
			if cost < leastCost {
				best, leastCost = p.positions, cost
			}
		}
	}
	return best
}

func (p *packer) tilesToHold(columns int) int {
	return (columns + p.columnsPerTile - 1) / p.columnsPerTile
}

// orders yields the profiles from the tallest down, then from the widest down,
// and then in the first order again with each pair swapped in turn.
func orders(profiles []profile) iter.Seq[[]profile] {
	sorted := func(compare func(a, b profile) int) []profile {
		return slices.SortedStableFunc(slices.Values(profiles), compare)
	}
	return func(yield func([]profile) bool) {
		tallestFirst := sorted(func(a, b profile) int { return cmp.Compare(b.height, a.height) })
		if !yield(tallestFirst) || len(profiles) < 2 {
			return
		}
		widestFirst := sorted(func(a, b profile) int { return cmp.Compare(b.width(), a.width()) })
		if !yield(widestFirst) {
			return
		}
		for j := range tallestFirst {
			for i := range j {
				swapped := slices.Clone(tallestFirst)
				swapped[i], swapped[j] = swapped[j], swapped[i]
				if !yield(swapped) {
					return
				}
			}
		}
	}
}

// packStrip makes one pass, and returns its cost. That is the number of tiles,
// plus a fraction that breaks ties in favour of a compact arrangement.
func (p *packer) packStrip(order []profile, tilesAcross int) (cost float64) {
	const compactnessWeight = 1e-6
	p.skyline = make([]float64, tilesAcross*p.columnsPerTile)
	p.used = make([][]bool, tilesAcross)
	p.tileCount = 0
	p.positions = make([]geom.Point, len(order))
	for i := range order {
		x, y := p.bestPosition(&order[i])
		p.place(&order[i], x, y)
	}
	across, down := 0, 0
	for column, rows := range p.used {
		if len(rows) > 0 {
			across = column + 1
			down = max(down, len(rows))
		}
	}
	halfPerimeter := float64(across)*p.tileSize.X + float64(down)*p.tileSize.Y
	return float64(p.tileCount) + halfPerimeter*compactnessWeight
}

// bestPosition returns the column of the strip, and the distance down it, at which a shape costs least.
func (p *packer) bestPosition(shape *profile) (bestX int, bestY float64) {
	const spanWeight, depthWeight = 1e-3, 1e-6 // small, so that they only break ties
	leastCost := math.Inf(1)
	for x := 0; x+len(shape.top) <= len(p.skyline); x++ {
		p.work += len(shape.top)
		againstSkyline := 0.0
		for c, top := range shape.top {
			if y := p.skyline[x+c] - top; y > againstSkyline {
				againstSkyline = y
			}
		}
		nextRow := math.Ceil(againstSkyline/p.tileSize.Y) * p.tileSize.Y
		for _, y := range slices.Compact([]float64{againstSkyline, nextRow}) {
			added, spanned := p.countTiles(shape, x, y)
			cost := float64(added) + float64(spanned)*spanWeight + y*depthWeight
			if cost < leastCost {
				leastCost = cost
				bestX, bestY = x, y
			}
		}
	}
	return bestX, bestY
}

// countTiles returns how many tiles a shape would add to those in use, and how many it would lie on.
func (p *packer) countTiles(shape *profile, x int, y float64) (added, spanned int) {
	for column := x / p.columnsPerTile; column < p.tilesToHold(x+len(shape.top)); column++ {
		first, last := p.rowsUnder(shape, x, y, column)
		for row := first; row <= last; row++ {
			spanned++
			if row >= len(p.used[column]) || !p.used[column][row] {
				added++
			}
		}
	}
	return added, spanned
}

// place puts a shape at a position: it marks the tiles under it as used, and moves the skyline below it.
func (p *packer) place(shape *profile, x int, y float64) {
	for column := x / p.columnsPerTile; column < p.tilesToHold(x+len(shape.top)); column++ {
		first, last := p.rowsUnder(shape, x, y, column)
		for row := first; row <= last; row++ {
			p.markUsed(column, row)
		}
	}
	for c, bottom := range shape.bottom {
		p.skyline[x+c] = max(p.skyline[x+c], y+bottom)
	}
	left := float64(x) * p.tileSize.X / float64(p.columnsPerTile)
	p.positions[shape.index] = geom.Pt(left+Clearance, y+Clearance)
}

func (p *packer) markUsed(column, row int) {
	if missing := row + 1 - len(p.used[column]); missing > 0 {
		p.used[column] = append(p.used[column], make([]bool, missing)...)
	}
	if !p.used[column][row] {
		p.used[column][row] = true
		p.tileCount++
	}
}

// rowsUnder returns the first and last rows that a shape lies on, in one column of tiles.
func (p *packer) rowsUnder(shape *profile, x int, y float64, column int) (first, last int) {
	// A shape that only touches the edge of a tile does not need that tile.
	const tolerance = 1e-6
	start := column*p.columnsPerTile - x
	end := min(start+p.columnsPerTile, len(shape.top))
	top, bottom := shape.height, 0.0
	// This is the innermost loop. The comparisons are faster than min and max, which must handle NaN.
	for c := max(start, 0); c < end; c++ {
		if shape.top[c] < top {
			top = shape.top[c]
		}
		if shape.bottom[c] > bottom {
			bottom = shape.bottom[c]
		}
	}
	return int((y + top + tolerance) / p.tileSize.Y), int((y + bottom - tolerance) / p.tileSize.Y)
}
