package preview

import (
	"weft/render/sheet/internal/device"
	"weft/render/sheet/internal/drawing"
)

// Affordable returns the marks that are in view, as many as can be drawn in about a second.
func Affordable(d *drawing.Drawing, onto *device.Screen) *drawing.Drawing {
	pixels := 3e7
	visible := *d
	visible.Strokes = make([]drawing.Stroke, 0, min(len(d.Strokes), 1024))
	window := onto.Window.Grow(8 / onto.Camera.Zoom)
	for _, line := range d.Strokes {
		if line.Box.Overlaps(window) && pixels > 0 {
			visible.Strokes = append(visible.Strokes, line)
			pixels -= 20*float64(len(line.Path)) + 4*min(line.Box.Size().Len(), window.Size().Len())*onto.Camera.Zoom*onto.Scale
		}
	}
	return &visible
}
