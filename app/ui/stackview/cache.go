package stackview

import (
	"image"

	"weft/render/paint"
)

// pictureCache keeps the last picture of a subject. A surface repaints whenever the
// text cursor moves, which mostly changes nothing in the picture.
type pictureCache[Subject comparable] struct {
	subject Subject
	canvas  canvasKey
	pixels  []uint8
}

// canvasKey is all about a canvas that changes what is drawn on it.
type canvasKey struct {
	size    image.Point
	scale   float64
	palette paint.Palette
}

func canvasKeyOf(canvas *paint.Canvas) canvasKey {
	return canvasKey{size: canvas.Pixels.Rect.Size(), scale: canvas.Scale, palette: canvas.Palette}
}

// holds reports whether the cached picture is of that subject, on such a canvas.
func (c *pictureCache[Subject]) holds(canvas *paint.Canvas, subject Subject) bool {
	return c.subject == subject && c.canvas == canvasKeyOf(canvas)
}

func (c *pictureCache[Subject]) restore(canvas *paint.Canvas) { copy(canvas.Pixels.Pix, c.pixels) }

func (c *pictureCache[Subject]) store(canvas *paint.Canvas, subject Subject) {
	c.subject = subject
	c.canvas = canvasKeyOf(canvas)
	c.pixels = append(c.pixels[:0], canvas.Pixels.Pix...)
}

// draw fills the canvas from the cache, or else by calling redraw.
func (c *pictureCache[Subject]) draw(canvas *paint.Canvas, subject Subject, redraw func()) {
	if c.holds(canvas, subject) {
		c.restore(canvas)
		return
	}
	redraw()
	c.store(canvas, subject)
}
