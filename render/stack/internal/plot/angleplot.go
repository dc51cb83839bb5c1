package plot

import (
	"math"
	"slices"

	"weft/engine/geom"
	"weft/engine/infill"
	"weft/engine/source"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

// unwrappedAngles returns each layer's angle, with whole turns added so that the curve does
// not jump as it passes 0°. If that would make the range wider, it returns them as they are.
func unwrappedAngles(courses []toolpath.Course) []float64 {
	wrapped := make([]float64, len(courses))
	for i, course := range courses {
		wrapped[i] = course.Infill.Angle
	}
	unwrapped := slices.Clone(wrapped)
	for i := 1; i < len(unwrapped); i++ {
		unwrapped[i] = unwrapped[i-1] + math.Remainder(wrapped[i]-unwrapped[i-1], 360)
	}
	if slices.Max(unwrapped)-slices.Min(unwrapped) < slices.Max(wrapped)-slices.Min(wrapped) {
		return unwrapped
	}
	return wrapped
}

// angleAxis returns the ends of an axis that holds the angles, and the finest step whose labels fit in height.
func angleAxis(angles []float64, height float64) (low, high, step float64) {
	const (
		labelHeight = 14
		rounding    = 1e-6 // an angle this far past a tick does not add another
	)
	least, most := slices.Min(angles)+rounding, slices.Max(angles)-rounding
	if most <= least { // one angle throughout
		return least - 45 - rounding, least + 45 - rounding, 45
	}
	for _, step = range [...]float64{1, 2, 5, 10, 15, 30, 45, 90, 180} {
		low = step * math.Floor(least/step)
		high = max(step*math.Ceil(most/step), low+step)
		if (high-low)/step*labelHeight <= height {
			break
		}
	}
	return low, high, step
}

// drawAngles plots the design's angles, and over them those of its slice, which may be nil.
func (s Strip) drawAngles(c *paint.Canvas, slice *infill.Slice) {
	angles := unwrappedAngles(s.plan.Courses)
	var measured []float64
	if slice != nil {
		measured = measuredAngles(slice, angles)
	}
	all := slices.Clone(angles)
	for i, angle := range measured {
		if math.Abs(angle-angles[i]) > 1 { // a hair's difference must not add a tick
			all = append(all, angle)
		}
	}
	y := s.drawAngleAxis(c, all)
	s.drawCurve(c, angles, y)
	s.drawMeasured(c, measured, y)
}

// drawAngleAxis draws an axis that holds some angles, and returns the y of an angle on it.
func (s Strip) drawAngleAxis(c *paint.Canvas, angles []float64) func(angle float64) float64 {
	low, high, step := angleAxis(angles, s.plot.Size().Y-8)
	y := func(angle float64) float64 { return s.plot.Max.Y - 5 - (s.plot.Size().Y-10)*(angle-low)/(high-low) }
	for angle := low; angle < high+step/2; angle += step {
		label := geom.WrapDegrees(math.Round(angle*10) / 10)
		if angle == 360 && low < 180 {
			label = angle
		}
		drawRule(c, s.plot, y(angle))
		text := source.FormatNumber(label, 1) + "°"
		c.Text(text, s.plot.Min.X-6, y(angle), style.SmallFont, paint.Right, c.Palette.Muted)
	}
	return y
}

// drawCurve joins layers whose angles are near, and gives each of the others a dash.
func (s Strip) drawCurve(c *paint.Canvas, angles []float64, y func(float64) float64) {
	const near, thickness = 3, 2
	layerWidth := s.plot.Size().X / float64(len(angles))
	joinsPrevious := func(i int) bool {
		return i > 0 && i < len(angles) && math.Abs(y(angles[i])-y(angles[i-1])) < near
	}
	c.Pen(c.Palette.Ink, 1.6)
	pen := geom.Point{}
	for i, angle := range angles {
		at := geom.Pt(s.x(s.plan.Middle(i)), y(angle))
		if s.plan.Courses[i].Infill.Solid { // a solid layer is a bar down the whole plot
			colour := paint.Fade(c.Palette.Muted, 0.3*min(layerWidth, 1))
			c.Box(at.X-layerWidth/2, s.plot.Min.Y, layerWidth, s.plot.Size().Y, colour)
		}
		starts, ends := !joinsPrevious(i), !joinsPrevious(i+1)
		switch {
		case starts && ends || layerWidth > 9 || layerWidth < 0.2:
			width := max(layerWidth-1, thickness)
			c.Box(at.X-width/2, at.Y-thickness/2, width, thickness, c.Palette.Ink)
		case starts:
			c.MoveTo(at.X, at.Y)
			pen = at
		case ends || at.Dist(pen) > 2: // nearer points would only slow the stroke down
			c.LineTo(at.X, at.Y)
			pen = at
		}
	}
	c.Stroke()
}
