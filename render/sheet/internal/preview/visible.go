package preview

import (
	"weft/render/sheet/internal/device"
	"weft/render/sheet/internal/drawing"
)

// Visible returns a drawing without the strokes that are out of view. It also
// drops those beyond what can be drawn in about a second, so that a huge draft
// cannot hold up the preview.
func Visible(screen *device.Screen, d *drawing.Drawing) *drawing.Drawing {
	// Cost is counted in pixels drawn.
	const budget, costPerVertex, costPerPixelOfLength = 3e7, 20, 4
	visible := *d
	visible.Strokes = make([]drawing.Stroke, 0, min(len(d.Strokes), 1024))
	window := screen.ClipWindow()
	remaining := budget
	for _, stroke := range d.Strokes {
		if remaining <= 0 || !stroke.Box.Overlaps(window) {
			continue
		}
		visible.Strokes = append(visible.Strokes, stroke)
		length := min(stroke.Box.Size().Len(), window.Size().Len())
		lengthCost := costPerPixelOfLength * length * screen.Zoom * screen.Canvas.Scale
		remaining -= costPerVertex*float64(len(stroke.Path)) + lengthCost
	}
	return &visible
}
