package artwork

import (
	"cmp"
	"fmt"
	"math"
	"strconv"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

// overhang is how far squaring lines run past the rest of the construction.
const overhang = 1.5

// DrawConstruction draws the points and lines. Of the other nested sizes it
// draws only enough to compare with the main one.
func DrawConstruction(r *draft.Result) *drawing.Drawing {
	d := &drawing.Drawing{}
	for i, size := range r.Sizes {
		switch {
		case size == r.Main:
		case len(size.Pieces) == 0:
			addLines(d, size, i+1)
		default:
			for _, piece := range size.Pieces {
				d.AddStroke(drawing.Stroke{Owner: drawing.Owner{Size: i + 1, Span: piece.Span}, Role: drawing.CurveRole, Path: piece.Seam, Closed: true, Name: piece.Name + ", size " + size.Size})
			}
		}
	}
	main := SizeNumber(r, r.Main)
	for _, piece := range r.Main.Pieces {
		addTint(d, piece, main)
	}
	addLines(d, r.Main, main)
	for _, point := range r.Main.Points {
		by := drawing.Owner{Size: main, Span: point.Span}
		d.Include(geom.Rect{Min: point.At, Max: point.At})
		d.Dots = append(d.Dots, drawing.Dot{Owner: by, At: point.At, Id: point.ID})
		d.Labels = append(d.Labels, drawing.Label{Owner: by, Text: strconv.Itoa(point.ID), Anchors: []geom.Point{point.At}, IsPoint: true})
	}
	d.Bounds = d.Bounds.Grow(overhang)
	addNames(d, r.Main, main)
	addGuides(d, r.Main, main)
	return d
}

func addLines(d *drawing.Drawing, size *draft.Draft, number int) {
	for _, line := range size.Lines {
		s := drawing.Stroke{Owner: drawing.Owner{Size: number, Span: line.Span}, Path: []geom.Point{line.A, line.B}, Length: line.Len()}
		if s.Name = cmp.Or(line.Name, fmt.Sprintf("%d to %d", line.From, line.To)); line.Dashed {
			s.Role = drawing.DashedRole
		}
		d.AddStroke(s)
	}
	for _, curve := range size.Curves {
		d.AddStroke(drawing.Stroke{Owner: drawing.Owner{Size: number, Span: curve.Span}, Role: drawing.CurveRole, Path: curve.Path, Name: curve.Name, Length: curve.Length})
	}
}

func addTint(d *drawing.Drawing, piece *draft.Piece, number int) {
	d.AddStroke(drawing.Stroke{Owner: drawing.Owner{Size: number, Span: piece.Span}, Role: drawing.TintRole, Path: piece.Seam, Closed: true, Name: piece.Name})
	for _, edge := range piece.Edges {
		d.AddLine(drawing.Owner{Size: number, Span: edge.Span}, drawing.EdgeRole, edge.Path...)
	}
	for _, dart := range piece.Darts {
		d.AddStroke(dartStroke(drawing.Owner{Size: number, Span: dart.Span}, dart.Legs[0], dart.Apex, dart.Legs[1]))
	}
	for _, notch := range piece.Notches {
		d.AddLine(drawing.Owner{Size: number, Span: notch.Span}, drawing.EdgeRole, notch.At, notch.Wedges[0][0].Lerp(notch.Wedges[len(notch.Wedges)-1][2], 0.5))
	}
}

func dartStroke(by drawing.Owner, leg, apex, otherLeg geom.Point) drawing.Stroke {
	return drawing.Stroke{Owner: by, Role: drawing.DartRole, Path: []geom.Point{leg, apex, otherLeg}, Name: "Dart"}
}

// nameShares are the places along a line at which its name may stand.
var nameShares = [...]float64{0.5, 0.35, 0.65, 0.2, 0.8}

func addNames(d *drawing.Drawing, size *draft.Draft, number int) {
	name := func(by drawing.Owner, text string, at func(share float64) geom.Point) {
		l := drawing.Label{Owner: by, Text: text}
		for _, share := range nameShares {
			l.Anchors = append(l.Anchors, at(share))
		}
		d.Labels = append(d.Labels, l)
	}
	for _, curve := range size.Curves {
		name(drawing.Owner{Size: number, Span: curve.Span}, curve.Name, func(share float64) geom.Point {
			whole, part := math.Modf(share * float64(len(curve.Path)-1))
			return curve.Path[int(whole)].Lerp(curve.Path[int(whole)+1], part)
		})
	}
	for _, line := range size.Lines {
		if line.Name != "" {
			name(drawing.Owner{Size: number, Span: line.Span}, line.Name, func(share float64) geom.Point { return line.A.Lerp(line.B, share) })
		}
	}
}

func addGuides(d *drawing.Drawing, size *draft.Draft, number int) {
	bounds := d.Bounds
	for _, guide := range size.ExtLines {
		from, to, _ := guide.Within(bounds, math.Inf(-1), math.Inf(1))
		by := drawing.Owner{Size: number, Span: guide.Span}
		name := cmp.Or(guide.Name, fmt.Sprintf("Squared from %d", guide.Through))
		d.AddStroke(drawing.Stroke{Owner: by, Role: drawing.GuideRole, Path: []geom.Point{guide.At(from), guide.At(to)}, Name: name})
		if guide.Name == "" {
			continue
		}
		far := to
		if -from > to {
			far = from
		}
		l := drawing.Label{Owner: by, Text: guide.Name}
		for _, share := range [...]float64{0.15, 0.25, 0.35, 0.5, 0.7, 0.9} {
			l.Anchors = append(l.Anchors, guide.At(far*share))
		}
		d.Labels = append(d.Labels, l)
	}
}
