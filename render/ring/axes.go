package ring

import (
	"math"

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

// placeY is y for a place that may lie outside the rows.
func (a axes) placeY(place float64) float64 { return a.y(survival.Wrap(place+0.5, a.sides) - 0.5) }

// rows calls do with the part of the plot that an arc covers, and again if it wraps round to the top.
func (a axes) rows(arc survival.Arc, do func(top, bottom float64)) {
	low := survival.Wrap(arc.Low+0.5, a.sides) - 0.5
	high := low + min(arc.High-arc.Low, a.sides)
	do(a.y(low), a.y(min(high, a.sides-0.5)))
	if high > a.sides-0.5+1e-6 {
		do(a.y(-0.5), a.y(high-a.sides))
	}
}

// boxes calls do with the rectangles that a wall covers: one or two, or a row of them for one that curves.
func (a axes) boxes(wall *patternizer.Wall, do func(geom.Rect)) {
	from, to := wall.Passing()
	half := 0.5
	cover := func(arc survival.Arc, left, right float64) {
		a.rows(arc, func(top, bottom float64) { do(geom.Rect{Min: geom.Pt(left, top), Max: geom.Pt(right, bottom)}) })
	}
	switch body := wall.Body; {
	case body == nil:
	case body.IsStraight() && wall.Time == body.Gone: // it is gone before it arrives
		return
	case body.IsStraight():
		half = a.sides / float64(body.Sides) / 2
	default:
		obstacle := body.Obstacle(a.sides)
		for left := a.x(from); left < a.x(to) && !math.IsInf(obstacle.From, 1); left++ {
			right := min(left+1, a.x(to))
			time := a.time((left + right) / 2)
			for _, arc := range obstacle.Covers(nil, time, time) {
				cover(survival.Arc(arc), left, right)
			}
		}
		return
	}
	cover(survival.Arc{Low: wall.Side - half, High: wall.Side + half}, a.x(from), a.x(to))
}
