package plot

import (
	"image/color"

	"weft/render/paint"
	"weft/render/stack/internal/style"
)

const legendRow, legendPadding = 18, 8

type LegendEntry struct {
	Label  string
	Colour color.NRGBA
}

// DrawLegend draws the entries in the top right corner, under a scale of angles if that is asked for.
func DrawLegend(c *paint.Canvas, entries []LegendEntry, angleScale bool) {
	scaleHeight, width := 0.0, 0.0
	if angleScale {
		scaleHeight, width = 44, 120
	}
	for _, entry := range entries {
		width = max(width, style.SmallFont.Width(entry.Label)+16)
	}
	height := scaleHeight + legendRow*float64(len(entries))
	if height == 0 || c.W < 3*width {
		return
	}
	x, y := c.W-style.Inset-legendPadding-width, float64(style.Inset+legendPadding/2)
	c.Box(x-legendPadding, style.Inset, width+2*legendPadding, height+legendPadding, paint.Fade(c.Palette.Panel, 0.92))
	if scaleHeight > 0 {
		c.Text("Angle", x, y+9, style.SmallFont, paint.Left, c.Palette.Ink)
		for i := range int(width) {
			c.Box(x+float64(i), y+20, 1, 7, style.AngleColour(180*float64(i)/width))
		}
		for i, label := range [...]string{"0°", "90°", "180°"} {
			c.Text(label, x+width*float64(i)/2, y+36, style.SmallFont, paint.Align(i)/2, c.Palette.Muted)
		}
	}
	for i, entry := range entries {
		middle := y + scaleHeight + legendRow*(float64(i)+0.5)
		c.Box(x, middle-5, 10, 10, entry.Colour)
		c.Text(entry.Label, x+16, middle, style.SmallFont, paint.Left, c.Palette.Ink)
	}
}
