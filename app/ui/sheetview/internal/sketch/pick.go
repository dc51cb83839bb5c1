package sketch

import (
	"cmp"
	"math"
	"slices"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
)

// onLine is how far a point may be from a line, in cm, and count as on it. It is well within the engine's own limit.
const onLine = 0.002

// point is one that a new line can refer to.
type point struct {
	name string
	at   geom.Point
}

// edge is a line or a curve that a new line can refer to.
type edge struct {
	name    string    // as an operand: a name, or two points; "" for a guide line that has none yet
	path    geom.Path // a guide line's is as long as any picture
	start   float64   // how far along the path the script's lengths start from
	isCurve bool
	isGuide bool
	labelAt int // for a guide line with no name, the offset at which to write one
}

// nearest returns the edge's point that is nearest to a place.
func (e edge) nearest(to geom.Point) geom.Point {
	_, i := e.path.DistanceTo(to)
	return geom.Segment{A: e.path[i], B: e.path[i+1]}.Nearest(to)
}

func (e edge) passesThrough(p geom.Point) bool { return e.nearest(p).Dist(p) <= onLine }

func (e edge) isSame(other edge) bool { return e.name == other.name && e.labelAt == other.labelAt }

// existingPoint returns the point within reach of the pointer that passes a test. Of equals it takes the newest.
func (w *writer) existingPoint(aim Aim, passes func(geom.Point) bool) (found point, ok bool) {
	least := aim.reach()
	for _, p := range w.Main.Points {
		if distance := p.At.Dist(aim.At); distance <= least && w.isAbove(p.Span) && passes(p.At) {
			found, ok = point{name: w.Main.PointName(p.ID), at: p.At}, true
			least = distance
		}
	}
	return found, ok
}

func anywhere(geom.Point) bool { return true }

// edges returns the curves and the lines, then the straight sides of the pieces, and then the guide lines.
func (w *writer) edges() (edges []edge) {
	d := w.Main
	for _, curve := range d.Curves {
		if w.isAbove(curve.Span) {
			edges = append(edges, edge{name: curve.Name, path: curve.Path, isCurve: true})
		}
	}
	for _, line := range d.Lines {
		if w.isAbove(line.Span) && line.Len() > onLine {
			name := cmp.Or(line.Name, d.PointName(line.From)+"->"+d.PointName(line.To))
			edges = append(edges, edge{name: name, path: geom.Path{line.A, line.B}})
		}
	}
	edges = append(edges, w.sidesOfPieces()...)
	for i, guide := range d.ExtLines {
		const far = 2000 // cm
		labelAt, canBeNamed := w.labelPlace(i)
		if w.isAbove(guide.Span) && (guide.Name != "" || canBeNamed) {
			path := geom.Path{guide.At(-far), guide.At(far)}
			edges = append(edges, edge{name: guide.Name, path: path, start: far, isGuide: true, labelAt: labelAt})
		}
	}
	return edges
}

// sidesOfPieces returns the straight sides that run between two points, whether or not a line is drawn there.
func (w *writer) sidesOfPieces() (edges []edge) {
	type cell struct{ x, y float64 }
	cellOf := func(p geom.Point) cell { return cell{math.Round(p.X / onLine), math.Round(p.Y / onLine)} }
	names := map[cell]string{}
	for _, p := range w.Main.Points {
		if w.isAbove(p.Span) {
			names[cellOf(p.At)] = w.Main.PointName(p.ID)
		}
	}
	for _, piece := range w.Main.Pieces {
		for i := range piece.Seam {
			side := piece.Seam.Edge(i)
			if from, to := names[cellOf(side.A)], names[cellOf(side.B)]; from != "" && to != "" && from != to {
				edges = append(edges, edge{name: from + "->" + to, path: geom.Path{side.A, side.B}})
			}
		}
	}
	return edges
}

// edgeAt returns the nearest edge within reach whose nearest point passes a test. Of equals it takes the first.
func (w *writer) edgeAt(aim Aim, passes func(geom.Point) bool) (found edge, ok bool) {
	least := aim.reach()
	for _, e := range w.edges() {
		nearest := e.nearest(aim.At)
		if distance := nearest.Dist(aim.At); distance < least && passes(nearest) {
			found, ok = e, true
			least = distance - onLine
		}
	}
	return found, ok
}

// operand returns how a line refers to an edge. It gives a name to a guide line that has none.
func (w *writer) operand(e edge) string {
	if e.name != "" {
		return e.name
	}
	name := w.newName("guide")
	w.labels = append(w.labels, source.Edit{Span: source.Span{Start: e.labelAt, End: e.labelAt}, Text: "^" + name})
	return name
}

// labelPlace returns the end of the SA, SD or S that makes a guide line with no name. One from a used file has none.
func (w *writer) labelPlace(index int) (offset int, ok bool) {
	guides := w.Main.ExtLines
	guide := guides[index]
	if guide.Name != "" {
		return 0, false
	}
	earlier := 0 // guide lines with no name, on the same line of script
	for i := index - 1; i >= 0 && guides[i].Span == guide.Span; i-- {
		if guides[i].Name == "" {
			earlier++
		}
	}
	line := guide.Span.Of(w.Text())
	tokens := draft.Tokens(line)
	for i := 1; i < len(tokens); i++ {
		isNamed := i+1 < len(tokens) && tokens[i+1].Span.Of(line) == "^"
		if tokens[i-1].Span.Of(line) != "|" || isNamed {
			continue
		}
		if earlier == 0 {
			return guide.Span.Start + tokens[i].Span.End, true
		}
		earlier--
	}
	return 0, false
}

// pointOn writes a new point on an edge, as near to the pointer as rounding allows.
func (w *writer) pointOn(e edge, aim Aim) point {
	along, _ := e.path.DistanceTo(aim.At)
	written, rounded := w.WriteLength(along-e.start, aim.reach())
	if e.isCurve && rounded > e.path.Length() { // a curve is not extended
		written, rounded = w.WriteLength(along-aim.reach(), aim.reach())
	}
	p := point{name: w.newPoint(), at: e.path.At(e.start + rounded)}
	w.writef("%s : [%s@%s]", p.name, w.operand(e), written)
	return p
}

// anyPoint returns the point under the pointer. If there is none, it writes one: on an edge, or else on the paper.
func (w *writer) anyPoint(aim Aim) point {
	if p, ok := w.existingPoint(aim, anywhere); ok {
		return p
	}
	if e, ok := w.edgeAt(aim, anywhere); ok {
		return w.pointOn(e, aim)
	}
	x, roundedX := w.WriteLength(aim.At.X, aim.reach())
	y, roundedY := w.WriteLength(aim.At.Y, aim.reach())
	p := point{name: w.newPoint(), at: geom.Pt(roundedX, roundedY)}
	w.writef("%s : (%s, %s)", p.name, x, y)
	return p
}

// mark shows some points over the picture.
func (w *writer) mark(points ...point) {
	for _, p := range points {
		w.plan.Points = append(w.plan.Points, p.at)
	}
}

func (w *writer) trace(path []geom.Point) { w.plan.Paths = append(w.plan.Paths, slices.Clone(path)) }
