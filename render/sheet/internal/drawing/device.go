package drawing

import (
	"image/color"

	"weft/engine/geom"
)

// Device is what a drawing is played onto: the screen, or a kind of file.
type Device interface {
	// Enter says whose marks follow, for the formats that have layers.
	Enter(by Owner)
	Line(path []geom.Point, closed bool, p Pen)
	Dot(at geom.Point, radius float64, colour color.NRGBA)
	Text(t Text)
}

const dotRadius = 2.3 // in points

// Play draws the marks that reach into window, with lettering that was placed beforehand.
func (d *Drawing) Play(onto Device, s Style, window geom.Rect, lettering []Text) {
	window = window.Grow(4 * s.Point)
	for _, guides := range []bool{true, false} {
		for i := range d.Strokes {
			if line := &d.Strokes[i]; (line.Role == GuideRole) == guides && line.Role != EdgeRole && line.Box.Overlaps(window) {
				onto.Enter(line.Owner)
				onto.Line(line.Path, line.Closed, s.Pen(line.Role, line.Size))
			}
		}
	}
	for _, spot := range d.Dots {
		if window.Contains(spot.At) {
			onto.Enter(spot.Owner)
			onto.Dot(spot.At, dotRadius*s.Point, s.Palette.Ink)
		}
	}
	for _, t := range lettering {
		if t.MayReach(window) && t.Box().Overlaps(window) {
			onto.Enter(t.Owner)
			onto.Text(t)
		}
	}
}
