package sketch

import (
	"errors"
	"math"
	"strings"

	"weft/engine/geom"
	"weft/engine/source"
)

// The tools that add points, lines and curves.
var (
	Line = &Tool{
		Name: "Line",
		Tip:  "draw a line to a new point, at a length and in a direction, or join two points",
		prompts: []prompt{
			{words: "Click where the line starts."},
			{words: "Click where it ends, or aim and type. Esc stops.", field: LengthField},
		},
		write: writeLine,
	}
	Along = &Tool{
		Name: "Point Along a Line",
		Tip:  "put a point on a line or a curve, at a length from its start",
		prompts: []prompt{
			{words: "Click a line or a curve."},
			{words: "Click where the point goes, or type how far along.", field: LengthField},
		},
		write: writeAlong,
	}
	Crossing = &Tool{
		Name:    "Crossing",
		Tip:     "put a point where two lines or curves cross",
		prompts: []prompt{{words: "Click a line or a curve."}, {words: "Click the one that crosses it."}},
		write:   writeCrossing,
	}
	Curve = &Tool{
		Name: "Curve",
		Tip:  "draw a smooth curve through points",
		prompts: []prompt{
			{words: "Click where the curve starts."},
			{words: "Click each point that it passes through, and the last one twice."},
		},
		write: writeCurve,
	}
)

var errNoEdge = errors.New("click on a line or a curve")

func writeLine(w *writer, aims []Aim) error {
	from := w.anyPoint(aims[0])
	w.mark(from)
	if len(aims) == 1 {
		return nil
	}
	aim := aims[1]
	vector := aim.At.Sub(from.at)
	if vector.Len() < aim.reach() && w.typed == "" {
		return ErrSamePlace
	}
	w.plan.IsWhole = true
	if to, ok := w.existingPoint(aim, anywhere); ok && w.typed == "" {
		w.mark(to)
		w.plan.Readout = w.Options.Units.Format(from.at.Dist(to.at))
		w.writef("%s->%s", from.name, to.name)
		return nil
	}
	degrees := direction(vector, aim)
	length := w.length(w.lengthTo(geom.Line{Origin: from.at, Heading: geom.Direction(degrees)}, aim))
	w.writef("%s->%s : %s < %s", from.name, w.newPoint(), length, source.FormatNumber(degrees, 0))
	w.plan.Readout += " at " + source.FormatNumber(degrees, 0) + "°"
	w.plan.goesOn = true
	return nil
}

// lengthTo returns how far along a ray the pointer is, and how coarsely to round that.
// A square line stops level with a point that is nearly so, which is how a rectangle closes.
func (w *writer) lengthTo(ray geom.Line, aim Aim) (cm, grain float64) {
	pointed := ray.Along(aim.At)
	cm, grain = pointed, aim.reach()
	if isSquare := ray.Heading.X*ray.Heading.Y == 0; !isSquare {
		return cm, grain
	}
	least := aim.Grain()
	for _, p := range w.Main.Points {
		if level := ray.Along(p.At); math.Abs(level-pointed) < least && level > onLine {
			cm, grain = level, 0
			least = math.Abs(level - pointed)
		}
	}
	return cm, grain
}

func writeAlong(w *writer, aims []Aim) error {
	e, ok := w.edgeAt(aims[0], anywhere)
	if !ok {
		return errNoEdge
	}
	w.trace(e.path)
	w.plan.Points = append(w.plan.Points, e.path.At(e.start))
	if len(aims) == 1 {
		return nil
	}
	w.plan.IsWhole = true
	along, _ := e.path.DistanceTo(aims[1].At)
	length := w.length(along-e.start, aims[1].reach())
	if w.typed == "" {
		w.pointOn(e, aims[1])
		return nil
	}
	w.writef("%s : [%s@%s]", w.newPoint(), w.operand(e), length)
	return nil
}

func writeCrossing(w *writer, aims []Aim) error {
	var edges []edge
	for _, aim := range aims {
		e, ok := w.edgeAt(aim, anywhere)
		if !ok {
			return errNoEdge
		}
		w.trace(e.path)
		edges = append(edges, e)
	}
	if len(edges) == 1 {
		return nil
	}
	if edges[0].isSame(edges[1]) {
		return errors.New("click another line or curve, which crosses this one")
	}
	w.plan.IsWhole = true
	w.writef("%s : [%s, %s]", w.newPoint(), w.operand(edges[0]), w.operand(edges[1]))
	return nil
}

func writeCurve(w *writer, aims []Aim) error {
	var names []string
	var last point
	isRepeated := false
	for _, aim := range aims {
		isRepeated = names != nil && last.at.Dist(aim.At) <= aim.reach()
		if !isRepeated {
			last = w.anyPoint(aim)
			names = append(names, last.name)
			w.mark(last)
		}
	}
	switch {
	case len(names) > 1:
		w.plan.IsWhole = isRepeated || w.isFinishing
		w.writef("curve %s : %s", w.newName("curve"), strings.Join(names, ", "))
	case isRepeated:
		return ErrSamePlace
	}
	return nil
}
