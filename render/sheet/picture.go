package sheet

import (
	"slices"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/sheet/internal/device"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/preview"
)

// View is a way of looking at a pattern.
type View int

// The views.
const (
	Construction View = iota // the points and lines, where the script puts them
	Pieces                   // the pieces side by side, with their allowances
	Pages                    // the pieces as they lie on the sheets
)

// Picture is all that decides one frame.
type Picture struct {
	*Pattern
	View   View
	Camera Camera
	// Lit is the line of script whose marks are highlighted.
	Lit source.Span
	// Replay leaves out of the construction what is made after Lit.
	Replay bool
	// Pointer is the place on the canvas to show a tooltip for, or nil.
	Pointer *geom.Point
	// Ruler holds the ends of the ruler that are chosen so far, as points of the
	// drawing. While it has only one, the other end follows the pointer.
	Ruler []geom.Point
}

// Draw covers the canvas, and returns what clicks on it are tested against.
func (p Picture) Draw(c *paint.Canvas) Scene {
	d, bounds := p.viewDrawing()
	canvasSize := geom.Pt(c.W, c.H)
	legend := preview.NewLegend(p.Result, c.W)
	var axisMargin geom.Point
	if p.View == Construction {
		axisMargin = preview.AxisMargin
	}
	if p.Camera.Zoom == 0 {
		// The drawing is fitted to, and centred in, what the axes and the legend leave.
		const border = 14
		legendMargin := geom.Pt(0, legend.Height())
		fitted := fitCamera(bounds, canvasSize.Sub(axisMargin).Sub(legendMargin), border)
		p.Camera = fitted.Panned(axisMargin.Sub(legendMargin).Mul(0.5))
	}
	screen := device.NewScreen(c, p.Camera.forDevice())

	if p.View == Pages {
		preview.DrawSheets(screen, p.plan())
	} else {
		preview.DrawGrid(screen, p.Options.Units)
	}
	scene := Scene{Camera: p.Camera, canvasSize: canvasSize, targets: p.drawPattern(screen, d, axisMargin)}
	if p.View == Construction {
		preview.DrawAxes(screen, p.Options.Units)
	}
	legend.Draw(c)
	p.drawNotice(c)
	p.drawRulerAndTooltip(screen, scene)
	return scene
}

// viewDrawing returns the view's drawing, and the bounds that the camera should fit.
func (p Picture) viewDrawing() (*drawing.Drawing, geom.Rect) {
	switch p.View {
	case Pieces:
		d := p.piecesInRows()
		return d, d.Bounds
	case Pages:
		if plan := p.plan(); plan.Err == nil {
			return plan.Drawing, plan.Bounds()
		}
		return &drawing.Drawing{}, geom.Rect{}
	}
	d := p.construction()
	if p.Replay {
		// The bounds are those of the whole draft, so that the camera stays still.
		return madeUpTo(d, p.Lit), d.Bounds
	}
	return d, d.Bounds
}

// madeUpTo returns a construction as it is after a line of script. An empty line leaves only the origin.
func madeUpTo(d *drawing.Drawing, line source.Span) *drawing.Drawing {
	isLater := func(mark source.Span) bool { return mark.Start > line.Start || line.Empty() && !mark.Empty() }
	return &drawing.Drawing{
		Strokes: slices.DeleteFunc(slices.Clone(d.Strokes), func(s drawing.Stroke) bool { return isLater(s.Span) }),
		Dots:    slices.DeleteFunc(slices.Clone(d.Dots), func(dot drawing.Dot) bool { return isLater(dot.Span) }),
		Labels:  slices.DeleteFunc(slices.Clone(d.Labels), func(l drawing.Label) bool { return isLater(l.Span) }),
	}
}

// drawPattern draws the marks that are in view, and returns them. Labels keep out of the margin for the axes.
func (p Picture) drawPattern(screen *device.Screen, d *drawing.Drawing, axisMargin geom.Point) preview.Targets {
	style := screen.Style()
	d = preview.Visible(screen, d)
	labelWindow := screen.Window
	labelWindow.Min = labelWindow.Min.Add(axisMargin.Mul(style.Point))
	texts := d.Typeset(style, labelWindow)

	highlight := preview.Highlight(p.Lit)
	screen.IsHighlighted = highlight.Includes
	preview.TintPieces(screen, d, p.Result, highlight)
	d.Render(screen, style, screen.Window)
	preview.DrawHighlight(screen, d, highlight)
	drawing.RenderText(screen, style, screen.Window, texts)
	return preview.Targets{Drawing: d, Texts: texts}
}

// drawNotice says why the view is empty, if it is.
func (p Picture) drawNotice(c *paint.Canvas) {
	middle := c.H / 2
	switch {
	case p.View == Pieces && len(p.pieces()) == 0:
		preview.DrawNotice(c, middle, "No pieces yet", "List the points round one, as in piece Front : 0, 1, 2, 3")
	case p.View == Pages && p.plan().Err != nil:
		headline, detail := p.plan().Summary()
		preview.DrawNotice(c, middle, headline, detail)
	case p.View == Construction && len(p.Main.Points) == 1:
		y := middle + 60 // clear of point 0
		preview.DrawNotice(c, y, "Every draft starts from point 0", "Draw a line from it, as in 0->1 : 20 < 90")
	}
}

func (p Picture) drawRulerAndTooltip(screen *device.Screen, scene Scene) {
	units := p.Options.Units
	if p.Pointer != nil && len(p.Ruler) == 1 {
		preview.DrawRuler(screen, []geom.Point{p.Ruler[0], scene.Snap(*p.Pointer)}, units)
		return
	}
	preview.DrawRuler(screen, p.Ruler, units)
	if p.Pointer != nil {
		hit := scene.hitAt(*p.Pointer)
		if words := hit.Describe(units); words != "" {
			preview.DrawHover(screen, hit.At, words, *p.Pointer)
		}
	}
}
