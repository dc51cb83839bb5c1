package preview

import (
	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet/internal/device"
)

// DrawHover marks a point of the drawing, and shows words about it beside the pointer.
func DrawHover(screen *device.Screen, at geom.Point, words string, pointer geom.Point) {
	const radius = 3.5 // in points
	screen.Dot(at, radius/screen.Zoom, screen.Canvas.Palette.Accent)
	drawTooltip(screen.Canvas, words, pointer)
}

// drawTooltip shows words above and to the right of a position, and keeps them on the canvas.
func drawTooltip(c *paint.Canvas, words string, position geom.Point) {
	const (
		height, padding, cornerRadius = 24, 9, 5
		offset                        = 10 // from the position
		margin                        = 4  // from the edge of the canvas
	)
	font := paint.Font{Size: 12}
	words = font.Fit(words, c.W-4*padding)
	width := font.Width(words) + 2*padding
	x := min(max(position.X+offset, margin), c.W-width-margin)
	y := min(position.Y-height-offset, c.H-height-margin)
	if y < margin { // there is no room above, so it goes below the pointer's arrow
		y = max(position.Y+2*offset, margin)
	}
	c.SetColor(c.Palette.Ink)
	c.DrawRoundedRectangle(x, y, width, height, cornerRadius)
	c.Fill()
	c.Text(words, x+padding, y+height/2, font, paint.Left, c.Palette.Background)
}
