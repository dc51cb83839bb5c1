package device

import (
	"math"

	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

// visibleRuns calls draw with each stretch of a path that lies in window, so
// that no device meets a huge coordinate. The phase keeps the dashes in step
// from one page to the next. Whole is set for a closed path that is all there.
func visibleRuns(path []geom.Point, closed bool, window geom.Rect, p drawing.Pen, draw func(run []geom.Point, whole bool, phase float64)) {
	if box := geom.Bounds(path); window.Contains(box.Min) && window.Contains(box.Max) {
		draw(path, closed, 0)
		return
	}
	period := 0.0
	for _, dash := range p.Dashes {
		period += dash
	}
	var run []geom.Point
	travelled, phase := 0.0, 0.0
	end := func() {
		if len(run) > 1 {
			draw(run, false, phase)
		}
		run = run[:0]
	}
	for segment := range (&drawing.Stroke{Path: path, Closed: closed}).Segments {
		if part, ok := drawing.Clip(segment, window); ok {
			if len(run) == 0 {
				if run = append(run, part.A); period > 0 {
					phase = math.Mod(travelled+segment.A.Dist(part.A), period)
				}
			}
			run = append(run, part.B)
		}
		if travelled += segment.Len(); !window.Contains(segment.B) {
			end()
		}
	}
	end()
}
