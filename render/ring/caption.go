package ring

import (
	"fmt"
	"sort"
	"strings"

	"weft/engine/patternizer"
	"weft/render/paint"
)

// DrawCaption names what is playing and gives the time, in the field's lower
// corners, with a message at its top unless that is "".
func (f Field) DrawCaption(c *paint.Canvas, named bool, message string) {
	const inset = 10
	plays, bottom := f.Run.Plays, c.H-inset-tagHeight
	if named && len(plays) > 0 {
		next := sort.Search(len(plays), func(i int) bool { return plays[i].Start > f.Time })
		drawTag(c, labelFont.Fit(plays[max(next-1, 0)].Pattern.Name, c.W-110), inset, bottom, paint.Left, labelFont)
	}
	clock := patternizer.Seconds(f.Time)
	if f.Time < 1e4 && f.Time > -1e4 {
		clock = strings.Replace(fmt.Sprintf("%.2f s", f.Time), "-0.00", "0.00", 1) // two decimals keep its width steady
	}
	drawTag(c, clock, c.W-inset, bottom, paint.Right, smallFont)
	if message != "" {
		drawTag(c, bodyFont.Fit(message, c.W-4*inset), c.W/2, inset, paint.Centre, bodyFont)
	}
}

const tagHeight = 22

// drawTag draws text on a box that keeps it readable over the walls.
func drawTag(c *paint.Canvas, text string, x, y float64, align paint.Align, font paint.Font) {
	const padding = 8
	width := font.Width(text) + 2*padding
	left := x - width*float64(align)
	c.Box(left, y, width, tagHeight, paint.Fade(c.Palette.Background, 0.88))
	c.Text(text, left+padding, y+tagHeight/2, font, paint.Left, c.Palette.Ink)
}
