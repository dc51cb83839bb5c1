package sheet

// affordable returns the marks that are in view, as many as can be drawn in about a second.
func affordable(d *drawing, onto *screen) *drawing {
	pixels := 3e7
	visible := *d
	visible.strokes = make([]stroke, 0, min(len(d.strokes), 1024))
	window := onto.window.Grow(8 / onto.camera.Zoom)
	for _, line := range d.strokes {
		if line.box.Overlaps(window) && pixels > 0 {
			visible.strokes = append(visible.strokes, line)
			pixels -= 20*float64(len(line.path)) + 4*min(line.box.Size().Len(), window.Size().Len())*onto.camera.Zoom*onto.Scale
		}
	}
	return &visible
}
