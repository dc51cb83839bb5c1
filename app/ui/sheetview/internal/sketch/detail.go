package sketch

import (
	"errors"
	"math"

	"weft/engine/draft"
	"weft/engine/geom"
)

// The tools that add to a piece.
var (
	Dart = &Tool{
		Name: "Dart",
		Tip:  "add one to a piece, by its two legs and then its apex",
		prompts: []prompt{
			{words: "Click the edge of a piece, where one leg of the dart goes."},
			{words: "Click where the other leg goes."},
			{words: "Click the apex, or type the dart's length.", field: LengthField},
		},
		write: writeDart,
	}
	Notch = &Tool{
		Name:    "Notch",
		Tip:     "add one to the edge of a piece",
		prompts: []prompt{{words: "Click the edge of a piece."}},
		write:   writeNotch,
	}
)

var errNoSeam = errors.New("click on the edge of a piece")

// goToPiece finds the piece whose seam line is under the pointer, and chooses the place below its lines.
// Where two pieces share an edge, it takes the one on the pointer's side.
func (w *writer) goToPiece(aim Aim) (*draft.Piece, error) {
	if len(w.Main.Pieces) == 0 {
		return nil, errors.New("there is no piece yet; make one with the Piece tool")
	}
	var found *draft.Piece
	least := math.Inf(1)
	for _, piece := range w.Main.Pieces {
		nearest, _ := piece.Seam.NearestOnEdge(aim.At)
		distance := nearest.Dist(aim.At)
		if distance > aim.reach() {
			continue
		}
		if piece.Seam.Contains(aim.At) {
			distance -= onLine
		}
		if distance < least {
			found, least = piece, distance
		}
	}
	if found == nil {
		return nil, errNoSeam
	}
	w.goAfter(w.LinesOf(found).End)
	return found, nil
}

// seamPoint returns the point of a piece's seam line that is under the pointer, and writes it if it is new.
func (w *writer) seamPoint(piece *draft.Piece, aim Aim) (point, error) {
	isOnSeam := func(p geom.Point) bool {
		nearest, _ := piece.Seam.NearestOnEdge(p)
		return nearest.Dist(p) <= 2*onLine
	}
	if p, ok := w.existingPoint(aim, isOnSeam); ok {
		return p, nil
	}
	onSeam, _ := piece.Seam.NearestOnEdge(aim.At)
	if onSeam.Dist(aim.At) > aim.reach() {
		return point{}, errNoSeam
	}
	for _, e := range w.edges() {
		// Rounding moves the point along the edge, so the edge must follow the seam line, and not just cross it.
		along, _ := e.path.DistanceTo(onSeam)
		_, rounded := w.WriteLength(along-e.start, aim.reach())
		if e.passesThrough(onSeam) && isOnSeam(e.path.At(e.start+rounded)) {
			return w.pointOn(e, Aim{At: onSeam, Zoom: aim.Zoom}), nil
		}
	}
	return point{}, errors.New("the script has no name for this part of the edge; click at one of its points")
}

func writeNotch(w *writer, aims []Aim) error {
	piece, err := w.goToPiece(aims[0])
	if err != nil {
		return err
	}
	p, err := w.seamPoint(piece, aims[0])
	if err != nil {
		return err
	}
	w.mark(p)
	for _, notch := range piece.Notches {
		if notch.At.Dist(p.at) <= 2*onLine {
			return errors.New("there is a notch here already")
		}
	}
	w.plan.IsWhole = true
	w.plan.Readout = piece.Name
	w.writef("notch %s", p.name)
	return nil
}

func writeDart(w *writer, aims []Aim) error {
	piece, err := w.goToPiece(aims[0])
	if err != nil {
		return err
	}
	var legs []point
	for _, aim := range aims[:min(len(aims), 2)] {
		leg, err := w.seamPoint(piece, aim)
		if err != nil {
			return err
		}
		w.mark(leg)
		legs = append(legs, leg)
	}
	if len(legs) == 1 {
		return nil
	}
	opening := geom.Segment{A: legs[0].at, B: legs[1].at}
	w.plan.Readout = w.Options.Units.Format(opening.Len()) + " wide"
	switch {
	case opening.Len() < aims[1].Grain()/2:
		return ErrSamePlace
	case len(aims) == 2:
		return nil
	case !piece.Seam.Contains(aims[2].At) && w.typed == "":
		return errors.New("the apex goes inside the piece")
	}
	w.plan.IsWhole = true
	w.writef("dart %s, %s, %s", legs[0].name, w.apex(piece, legs, aims[2]), legs[1].name)
	return nil
}

// apex returns the point under the pointer. If there is none, it writes
// one that is square to the middle of the opening, so that the legs are equal.
func (w *writer) apex(piece *draft.Piece, legs []point, aim Aim) (name string) {
	opening := geom.Segment{A: legs[0].at, B: legs[1].at}.Line()
	isInside := func(p geom.Point) bool { return piece.Seam.Contains(p) && math.Abs(opening.Side(p)) > aim.reach() }
	if p, ok := w.existingPoint(aim, isInside); ok && w.typed == "" {
		w.mark(p)
		return p.name
	}
	sign := "+"
	if opening.Side(aim.At) < 0 {
		sign = "-"
	}
	length := w.length(max(math.Abs(opening.Side(aim.At)), aim.reach()), aim.reach())
	middle, apex := w.newPoint(), w.newPoint()
	w.writef("%s : [%s->%s~0.5]", middle, legs[0].name, legs[1].name)
	w.writef("%s~%s : %s < angle(%s, %s) %s 90", middle, apex, length, legs[0].name, legs[1].name, sign)
	return apex
}
