package sheet

import (
	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/sheet/internal/device"
	"weft/render/sheet/internal/preview"
)

// Overlay is what a gesture draws over the construction. Its places are points of the drawing.
type Overlay struct {
	Points  []geom.Point
	Paths   [][]geom.Point
	Readout string
	Pointer geom.Point // where the read-out goes
}

func (o *Overlay) draw(screen *device.Screen) {
	if o != nil {
		preview.DrawSketch(screen, o.Paths, o.Points)
		preview.DrawReadout(screen, o.Readout, o.Pointer)
	}
}

// isEditable reports whether the picture has handles. Only the construction is in the script's own coordinates.
func (p Picture) isEditable() bool { return p.Editable && p.View == Construction && !p.Replay }

// HandleAt returns the handle at a place, and where it is shown, as a point of the drawing. Several
// points often lie together: it takes the one on the highlighted line, or else the last that can move.
func (s Scene) HandleAt(place geom.Point) (found draft.Handle, shownAt geom.Point, ok bool) {
	const maxCompared = 20
	if _, isCovered := s.notes.At(place); isCovered || s.editable == nil {
		return found, shownAt, false
	}
	at, reach := s.ToDrawing(place), preview.PointTolerance/s.Camera.Zoom
	for _, h := range s.curveHandles {
		if tip := preview.TipOf(h, s.Camera.Zoom); tip.Dist(at) < reach {
			return h, tip, true
		}
	}
	least, compared := 4*reach, 0
	for _, point := range s.editable.Main.Points {
		distance := point.At.Dist(at)
		if distance >= reach || compared == maxCompared {
			continue
		}
		compared++
		h := s.editable.PointHandle(point)
		switch {
		case !h.IsMovable():
			distance += reach
		case s.lit.Touches(h.Span.Start):
			distance -= reach / 4
		}
		if distance <= least {
			found, ok = h, true
			least = distance
		}
	}
	return found, found.At, ok
}

// dragHint returns what a tooltip adds about the handle at a place.
func (s Scene) dragHint(place geom.Point) string {
	if h, _, ok := s.HandleAt(place); ok && h.IsMovable() {
		return "  ·  drag to move it"
	}
	span := s.SourceAt(place)
	if s.editable != nil && !s.lit.Touches(span.Start) && s.editable.CurveHandles(span) != nil {
		return "  ·  click for its handles"
	}
	return ""
}
