package drawing

import (
	"image/color"

	"weft/engine/geom"
)

// Device is an output that a drawing can be rendered on: the screen, or a file
// format. All positions and lengths are in the drawing's centimetres.
type Device interface {
	// SetOwner says whose marks follow, so that a format can put them on a layer.
	SetOwner(owner Owner)
	Polyline(path []geom.Point, pen Pen)
	Polygon(path []geom.Point, pen Pen)
	Dot(at geom.Point, radius float64, colour color.NRGBA)
	Text(text Text)
}

// These lengths are in points.
const (
	dotRadius = 2.3
	// overscan widens a window, since a thick line just outside it still shows in it.
	overscan = 4
)

// Render draws the strokes and dots that reach into window. Squaring lines go
// first, so that they lie behind the rest. RenderText draws the text.
func (d *Drawing) Render(device Device, style Style, window geom.Rect) {
	window = window.Grow(overscan * style.Point)
	for _, wantGuides := range []bool{true, false} {
		for i := range d.Strokes {
			stroke := &d.Strokes[i]
			isGuide := stroke.Role == GuideRole
			if isGuide == wantGuides && stroke.Role != HiddenRole && stroke.Box.Overlaps(window) {
				device.SetOwner(stroke.Owner)
				stroke.Render(device, style.Pen(stroke.Role, stroke.Size))
			}
		}
	}
	for _, dot := range d.Dots {
		if window.Contains(dot.At) {
			device.SetOwner(dot.Owner)
			device.Dot(dot.At, dotRadius*style.Point, style.Palette.Ink)
		}
	}
}

// Render draws the stroke with a pen.
func (s *Stroke) Render(device Device, pen Pen) {
	if s.Closed {
		device.Polygon(s.Path, pen)
	} else {
		device.Polyline(s.Path, pen)
	}
}

// RenderText draws those of the texts that reach into window. It is apart from
// Render because text is set once for a whole pattern, and drawn on many sheets.
func RenderText(device Device, style Style, window geom.Rect, texts []Text) {
	window = window.Grow(overscan * style.Point)
	for _, text := range texts {
		if text.MayOverlap(window) && text.Box().Overlaps(window) {
			device.SetOwner(text.Owner)
			device.Text(text)
		}
	}
}
