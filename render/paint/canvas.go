package paint

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"github.com/fogleman/gg"
)

// Canvas is a gg context whose coordinates are points: Scale pixels each.
type Canvas struct {
	*gg.Context
	Pixels  *image.RGBA // what the context draws on, for renderers that write pixels themselves
	W, H    float64     // in points
	Scale   float64
	Palette Palette
}

// NewCanvas returns a canvas on a new image of width by height pixels.
func NewCanvas(width, height int, scale float64, palette Palette) *Canvas {
	return CanvasOn(image.NewRGBA(image.Rect(0, 0, width, height)), scale, palette)
}

// CanvasOn returns a canvas that draws over pixels, whatever they hold.
func CanvasOn(pixels *image.RGBA, scale float64, palette Palette) *Canvas {
	context := gg.NewContextForRGBA(pixels)
	context.Scale(scale, scale)
	size := pixels.Rect.Size()
	return &Canvas{
		Context: context,
		Pixels:  pixels,
		W:       float64(size.X) / scale,
		H:       float64(size.Y) / scale,
		Scale:   scale,
		Palette: palette,
	}
}

// Pen sets the colour, width and dashes of strokes, in points. On its own, gg
// takes widths and dashes in pixels.
func (c *Canvas) Pen(colour color.Color, width float64, dashes ...float64) {
	scaled := make([]float64, len(dashes))
	for i, dash := range dashes {
		scaled[i] = dash * c.Scale
	}
	c.SetColor(colour)
	c.SetLineWidth(width * c.Scale)
	c.SetDash(scaled...)
}

// Flood covers the whole canvas.
func (c *Canvas) Flood(colour color.Color) { c.Box(0, 0, c.W, c.H, colour) }

// Box fills a rectangle, snapped to whole pixels and at least one wide and
// high. It is many times faster than a gg path, and ignores gg's transform.
func (c *Canvas) Box(x, y, w, h float64, colour color.Color) {
	snap := func(v float64) int { return int(math.Round(min(max(v*c.Scale, -1e6), 1e6))) }
	area := image.Rect(snap(x), snap(y), snap(x+w), snap(y+h))
	area.Max = image.Pt(max(area.Max.X, area.Min.X+1), max(area.Max.Y, area.Min.Y+1))
	op := draw.Over
	if _, _, _, alpha := colour.RGBA(); alpha == 0xffff {
		op = draw.Src
	}
	draw.Draw(c.Pixels, area, image.NewUniform(colour), image.Point{}, op)
}
