package plot

import (
	"math"
	"sort"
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
	Flat        bool    // only Last is shown, so the strip has one handle
	Built       float64 // the share of the range that has been printed
}

// Strip is the plot of angle against height as it was drawn, with the bands of
// the instructions and the handles of the layer range below it.
type Strip struct {
	plan        *toolpath.Plan
	curve       *infill.Curve
	plot        geom.Rect
	axis        angleRange
	bandsTop    float64 // the y of the row of instructions
	trackMiddle float64 // the y of the track that the handles slide along
}

const bandHeight = 18

// DrawStrip covers the canvas with the strip of a design, in which the instruction lit is picked out.
// The editor is nil for a strip that is only to be looked at.
func DrawStrip(c *paint.Canvas, design *infill.Design, lit infill.Origin, shown Selection, editor *Editor) Strip {
	c.Flood(c.Palette.Panel)
	c.Box(0, 0, c.W, 1/c.Scale, c.Palette.Rule)
	s := Strip{
		plan:        design.Plan,
		curve:       design.Curve(),
		plot:        rect(48, 22, c.W-20, c.H-58),
		bandsTop:    c.H - 54,
		trackMiddle: c.H - 25,
	}
	if editor != nil {
		s.plot.Min.Y += hintHeight
	}
	slice := design.Slice()
	isChecked := slice != nil && slice.Design != design
	if isChecked {
		s.plot.Max.X -= keyWidth
	}
	if len(s.plan.Layers) == 0 || s.plot.Size().X < 10 || s.axisHeight() < 1 {
		return Strip{}
	}
	fillRect(c, s.plot, c.Palette.Background)
	s.drawBands(c, design, lit)
	hasSlips := s.drawSlips(c)
	if isChecked {
		s.drawParted(c, slice.Layers)
		s.drawKey(c)
	}
	s.drawHeights(c)
	if s.plan.Recording != nil {
		s.axis = angleRange{low: 0, high: 180}
		s.drawRecorded(c, slice.Layers)
	} else {
		s.drawAngles(c, slice, editor)
	}
	s.drawRange(c, shown)
	if editor != nil {
		s.drawHint(c, editor, hasSlips)
		s.drawHandles(c, editor)
	}
	return s
}

// drawAngles sets the axis, and plots the design's angles, and over them those of its slice, which may be nil.
func (s *Strip) drawAngles(c *paint.Canvas, slice *infill.Slice, editor *Editor) {
	var measured []float64
	if slice != nil {
		measured = measuredAngles(slice, anglesOf(s.curve))
	}
	s.axis = editor.axisFor(s.curve, fittedAxis(s.curve, measured, s.axisHeight(), editor != nil))
	s.drawAngleAxis(c)
	s.drawSolidLayers(c)
	s.drawCurve(c)
	s.drawMeasured(c, measured)
}

// x returns where a height of the model is along the strip.
func (s Strip) x(z float64) float64 {
	return s.plot.Min.X + s.plot.Size().X*z/s.plan.Top(len(s.plan.Layers)-1)
}

// LayerAt returns the layer nearest to x, if the strip has any.
func (s Strip) LayerAt(x float64) (int, bool) {
	if s.plan == nil {
		return 0, false
	}
	z := s.PlaceAt(geom.Pt(x, 0)).Height
	return sort.Search(len(s.plan.Layers)-1, func(i int) bool { return s.plan.Top(i) >= z }), true
}

// OnTrack reports whether y is level with the handles, and not with the plot.
func (s Strip) OnTrack(y float64) bool { return y > s.bandsTop+bandHeight }

