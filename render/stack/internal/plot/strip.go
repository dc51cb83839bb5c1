package plot

import (
	"image/color"
	"math"
	"strconv"

	"weft/engine/geom"
	"weft/engine/infill"
	"weft/engine/source"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

// Selection is the layers that a view shows.
type Selection struct {
	First, Last int
	Flat        bool
	Built       float64
}

// Strip is the plot of angle against height as it was drawn, with the bands of
// the instructions and the handles of the layer range below it.
type Strip struct {
	plan        *toolpath.Plan
	plot        geom.Rect
	bandsTop    float64
	trackMiddle float64
}

const bandHeight = 18

// DrawStrip covers the canvas with the strip of a design.
func DrawStrip(c *paint.Canvas, design *infill.Design, lit infill.Origin, shown Selection) Strip {
	c.Flood(c.Palette.Panel)
	c.Box(0, 0, c.W, 1/c.Scale, c.Palette.Rule)
	s := Strip{design.Plan, geom.Rect{Min: geom.Pt(48, 22), Max: geom.Pt(c.W-20, c.H-58)}, c.H - 54, c.H - 25}
	if len(s.plan.Layers) == 0 || s.plot.Size().X < 10 {
		return Strip{}
	}
	c.Box(s.plot.Min.X, s.plot.Min.Y, s.plot.Size().X, s.plot.Size().Y, c.Palette.Background)
	s.drawBands(c, design, lit)
	s.drawHeights(c)
	s.drawAngles(c)
	s.drawRange(c, shown)
	return s
}

func (s Strip) x(z float64) float64 {
	return s.plot.Min.X + s.plot.Size().X*z/s.plan.Top(len(s.plan.Layers)-1)
}

// LayerAt returns the layer nearest to x, if the strip has any.
func (s Strip) LayerAt(x float64) (int, bool) {
	if s.plan == nil {
		return 0, false
	}
	z := (x - s.plot.Min.X) / s.plot.Size().X * s.plan.Top(len(s.plan.Layers)-1)
	return min(max(int(math.Ceil((z-s.plan.First)/s.plan.Height)), 0), len(s.plan.Layers)-1), true
}

// OnTrack reports whether y is level with the handles, and not with the plot.
func (s Strip) OnTrack(y float64) bool { return y > s.bandsTop+bandHeight }

func (s Strip) drawBands(c *paint.Canvas, design *infill.Design, litOrigin infill.Origin) {
	painted := math.Inf(-1)
	for _, band := range design.Bands() {
		left, right := s.x(s.plan.Bottom(band.First)), s.x(s.plan.Top(band.Last))
		lit := band.Origin == litOrigin
		if right-painted < 0.5 && !lit {
			continue
		}
		painted = right
		colour, ink := paint.Mix(c.Palette.Panel, style.InstructionColour(band.Number), 0.42), c.Palette.Ink
		if lit {
			colour, ink = c.Palette.Accent, c.Palette.Background
			c.Box(left, s.plot.Min.Y, right-left, s.plot.Size().Y, paint.Mix(c.Palette.Background, c.Palette.Accent, 0.14))
		}
		if right-left > 4 {
			right--
		}
		c.Box(left, s.bandsTop, right-left, bandHeight, colour)
		if label := style.BandLabel(band); right-left > min(style.SmallFont.Width(label)+4, 40) {
			c.Text(style.SmallFont.Fit(label, right-left-4), (left+right)/2, s.bandsTop+bandHeight/2, style.SmallFont, paint.Centre, ink)
		}
	}
}

func (s Strip) drawHeights(c *paint.Canvas) {
	top := s.plan.Top(len(s.plan.Layers) - 1)
	step := paint.RoundStep(top * 70 / s.plot.Size().X)
	for i := 0.0; i*step <= top*(1+1e-9); i++ {
		x, label := s.x(i*step), source.FormatNumber(i*step, 4)+" mm"
		c.Box(min(x, s.plot.Max.X-1), s.plot.Min.Y, 1/c.Scale, s.plot.Size().Y, c.Palette.Rule)
		width := style.SmallFont.Width(label)
		c.Text(label, min(max(x-width/2, s.plot.Min.X), c.W-width-6), s.plot.Min.Y-10, style.SmallFont, paint.Left, c.Palette.Muted)
	}
}

func (s Strip) drawRange(c *paint.Canvas, view Selection) {
	first, last := view.First, view.Last
	if view.Flat {
		first = last
	}
	left, right := s.x(s.plan.Bottom(first)), s.x(s.plan.Top(last))
	veil := func(from, to float64) {
		if to-from >= 0.5 && !view.Flat {
			c.Box(from, s.plot.Min.Y, to-from, s.bandsTop+bandHeight-s.plot.Min.Y, paint.Fade(c.Palette.Panel, 0.68))
		}
	}
	veil(s.plot.Min.X, left)
	veil(right, s.plot.Max.X)
	c.Text("Layers", s.plot.Min.X-11, s.trackMiddle, paint.Font{Size: 10}, paint.Right, c.Palette.Muted)
	c.Box(s.plot.Min.X, s.trackMiddle-1.5, s.plot.Size().X, 3, c.Palette.Rule)
	marker := func(x float64) { c.Box(x-1, s.plot.Min.Y, 2, s.trackMiddle-s.plot.Min.Y, c.Palette.Accent) }
	if view.Flat {
		marker((left + right) / 2)
		s.drawHandle(c, (left+right)/2, last, paint.Centre)
		return
	}
	c.Box(left, s.trackMiddle-1.5, right-left, 3, c.Palette.Accent)
	if view.Built < 1 {
		marker(left + (right-left)*view.Built)
	}
	apart := paint.Centre
	if right-left < 40 {
		apart = paint.Right
	}
	s.drawHandle(c, left, first, apart)
	s.drawHandle(c, right, last, 1-apart)
}

func (s Strip) drawHandle(c *paint.Canvas, x float64, layer int, align paint.Align) {
	for i, colour := range [...]color.Color{c.Palette.Accent, c.Palette.Background} {
		c.SetColor(colour)
		c.DrawCircle(x, s.trackMiddle, 6.5-3*float64(i))
		c.Fill()
	}
	label := strconv.Itoa(layer + 1)
	width := style.SmallFont.Width(label)
	c.Text(label, min(x+6*float64(paint.Centre-align)-width*float64(align), c.W-width-2), s.trackMiddle+15, style.SmallFont, paint.Left, c.Palette.Ink)
}
