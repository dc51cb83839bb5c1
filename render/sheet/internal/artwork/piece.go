// Package artwork turns an evaluated draft into drawings: the construction, and
// each piece with its markings. It also words the facts that are repeated on
// the cover and beside the page map.
package artwork

import (
	"cmp"
	"math"
	"slices"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
	"weft/render/sheet/internal/drawing"
)

// nest is one piece in all of its sizes. Its lists have an entry for each size.
type nest struct {
	pieces      []*draft.Piece
	sizes       []*draft.Draft
	sizeNumbers []int
}

// Pieces returns a drawing for each piece, with its sizes nested and its grain upright.
func Pieces(r *draft.Result) []*drawing.Drawing {
	var nests []*nest
	byName := map[string]*nest{}
	for _, size := range r.Sizes {
		for _, piece := range size.Pieces {
			n := byName[piece.Name]
			if n == nil {
				n = &nest{}
				byName[piece.Name] = n
				nests = append(nests, n)
			}
			n.pieces = append(n.pieces, piece)
			n.sizes = append(n.sizes, size)
			n.sizeNumbers = append(n.sizeNumbers, SizeNumber(r, size))
		}
	}
	drawings := make([]*drawing.Drawing, len(nests))
	for i, n := range nests {
		drawings[i] = n.draw(r.Options.Units, len(nests))
	}
	return drawings
}

func (n *nest) draw(units measure.Unit, pieceCount int) *drawing.Drawing {
	d := &drawing.Drawing{}
	for i, piece := range n.pieces {
		addPieceLines(d, piece, n.sizeNumbers[i])
	}
	// Markings that fit in the smallest size lie within the others too.
	smallest := slices.MinFunc(n.pieces, func(a, b *draft.Piece) int {
		return cmp.Compare(math.Abs(a.Seam.Area()), math.Abs(b.Seam.Area()))
	})
	var details []string
	if sizes := SizesText(n.sizes); sizes != "" {
		details = append(details, sizes)
	}
	details = append(details, CutText(smallest), allowanceText(smallest, units))
	addMarkings(d, smallest, details, pieceCount)
	return d
}

// uprightTransform returns the transform that stands a piece's grain upright, by
// the shorter turn. It moves the top of the fold, or else the first point, to
// the origin, which is the point on which the nested sizes are stacked.
func uprightTransform(piece *draft.Piece) func(geom.Point) geom.Point {
	turn := geom.Direction(90 - math.Mod(piece.Grain, 180))
	origin := piece.Seam[0].Turn(turn)
	if i := slices.IndexFunc(piece.Edges, isFold); i >= 0 {
		fold := piece.Edges[i].Path
		origin = fold[0].Turn(turn)
		// Comparing x + y picks the top of an upright fold, and the left of a level one.
		if other := fold[1].Turn(turn); other.X+other.Y < origin.X+origin.Y {
			origin = other
		}
	}
	return func(p geom.Point) geom.Point { return p.Turn(turn).Sub(origin) }
}

func isFold(edge draft.Edge) bool { return edge.Fold }

// addPieceLines draws one size of a piece: its seam line, cutting line, darts and notches.
func addPieceLines(d *drawing.Drawing, piece *draft.Piece, sizeNumber int) {
	upright := uprightTransform(piece)
	owner := func(span source.Span) drawing.Owner {
		return drawing.Owner{Size: sizeNumber, Piece: piece.Name, Span: span}
	}
	const areaTolerance = 1e-6
	hasAllowance := piece.Cut.Area() > math.Abs(piece.Seam.Area())+areaTolerance
	if hasAllowance {
		d.AddStroke(drawing.Stroke{
			Owner:  owner(piece.Span),
			Role:   drawing.SeamRole,
			Path:   drawing.Transform(piece.Seam, upright),
			Closed: true,
			Name:   piece.Name + ", seam line",
			Length: perimeter(piece.Seam),
		})
	}
	cuttingLine := drawing.Transform(piece.Cut, upright)
	d.Outlines = append(d.Outlines, cuttingLine)
	d.AddStroke(drawing.Stroke{
		Owner:  owner(piece.Span),
		Role:   drawing.CutRole,
		Path:   cuttingLine,
		Closed: true,
		Name:   piece.Name + ", cutting line",
		Length: perimeter(cuttingLine),
	})
	for _, edge := range piece.Edges {
		d.AddLine(owner(edge.Span), drawing.HiddenRole, drawing.Transform(edge.Path, upright)...)
	}
	for _, dart := range piece.Darts {
		d.AddStroke(dartStroke(owner(dart.Span), upright(dart.Ends[0]), upright(dart.Apex), upright(dart.Ends[1])))
	}
	for _, notch := range piece.Notches {
		for _, wedge := range notch.Wedges {
			d.AddStroke(drawing.Stroke{
				Owner: owner(notch.Span),
				Role:  drawing.NotchRole,
				Path:  drawing.Transform(wedge[:], upright),
				Name:  "Notch",
			})
		}
	}
}

func perimeter(p geom.Polygon) (length float64) {
	for i := range p {
		length += p.Edge(i).Len()
	}
	return length
}
