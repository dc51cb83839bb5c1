package artwork

import (
	"math"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet/internal/drawing"
)

const (
	largestName  = 2.2 // the size of a piece's name, where there is room
	longestName  = 40  // in its size
	detailShare  = 0.52
	arrowLane    = 1.3 // beside the name, in its size
	foldMarkLane = 2.0
)

// addMarkings writes on a piece: its fold marks, its name and details, and its grain arrow.
func addMarkings(d *drawing.Drawing, piece *draft.Piece, details []string, pieces int) {
	move := upright(piece)
	seam := drawing.Moved(piece.Seam, move)
	bounds := geom.Bounds(seam)
	size := bounds.Size()
	inside := room{outline: drawing.Thinned(seam, size.Len()/200)}
	for i := range inside.outline {
		inside.walls = append(inside.walls, inside.outline.Edge(i))
	}
	for _, dart := range piece.Darts {
		for _, leg := range dart.Legs {
			inside.walls = append(inside.walls, geom.Segment{A: move(dart.Apex), B: move(leg)})
		}
	}
	for _, edge := range piece.Edges {
		if edge.Fold {
			fold := geom.Segment{A: move(edge.Path[0]), B: move(edge.Path[1])}
			inside.walls = append(inside.walls, addFoldMark(d, drawing.Owner{Piece: piece.Name, Span: edge.Span}, fold, min(size.X, size.Y)))
		}
	}

	text := drawing.Caption{Owner: drawing.Owner{Piece: piece.Name, Span: piece.Span}}
	text.Lines = []drawing.CaptionLine{{Text: paint.Font{Size: 1, Bold: true}.Fit(piece.Name, longestName), Size: 1, Bold: true}}
	for _, detail := range details {
		text.Lines = append(text.Lines, drawing.CaptionLine{Text: paint.Font{Size: 1}.Fit(detail, longestName), Size: detailShare, Tone: drawing.MutedTone})
	}
	block := text.Extent()
	if size.X < 14 && size.Y > 2.5*size.X { // a strap or a band is written along its length
		text.Angle, block = -90, geom.Pt(block.Y, block.X)
	}
	block.X += arrowLane
	effort := 9
	if pieces*len(inside.walls) > 20_000 {
		effort = 1
	}
	centre, scale := inside.roomiest(bounds, block, effort)
	scale = min(0.85*scale, largestName)
	for i := range text.Lines {
		text.Lines[i].Size *= scale
	}
	text.At = centre.Add(geom.Pt(scale*arrowLane/2, 0))
	d.Captions = append(d.Captions, text)

	foot := centre.Sub(geom.Pt(scale*(block.X/2-0.35), 0))
	headroom := func(way float64) float64 {
		aside := geom.Pt(0.35*scale, 0)
		return min(inside.headroom(foot.Sub(aside), way), inside.headroom(foot, way), inside.headroom(foot.Add(aside), way))
	}
	up, down := headroom(-1), headroom(1)
	addArrow(d, drawing.Owner{Piece: piece.Name, Span: piece.GrainSpan}, "Grain", min(0.9, 0.6*scale),
		foot.Sub(geom.Pt(0, min(0.7*up, 15))), foot.Add(geom.Pt(0, min(0.7*down, 15))))
}

// addArrow draws a line with a head at each end.
func addArrow(d *drawing.Drawing, by drawing.Owner, name string, head float64, path ...geom.Point) {
	d.AddStroke(drawing.Stroke{Owner: by, Role: drawing.MarkingRole, Path: path, Name: name})
	last := len(path) - 1
	for _, end := range [][2]geom.Point{{path[0], path[1]}, {path[last], path[last-1]}} {
		back := end[1].Sub(end[0]).Unit().Mul(head)
		d.AddLine(by, drawing.MarkingRole, end[0].Add(back.Turn(geom.Direction(22))), end[0], end[0].Add(back.Turn(geom.Direction(-22))))
	}
}

// addFoldMark draws a bracket that points at the fold, and returns the inner edge of its lettering.
func addFoldMark(d *drawing.Drawing, by drawing.Owner, fold geom.Segment, breadth float64) geom.Segment {
	line := fold.Line()
	lane := min(foldMarkLane, breadth/5, fold.Len()/5)
	inwards := line.Heading.Perp().Mul(lane)
	half := min(max(fold.Len()*0.3, min(fold.Len()*0.42, 4)), 14)
	from, to := line.At(fold.Len()/2-half), line.At(fold.Len()/2+half)
	addArrow(d, by, "Fold", 0.35*lane, from.Add(inwards.Mul(0.05)), from.Add(inwards), to.Add(inwards), to.Add(inwards.Mul(0.05)))
	d.Captions = append(d.Captions, drawing.Caption{
		Owner: by, At: from.Lerp(to, 0.5).Add(inwards.Mul(0.52)), Minimal: true,
		Angle: math.Mod(line.Heading.Angle()+90.001, 180) - 90.001, // never upside down
		Lines: []drawing.CaptionLine{{Text: "Place on fold", Size: min(0.52*lane, 0.25*half), Tone: drawing.MutedTone}},
	})
	return geom.Segment{A: from.Add(inwards.Mul(1.1)), B: to.Add(inwards.Mul(1.1))}
}
