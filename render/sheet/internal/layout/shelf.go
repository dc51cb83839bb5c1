package layout

import (
	"math"

	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

// Shelved sets figures out in rows, in their own order, as near as it can to a
// shape that is aspect times as wide as it is high. It returns where each one's bounds start.
func Shelved(figures []*drawing.Drawing, gap, aspect float64) []geom.Point {
	widest, total := 0.0, 0.0
	for _, figure := range figures {
		widest, total = max(widest, figure.Bounds.Size().X), total+figure.Bounds.Size().X+gap
	}
	const tries = 24
	var best []geom.Point
	least := math.Inf(1)
	for try := range tries + 1 {
		width := (widest + gap) * math.Pow(total/(widest+gap), 1-float64(try)/tries)
		places := make([]geom.Point, len(figures))
		var at, extent geom.Point
		for i, figure := range figures {
			size := figure.Bounds.Size()
			if at.X > 0 && at.X+size.X > width {
				at = geom.Pt(0, extent.Y+gap)
			}
			places[i], extent = at, geom.Pt(max(extent.X, at.X+size.X), max(extent.Y, at.Y+size.Y))
			at.X += size.X + gap
		}
		if span := max(extent.X/aspect, extent.Y); span < least {
			best, least = places, span
		}
	}
	return best
}

// Composed returns one drawing of the figures, each with its bounds starting at its place.
func Composed(figures []*drawing.Drawing, places []geom.Point) *drawing.Drawing {
	d := &drawing.Drawing{}
	for i, figure := range figures {
		d.Add(figure, places[i].Sub(figure.Bounds.Min))
	}
	return d
}
