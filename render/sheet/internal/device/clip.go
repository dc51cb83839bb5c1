package device

import (
	"math"

	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

// run is an unbroken part of a path.
type run struct {
	points []geom.Point
	closed bool
	// dashPhase is how far into the pen's dash pattern the run starts. It keeps
	// the dashes of a clipped line in step from one sheet to the next.
	dashPhase float64
}

func (r run) segments(yield func(geom.Segment) bool) {
	stroke := drawing.Stroke{Path: r.points, Closed: r.closed}
	stroke.Segments(yield)
}

// clip calls draw with each part of the run that lies in window, so that no
// device meets a huge coordinate. The points are valid only during the call.
func (r run) clip(window geom.Rect, pen drawing.Pen, draw func(run)) {
	if box := geom.Bounds(r.points); window.Contains(box.Min) && window.Contains(box.Max) {
		draw(r)
		return
	}
	dashPeriod := 0.0
	for _, dash := range pen.Dashes {
		dashPeriod += dash
	}
	var visible run
	flush := func() {
		if len(visible.points) > 1 {
			draw(visible)
		}
		visible.points = visible.points[:0]
	}
	travelled := 0.0
	for segment := range r.segments {
		if part, ok := drawing.Clip(segment, window); ok {
			if len(visible.points) == 0 {
				visible.points = append(visible.points, part.A)
				if dashPeriod > 0 {
					visible.dashPhase = math.Mod(travelled+segment.A.Dist(part.A), dashPeriod)
				}
			}
			visible.points = append(visible.points, part.B)
		}
		travelled += segment.Len()
		if !window.Contains(segment.B) {
			flush()
		}
	}
	flush()
}
