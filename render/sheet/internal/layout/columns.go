package layout

import (
	"slices"

	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

// Span is the part of one axis that something covers.
type Span struct{ From, To float64 }

// Union returns the least span that holds both.
func (s Span) Union(other Span) Span {
	return Span{From: min(s.From, other.From), To: max(s.To, other.To)}
}

// Columns cuts a shape into narrow upright strips, which is how both packers see it.
type Columns struct {
	Bounds geom.Rect // of the shape; the first column starts at its left
	Width  float64
	Count  int
}

// Spans returns what some outlines cover in each column, or within a reach to either side of it, measured down from
// the top of the bounds. An empty column has a span that runs backwards, from the bottom to the top.
func (c Columns) Spans(outlines []geom.Polygon, reach float64) []Span {
	height := c.Bounds.Size().Y
	spans := slices.Repeat([]Span{{From: height}}, c.Count)
	columnAt := func(x float64) int { return min(max(int(x/c.Width), 0), c.Count-1) }
	for _, outline := range outlines {
		for i := range outline {
			edge := outline.Edge(i)
			edge = geom.Segment{A: edge.A.Sub(c.Bounds.Min), B: edge.B.Sub(c.Bounds.Min)}
			first, last := columnAt(min(edge.A.X, edge.B.X)-reach), columnAt(max(edge.A.X, edge.B.X)+reach)
			for column := first; column <= last; column++ {
				strip := drawing.RectAt(geom.Pt(float64(column)*c.Width, 0), geom.Pt(c.Width, height))
				if part, ok := drawing.Clip(edge, strip.Grow(reach)); ok {
					covered := Span{From: min(part.A.Y, part.B.Y), To: max(part.A.Y, part.B.Y)}
					spans[column] = spans[column].Union(covered)
				}
			}
		}
	}
	return spans
}
