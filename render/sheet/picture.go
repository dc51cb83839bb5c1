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
	// Lit is the line of script whose marks light up.
	Lit source.Span
	// Replay leaves out of the construction what is made after Lit.
	Replay bool
	// Pointer is the place on the canvas to describe, or nil.
	Pointer *geom.Point
	// Ruler holds the ends that are chosen so far, in the drawing. With one, the other follows the pointer.
	Ruler []geom.Point
}

// marks returns the view's drawing, and what the camera should fit.
func (p Picture) marks() (*drawing.Drawing, geom.Rect) {
	switch p.View {
	case Pieces:
		return p.spread(), p.spread().Bounds
	case Pages:
		if plan := p.plan(); plan.Err == nil {
			return plan.Drawing, plan.Bounds()
		}
		return &drawing.Drawing{}, geom.Rect{}
	}
	d := p.construction()
	if !p.Replay {
		return d, d.Bounds
	}
	later := func(by drawing.Owner) bool { return by.Span.Start > p.Lit.Start || p.Lit.Empty() && !by.Span.Empty() }
	return &drawing.Drawing{
		Strokes: slices.DeleteFunc(slices.Clone(d.Strokes), func(s drawing.Stroke) bool { return later(s.Owner) }),
		Dots:    slices.DeleteFunc(slices.Clone(d.Dots), func(s drawing.Dot) bool { return later(s.Owner) }),
		Labels:  slices.DeleteFunc(slices.Clone(d.Labels), func(l drawing.Label) bool { return later(l.Owner) }),
	}, d.Bounds
}

// Draw covers the canvas, and returns what clicks on it are tested against.
func (p Picture) Draw(c *paint.Canvas) Scene {
	d, bounds := p.marks()
	size, legend := geom.Pt(c.W, c.H), preview.NewLegend(p.Result, c.W)
	if p.Camera.Zoom == 0 {
		corner := preview.ScaleRoom
		if p.View != Construction {
			corner = geom.Point{}
		}
		p.Camera = fitted(bounds, size.Sub(corner).Sub(geom.Pt(0, legend.Height())), 14).Panned(corner.Sub(geom.Pt(0, legend.Height())).Mul(0.5))
	}
	onto := device.NewScreen(c, p.Camera.onScreen())
	s, units := onto.Style(), p.Options.Units
	if p.View == Pages {
		c.Flood(paint.Mix(c.Palette.Panel, c.Palette.Rule, 0.4))
		if plan := p.plan(); plan.Err == nil {
			preview.DrawSheets(plan, onto, c.Palette.Background)
			plan.DrawFrames(onto, s)
		}
	} else {
		preview.DrawGrid(onto, units)
	}
	d, window := preview.Affordable(d, onto), onto.Window
	if p.View == Construction {
		window.Min = window.Min.Add(preview.ScaleRoom.Mul(s.Point))
	}
	lettering := d.Lettering(s, window)
	lit := preview.Highlight(p.Lit)
	preview.DrawAreas(onto, d, p.Result, lit)
	onto.Lit = lit.Covers
	d.Play(onto, s, onto.Window, nil)
	preview.DrawLit(onto, d, lit)
	(&drawing.Drawing{}).Play(onto, s, onto.Window, lettering)
	if p.View == Construction {
		preview.DrawScales(onto, units)
	}
	legend.Draw(onto)
	p.drawNotice(c)
	scene := Scene{Camera: p.Camera, size: size, targets: preview.Targets{Drawing: d, Lettering: lettering}}
	p.drawTools(onto, scene)
	return scene
}

// Thumbnail covers a small canvas with the pieces, or else the construction, without lettering.
func (p *Pattern) Thumbnail(c *paint.Canvas) {
	picture := Picture{Pattern: p}
	if len(p.Main.Pieces) > 0 {
		picture.View = Pieces
	}
	d, bounds := picture.marks()
	onto := device.NewScreen(c, fitted(bounds, geom.Pt(c.W, c.H), 10).onScreen())
	s := onto.Style()
	s.Point, d = 0.6*s.Point, preview.Affordable(d, onto)
	c.Flood(c.Palette.Background)
	preview.DrawAreas(onto, d, p.Result, preview.Highlight{})
	d.Play(onto, s, onto.Window, nil)
}

// PageMap is a small picture of the sheets, with their count and the verdict of the checks beside it.
func (p *Pattern) PageMap(c *paint.Canvas) { preview.DrawPageMap(c, p.plan()) }

// drawNotice says why a view is empty.
func (p Picture) drawNotice(c *paint.Canvas) {
	var title, advice string
	y := c.H / 2
	switch {
	case p.View == Pieces && len(p.pieces()) == 0:
		title, advice = "No pieces yet", "List the points round one, as in piece Front : 0, 1, 2, 3"
	case p.View == Pages && p.plan().Err != nil:
		title, advice = p.plan().Summary()
	case p.View == Construction && len(p.Main.Points) == 1:
		title, advice, y = "Every draft starts from point 0", "Draw a line from it, as in 0->1 : 20 < 90", y+60
	default:
		return
	}
	font := paint.Font{Size: 13}
	c.Text(title, c.W/2, y-14, paint.Font{Size: 16, Bold: true}, paint.Centre, c.Palette.Ink)
	for i, line := range font.Wrap(advice, c.W-80) {
		c.Text(line, c.W/2, y+12+19*float64(i), font, paint.Centre, c.Palette.Muted)
	}
}
