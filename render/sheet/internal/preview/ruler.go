package preview

import (
	"fmt"
	"math"

	"weft/engine/geom"
	"weft/engine/measure"
	"weft/render/paint"
	"weft/render/sheet/internal/device"
)

// tag shows a few words above a place, and keeps them on the canvas.
func tag(s *device.Screen, words string, at geom.Point) {
	const height, padding = 24, 9
	font := paint.Font{Size: 12}
	words = font.Fit(words, s.W-4*padding)
	width := font.Width(words) + 2*padding
	x, y := min(max(at.X+10, 4), s.W-width-4), min(at.Y-height-10, s.H-height-4)
	if y < 4 {
		y = max(at.Y+20, 4)
	}
	s.SetColor(s.Palette.Ink)
	s.DrawRoundedRectangle(x, y, width, height, 5)
	s.Fill()
	s.Canvas.Text(words, x+padding, y+height/2, font, paint.Left, s.Palette.Background)
}

func DrawRuler(onto *device.Screen, ends []geom.Point, units measure.Unit) {
	if len(ends) == 2 {
		onto.Line(ends, false, onto.Style().Scaled(onto.Palette.Accent, 1.8))
	}
	for _, end := range ends {
		if onto.Window.Contains(end) {
			ring(onto, end)
		}
	}
	if len(ends) == 2 {
		span := ends[1].Sub(ends[0])
		words := fmt.Sprintf("%s   (%s across, %s down)", units.Format(span.Len()), units.Number(math.Abs(span.X)), units.Number(math.Abs(span.Y)))
		tag(onto, words, onto.Point(ends[0].Lerp(ends[1], 0.5)))
	}
}

func DrawHover(onto *device.Screen, at geom.Point, words string, pointer geom.Point) {
	onto.Dot(at, 3.5/onto.Camera.Zoom, onto.Palette.Accent)
	tag(onto, words, pointer)
}
