package preview

import (
	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet/internal/device"
)

// TipOf returns where a handle is shown at a zoom. An arm keeps its length on the screen.
func TipOf(h draft.Handle, zoom float64) geom.Point {
	const armLength = 34 // in points
	return h.At.Add(h.Arm.Mul(armLength / zoom))
}

// DrawHandles draws the handles of a curve, in a colour that nothing else in the construction has.
func DrawHandles(screen *device.Screen, handles []draft.Handle) {
	const outerRadius, innerRadius = 5, 3.2 // in points
	palette := screen.Canvas.Palette
	colour := palette.Series(3)
	for _, h := range handles {
		tip := TipOf(h, screen.Zoom)
		if screen.Window.Contains(tip) {
			screen.Polyline([]geom.Point{h.At, tip}, screen.Style().NewPen(colour, 1.3))
			screen.Dot(tip, outerRadius/screen.Zoom, colour)
			screen.Dot(tip, innerRadius/screen.Zoom, palette.Background)
		}
	}
}

// DrawSketch marks the lines and the points that a tool has been given.
func DrawSketch(screen *device.Screen, paths [][]geom.Point, points []geom.Point) {
	pen := screen.Style().NewPen(paint.Fade(screen.Canvas.Palette.Accent, 0.75), 3.5)
	for _, path := range paths {
		if len(path) > 1 {
			screen.Polyline(path, pen)
		}
	}
	drawRings(screen, points)
}

// DrawReadout shows some words, if there are any, beside a point of the drawing.
func DrawReadout(screen *device.Screen, words string, at geom.Point) {
	if words != "" {
		drawTooltip(screen.Canvas, words, screen.ToCanvas(at))
	}
}

func drawRings(screen *device.Screen, points []geom.Point) {
	for _, at := range points {
		if screen.Window.Contains(at) {
			drawRing(screen, at)
		}
	}
}
