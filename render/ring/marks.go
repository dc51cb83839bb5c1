package ring

import (
	"image/color"
	"math"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/paint"
)

// drawMarks puts waits under the plot as bars with their length, and calls as diamonds with their name.
func (s Strip) drawMarks(c *paint.Canvas, a axes) {
	y := a.plot.Max.Y + markHeight/2
	if !s.Run.IsLevel() { // whose marks are its increments
		c.Text("wait", a.plot.Min.X-6, y, smallFont, paint.Right, c.Palette.Muted)
	}
	for _, calls := range []bool{false, true} { // the calls go on top of the waits
		drawnTo := math.Inf(-1) // a mark that ends before this would be hidden
		for i, mark := range s.Run.Marks {
			isCall := mark.Callee != ""
			if isCall != calls || mark.Until < a.From || mark.Time > a.To || a.x(mark.Until) < drawnTo {
				continue
			}
			left, right := a.x(mark.Time), a.x(mark.Until)
			colour := c.Palette.Muted
			if inFocus(s.Focus, mark.Span) {
				colour = c.Palette.Accent
			}
			if isCall {
				drawCall(c, mark.Callee, geom.Pt(left, y), s.widthAfter(a, i), colour)
				drawnTo = left + 4
				continue
			}
			c.Box(left, y-6, max(right-left-1, 1), 13, paint.Mix(c.Palette.Panel, colour, 0.24))
			if label := source.FormatNumber(mark.Until-mark.Time, 2); smallFont.Width(label)+4 < right-left {
				c.Text(label, (left+right)/2, y, smallFont, paint.Centre, paint.Mix(colour, c.Palette.Ink, 0.5))
			}
			drawnTo = right + 1
		}
	}
}

// widthAfter returns the room for a call's name: the points up to the next call that is drawn. It
// looks only a few marks ahead, to stay quick.
func (s Strip) widthAfter(a axes, index int) float64 {
	x, later := a.x(s.Run.Marks[index].Time), s.Run.Marks[index+1:]
	for _, mark := range later[:min(len(later), 64)] {
		if gap := a.x(mark.Time) - x; mark.Callee != "" && gap >= 4 {
			return gap
		}
	}
	return a.plot.Max.X - x
}

func drawCall(c *paint.Canvas, name string, at geom.Point, room float64, colour color.NRGBA) {
	if width := labelFont.Width(name); width+18 < room {
		c.Box(at.X, at.Y-7, width+12, 15, c.Palette.Panel)
		c.Text(name, at.X+8, at.Y, labelFont, paint.Left, colour)
	}
	fillConvex(c, paint.Mix(colour, c.Palette.Ink, 0.3), regularPolygon(at, 5.5, 4, 0)...)
}

// markAt returns the source of the mark at x. A call wins over the wait under it.
func (s Strip) markAt(a axes, x float64) (span source.Span, found bool) {
	const slack = 6
	for _, mark := range s.Run.Marks {
		switch {
		case mark.Until < a.From || mark.Time > a.To:
		case mark.Callee != "" && math.Abs(a.x(mark.Time)-x) <= slack:
			return mark.Span, true
		case a.x(mark.Time)-1 <= x && x <= a.x(mark.Until)+1:
			span, found = mark.Span, true
		}
	}
	return span, found
}
