package plot

import (
	"image/color"

	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

const legendRow, legendPadding, angleScaleHeight = 18, 8, 44

// LegendEntry is one row of a legend: a patch of colour, and what it stands for.
type LegendEntry struct {
	Label  string
	Colour color.NRGBA
}

// labelIndent is how far an entry's label starts from the left of its patch.
const labelIndent = 16

func (e LegendEntry) width() float64 { return labelIndent + style.SmallFont.Width(e.Label) }

// draw is given the middle of the entry's left edge.
func (e LegendEntry) draw(c *paint.Canvas, at geom.Point) {
	c.Box(at.X, at.Y-5, 10, 10, e.Colour)
	c.Text(e.Label, at.X+labelIndent, at.Y, style.SmallFont, paint.Left, c.Palette.Ink)
}

// legendSize returns the size of a legend's content. It is zero where a picture that wide has no room for it.
func legendSize(pictureWidth float64, entries []LegendEntry, angleScale bool) (width, height float64) {
	if angleScale {
		width, height = 120, angleScaleHeight
	}
	for _, entry := range entries {
		width = max(width, entry.width())
	}
	if pictureWidth < 3*width {
		return 0, 0
	}
	return width, height + legendRow*float64(len(entries))
}

// DrawLegend draws the entries in the top right corner, under a scale of angles if that is asked for.
// It returns how far they reach from that corner.
func DrawLegend(c *paint.Canvas, entries []LegendEntry, angleScale bool) (room geom.Point) {
	width, height := legendSize(c.W, entries, angleScale)
	if height == 0 {
		return geom.Point{}
	}
	x := c.W - style.Margin - legendPadding - width
	y := float64(style.Margin + legendPadding/2)
	background := paint.Fade(c.Palette.Panel, 0.92)
	c.Box(x-legendPadding, style.Margin, width+2*legendPadding, height+legendPadding, background)
	if angleScale {
		drawAngleScale(c, x, y, width)
		y += angleScaleHeight
	}
	for i, entry := range entries {
		entry.draw(c, geom.Pt(x, y+legendRow*(float64(i)+0.5)))
	}
	return geom.Pt(style.Margin+width+2*legendPadding, style.Margin+height+legendPadding)
}

func drawAngleScale(c *paint.Canvas, x, y, width float64) {
	c.Text("Angle", x, y+9, style.SmallFont, paint.Left, c.Palette.Ink)
	drawAngleColours(c, x, y+20, width)
	c.Text("0°", x, y+36, style.SmallFont, paint.Left, c.Palette.Muted)
	c.Text("90°", x+width/2, y+36, style.SmallFont, paint.Centre, c.Palette.Muted)
	c.Text("180°", x+width, y+36, style.SmallFont, paint.Right, c.Palette.Muted)
}

// drawAngleColours draws the colours from 0° to 180° as a band, given its top left corner.
func drawAngleColours(c *paint.Canvas, x, y, width float64) {
	for i := range int(width) {
		c.Box(x+float64(i), y, 1, 7, style.AngleColour(180*float64(i)/width))
	}
}
