package sheet

import (
	"slices"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/paint"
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
func (p Picture) marks() (*drawing, geom.Rect) {
	switch p.View {
	case Pieces:
		return p.spread(), p.spread().bounds
	case Pages:
		if plan := p.plan(); plan.err == nil {
			return plan.drawing, plan.bounds()
		}
		return &drawing{}, geom.Rect{}
	}
	d := p.construction()
	if !p.Replay {
		return d, d.bounds
	}
	later := func(by owner) bool { return by.span.Start > p.Lit.Start || p.Lit.Empty() && !by.span.Empty() }
	return &drawing{
		strokes: slices.DeleteFunc(slices.Clone(d.strokes), func(s stroke) bool { return later(s.owner) }),
		dots:    slices.DeleteFunc(slices.Clone(d.dots), func(s dot) bool { return later(s.owner) }),
		labels:  slices.DeleteFunc(slices.Clone(d.labels), func(l label) bool { return later(l.owner) }),
	}, d.bounds
}

// Draw covers the canvas, and returns what clicks on it are tested against.
func (p Picture) Draw(c *paint.Canvas) Scene {
	d, bounds := p.marks()
	size, legend := geom.Pt(c.W, c.H), newLegend(p.Result, c.W)
	if p.Camera.Zoom == 0 {
		corner := scaleRoom
		if p.View != Construction {
			corner = geom.Point{}
		}
		p.Camera = fitted(bounds, size.Sub(corner).Sub(geom.Pt(0, legend.height())), 14).Panned(corner.Sub(geom.Pt(0, legend.height())).Mul(0.5))
	}
	onto := newScreen(c, p.Camera.onScreen())
	s, units := onto.style(), p.Options.Units
	if p.View == Pages {
		c.Flood(paint.Mix(c.Palette.Panel, c.Palette.Rule, 0.4))
		if plan := p.plan(); plan.err == nil {
			drawSheets(plan, onto, c.Palette.Background)
			plan.drawFrames(onto, s)
		}
	} else {
		drawGrid(onto, units)
	}
	d, window := affordable(d, onto), onto.window
	if p.View == Construction {
		window.Min = window.Min.Add(scaleRoom.Mul(s.point))
	}
	lettering := d.lettering(s, window)
	lit := highlight(p.Lit)
	drawAreas(onto, d, p.Result, lit)
	onto.lit = lit.covers
	d.play(onto, s, onto.window, nil)
	drawLit(onto, d, lit)
	(&drawing{}).play(onto, s, onto.window, lettering)
	if p.View == Construction {
		drawScales(onto, units)
	}
	legend.draw(onto)
	p.drawNotice(c)
	scene := Scene{Camera: p.Camera, size: size, targets: targets{drawing: d, lettering: lettering}}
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
	onto := newScreen(c, fitted(bounds, geom.Pt(c.W, c.H), 10).onScreen())
	s := onto.style()
	s.point, d = 0.6*s.point, affordable(d, onto)
	c.Flood(c.Palette.Background)
	drawAreas(onto, d, p.Result, highlight{})
	d.play(onto, s, onto.window, nil)
}

// PageMap is a small picture of the sheets, with their count and the verdict of the checks beside it.
func (p *Pattern) PageMap(c *paint.Canvas) { drawPageMap(c, p.plan()) }

// drawNotice says why a view is empty.
func (p Picture) drawNotice(c *paint.Canvas) {
	var title, advice string
	y := c.H / 2
	switch {
	case p.View == Pieces && len(p.pieces()) == 0:
		title, advice = "No pieces yet", "List the points round one, as in piece Front : 0, 1, 2, 3"
	case p.View == Pages && p.plan().err != nil:
		title, advice = p.plan().summary()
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
