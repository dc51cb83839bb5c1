package artwork

import (
	"math"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet/internal/drawing"
)

// largestNameSize is the font size of a piece's name where there is room, in centimetres.
const largestNameSize = 2.2

// A piece's caption is laid out with its name at a font size of 1, and then
// scaled to fit. These lengths are from before the scaling.
const (
	widestCaption  = 40
	detailFontSize = 0.52
	grainLaneWidth = 1.3  // the strip to the left of the text that holds the grain arrow
	grainInset     = 0.35 // from the left of that strip to the arrow
)

// addMarkings draws a piece's fold marks, its name and details, and its grain
// arrow. The text and the arrow go side by side in the largest clear space.
func addMarkings(d *drawing.Drawing, piece *draft.Piece, details []string, pieceCount int) {
	upright := uprightTransform(piece)
	inside := newInterior(piece, upright)
	size := inside.bounds.Size()
	for _, edge := range piece.Edges {
		if edge.Fold {
			owner := drawing.Owner{Piece: piece.Name, Span: edge.Span}
			fold := geom.Segment{A: upright(edge.Path[0]), B: upright(edge.Path[1])}
			innerEdge := addFoldMark(d, owner, fold, min(size.X, size.Y))
			inside.obstacles = append(inside.obstacles, innerEdge)
		}
	}

	caption := newCaption(piece, details)
	block := caption.Extent()
	if isStrap(size) {
		caption.Angle = -90
		block = geom.Pt(block.Y, block.X)
	}
	block.X += grainLaneWidth

	const fill = 0.85 // of the clear space, which leaves a border round the text
	centre, scale := inside.bestPlace(block, searchSteps(pieceCount*len(inside.obstacles)))
	scale = min(fill*scale, largestNameSize)
	for i := range caption.Lines {
		caption.Lines[i].Size *= scale
	}
	caption.At = centre.Add(geom.Pt(scale*grainLaneWidth/2, 0))
	d.Captions = append(d.Captions, caption)

	besideText := centre.Sub(geom.Pt(scale*(block.X/2-grainInset), 0))
	addGrainArrow(d, drawing.Owner{Piece: piece.Name, Span: piece.GrainSpan}, inside, besideText, scale)
}

// isStrap reports whether a piece of this size is so narrow that its text should run along it.
func isStrap(size geom.Point) bool {
	const widest, leastAspect = 14, 2.5
	return size.X < widest && size.Y > leastAspect*size.X
}

// searchSteps returns how finely to search for a caption's place. It gives up
// the search in a draft so large that it would slow down typing.
func searchSteps(allObstacles int) int {
	const usualSteps, maxObstacles = 9, 20_000
	if allObstacles > maxObstacles {
		return 1
	}
	return usualSteps
}

func newCaption(piece *draft.Piece, details []string) drawing.Caption {
	name := paint.Font{Size: 1, Bold: true}.Fit(piece.Name, widestCaption)
	lines := []drawing.CaptionLine{{Text: name, Size: 1, Bold: true}}
	for _, detail := range details {
		lines = append(lines, drawing.CaptionLine{
			Text: paint.Font{Size: 1}.Fit(detail, widestCaption),
			Size: detailFontSize,
			Tone: drawing.MutedTone,
		})
	}
	return drawing.Caption{Owner: drawing.Owner{Piece: piece.Name, Span: piece.Span}, Lines: lines}
}

// addGrainArrow draws an upright arrow through a point, most of the way to the obstacles above and below.
func addGrainArrow(d *drawing.Drawing, owner drawing.Owner, inside interior, through geom.Point, scale float64) {
	const (
		reach       = 0.7 // of the way to an obstacle
		longestHalf = 15
		largestHead = 0.9
	)
	// The heads need room too, so the distance is also measured on each side of the shaft.
	aside := geom.Pt(grainInset*scale, 0)
	halfLength := func(way verticalWay) float64 {
		distance := min(
			inside.distanceToObstacle(through.Sub(aside), way),
			inside.distanceToObstacle(through, way),
			inside.distanceToObstacle(through.Add(aside), way),
		)
		return min(reach*distance, longestHalf)
	}
	top := through.Sub(geom.Pt(0, halfLength(upwards)))
	bottom := through.Add(geom.Pt(0, halfLength(downwards)))
	addArrow(d, owner, "Grain", min(largestHead, 0.6*scale), top, bottom)
}

// addArrow draws a line with a head at each end.
func addArrow(d *drawing.Drawing, owner drawing.Owner, name string, headLength float64, path ...geom.Point) {
	const barbAngle = 22
	addHead := func(tip, previous geom.Point) {
		back := previous.Sub(tip).Unit().Mul(headLength)
		barb := tip.Add(back.Turn(geom.Direction(barbAngle)))
		otherBarb := tip.Add(back.Turn(geom.Direction(-barbAngle)))
		d.AddLine(owner, drawing.MarkingRole, barb, tip, otherBarb)
	}
	d.AddStroke(drawing.Stroke{Owner: owner, Role: drawing.MarkingRole, Path: path, Name: name})
	addHead(path[0], path[1])
	addHead(path[len(path)-1], path[len(path)-2])
}

// addFoldMark draws a bracket whose ends point at the fold, with "Place on fold"
// inside it. It returns a segment just beyond the bracket, for other text to keep off.
func addFoldMark(d *drawing.Drawing, owner drawing.Owner, fold geom.Segment, pieceBreadth float64) geom.Segment {
	const deepest, longestHalf = 2.0, 14
	line, length := fold.Line(), fold.Len()
	depth := min(deepest, pieceBreadth/5, length/5)
	// The bracket spans 60% of the fold. On a short fold it spans up to 84%, to hold its text.
	half := min(max(length*0.3, min(length*0.42, 4)), longestHalf)
	from, to := line.At(length/2-half), line.At(length/2+half)
	inwards := line.Heading.Perp().Mul(depth)
	inset := func(p geom.Point, depths float64) geom.Point { return p.Add(inwards.Mul(depths)) }

	addArrow(d, owner, "Fold", 0.35*depth, inset(from, 0.05), inset(from, 1), inset(to, 1), inset(to, 0.05))
	words := drawing.CaptionLine{Text: "Place on fold", Size: min(0.52*depth, 0.25*half), Tone: drawing.MutedTone}
	d.Captions = append(d.Captions, drawing.Caption{
		Owner: owner,
		At:    inset(from.Lerp(to, 0.5), 0.52),
		Angle: readableAngle(line.Heading.Angle()),
		Lines: []drawing.CaptionLine{words},
		Minor: true,
	})
	return geom.Segment{A: inset(from, 1.1), B: inset(to, 1.1)}
}

// readableAngle reverses a direction in which text would be upside down.
func readableAngle(degrees float64) float64 {
	// Just over a right angle, so that rounding cannot flip the text on an upright fold.
	const limit = 90.001
	return math.Mod(degrees+limit, 180) - limit
}
