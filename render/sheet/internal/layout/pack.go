package layout

import (
	"cmp"
	"math"
	"slices"

	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

const (
	// Clearance is kept round each piece, so twice as much lies between two.
	Clearance = 0.25
	// packingEffort bounds the search, which runs on every keystroke for the page map.
	packingEffort = 400_000
	MostPacked    = 60
)

// profile is a figure's top and bottom edges, in narrow columns.
type profile struct {
	figure      int
	top, bottom []float64
	height      float64
}

func newProfile(index int, figure *drawing.Drawing, cell float64) profile {
	origin := figure.Bounds.Grow(Clearance).Min
	size := figure.Bounds.Grow(Clearance).Size()
	columns := int(math.Ceil(size.X/cell - 1e-9))
	p := profile{figure: index, top: slices.Repeat([]float64{size.Y}, columns), bottom: make([]float64, columns), height: size.Y}
	outlines := figure.Outlines
	if outlines == nil {
		outlines = []geom.Polygon{drawing.Corners(figure.Bounds)}
	}
	for _, outline := range outlines {
		for i := range outline {
			edge := geom.Segment{A: outline.Edge(i).A.Sub(origin), B: outline.Edge(i).B.Sub(origin)}
			first, last := int((min(edge.A.X, edge.B.X)-Clearance)/cell), int((max(edge.A.X, edge.B.X)+Clearance)/cell)
			for c := max(first, 0); c <= min(last, columns-1); c++ {
				strip := geom.Rect{Min: geom.Pt(float64(c)*cell-Clearance, 0), Max: geom.Pt(float64(c+1)*cell+Clearance, size.Y)}
				if part, ok := drawing.Clip(edge, strip); ok {
					p.top[c], p.bottom[c] = min(p.top[c], part.A.Y-Clearance, part.B.Y-Clearance), max(p.bottom[c], part.A.Y+Clearance, part.B.Y+Clearance)
				}
			}
		}
	}
	return p
}

// packer drops figures, one by one, where each takes the fewest new tiles.
type packer struct {
	tile     geom.Point
	perTile  int // columns
	effort   int
	skyline  []float64
	used     [][]bool // by tile column, then row
	places   []geom.Point
	occupied int
}

// Packed returns where each figure's bounds should start, to cover few tiles of a size.
func Packed(figures []*drawing.Drawing, tile geom.Point) []geom.Point {
	p := packer{tile: tile, perTile: min(int(tile.X/0.75)+1, 48)}
	profiles := make([]profile, len(figures))
	widest, total := 0, 0
	for i, figure := range figures {
		profiles[i] = newProfile(i, figure, tile.X/float64(p.perTile))
		widest, total = max(widest, len(profiles[i].top)), total+len(profiles[i].top)
	}
	fewest, most := (widest+p.perTile-1)/p.perTile, (total+p.perTile-1)/p.perTile
	var best []geom.Point
	least := math.Inf(1)
	for order := range orders(profiles) {
		for across := min(most+1, fewest+7); across >= fewest; across-- {
			if best != nil && p.effort > packingEffort {
				return best
			}
			if score := p.try(order, across); score < least {
				best, least = p.places, score
			}
		}
	}
	return best
}

// orders yields the figures from the tallest, from the widest, and then with each two of the tallest swapped.
func orders(profiles []profile) func(yield func([]profile) bool) {
	return func(yield func([]profile) bool) {
		tallest := slices.SortedStableFunc(slices.Values(profiles), func(a, b profile) int { return cmp.Compare(b.height, a.height) })
		widest := slices.SortedStableFunc(slices.Values(profiles), func(a, b profile) int { return len(b.top) - len(a.top) })
		more := yield(tallest) && len(profiles) > 1 && yield(widest)
		for j := 1; j < len(tallest); j++ {
			for i := 0; i < j && more; i++ {
				swapped := slices.Clone(tallest)
				swapped[i], swapped[j] = swapped[j], swapped[i]
				more = yield(swapped)
			}
		}
	}
}

// try packs a strip that is a number of tiles across. The score is the count
// of tiles, and a fraction that favours a compact whole.
func (p *packer) try(order []profile, across int) float64 {
	p.skyline, p.used = make([]float64, across*p.perTile), make([][]bool, across)
	p.places, p.occupied = make([]geom.Point, len(order)), 0
	for _, figure := range order {
		p.drop(figure)
	}
	columns, rows := 0, 0
	for column, used := range p.used {
		if len(used) > 0 {
			columns, rows = column+1, max(rows, len(used))
		}
	}
	return float64(p.occupied) + (float64(columns)*p.tile.X+float64(rows)*p.tile.Y)*1e-6
}

func (p *packer) drop(figure profile) {
	var bestX int
	bestY, least := 0.0, math.Inf(1)
	for x := 0; x+len(figure.top) <= len(p.skyline); x++ {
		p.effort += len(figure.top)
		rest := 0.0
		for c, top := range figure.top {
			if y := p.skyline[x+c] - top; y > rest {
				rest = y
			}
		}
		// As high as it goes, or else from the top of the next row of tiles.
		for _, y := range slices.Compact([]float64{rest, math.Ceil(rest/p.tile.Y) * p.tile.Y}) {
			fresh, touched := p.cover(figure, x, y, false)
			if cost := float64(fresh) + float64(touched)*1e-3 + y*1e-6; cost < least {
				bestX, bestY, least = x, y, cost
			}
		}
	}
	fresh, _ := p.cover(figure, bestX, bestY, true)
	p.occupied += fresh
	for c, bottom := range figure.bottom {
		p.skyline[bestX+c] = max(p.skyline[bestX+c], bestY+bottom)
	}
	p.places[figure.figure] = geom.Pt(float64(bestX)*p.tile.X/float64(p.perTile)+Clearance, bestY+Clearance)
}

// cover counts the tiles under a figure, and those of them that are not yet used.
func (p *packer) cover(figure profile, x int, y float64, claim bool) (fresh, touched int) {
	for c := 0; c < len(figure.top); {
		column := (x + c) / p.perTile
		top, bottom := figure.height, 0.0
		for end := min((column+1)*p.perTile-x, len(figure.top)); c < end; c++ {
			if figure.top[c] < top {
				top = figure.top[c]
			}
			if figure.bottom[c] > bottom {
				bottom = figure.bottom[c]
			}
		}
		for row := int((y + top + 1e-6) / p.tile.Y); row <= int((y+bottom-1e-6)/p.tile.Y); row++ {
			if touched++; row >= len(p.used[column]) || !p.used[column][row] {
				fresh++
			}
			if claim {
				p.used[column] = append(p.used[column], make([]bool, max(row+1-len(p.used[column]), 0))...)
				p.used[column][row] = true
			}
		}
	}
	return fresh, touched
}
