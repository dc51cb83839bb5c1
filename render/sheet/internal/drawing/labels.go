package drawing

import (
	"math"
	"slices"

	"weft/engine/geom"
	"weft/render/paint"
)

// Label sizes, in points.
const numberSize, nameSize = 11.0, 10.5

// placer finds room for labels. They never touch each other or a point, and keep off lines where they can.
type placer struct {
	Style
	window geom.Rect
	taken  map[[2]int][]geom.Rect // by bucket
	dots   map[[2]int][]geom.Point

	cell    float64
	columns int
	inked   []bool // where lines run
}

func (d *Drawing) placeLabels(s Style, window geom.Rect) []Text {
	const mostCells, mostTries = 2e6, 400_000
	size := window.Size()
	p := &placer{Style: s, window: window, taken: map[[2]int][]geom.Rect{}, dots: map[[2]int][]geom.Point{}}
	p.cell = max(2.5*s.Point, math.Sqrt(size.X*size.Y/mostCells), max(size.X, size.Y)/mostCells*100)
	p.columns = int(size.X/p.cell) + 1
	p.inked = make([]bool, p.columns*(int(size.Y/p.cell)+1))
	p.ink(d)
	for _, spot := range d.Dots {
		if box := (geom.Rect{Min: spot.At, Max: spot.At}); window.Contains(spot.At) && p.isFree(box) {
			p.take(box.Grow(dotRadius * s.Point))
			p.buckets(box.Grow(16*s.Point), func(bucket [2]int) bool {
				p.dots[bucket] = append(p.dots[bucket], spot.At)
				return true
			})
		}
	}
	var texts []Text
	tries := 0
	for _, l := range d.Labels {
		if tries < mostTries {
			if t, ok := p.place(l, &tries); ok {
				texts = append(texts, t)
			}
		}
	}
	return texts
}

func (p *placer) cellOf(at geom.Point) (column, row int) {
	local := at.Sub(p.window.Min)
	return min(max(int(local.X/p.cell), 0), p.columns-1), min(max(int(local.Y/p.cell), 0), len(p.inked)/p.columns-1)
}

func (p *placer) ink(d *Drawing) {
	budget := 2_000_000
	for i := range d.Strokes {
		line := &d.Strokes[i]
		if budget < 0 || line.Role == EdgeRole || !line.Box.Overlaps(p.window) {
			continue
		}
		for whole := range line.Segments {
			if part, ok := Clip(whole, p.window); ok {
				steps := int(part.Len()/p.cell) + 1
				budget -= steps
				for k := range steps {
					column, row := p.cellOf(part.A.Lerp(part.B, float64(k)/float64(steps)))
					p.inked[row*p.columns+column] = true
				}
			}
		}
	}
}

func (p *placer) inkUnder(box geom.Rect) (cells int) {
	left, top := p.cellOf(box.Min)
	right, bottom := p.cellOf(box.Max)
	for row := top; row <= bottom; row++ {
		for _, inked := range p.inked[row*p.columns+left : row*p.columns+right+1] {
			if inked {
				cells++
			}
		}
	}
	return cells
}

func (p *placer) buckets(box geom.Rect, visit func(bucket [2]int) bool) bool {
	side := 32 * p.Point
	for x := math.Floor(box.Min.X / side); x <= math.Floor(box.Max.X/side); x++ {
		for y := math.Floor(box.Min.Y / side); y <= math.Floor(box.Max.Y/side); y++ {
			if !visit([2]int{int(x), int(y)}) {
				return false
			}
		}
	}
	return true
}

func (p *placer) isFree(box geom.Rect) bool {
	return p.buckets(box, func(bucket [2]int) bool {
		for _, other := range p.taken[bucket] {
			if other.Overlaps(box) {
				return false
			}
		}
		return true
	})
}

func (p *placer) take(box geom.Rect) {
	p.buckets(box, func(bucket [2]int) bool {
		p.taken[bucket] = append(p.taken[bucket], box)
		return true
	})
}

// misleads reports whether a number at centre would be nearer to another point than to its own.
func (p *placer) misleads(centre, own geom.Point) bool {
	return !p.buckets(geom.Rect{Min: centre, Max: centre}, func(bucket [2]int) bool {
		return !slices.ContainsFunc(p.dots[bucket], func(other geom.Point) bool {
			return other.Dist(own) > dotRadius*p.Point && other.Dist(centre) < own.Dist(centre)
		})
	})
}

// sides are the ways that a label may lie from its anchor, best first.
var sides = [...]geom.Point{{X: 1, Y: -1}, {X: -1, Y: -1}, {X: 1, Y: 1}, {X: -1, Y: 1}, {Y: -1}, {X: 1}, {X: -1}, {Y: 1}}

func (p *placer) place(l Label, tries *int) (Text, bool) {
	t := Text{Owner: l.Owner, Font: paint.Font{Size: nameSize * p.Point}, Align: paint.Centre, Colour: p.Palette.Muted}
	gaps := []float64{3}
	if l.IsPoint {
		t.Font, t.Colour, gaps = paint.Font{Size: numberSize * p.Point, Bold: true}, p.Palette.Ink, []float64{3.6, 8}
	}
	t.Words = t.Font.Fit(l.Text, 240*p.Point)
	half := geom.Pt(t.Font.Width(t.Words)/2, 0.45*t.Font.Size)
	var best geom.Rect
	least := math.MaxInt
	for _, anchor := range l.Anchors {
		for ring, gap := range gaps {
			for _, side := range sides {
				if least <= 3*ring || !p.window.Contains(anchor) {
					break
				}
				*tries++
				away := gap * p.Point * (1.5 - 0.5*math.Abs(side.X*side.Y))
				centre := anchor.Add(geom.Pt(side.X*(half.X+away), side.Y*(half.Y+away)))
				box := geom.Rect{Min: centre.Sub(half), Max: centre.Add(half)}
				if !p.window.Contains(box.Min) || !p.window.Contains(box.Max) || !p.isFree(box.Grow(p.Point)) {
					continue
				}
				cost := p.inkUnder(box) + 3*ring
				if l.IsPoint && p.misleads(centre, anchor) {
					cost += 20
				}
				if cost < least {
					best, least = box, cost
				}
			}
		}
	}
	if least == math.MaxInt {
		return t, false
	}
	// The margin keeps two numbers side by side from reading as one.
	p.take(geom.Rect{Min: best.Min.Sub(geom.Pt(3*p.Point, 1.5*p.Point)), Max: best.Max.Add(geom.Pt(3*p.Point, 1.5*p.Point))})
	t.At = best.Centre()
	return t, true
}
