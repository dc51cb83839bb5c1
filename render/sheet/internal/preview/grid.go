package preview

import (
	"image/color"
	"iter"
	"math"

	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/sheet/internal/device"
)

// AxisMargin is the room along the left and top edges of the canvas for the grid's numbers, in points.
var AxisMargin = geom.Pt(30, 18)

// gridLine is one line of the grid.
type gridLine struct {
	position float64 // its x on the canvas if it is vertical, or else its y
	value    float64 // in the draft's unit
	major    bool
}

// gridSpacing returns the finest spacing, in units, whose lines are far enough
// apart on the canvas, and how many spaces lie between two major lines.
func gridSpacing(pointsPerUnit float64, units measure.Unit) (spacing float64, majorEvery int) {
	const closest = 5 // in points
	if units == measure.Inch && pointsPerUnit >= 4*closest {
		return 0.25, 4
	}
	for spacing = 0.1; ; spacing *= 10 {
		switch {
		case spacing*pointsPerUnit >= closest:
			return spacing, 10
		case 5*spacing*pointsPerUnit >= closest && spacing >= 1:
			return 5 * spacing, 10
		}
	}
}

// gridLines yields the lines along one axis, between two coordinates of the drawing.
func gridLines(from, to, zoom float64, units measure.Unit) iter.Seq[gridLine] {
	return func(yield func(gridLine) bool) {
		spacing, majorEvery := gridSpacing(zoom*float64(units), units)
		cm := spacing * float64(units)
		for i := int64(math.Ceil(from / cm)); float64(i)*cm <= to; i++ {
			line := gridLine{
				position: (float64(i)*cm - from) * zoom,
				value:    float64(i) * spacing,
				major:    i%int64(majorEvery) == 0,
			}
			if !yield(line) {
				return
			}
		}
	}
}

func verticalLines(screen *device.Screen, units measure.Unit) iter.Seq[gridLine] {
	return gridLines(screen.Window.Min.X, screen.Window.Max.X, screen.Zoom, units)
}

func horizontalLines(screen *device.Screen, units measure.Unit) iter.Seq[gridLine] {
	return gridLines(screen.Window.Min.Y, screen.Window.Max.Y, screen.Zoom, units)
}

// DrawGrid covers the canvas with the background and the grid.
func DrawGrid(screen *device.Screen, units measure.Unit) {
	c := screen.Canvas
	minor := paint.Mix(c.Palette.Background, c.Palette.Rule, 0.3)
	major := paint.Mix(c.Palette.Background, c.Palette.Rule, 0.85)
	colourOf := func(line gridLine) color.NRGBA {
		if line.major {
			return major
		}
		return minor
	}
	// Vertical lines are slow to fill, so they are drawn in the top row of pixels, which is then copied down.
	pixel := 1 / c.Scale
	c.Box(0, 0, c.W, pixel, c.Palette.Background)
	for line := range verticalLines(screen, units) {
		c.Box(line.position-pixel/2, 0, pixel, pixel, colourOf(line))
	}
	stride := c.Pixels.Stride
	for row := stride; row < len(c.Pixels.Pix); row += stride {
		copy(c.Pixels.Pix[row:row+stride], c.Pixels.Pix)
	}
	for line := range horizontalLines(screen, units) {
		c.Box(0, line.position-pixel/2, c.W, pixel, colourOf(line))
	}
}

// DrawAxes numbers the major lines of the grid along the top and left edges. It
// skips a number that would touch the one before it, or run off the canvas.
func DrawAxes(screen *device.Screen, units measure.Unit) {
	const padding, halfHeight, gap = 5, 5, 8
	c, font := screen.Canvas, paint.Font{Size: 10}
	rightEdge := AxisMargin.X - padding // of the numbers down the left
	c.Box(0, 0, c.W, AxisMargin.Y, c.Palette.Background)
	c.Box(0, 0, AxisMargin.X, c.H, c.Palette.Background)
	c.Text(units.Symbol(), rightEdge, AxisMargin.Y/2, font, paint.Right, c.Palette.Muted)

	freeX := AxisMargin.X
	for line := range verticalLines(screen, units) {
		if !line.major {
			continue
		}
		x, number := line.position, source.FormatNumber(line.value, 1)
		if halfWidth := font.Width(number) / 2; x-halfWidth > freeX && x+halfWidth < c.W {
			c.Text(number, x, AxisMargin.Y/2, font, paint.Centre, c.Palette.Muted)
			freeX = x + halfWidth + gap
		}
	}
	freeY := AxisMargin.Y
	for line := range horizontalLines(screen, units) {
		if !line.major {
			continue
		}
		y, number := line.position, source.FormatNumber(line.value, 1)
		if y-halfHeight > freeY && y+halfHeight < c.H && font.Width(number) < rightEdge {
			c.Text(number, rightEdge, y, font, paint.Right, c.Palette.Muted)
			freeY = y + 2*halfHeight
		}
	}
}
