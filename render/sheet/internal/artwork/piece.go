// Package artwork turns an evaluated draft into drawings: the construction, and
// each piece with its labels. It also words the facts that are repeated on
// the cover and beside the page map.
package artwork

import (
	"math"
	"slices"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
	"weft/render/sheet/internal/drawing"
)

// nest is one piece in all of its sizes.
type nest struct {
	layers []layer
	// smallest is the layer that the labels are fitted in, since they then lie within the others too.
	smallest   layer
	units      measure.Unit
	pieceCount int       // in the whole draft
	tag        geom.Rect // the place beside the piece for a title that it is too small to hold; otherwise empty
}

// layer is one size of a piece.
type layer struct {
	*draft.Piece
	size       *draft.Draft
	sizeNumber int
	upright    func(geom.Point) geom.Point
}

// Pieces returns a figure for each piece, with its sizes nested and its grain upright.
func Pieces(r *draft.Result) []Figure {
	var nests []*nest
	byName := map[string]*nest{}
	for _, size := range r.Sizes {
		for _, piece := range size.Pieces {
			l := layer{Piece: piece, size: size, sizeNumber: SizeNumber(r, size), upright: Upright(piece)}
			n := byName[piece.Name]
			if n == nil {
				n = &nest{smallest: l, units: r.Options.Units}
				byName[piece.Name] = n
				nests = append(nests, n)
			}
			n.layers = append(n.layers, l)
			if math.Abs(piece.Seam.Area()) < math.Abs(n.smallest.Seam.Area()) {
				n.smallest = l
			}
		}
	}
	figures := make([]Figure, len(nests))
	for i, n := range nests {
		n.pieceCount = len(nests)
		d := &drawing.Drawing{}
		for _, l := range n.layers {
			l.addLines(d)
		}
		n.addTagIfNeeded(d)
		figures[i] = Figure{Drawing: d, nest: n}
	}
	return figures
}

// Upright returns the transform that stands a piece's grain upright, by the
// shorter turn. It moves the top of the fold, or else the first point, to the
// origin, which is the point on which the nested sizes are stacked.
func Upright(piece *draft.Piece) func(geom.Point) geom.Point {
	turn := geom.Direction(90 - math.Mod(piece.Grain, 180))
	origin := piece.Seam[0].Turn(turn)
	if folds := Folds(piece); len(folds) > 0 {
		fold := folds[0].Path
		origin = fold[0].Turn(turn)
		// Comparing x + y picks the top of an upright fold, and the left of a level one.
		if other := fold[1].Turn(turn); other.X+other.Y < origin.X+origin.Y {
			origin = other
		}
	}
	return func(p geom.Point) geom.Point { return p.Turn(turn).Sub(origin) }
}

// Folds returns the edges of a piece that lie on a fold.
func Folds(piece *draft.Piece) []draft.Edge {
	return slices.DeleteFunc(slices.Clone(piece.Edges), func(edge draft.Edge) bool { return !edge.Fold })
}

// HasAllowance reports whether a piece's seam line is apart from its cutting line anywhere.
func HasAllowance(piece *draft.Piece) bool {
	const tolerance = 1e-6
	return math.Abs(piece.Cut.Area()) > math.Abs(piece.Seam.Area())+tolerance
}

func (l layer) owner(span source.Span) drawing.Owner {
	return drawing.Owner{Size: l.sizeNumber, Piece: l.Name, Span: span}
}

// addLines draws the seam line, cutting line, darts, notches and marks.
func (l layer) addLines(d *drawing.Drawing) {
	if HasAllowance(l.Piece) {
		d.AddStroke(l.outline(drawing.SeamRole, l.Seam, "seam line"))
	}
	cuttingLine := l.outline(drawing.CutRole, l.Cut, "cutting line")
	d.Outlines = append(d.Outlines, cuttingLine.Path)
	d.AddStroke(cuttingLine)
	for _, edge := range l.Edges {
		d.AddLine(l.owner(edge.Span), drawing.HiddenRole, drawing.Transform(edge.Path, l.upright)...)
	}
	for _, dart := range l.Darts {
		path := drawing.Transform(DartPath(dart), l.upright)
		d.AddStroke(dartStroke(l.owner(dart.Span), dart, path))
		if dart.InsideOut { // its apex may be outside the piece
			d.Outlines = append(d.Outlines, path)
		}
	}
	for _, notch := range l.Notches {
		for _, wedge := range notch.Wedges {
			d.AddStroke(drawing.Stroke{
				Owner: l.owner(notch.Span),
				Role:  drawing.NotchRole,
				Path:  drawing.Transform(wedge[:], l.upright),
				Name:  "Notch",
			})
		}
	}
	for _, mark := range l.Marks {
		mark.Path = drawing.Transform(mark.Path, l.upright)
		addMark(d, l.owner(mark.Span), mark)
	}
}

func (l layer) outline(role drawing.Role, path geom.Polygon, name string) drawing.Stroke {
	return drawing.Stroke{
		Owner:  l.owner(l.Span),
		Role:   role,
		Path:   drawing.Transform(path, l.upright),
		Closed: true,
		Name:   l.Name + ", " + name,
		Length: perimeter(path),
	}
}

// DartPath returns a dart as it prints, out to the cutting line. The legs of one that is inside
// out stop at the seam line, since they may run on across the whole piece.
func DartPath(dart draft.Dart) []geom.Point {
	if dart.InsideOut {
		return []geom.Point{dart.Legs[0], dart.Apex, dart.Legs[1]}
	}
	return []geom.Point{dart.Ends[0], dart.Apex, dart.Ends[1]}
}

func dartStroke(owner drawing.Owner, dart draft.Dart, path []geom.Point) drawing.Stroke {
	if dart.InsideOut {
		return drawing.Stroke{Owner: owner, Role: drawing.FaultRole, Path: path, Name: "Dart, inside out"}
	}
	return drawing.Stroke{Owner: owner, Role: drawing.DartRole, Path: path, Name: "Dart"}
}

func perimeter(p geom.Polygon) float64 { return geom.Path(p).Length() + p[0].Dist(p[len(p)-1]) }
