package sheet

import (
	"cmp"
	"fmt"
	"math"
	"strconv"

	"weft/engine/draft"
	"weft/engine/geom"
)

// overhang is how far squaring lines run past the rest of the construction.
const overhang = 1.5

// drawConstruction draws the points and lines. Of the other nested sizes it
// draws only enough to compare with the main one.
func drawConstruction(r *draft.Result) *drawing {
	d := &drawing{}
	for i, size := range r.Sizes {
		switch {
		case size == r.Main:
		case len(size.Pieces) == 0:
			addLines(d, size, i+1)
		default:
			for _, piece := range size.Pieces {
				d.stroke(stroke{owner: owner{size: i + 1, span: piece.Span}, role: curveRole, path: piece.Seam, closed: true, name: piece.Name + ", size " + size.Size})
			}
		}
	}
	main := sizeNumber(r, r.Main)
	for _, piece := range r.Main.Pieces {
		addTint(d, piece, main)
	}
	addLines(d, r.Main, main)
	for _, point := range r.Main.Points {
		by := owner{size: main, span: point.Span}
		d.include(geom.Rect{Min: point.At, Max: point.At})
		d.dots = append(d.dots, dot{by, point.At, point.ID})
		d.labels = append(d.labels, label{by, strconv.Itoa(point.ID), []geom.Point{point.At}, true})
	}
	d.bounds = d.bounds.Grow(overhang)
	addNames(d, r.Main, main)
	addGuides(d, r.Main, main)
	return d
}

func addLines(d *drawing, size *draft.Draft, number int) {
	for _, line := range size.Lines {
		s := stroke{owner: owner{size: number, span: line.Span}, path: []geom.Point{line.A, line.B}, length: line.Len()}
		if s.name = cmp.Or(line.Name, fmt.Sprintf("%d to %d", line.From, line.To)); line.Dashed {
			s.role = dashedRole
		}
		d.stroke(s)
	}
	for _, curve := range size.Curves {
		d.stroke(stroke{owner: owner{size: number, span: curve.Span}, role: curveRole, path: curve.Path, name: curve.Name, length: curve.Length})
	}
}

func addTint(d *drawing, piece *draft.Piece, number int) {
	d.stroke(stroke{owner: owner{size: number, span: piece.Span}, role: tintRole, path: piece.Seam, closed: true, name: piece.Name})
	for _, edge := range piece.Edges {
		d.line(owner{size: number, span: edge.Span}, edgeRole, edge.Path...)
	}
	for _, dart := range piece.Darts {
		d.stroke(dartStroke(owner{size: number, span: dart.Span}, dart.Legs[0], dart.Apex, dart.Legs[1]))
	}
	for _, notch := range piece.Notches {
		d.line(owner{size: number, span: notch.Span}, edgeRole, notch.At, notch.Wedges[0][0].Lerp(notch.Wedges[len(notch.Wedges)-1][2], 0.5))
	}
}

func dartStroke(by owner, leg, apex, otherLeg geom.Point) stroke {
	return stroke{owner: by, role: dartRole, path: []geom.Point{leg, apex, otherLeg}, name: "Dart"}
}

// nameShares are the places along a line at which its name may stand.
var nameShares = [...]float64{0.5, 0.35, 0.65, 0.2, 0.8}

func addNames(d *drawing, size *draft.Draft, number int) {
	name := func(by owner, text string, at func(share float64) geom.Point) {
		l := label{owner: by, text: text}
		for _, share := range nameShares {
			l.anchors = append(l.anchors, at(share))
		}
		d.labels = append(d.labels, l)
	}
	for _, curve := range size.Curves {
		name(owner{size: number, span: curve.Span}, curve.Name, func(share float64) geom.Point {
			whole, part := math.Modf(share * float64(len(curve.Path)-1))
			return curve.Path[int(whole)].Lerp(curve.Path[int(whole)+1], part)
		})
	}
	for _, line := range size.Lines {
		if line.Name != "" {
			name(owner{size: number, span: line.Span}, line.Name, func(share float64) geom.Point { return line.A.Lerp(line.B, share) })
		}
	}
}

func addGuides(d *drawing, size *draft.Draft, number int) {
	bounds := d.bounds
	for _, guide := range size.ExtLines {
		from, to, _ := guide.Within(bounds, math.Inf(-1), math.Inf(1))
		by := owner{size: number, span: guide.Span}
		name := cmp.Or(guide.Name, fmt.Sprintf("Squared from %d", guide.Through))
		d.stroke(stroke{owner: by, role: guideRole, path: []geom.Point{guide.At(from), guide.At(to)}, name: name})
		if guide.Name == "" {
			continue
		}
		far := to
		if -from > to {
			far = from
		}
		l := label{owner: by, text: guide.Name}
		for _, share := range [...]float64{0.15, 0.25, 0.35, 0.5, 0.7, 0.9} {
			l.anchors = append(l.anchors, guide.At(far*share))
		}
		d.labels = append(d.labels, l)
	}
}
