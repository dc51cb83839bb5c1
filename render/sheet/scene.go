package sheet

import (
	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/sheet/internal/preview"
)

// Scene is a frame as it was drawn. Its methods take a place on its canvas, in points.
type Scene struct {
	Camera Camera
	// IsProvisional says that the view's layout was not made yet. Draw it again after Pattern.LayOut.
	IsProvisional bool

	canvasSize geom.Point
	targets    preview.Targets
	notes      preview.Notes

	editable     *Pattern // nil unless the picture has handles
	lit          source.Span
	curveHandles []draft.Handle
}

// SourceAt returns the line of script that made what is at a place. It is empty if nothing is there.
func (s Scene) SourceAt(place geom.Point) source.Span {
	if note, isCovered := s.notes.At(place); isCovered {
		return note.Span
	}
	return s.targets.SourceAt(s.ToDrawing(place), s.Camera.Zoom)
}

// Snap returns the point of the drawing for an end of the ruler: the point, corner or line at a place.
func (s Scene) Snap(place geom.Point) geom.Point {
	return s.targets.Snap(s.ToDrawing(place), s.Camera.Zoom)
}

// Describes reports whether hovering at a place would show a tooltip.
func (s Scene) Describes(place geom.Point) bool { return s.hitAt(place).Found() }

func (s Scene) hitAt(place geom.Point) preview.Hit {
	if _, isCovered := s.notes.At(place); isCovered {
		return preview.Hit{}
	}
	return s.targets.HitAt(s.ToDrawing(place), s.Camera.Zoom)
}

// ToDrawing returns the point of the drawing that is at a place.
func (s Scene) ToDrawing(place geom.Point) geom.Point {
	return s.Camera.forDevice().ToDrawing(place, s.canvasSize)
}
