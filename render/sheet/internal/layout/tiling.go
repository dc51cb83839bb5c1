package layout

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strconv"

	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

const (
	MaxPages = 500
	// maxPrintedParts bounds the straight parts of lines on all pages together, and so a PDF's size.
	maxPrintedParts = 2_000_000
)

var (
	ErrTooManyPages = errors.New("the pattern needs more than the limit of 500 pages; choose larger paper, or look for a slip in a length")
	errTooIntricate = errors.New("the pattern has more than the limit of 2 million lines on its pages; nest fewer sizes, or split it")
)

// Tile is a place in the grid of pages, from 0.
type Tile struct{ Row, Column int }

// RowName counts A to Z, and then AA.
func (t Tile) RowName() string {
	name := ""
	for n := t.Row + 1; n > 0; n = (n - 1) / 26 {
		name = string(rune('A'+(n-1)%26)) + name
	}
	return name
}

func (t Tile) Name() string { return t.RowName() + strconv.Itoa(t.Column+1) }

func (t Tile) Neighbours() [4]Tile {
	return [4]Tile{{Row: t.Row - 1, Column: t.Column}, {Row: t.Row, Column: t.Column + 1}, {Row: t.Row + 1, Column: t.Column}, {Row: t.Row, Column: t.Column - 1}}
}

// Tiling is the pages that a drawing needs. Its origin is the corner of the first tile.
type Tiling struct {
	Step geom.Point // from one trim line to the next
	Used map[Tile]bool
}

func (g Tiling) Frame(t Tile) geom.Rect {
	return drawing.RectAt(geom.Pt(float64(t.Column)*g.Step.X, float64(t.Row)*g.Step.Y), g.Step)
}

func (g Tiling) tileAt(p geom.Point) Tile {
	return Tile{Row: max(int(p.Y/g.Step.Y), 0), Column: max(int(p.X/g.Step.X), 0)}
}

// Tiles lists the pages in reading order.
func (g Tiling) Tiles() []Tile {
	return slices.SortedFunc(maps.Keys(g.Used), func(a, b Tile) int { return cmp.Or(a.Row-b.Row, a.Column-b.Column) })
}

func (g Tiling) Bounds() (all geom.Rect) {
	for t := range g.Used {
		all = all.Union(g.Frame(t))
	}
	return all
}

// NewTiling finds the tiles that have something on them.
func NewTiling(d *drawing.Drawing, lettering []drawing.Text, step geom.Point) (Tiling, error) {
	g := Tiling{Step: step, Used: map[Tile]bool{}}
	claim := func(box geom.Rect) int {
		first, last := g.tileAt(box.Min), g.tileAt(box.Max.Sub(geom.Pt(1e-9, 1e-9)))
		for row := first.Row; row <= last.Row && len(g.Used) <= MaxPages; row++ {
			for column := first.Column; column <= last.Column; column++ {
				g.Used[Tile{Row: row, Column: column}] = true
			}
		}
		return last.Row - first.Row + 1
	}
	parts := 0
	for i := range d.Strokes {
		line := &d.Strokes[i]
		if line.Role == drawing.EdgeRole {
			continue
		}
		for segment := range line.Segments {
			from, to := g.tileAt(segment.A).Column, g.tileAt(segment.B).Column
			for column := min(from, to); column <= max(from, to); column++ {
				strip := geom.Rect{Min: geom.Pt(float64(column)*step.X, 0), Max: geom.Pt(float64(column+1)*step.X, d.Bounds.Max.Y+1)}
				if part, ok := drawing.Clip(segment, strip); ok {
					x := strip.Centre().X
					parts += claim(geom.Rect{Min: geom.Pt(x, min(part.A.Y, part.B.Y)), Max: geom.Pt(x, max(part.A.Y, part.B.Y)+2e-9)})
				}
			}
			switch {
			case len(g.Used) > MaxPages:
				return g, ErrTooManyPages
			case parts > maxPrintedParts:
				return g, errTooIntricate
			}
		}
	}
	for _, spot := range d.Dots {
		claim(geom.Rect{Min: spot.At, Max: spot.At}.Grow(0.1))
	}
	for _, t := range lettering {
		claim(t.Box())
	}
	g.joinIslands()
	return g, nil
}

// joinIslands adds the blank tiles without which a tile in the middle of a
// large piece would have no neighbour to be taped to.
func (g Tiling) joinIslands() {
	joined := map[Tile]bool{}
	var flood func(Tile)
	flood = func(t Tile) {
		if g.Used[t] && !joined[t] {
			joined[t] = true
			for _, next := range t.Neighbours() {
				flood(next)
			}
		}
	}
	for _, t := range g.Tiles() {
		if joined[t] {
			continue
		}
		// Tiles come in reading order, so whatever surrounds this one is joined already.
		for column := t.Column - 1; column >= 0; column-- {
			if joined[Tile{Row: t.Row, Column: column}] {
				for column++; column < t.Column; column++ {
					g.Used[Tile{Row: t.Row, Column: column}] = true
					joined[Tile{Row: t.Row, Column: column}] = true
				}
				break
			}
		}
		flood(t)
	}
}
