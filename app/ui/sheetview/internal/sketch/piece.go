package sketch

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"weft/engine/geom"
	"weft/engine/measure"
)

// Piece makes a piece from clicks round its outline.
var Piece = &Tool{
	Name: "Piece",
	Tip:  "make a pattern piece by clicking round it",
	prompts: []prompt{
		{words: "Click a corner of the piece."},
		{words: "Click each corner or curve in turn, and the first again.", field: NameField},
	},
	write: writePiece,
}

// part is one entry in the list of a piece's outline: a point, or a curve.
type part struct {
	point
	curve geom.Path // nil for a point
}

func writePiece(w *writer, aims []Aim) error {
	w.goToEnd()
	var clicked []part
	isClosed := w.isFinishing
	for _, aim := range aims {
		next, ok := w.partAt(aim)
		switch {
		case !ok:
			w.traceOutline(w.withCurves(clicked, false), aim.At)
			return errors.New("click on a point or a curve; the Line tool makes new ones")
		case len(clicked) > 1 && next.name == clicked[0].name:
			isClosed = true
		case len(clicked) == 0 || next.name != clicked[len(clicked)-1].name:
			clicked = append(clicked, next)
		}
	}
	parts := w.withCurves(clicked, isClosed)
	if !isClosed {
		w.traceOutline(parts)
		return nil
	}
	w.traceOutline(parts, parts[0].at)
	var names []string
	for _, p := range parts {
		names = append(names, p.name)
	}
	w.plan.IsWhole = true
	w.plan.Readout = "Close the piece"
	w.writef("piece %s : %s", w.pieceName(), strings.Join(names, ", "))
	w.writef("allowance %s", w.allowance())
	return nil
}

func (w *writer) partAt(aim Aim) (part, bool) {
	if p, ok := w.existingPoint(aim, anywhere); ok {
		return part{point: p}, true
	}
	if e, ok := w.edgeAt(aim, anywhere); ok && e.isCurve {
		return part{point: point{name: e.name, at: e.nearest(aim.At)}, curve: e.path}, true
	}
	return part{}, false
}

// withCurves puts in the curve that runs between two clicked points, unless a straight line is drawn there too.
func (w *writer) withCurves(clicked []part, isClosed bool) (parts []part) {
	edges := w.edges()
	for i, from := range clicked {
		parts = append(parts, from)
		to := clicked[(i+1)%len(clicked)]
		if from.curve != nil || to.curve != nil || i == len(clicked)-1 && !isClosed {
			continue
		}
		joining := slices.DeleteFunc(slices.Clone(edges), func(e edge) bool {
			return e.isGuide || !e.passesThrough(from.at) || !e.passesThrough(to.at)
		})
		if len(joining) == 0 || slices.ContainsFunc(joining, func(e edge) bool { return !e.isCurve }) {
			continue
		}
		curve := part{point: point{name: joining[0].name, at: to.at}, curve: joining[0].path}
		switch last := len(parts) - 2; {
		case last < 0 || parts[last].name != curve.name:
			if len(clicked) > 2 || i == 0 { // two points close with a straight line, not with the same curve
				parts = append(parts, curve)
			}
		case i < len(clicked)-1:
			parts = parts[:last+1] // the curve goes on through this point
		}
	}
	return parts
}

// traceOutline shows the outline so far, and then a straight line through any more places.
func (w *writer) traceOutline(parts []part, more ...geom.Point) {
	var path []geom.Point
	for i, p := range parts {
		if p.curve == nil {
			w.mark(p.point)
			path = append(path, p.at)
			continue
		}
		from, to := p.at, p.at
		if i > 0 {
			from = parts[i-1].at
		}
		if i+1 < len(parts) {
			to = parts[i+1].at
		} else if len(more) > 0 {
			to = more[0]
		}
		path = append(path, stretchOf(p.curve, from, to)...)
	}
	w.trace(append(path, more...))
}

// stretchOf returns the corners of a path between where it comes nearest to one place, and to another.
func stretchOf(path geom.Path, from, to geom.Point) []geom.Point {
	_, first := path.DistanceTo(from)
	_, last := path.DistanceTo(to)
	stretch := slices.Clone(path[min(first, last) : max(first, last)+2])
	if first > last {
		slices.Reverse(stretch)
	}
	return stretch
}

// pieceName returns what is typed, in quotes unless it is one word, or else a new name.
func (w *writer) pieceName() string {
	name := strings.Map(func(r rune) rune {
		if strings.ContainsRune(`"“”`, r) || unicode.IsControl(r) {
			return -1
		}
		return r
	}, w.typed)
	switch {
	case name == "":
		return w.newName("Piece")
	case strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) }):
		return `"` + name + `"`
	}
	return name
}

// allowance returns that of the last piece, or else the usual one. A piece with none would be sewn too small.
func (w *writer) allowance() string {
	width := 1.5
	if w.Options.Units == measure.Inch {
		width = 5.0 / 8 * float64(measure.Inch)
	}
	if pieces := w.Main.Pieces; len(pieces) > 0 {
		width = pieces[len(pieces)-1].Allowance
	}
	written, _ := w.WriteLength(width, 0)
	return written
}
