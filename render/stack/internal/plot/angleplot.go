package plot

import (
	"math"
	"slices"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

// unwound returns the angles with whole turns added so that they run on across
// 0, where that keeps them within less than a turn; and else as they are.
func unwound(courses []toolpath.Course) []float64 {
	angles, plain := make([]float64, len(courses)), make([]float64, len(courses))
	for i, course := range courses {
		if angles[i], plain[i] = course.Infill.Angle, course.Infill.Angle; i > 0 {
			angles[i] = angles[i-1] + math.Remainder(angles[i]-angles[i-1], 360)
		}
	}
	if slices.Max(angles)-slices.Min(angles) < slices.Max(plain)-slices.Min(plain) {
		return angles
	}
	return plain
}

func (s Strip) drawAngles(c *paint.Canvas) {
	angles := unwound(s.plan.Courses)
	least, most := slices.Min(angles)+1e-6, slices.Max(angles)-1e-6
	var step, low, high float64
	for _, step = range [...]float64{1, 2, 5, 10, 15, 30, 45, 90, 180} {
		low, high = step*math.Floor(least/step), step*math.Ceil(most/step)
		if high = max(high, low+step); (high-low)/step*14 <= s.plot.Size().Y-8 {
			break
		}
	}
	if most <= least {
		step, low, high = 45, least-45-1e-6, least+45-1e-6
	}
	y := func(angle float64) float64 { return s.plot.Max.Y - 5 - (s.plot.Size().Y-10)*(angle-low)/(high-low) }
	for angle := low; angle < high+step/2; angle += step {
		label := geom.WrapDegrees(math.Round(angle*10) / 10)
		if angle == 360 && low < 180 {
			label = angle
		}
		c.Box(s.plot.Min.X, y(angle), s.plot.Size().X, 1/c.Scale, c.Palette.Rule)
		c.Text(source.FormatNumber(label, 1)+"°", s.plot.Min.X-6, y(angle), style.SmallFont, paint.Right, c.Palette.Muted)
	}
	s.drawCurve(c, angles, y)
}

// drawCurve joins layers whose angles are near, and gives each of the others a dash.
func (s Strip) drawCurve(c *paint.Canvas, angles []float64, y func(float64) float64) {
	const near, thickness = 3, 2
	layerWidth := s.plot.Size().X / float64(len(angles))
	joins := func(i int) bool { return i > 0 && i < len(angles) && math.Abs(y(angles[i])-y(angles[i-1])) < near }
	c.Pen(c.Palette.Ink, 1.6)
	pen := geom.Point{}
	for i, angle := range angles {
		at := geom.Pt(s.x(s.plan.Middle(i)), y(angle))
		if s.plan.Courses[i].Infill.Solid { // a bar down the plot
			c.Box(at.X-layerWidth/2, s.plot.Min.Y, layerWidth, s.plot.Size().Y, paint.Fade(c.Palette.Muted, 0.3*min(layerWidth, 1)))
		}
		switch {
		case layerWidth > 9 || !joins(i) && !joins(i+1) || layerWidth < 0.2:
			width := max(layerWidth-1, thickness)
			c.Box(at.X-width/2, at.Y-thickness/2, width, thickness, c.Palette.Ink)
		case !joins(i):
			c.MoveTo(at.X, at.Y)
			pen = at
		case at.Dist(pen) > 2 || !joins(i+1):
			c.LineTo(at.X, at.Y)
			pen = at
		}
	}
	c.Stroke()
}
