package plot

import (
	"image/color"
	"math"

	"weft/engine/geom"
	"weft/engine/infill"
	"weft/render/paint"
)

// drawSolidLayers gives each solid layer a bar down the whole plot.
func (s Strip) drawSolidLayers(c *paint.Canvas) {
	for i, course := range s.plan.Courses {
		if course.Infill.Solid {
			left, width := s.layerSpan(i)
			c.Box(left, s.plot.Min.Y, width, s.plot.Size().Y, paint.Fade(c.Palette.Muted, 0.3*min(width, 1)))
		}
	}
}

// drawCurve draws each instruction's first run in ink, and its copies faintly.
func (s Strip) drawCurve(c *paint.Canvas) {
	s.drawLayers(c, true, paint.Mix(c.Palette.Background, c.Palette.Ink, 0.42))
	s.drawLayers(c, false, c.Palette.Ink)
}

// drawLayers joins layers that twist from one to the next, and gives each of the others a dash.
func (s Strip) drawLayers(c *paint.Canvas, copies bool, colour color.Color) {
	const nearPoints, twistDegrees, thickness = 3, 10, 2
	layers := s.curve.Layers
	layerWidth := s.plot.Size().X / float64(len(layers))
	near := max(nearPoints, twistDegrees*s.axisHeight()/s.axis.span())
	joinsPrevious := func(i int) bool {
		return i > 0 && i < len(layers) && math.Abs(s.layerPoint(i).Y-s.layerPoint(i-1).Y) < near
	}
	c.Pen(colour, 1.6)
	pen := geom.Point{}
	for i, layer := range layers {
		at := s.layerPoint(i)
		if layer.IsCopy != copies || math.IsNaN(at.Y) {
			continue
		}
		starts, ends := !joinsPrevious(i), !joinsPrevious(i+1)
		if starts && ends || layerWidth > 16 || layerWidth < 0.2 {
			width := max(layerWidth-1, thickness)
			c.Box(at.X-width/2, at.Y-thickness/2, width, thickness, colour)
			continue
		}
		if !starts && layers[i-1].IsCopy != copies {
			pen = s.layerPoint(i - 1)
			c.MoveTo(pen.X, pen.Y)
		}
		switch {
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

func (s Strip) layerPoint(i int) geom.Point {
	layer := s.curve.Layers[i]
	if folded, isIn := s.axis.fold(layer.Angle, 0); isIn && layer.IsCopy { // a copy has no need of the margin
		layer.Angle = folded
	}
	return geom.Pt(s.x(s.plan.Middle(i)), s.foldedY(layer.Angle))
}

// drawSlips marks the stretches that twist too fast, and reports whether there are any.
func (s Strip) drawSlips(c *paint.Canvas) bool {
	layers := s.curve.Layers
	return s.markRuns(c, len(layers), func(i int) bool { return layers[i].Slips }, c.Palette.Warning)
}

// markRuns marks the runs of layers that have some fault, and reports whether there are any.
func (s Strip) markRuns(c *paint.Canvas, layers int, isFaulty func(layer int) bool, colour color.NRGBA) (found bool) {
	for first := 0; first < layers; first++ {
		end := first
		for end < layers && isFaulty(end) {
			end++
		}
		if end > first {
			left := s.x(s.plan.Bottom(first))
			drawMark(c, rect(left, s.plot.Min.Y, max(s.x(s.plan.Top(end-1)), left+1), s.plot.Max.Y), colour)
			found = true
		}
		first = end
	}
	return found
}

// drawMark tints an area, and draws a bar along its top.
func drawMark(c *paint.Canvas, area geom.Rect, colour color.NRGBA) {
	fillRect(c, area, paint.Mix(c.Palette.Background, colour, 0.16))
	c.Box(area.Min.X, area.Min.Y, area.Size().X, 2, colour)
}

func anglesOf(curve *infill.Curve) []float64 {
	angles := make([]float64, len(curve.Layers))
	for i, layer := range curve.Layers {
		angles[i] = layer.Angle
	}
	return angles
}
