package stack

import (
	"image/color"

	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

// noteHeight is how far apart notes are, in points.
const noteHeight = 22

// noteColumn writes lines down from the top left corner of a picture, and keeps them clear of the legend.
type noteColumn struct {
	canvas *paint.Canvas
	legend geom.Point // the room that it takes from the top right corner
	y      float64    // of the middle of the next line
}

// width returns the room for the next line.
func (n *noteColumn) width() float64 {
	width := n.canvas.W - 2*style.Margin - 6
	if n.y-10 < n.legend.Y {
		width -= n.legend.X - style.Margin/2
	}
	return width
}

func (n *noteColumn) addTitle(title string) {
	n.addLine(style.TitleFont.Fit(title, n.width()), style.TitleFont, n.canvas.Palette.Ink)
}

func (n *noteColumn) add(note string, colour color.Color) {
	const narrowest = 90
	if n.width() < narrowest {
		n.y = max(n.y, n.legend.Y+12)
	}
	for _, line := range style.SmallFont.Wrap(note, n.width()) {
		n.addLine(line, style.SmallFont, colour)
		n.y -= 4 // the lines of one note are closer
	}
	n.y += 4
}

func (n *noteColumn) addLine(text string, font paint.Font, colour color.Color) {
	drawLabel(n.canvas, text, font, geom.Pt(style.Margin, n.y), paint.Left, colour)
	n.y += noteHeight
}

// drawLabel draws text on a patch of the background, so that it can be read over the model.
func drawLabel(c *paint.Canvas, text string, font paint.Font, at geom.Point, align paint.Align, colour color.Color) {
	width := font.Width(text) + 12
	left := at.X - width*float64(align)
	c.Box(left, at.Y-10, width, 20, paint.Fade(c.Palette.Background, 0.88))
	c.Text(text, left+6, at.Y, font, paint.Left, colour)
}
