package sheet

import (
	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/sheet/internal/device"
	"weft/render/sheet/internal/preview"
)

// Scene is a frame as it was drawn. Places are in the points of its canvas.
type Scene struct {
	Camera Camera

	size    geom.Point
	targets preview.Targets
}

// SourceAt returns the line of script that made what is at a place; it is empty where there is nothing.
func (s Scene) SourceAt(place geom.Point) source.Span {
	return s.targets.SourceAt(s.toDrawing(place), s.Camera.Zoom)
}

// Snap returns the point of the drawing for an end of the ruler: the point, corner or line at a place.
func (s Scene) Snap(place geom.Point) geom.Point {
	return s.targets.Snap(s.toDrawing(place), s.Camera.Zoom)
}

// drawTools draws the ruler, and describes what is under the pointer.
func (p Picture) drawTools(onto *device.Screen, scene Scene) {
	units, ends := p.Options.Units, p.Ruler
	if len(ends) == 1 && p.Pointer != nil {
		ends = []geom.Point{ends[0], scene.Snap(*p.Pointer)}
	}
	preview.DrawRuler(onto, ends, units)
	if p.Pointer != nil && len(p.Ruler) != 1 {
		found := scene.hitAt(*p.Pointer)
		if words := found.Describe(units); words != "" {
			preview.DrawHover(onto, found.At, words, *p.Pointer)
		}
	}
}

// Describes reports whether hovering at a place would say anything.
func (s Scene) Describes(place geom.Point) bool {
	return s.hitAt(place).IsMark()
}

func (s Scene) toDrawing(place geom.Point) geom.Point {
	return s.Camera.onScreen().Place(place, s.size)
}

func (s Scene) hitAt(place geom.Point) preview.Hit {
	return s.targets.HitAt(s.toDrawing(place), s.Camera.Zoom)
}