func (s Strip) drawBands(c *paint.Canvas, design *infill.Design, lit infill.Origin) {
	paintedTo := math.Inf(-1)
	for _, band := range design.Bands() {
		left, right := s.x(s.plan.Bottom(band.First)), s.x(s.plan.Top(band.Last))
		isLit := band.Origin == lit && lit.Number >= 0
		if right-paintedTo < 0.5 && !isLit { // too narrow to see
			continue
		}
		paintedTo = right
		colour := paint.Mix(c.Palette.Panel, style.InstructionColour(band.Number), 0.42)
		ink := c.Palette.Ink
		switch isCopy := s.curve.Layers[band.First].IsCopy; {
		case isLit && isCopy:
			colour = paint.Mix(c.Palette.Panel, c.Palette.Accent, 0.35)
		case isCopy:
			colour, ink = paint.Mix(c.Palette.Panel, colour, 0.45), c.Palette.Muted
		case isLit:
			colour, ink = c.Palette.Accent, c.Palette.Background
			highlight := paint.Mix(c.Palette.Background, c.Palette.Accent, 0.14)
			fillRect(c, rect(left, s.plot.Min.Y, right, s.plot.Max.Y), highlight)
		}
		if right-left > 4 {
			right-- // a gap before the next band
		}
		c.Box(left, s.bandsTop, right-left, bandHeight, colour)
		label := style.BandLabel(design, band)
		if right-left > min(style.SmallFont.Width(label)+4, 40) {
			label = style.SmallFont.Fit(label, right-left-4)
			c.Text(label, (left+right)/2, s.bandsTop+bandHeight/2, style.SmallFont, paint.Centre, ink)
		}
	}
}

// drawHeights draws the axis of heights, with its labels at least 70 points apart.
func (s Strip) drawHeights(c *paint.Canvas) {
	top := s.plan.Top(len(s.plan.Layers) - 1)
	step := paint.RoundStep(top * 70 / s.plot.Size().X)
	for i := 0.0; i*step <= top*(1+1e-9); i++ {
		x := s.x(i * step)
		c.Box(min(x, s.plot.Max.X-1), s.plot.Min.Y, 1/c.Scale, s.plot.Size().Y, c.Palette.Rule)
		label := source.FormatNumber(i*step, 4) + " mm"
		width := style.SmallFont.Width(label)
		left := min(max(x-width/2, s.plot.Min.X), c.W-width-6)
		c.Text(label, left, s.plot.Min.Y-10, style.SmallFont, paint.Left, c.Palette.Muted)
	}
}

// drawRange draws the track with its handles, and dims the layers outside the range.
func (s Strip) drawRange(c *paint.Canvas, view Selection) {
	first, last := view.First, view.Last
	if view.Flat {
		first = last
	}
	left, right := s.x(s.plan.Bottom(first)), s.x(s.plan.Top(last))
	dim := func(from, to float64) {
		if to-from >= 0.5 && !view.Flat {
			fillRect(c, rect(from, s.plot.Min.Y, to, s.bandsTop+bandHeight), paint.Fade(c.Palette.Panel, 0.68))
		}
	}
	dim(s.plot.Min.X, left)
	dim(right, s.plot.Max.X)
	c.Text("Layers", s.plot.Min.X-11, s.trackMiddle, axisFont, paint.Right, c.Palette.Muted)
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
	firstAlign, lastAlign := paint.Centre, paint.Centre
	if right-left < 40 { // the two numbers would overlap
		firstAlign, lastAlign = paint.Right, paint.Left
	}
	s.drawHandle(c, left, first, firstAlign)
	s.drawHandle(c, right, last, lastAlign)
}

// drawHandle draws a ring on the track, with a layer's number beneath it.
func (s Strip) drawHandle(c *paint.Canvas, x float64, layer int, align paint.Align) {
	drawDisc(c, geom.Pt(x, s.trackMiddle), 6.5, c.Palette.Accent)
	drawDisc(c, geom.Pt(x, s.trackMiddle), 3.5, c.Palette.Background)
	label := strconv.Itoa(layer + 1)
	width := style.SmallFont.Width(label)
	left := x + 6*float64(paint.Centre-align) - width*float64(align)
	c.Text(label, min(left, c.W-width-2), s.trackMiddle+15, style.SmallFont, paint.Left, c.Palette.Ink)
}
