package device

import (
	"cmp"
	"slices"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/room"
)

func (w *aamaWriter) block(p sizedPiece) {
	name := w.encodeText(w.taken.take(w.ownedName(p.Name, p.size)))
	w.blocks = append(w.blocks, name)
	w.entity("BLOCK", boundaryLayer, geom.Point{})
	w.groups("2", name, "70", "0")

	notches := notchesOf(p)
	boundary := geom.Polygon(drawing.Transform(p.Cut, p.move))
	w.path(boundaryLayer, dxfClosed, withVertices(boundary, notches), notches...)
	if artwork.HasAllowance(p.Piece) {
		w.path(sewLayer, dxfClosed, drawing.Transform(p.Seam, p.move))
	}
	for _, n := range notches {
		// The z of a notch is its depth, its thickness (39) is its width, and its angle (50) points into the piece.
		w.groups("0", "POINT", "8", notchLayer, "10", mm(n.mouth.X), "20", mm(-n.mouth.Y), "30", mm(n.inwards.Len()))
		w.groups("39", mm(n.width), "50", source.FormatNumber(geom.WrapDegrees(-n.inwards.Angle()), 2))
	}
	// A piece has one mirror line at most.
	if folds := artwork.Folds(p.Piece); len(folds) > 0 {
		w.line(mirrorLayer, p.move(folds[0].Path[0]), p.move(folds[0].Path[1]))
	}
	middle, half := grainLineIn(boundary)
	w.line(grainLayer, middle.Sub(half), middle.Add(half))
	w.insides(p)

	facts := pieceFacts(p)
	notes := slices.Concat(artwork.CutTexts(p.Piece), []string{artwork.AllowanceText(p.Piece, w.units)}, p.Labels)
	w.texts(boundaryLayer, middle.Sub(geom.Pt(half.X, 1.6*textHeight*float64(len(facts)))), facts)
	w.texts(annotationLayer, middle.Add(geom.Pt(-half.X, 2*textHeight)), notes)
	for _, label := range artwork.EdgeLabels(p.Piece, w.units) {
		w.texts(annotationLayer, p.move(label.At), []string{label.Text})
	}
	w.groups("0", "ENDBLK", "8", boundaryLayer)
}

// grainLineIn returns the middle of a level line inside a boundary, and the vector from there to its end.
func grainLineIn(boundary geom.Polygon) (middle, half geom.Point) {
	const steps, share = 7, 0.35
	inside := room.New(boundary)
	size := inside.Bounds.Size()
	block := geom.Pt(size.X, size.Y/2)
	middle, scale := inside.Largest(room.Search{Size: block, Ample: 1, Steps: steps})
	return middle, geom.Pt(share*size.X*cmp.Or(scale, 1), 0)
}

// insides writes darts and marks. A mark that is a single point, such as a button, is a hole to drill.
func (w *aamaWriter) insides(p sizedPiece) {
	for _, dart := range p.Darts {
		w.path(internalLayer, dxfOpen, drawing.Transform(artwork.DartPath(dart), p.move))
	}
	for _, mark := range p.Marks {
		path := drawing.Transform(mark.Path, p.move)
		if len(path) == 0 {
			continue
		}
		if len(path) == 1 {
			w.entity("POINT", drillLayer, path[0])
		} else {
			w.path(internalLayer, dxfOpen, path)
		}
		if mark.Label != "" {
			w.texts(annotationLayer, path[0], []string{mark.Label})
		}
	}
}

func (w *aamaWriter) line(layer string, from, to geom.Point) {
	w.entity("LINE", layer, from)
	w.groups("11", mm(to.X), "21", mm(-to.Y), "31", "0")
}

// path writes a polyline, and says of each of its points whether the line turns there or curves through
// it. Curves are thinned out to as few points as a cutter would digitise, but keep those of any notches.
func (w *aamaWriter) path(layer, flags string, path []geom.Point, notches ...aamaNotch) {
	const tolerance = 0.01 // centimetres
	var kept []geom.Point
	var pointLayers []string
	start := 0
	for i, p := range path {
		isEnd := i == 0 || i == len(path)-1
		isTurn := isEnd && flags == dxfOpen || turnsAt(path, i)
		isNotch := slices.ContainsFunc(notches, func(n aamaNotch) bool { return n.mouth.Dist(p) <= sameVertex })
		if !isEnd && !isTurn && !isNotch {
			continue
		}
		run := geom.Path(path[start : i+1]).Simplified(tolerance)
		for _, point := range run[min(i, 1):] {
			kept = append(kept, point)
			pointLayers = append(pointLayers, curvePointLayer)
		}
		if isTurn {
			pointLayers[len(kept)-1] = turnPointLayer
		}
		start = i
	}
	w.polyline(layer, flags, kept)
	for i, p := range kept {
		w.entity("POINT", pointLayers[i], p)
	}
}

// turnsAt reports whether an outline has a corner at a vertex, or the end of a straight
// line, which must not be smoothed into the curve beside it.
func turnsAt(outline []geom.Point, i int) bool {
	const (
		smoothCosine   = 0.97 // of about 14 degrees
		longestInCurve = 5
	)
	previous, next := outline[(i+len(outline)-1)%len(outline)], outline[(i+1)%len(outline)]
	in, out := outline[i].Sub(previous), next.Sub(outline[i])
	return in.Unit().Dot(out.Unit()) < smoothCosine || max(in.Len(), out.Len()) > longestInCurve
}

// sameVertex is the distance within which a notch is at a vertex.
const sameVertex = 0.001

// aamaNotch is one V of a notch.
type aamaNotch struct {
	mouth   geom.Point // on the cutting line
	inwards geom.Point // from there to the tip
	width   float64
}

func notchesOf(p sizedPiece) (notches []aamaNotch) {
	for _, notch := range p.Notches {
		for _, wedge := range notch.Wedges {
			mouth := mouthOf(p.Piece, wedge)
			notches = append(notches, aamaNotch{
				mouth:   p.move(mouth),
				inwards: p.move(wedge[1]).Sub(p.move(mouth)),
				width:   wedge[0].Dist(wedge[2]),
			})
		}
	}
	return notches
}

// mouthOf returns the middle of a V on the cutting line. That of the half V at a fold is on the fold.
func mouthOf(piece *draft.Piece, wedge [3]geom.Point) geom.Point {
	const tolerance = 0.01
	for _, edge := range artwork.Folds(piece) {
		fold := geom.Segment{A: edge.Path[0], B: edge.Path[1]}.Line()
		isOnFold := func(p geom.Point) bool { return fold.Foot(p).Dist(p) < tolerance }
		for _, end := range [...]geom.Point{wedge[0], wedge[2]} {
			if isOnFold(end) && isOnFold(wedge[1]) {
				return end
			}
		}
	}
	mouth, _ := piece.Cut.NearestOnEdge(wedge[0].Lerp(wedge[2], 0.5))
	return mouth
}

// withVertices returns a boundary that has a vertex at each notch, where readers look for one.
func withVertices(boundary geom.Polygon, notches []aamaNotch) geom.Polygon {
	boundary = slices.Clone(boundary)
	for _, notch := range notches {
		_, i := boundary.NearestOnEdge(notch.mouth)
		if edge := boundary.Edge(i); min(edge.A.Dist(notch.mouth), edge.B.Dist(notch.mouth)) > sameVertex {
			boundary = slices.Insert(boundary, i+1, notch.mouth)
		}
	}
	return boundary
}
