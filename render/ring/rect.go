package ring

import (
	"image/color"

	"weft/engine/geom"
	"weft/render/paint"
)

func drawBorder(c *paint.Canvas, r geom.Rect, width float64, colour color.NRGBA) {
	size := r.Size()
	c.Box(r.Min.X, r.Min.Y, size.X, width, colour)
	c.Box(r.Min.X, r.Max.Y-width, size.X, width, colour)
	c.Box(r.Min.X, r.Min.Y, width, size.Y, colour)
	c.Box(r.Max.X-width, r.Min.Y, width, size.Y, colour)
}

func rect(x, y, w, h float64) geom.Rect { return geom.Rect{Min: geom.Pt(x, y), Max: geom.Pt(x+w, y+h)} }

func fill(c *paint.Canvas, r geom.Rect, colour color.NRGBA) {
	c.Box(r.Min.X, r.Min.Y, r.Size().X, r.Size().Y, colour)
}
