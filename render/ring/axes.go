package ring

import (
	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/engine/patternizer/survival"
)

// axes maps times and sides to a strip's canvas.
type axes struct {
	Window
	plot  geom.Rect
	sides float64
}

func (s Strip) axes() axes {
	return axes{Window: s.Span(), plot: s.Plot(), sides: float64(s.Run.Level.Sides)}
}

// x returns where a time is drawn, clamped to the plot.
func (a axes) x(time float64) float64 {
	return a.plot.Min.X + min(max((time-a.From)/(a.To-a.From), 0), 1)*a.plot.Size().X
}

func (a axes) time(x float64) float64 {
	return a.From + (x-a.plot.Min.X)/a.plot.Size().X*(a.To-a.From)
}

// y returns where a place is drawn. The top of the plot is the upper edge of side 0.
func (a axes) y(place float64) float64 { return a.plot.Min.Y + (place+0.5)/a.sides*a.plot.Size().Y }

// rows calls do with the part of the plot that an arc covers, and again if it wraps round to the top.
func (a axes) rows(arc survival.Arc, do func(top, bottom float64)) {
	low := survival.Wrap(arc.Low+0.5, a.sides) - 0.5
	high := low + min(arc.High-arc.Low, a.sides)
	do(a.y(low), a.y(min(high, a.sides-0.5)))
	if high > a.sides-0.5+1e-6 {
		do(a.y(-0.5), a.y(high-a.sides))
	}
}

// boxes calls do with the one or two rectangles that a wall covers.
func (a axes) boxes(wall *patternizer.Wall, do func(geom.Rect)) {
	from, to := wall.Passing()
	a.rows(survival.Arc{Low: wall.Side - 0.5, High: wall.Side + 0.5}, func(top, bottom float64) {
		do(geom.Rect{Min: geom.Pt(a.x(from), top), Max: geom.Pt(a.x(to), bottom)})
	})
}
