package plot

import (
	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

// LegendBar is a legend that runs along the top of a picture, for one with no free corner. It wraps as text does.
type LegendBar struct {
	entries    []LegendEntry
	angleScale bool
	places     []geom.Point // the middle of the left edge of the scale, if there is one, and then of each entry
}

const barScaleWidth, barGap = 110, 14

// NewLegendBar lays a legend out between two distances from the picture's left edge.
func NewLegendBar(left, right float64, entries []LegendEntry, angleScale bool) LegendBar {
	bar := LegendBar{entries: entries, angleScale: angleScale}
	var widths []float64
	if angleScale {
		widths = append(widths, barScaleWidth)
	}
	for _, entry := range entries {
		widths = append(widths, entry.width())
	}
	next := geom.Pt(left, style.Margin+10)
	for _, width := range widths {
		if next.X+width > right && next.X > left {
			next = geom.Pt(left, next.Y+legendRow)
		}
		bar.places = append(bar.places, next)
		next.X += width + barGap
	}
	return bar
}

// Bottom returns how far down the picture the bar reaches.
func (b LegendBar) Bottom() float64 {
	if len(b.places) == 0 {
		return 0
	}
	return b.places[len(b.places)-1].Y + legendRow/2
}

// Draw draws the bar.
func (b LegendBar) Draw(c *paint.Canvas) {
	places := b.places
	if b.angleScale {
		const before, after = 15, 29 // the room for the two labels
		at := places[0]
		places = places[1:]
		c.Text("0°", at.X, at.Y, style.SmallFont, paint.Left, c.Palette.Muted)
		drawAngleColours(c, at.X+before, at.Y-3, barScaleWidth-before-after)
		c.Text("180°", at.X+barScaleWidth, at.Y, style.SmallFont, paint.Right, c.Palette.Muted)
	}
	for i, entry := range b.entries {
		entry.draw(c, places[i])
	}
}
