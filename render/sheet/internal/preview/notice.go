package preview

import "weft/render/paint"

// DrawNotice writes a title and some advice across the canvas, about the height y. It explains an empty view.
func DrawNotice(c *paint.Canvas, y float64, title, advice string) {
	const sideMargin, lineSpacing = 40, 19
	c.Text(title, c.W/2, y-14, paint.Font{Size: 16, Bold: true}, paint.Centre, c.Palette.Ink)
	font := paint.Font{Size: 13}
	for i, line := range font.Wrap(advice, c.W-2*sideMargin) {
		c.Text(line, c.W/2, y+12+lineSpacing*float64(i), font, paint.Centre, c.Palette.Muted)
	}
}
