// Package artwork turns an evaluated draft into drawings: the construction, and
// each piece with its markings. It also words the facts that are repeated on
// the cover and beside the page map.
package artwork

import (
	"math"
	"slices"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

// nest is one piece in each of its sizes.
type nest struct {
	pieces  []*draft.Piece
	numbers []int // of their sizes, for owner
	sizes   []*draft.Draft
}

// DrawPieces draws each piece on its own, with its grain upright.
func DrawPieces(r *draft.Result) []*drawing.Drawing {
	var nests []*nest
	byName := map[string]*nest{}
	for _, size := range r.Sizes {
		for _, piece := range size.Pieces {
			n := byName[piece.Name]
			if n == nil {
				n = &nest{}
				byName[piece.Name], nests = n, append(nests, n)
			}
			n.pieces, n.numbers, n.sizes = append(n.pieces, piece), append(n.numbers, SizeNumber(r, size)), append(n.sizes, size)
		}
	}
	figures := make([]*drawing.Drawing, len(nests))
	for i, n := range nests {
		figures[i] = n.draw(r.Options, len(nests))
	}
	return figures
}

func (n *nest) draw(options draft.Options, pieces int) *drawing.Drawing {
	d := &drawing.Drawing{}
	for i, piece := range n.pieces {
		addPiece(d, piece, n.numbers[i])
	}
	// What is written in the smallest size lies within the others too.
	smallest := slices.MinFunc(n.pieces, func(a, b *draft.Piece) int {
		return int(math.Copysign(1, math.Abs(a.Seam.Area())-math.Abs(b.Seam.Area())))
	})
	addMarkings(d, smallest, n.details(smallest, options), pieces)
	return d
}

// upright returns the move that stands a piece's grain upright, by the shorter
// turn. It stacks the sizes on the top of the fold, or else on the first point.
func upright(piece *draft.Piece) func(geom.Point) geom.Point {
	turn := geom.Direction(90 - math.Mod(piece.Grain, 180))
	anchor := piece.Seam[0].Turn(turn)
	if i := slices.IndexFunc(piece.Edges, func(e draft.Edge) bool { return e.Fold }); i >= 0 {
		a, b := piece.Edges[i].Path[0].Turn(turn), piece.Edges[i].Path[1].Turn(turn)
		if anchor = a; b.X+b.Y < a.X+a.Y {
			anchor = b
		}
	}
	return func(p geom.Point) geom.Point { return p.Turn(turn).Sub(anchor) }
}

func addPiece(d *drawing.Drawing, piece *draft.Piece, size int) {
	move := upright(piece)
	by := drawing.Owner{Size: size, Piece: piece.Name, Span: piece.Span}
	cut := drawing.Moved(piece.Cut, move)
	d.Outlines = append(d.Outlines, cut)
	if piece.Cut.Area() > math.Abs(piece.Seam.Area())+1e-6 {
		d.AddStroke(drawing.Stroke{Owner: by, Role: drawing.SeamRole, Path: drawing.Moved(piece.Seam, move), Closed: true, Name: piece.Name + ", seam line", Length: perimeter(piece.Seam)})
	}
	d.AddStroke(drawing.Stroke{Owner: by, Role: drawing.CutRole, Path: cut, Closed: true, Name: piece.Name + ", cutting line", Length: perimeter(cut)})
	for _, edge := range piece.Edges {
		by.Span = edge.Span
		d.AddLine(by, drawing.EdgeRole, drawing.Moved(edge.Path, move)...)
	}
	for _, dart := range piece.Darts {
		by.Span = dart.Span
		d.AddStroke(dartStroke(by, move(dart.Ends[0]), move(dart.Apex), move(dart.Ends[1])))
	}
	for _, notch := range piece.Notches {
		by.Span = notch.Span
		for _, wedge := range notch.Wedges {
			d.AddStroke(drawing.Stroke{Owner: by, Role: drawing.NotchRole, Path: drawing.Moved(wedge[:], move), Name: "Notch"})
		}
	}
}

func perimeter(p geom.Polygon) (length float64) {
	for i := range p {
		length += p.Edge(i).Len()
	}
	return length
}

// details returns the lines below a piece's name.
func (n *nest) details(piece *draft.Piece, options draft.Options) []string {
	var lines []string
	if sizes := SizesText(n.sizes); sizes != "" {
		lines = append(lines, sizes)
	}
	allowance := "Allowance " + options.Units.Format(piece.Allowance)
	switch varies := slices.ContainsFunc(piece.Edges, func(e draft.Edge) bool { return !e.Fold && e.Allowance != piece.Allowance }); {
	case varies:
		allowance = "Allowances included"
	case piece.Allowance == 0:
		allowance = "No allowance"
	}
	return append(lines, CutText(piece), allowance)
}
