package sheet

import (
	"image/color"

	"weft/engine/geom"
)

// device is what a drawing is played onto: the screen, or a kind of file.
type device interface {
	// enter says whose marks follow, for the formats that have layers.
	enter(by owner)
	line(path []geom.Point, closed bool, p pen)
	dot(at geom.Point, radius float64, colour color.NRGBA)
	text(t text)
}

const dotRadius = 2.3 // in points

// play draws the marks that reach into window, with lettering that was placed beforehand.
func (d *drawing) play(onto device, s style, window geom.Rect, lettering []text) {
	window = window.Grow(4 * s.point)
	for _, guides := range []bool{true, false} {
		for i := range d.strokes {
			if line := &d.strokes[i]; (line.role == guideRole) == guides && line.role != edgeRole && line.box.Overlaps(window) {
				onto.enter(line.owner)
				onto.line(line.path, line.closed, s.pen(line.role, line.size))
			}
		}
	}
	for _, spot := range d.dots {
		if window.Contains(spot.at) {
			onto.enter(spot.owner)
			onto.dot(spot.at, dotRadius*s.point, s.palette.Ink)
		}
	}
	for _, t := range lettering {
		if t.mayReach(window) && t.box().Overlaps(window) {
			onto.enter(t.owner)
			onto.text(t)
		}
	}
}
