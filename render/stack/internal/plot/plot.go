// Package plot draws the flat charts of a design: the strip of angles, the
// analysis, the palette of joints, and the legend. Sizes are in points.
package plot

import (
	"image/color"

	"weft/engine/geom"
	"weft/render/paint"
)

var (
	headingFont = paint.Font{Size: 11, Bold: true}
	axisFont    = paint.Font{Size: 10}
)

func rect(left, top, right, bottom float64) geom.Rect {
	return geom.Rect{Min: geom.Pt(left, top), Max: geom.Pt(right, bottom)}
}

func fillRect(c *paint.Canvas, area geom.Rect, colour color.Color) {
	c.Box(area.Min.X, area.Min.Y, area.Size().X, area.Size().Y, colour)
}

func drawDisc(c *paint.Canvas, centre geom.Point, radius float64, colour color.Color) {
	c.SetColor(colour)
	c.DrawCircle(centre.X, centre.Y, radius)
	c.Fill()
}

// drawRule draws a line one pixel high across an area, at y.
func drawRule(c *paint.Canvas, area geom.Rect, y float64) {
	c.Box(area.Min.X, y, area.Size().X, 1/c.Scale, c.Palette.Rule)
}
