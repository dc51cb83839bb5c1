package plot

import (
	"image/color"
	"math"

	"weft/engine/geom"
	"weft/engine/infill"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

// Editor is the state of a strip whose curve has handles.
type Editor struct {
	Hovered, Picked int     // instructions, or -1
	Dragging        bool    // the picked handle is held
	Beyond          float64 // how many degrees the pointer is above Before's axis, or below it
	Before          Strip   // the strip whose axis to keep, or the zero Strip
	Note            string  // replaces the hint
}

const (
	hintHeight  = 19
	handleReach = 11 // how near to a handle the pointer must be, in points

	usualHint = "Drag a handle to turn or stretch  ·  Double-click splits  ·  " +
		"Right-click picks the joint  ·  Delete joins"
	handleHint = "Up and down for the turn, sideways for the range  ·  Shift-drag for finer steps  ·  " +
		"Click, then Delete, to join"
	dragHint = "Escape puts it back"
)

// axisFor prefers an earlier strip's axis to the fitted one, so that a handle stays under the pointer, and then where
// it was dropped. The axis stretches only while the pointer is beyond its ends. The editor may be nil.
func (e *Editor) axisFor(curve *infill.Curve, fitted angleRange) angleRange {
	if e == nil || e.Before.plan == nil {
		return fitted
	}
	switch kept := e.Before.axis; {
	case e.Dragging:
		return angleRange{low: kept.low + min(e.Beyond, 0), high: kept.high + max(e.Beyond, 0)}
	case kept.shows(curve) && kept.span() < 3*fitted.span():
		return kept
	}
	return fitted
}

// Beyond returns how many degrees an angle is above the axis, or, if negative, below it.
func (s Strip) Beyond(angle float64) float64 { return angle - min(max(angle, s.axis.low), s.axis.high) }

// PlaceAt returns the height and the angle at a point, which may be outside the plot.
func (s Strip) PlaceAt(at geom.Point) infill.Place {
	if s.plan == nil {
		return infill.Place{}
	}
	return infill.Place{
		Height: (at.X - s.plot.Min.X) / s.plot.Size().X * s.plan.Top(len(s.plan.Layers)-1),
		Angle:  s.axis.low + (s.plot.Max.Y-axisInset-at.Y)/s.axisHeight()*s.axis.span(),
	}
}

func (s Strip) handlePoint(h infill.Handle) geom.Point {
	return geom.Pt(s.x(h.Height), s.foldedY(h.Angle))
}

// HandleAt returns the handle nearest to a point, if any is within reach.
func (s Strip) HandleAt(at geom.Point) (nearest infill.Handle, found bool) {
	if s.plan == nil {
		return nearest, false
	}
	least := float64(handleReach)
	for _, h := range s.curve.Handles {
		if distance := s.handlePoint(h).Dist(at); distance < least {
			nearest, least, found = h, distance, true
		}
	}
	return nearest, found
}

func (s Strip) drawHint(c *paint.Canvas, e *Editor, hasSlips bool) {
	const y = hintHeight/2 + 3
	right := c.W - 20
	if hasSlips {
		const key = "Too fast to hold"
		c.Text(key, right, y, style.SmallFont, paint.Right, c.Palette.Ink)
		right -= style.SmallFont.Width(key) + 17
		drawMark(c, rect(right, y-6, right+12, y+6), c.Palette.Warning)
		right -= style.Margin
	}
	hint, colour := usualHint, c.Palette.Muted
	switch {
	case e.Note != "":
		hint, colour = e.Note, c.Palette.Warning
	case s.curve.Locked != "":
		hint = s.curve.Locked
	case e.Dragging:
		hint = dragHint
	case e.Hovered >= 0:
		hint = handleHint
	}
	c.Text(style.SmallFont.Fit(hint, right-s.plot.Min.X), s.plot.Min.X, y, style.SmallFont, paint.Left, colour)
}

func (s Strip) drawHandles(c *paint.Canvas, e *Editor) {
	const mostRings = 80 // more would hide the curve, and be slow to draw
	for _, h := range s.curve.Handles {
		switch at := s.handlePoint(h); {
		case math.IsNaN(at.Y):
		case len(s.curve.Handles) > mostRings:
			c.Box(at.X-1.5, at.Y-1.5, 3, 3, c.Palette.Accent)
		default:
			s.drawLead(c, h)
			s.drawKnob(c, h, 5, c.Palette.Background)
		}
	}
	if h, found := s.visibleHandle(e.Picked); found {
		s.drawKnob(c, h, 6, c.Palette.Accent)
	}
	told := e.Hovered
	if e.Dragging {
		told = e.Picked
	}
	if h, found := s.visibleHandle(told); found {
		drawDisc(c, s.handlePoint(h), handleReach, paint.Fade(c.Palette.Accent, 0.3))
		s.drawReadout(c, h)
	}
}

func (s Strip) visibleHandle(number int) (infill.Handle, bool) {
	h, found := s.curve.Handle(number)
	return h, found && !math.IsNaN(s.handlePoint(h).Y)
}

// drawLead ties a handle to its instruction's last layer, where the joint leaves the two apart.
func (s Strip) drawLead(c *paint.Canvas, h infill.Handle) {
	if h.Last < h.First {
		return
	}
	at, last := s.handlePoint(h), s.layerPoint(h.Last)
	if math.Abs(at.Y-last.Y) > 6 {
		c.Pen(c.Palette.Accent, 1, 2, 3)
		c.DrawLine(last.X, last.Y, at.X, at.Y)
		c.Stroke()
	}
}

// drawKnob draws a ring, or a diamond for an instruction that covers no layer.
func (s Strip) drawKnob(c *paint.Canvas, h infill.Handle, radius float64, fill color.Color) {
	at := s.handlePoint(h)
	if h.Last >= h.First {
		drawDisc(c, at, radius+1, c.Palette.Accent) // two discs are several times quicker than a stroke
		drawDisc(c, at, radius-1, fill)
		return
	}
	c.DrawRegularPolygon(4, at.X, at.Y, radius+1.5, math.Pi/4)
	c.SetColor(fill)
	c.FillPreserve()
	c.Pen(c.Palette.Accent, 2)
	c.Stroke()
}

// drawReadout gives a handle's instruction and what it does, above the handle if there is room.
func (s Strip) drawReadout(c *paint.Canvas, h infill.Handle) {
	const height, padding, gap = 22, 8, 16
	codeFont := paint.Font{Size: 12, Code: true}
	code := codeFont.Fit(h.Text, 160)
	words := style.SmallFont.Fit(s.curve.Describe(h), c.W-240)
	width := codeFont.Width(code) + style.SmallFont.Width(words) + 3*padding
	at := s.handlePoint(h)
	left := max(min(at.X-width/2, c.W-width-4), s.plot.Min.X)
	top := at.Y - gap - height
	if top < hintHeight+2 {
		top = at.Y + gap
	}
	c.SetColor(paint.Mix(c.Palette.Ink, c.Palette.Panel, 0.1))
	c.DrawRoundedRectangle(left, top, width, height, 5)
	c.Fill()
	c.Text(code, left+padding, top+height/2, codeFont, paint.Left, c.Palette.Background)
	c.Text(words, left+width-padding, top+height/2, style.SmallFont, paint.Right, c.Palette.Background)
}
