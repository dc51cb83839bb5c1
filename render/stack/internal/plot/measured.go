package plot

import (
	"math"
	"slices"

	"weft/engine/infill"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

// keyWidth is the room beside the plot for the key to a design and its slice.
const keyWidth = 62

// measuredAngles returns the angles of a slice's layers, each with the half turns that
// bring it nearest to the design's in the plot. It is NaN where a layer has none.
func measuredAngles(slice *infill.Slice, designed []float64) []float64 {
	angles := make([]float64, min(len(slice.Layers), len(designed)))
	middle := (slices.Min(designed) + slices.Max(designed)) / 2
	for i := range angles {
		angles[i] = math.NaN()
		layer := slice.Layers[i]
		if !layer.Known {
			continue
		}
		// A layer that is square to the design's could go either way, and goes towards the others.
		near := designed[i] + math.Copysign(15, middle-designed[i])
		// A slice that does not turn stays on one level, for as long as that is near enough.
		isUnturned := i > 0 && math.Abs(math.Remainder(layer.Angle-angles[i-1], 180)) < 0.1
		if layer.Parts && isUnturned && math.Abs(angles[i-1]-designed[i]) < 135 {
			near = angles[i-1]
		}
		angles[i] = near + math.Remainder(layer.Angle-near, 180)
	}
	return angles
}

// layerSpan returns where a layer starts along the strip, and how wide it is.
func (s Strip) layerSpan(i int) (left, width float64) {
	left = s.x(s.plan.Bottom(i))
	return left, s.x(s.plan.Top(i)) - left
}

// drawParted tints the layers in which a slice parts from the design, and marks them along the top.
func (s Strip) drawParted(c *paint.Canvas, layers []infill.MeasuredLayer) {
	s.markRuns(c, min(len(layers), len(s.plan.Layers)), func(i int) bool { return layers[i].Parts }, c.Palette.Error)
}

// drawMeasured gives each measured layer a square. Where they crowd, some that agree are left
// out, so that the design's curve still shows between them.
func (s Strip) drawMeasured(c *paint.Canvas, angles []float64) {
	const spacing = 6
	lastX := map[int]float64{} // of a square, in each row of the plot
	for i, angle := range angles {
		y := s.foldedY(angle)
		if math.IsNaN(y) {
			continue
		}
		x, row := s.x(s.plan.Middle(i)), int(y/spacing)
		if last, taken := lastX[row]; !taken || x-last >= spacing {
			lastX[row] = x
			drawMeasuredMark(c, x, y)
		}
	}
}

func drawMeasuredMark(c *paint.Canvas, x, y float64) {
	const side = 4
	c.Box(x-side/2, y-side/2, side, side, c.Palette.Accent)
}

// drawKey says, to the right of the plot, what its marks stand for.
func (s Strip) drawKey(c *paint.Canvas) {
	const row = 17
	x, y := s.plot.Max.X+10, s.plot.Min.Y+9
	c.Box(x, y-1, 12, 2, c.Palette.Ink)
	drawMeasuredMark(c, x+6, y+row)
	drawMark(c, rect(x, y+2*row-6, x+12, y+2*row+6), c.Palette.Error)
	for i, label := range [...]string{"Design", "Slice", "Differs"} {
		c.Text(label, x+17, y+row*float64(i), style.SmallFont, paint.Left, c.Palette.Ink)
	}
}

// drawRecorded plots G-code that is the model: a dash for each layer that has an angle,
// and a grey bar for each that has no sparse infill.
func (s Strip) drawRecorded(c *paint.Canvas, layers []infill.MeasuredLayer) {
	const thickness = 2
	for i := range layers {
		if s.plan.AllShell(i) || s.plan.Courses[i].Infill.Solid {
			left, width := s.layerSpan(i)
			c.Box(left, s.plot.Min.Y, width, s.plot.Size().Y, paint.Mix(c.Palette.Background, c.Palette.Muted, 0.2))
		}
	}
	s.drawAngleAxis(c)
	for i, layer := range layers {
		if layer.Known {
			left, width := s.layerSpan(i)
			c.Box(left, s.y(layer.Angle)-thickness/2, max(width, thickness), thickness, c.Palette.Ink)
		}
	}
}
