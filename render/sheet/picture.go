package sheet

import (
	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/sheet/internal/cloth"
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
	Cloth                    // the pieces as they are cut from the cloth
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
	// Editable shows the handles of the highlighted curve, and lets the Scene find handles.
	Editable bool
	// Overlay is nil outside a gesture.
	Overlay *Overlay
	// LastLayouts lets Draw do without a layout that is not made yet. If it is nil, Draw makes the layout.
	LastLayouts *LastLayouts
}

// Draw covers the canvas, and returns what clicks on it are tested against.
func (p Picture) Draw(c *paint.Canvas) Scene {
	const border = 14
	s := p.subject()
	var legend preview.Legend
	if p.View != Cloth {
		legend = preview.NewLegend(p.Result, c.W)
	}
	notes := preview.NewNotes(s.notes, c.W, c.H-legend.Height())
	canvasSize := geom.Pt(c.W, c.H)
	footMargin := geom.Pt(0, legend.Height()+notes.Height())
	var axisMargin geom.Point
	if p.View == Construction {
		axisMargin = preview.AxisMargin
	}
	// The drawing is fitted to, and centred in, what the axes, the notes and the legend leave.
	free := canvasSize.Sub(axisMargin).Sub(footMargin)
	var table preview.ClothTable
	if s.cloth != nil {
		table = preview.NewClothTable(s.cloth.Layouts, free.Sub(geom.Pt(2*border, 2*border)))
		s.bounds = table.Bounds
	}
	if p.Camera.Zoom == 0 {
		p.Camera = fitCamera(s.bounds, free, border).Panned(axisMargin.Sub(footMargin).Mul(0.5))
	}
	if s.cloth != nil {
		s.drawing = table.Drawing(p.Camera.Zoom, s.isProvisional)
	}
	screen := device.NewScreen(c, p.Camera.forDevice())
	p.drawGround(screen, s)
	scene := Scene{
		Camera:        p.Camera,
		IsProvisional: s.isProvisional,
		canvasSize:    canvasSize,
		targets:       p.drawPattern(screen, s.drawing, axisMargin),
		notes:         notes,
	}
	if p.isEditable() {
		scene.editable = p.Pattern
		scene.lit = p.Lit
		scene.curveHandles = p.CurveHandles(p.Lit)
		preview.DrawHandles(screen, scene.curveHandles)
	}
	if p.View == Construction {
		preview.DrawAxes(screen, p.Options.Units)
	}
	if s.isProvisional {
		preview.DrawProvisional(c)
	}
	notes.Draw(c)
	legend.Draw(c)
	p.drawNotice(c, s)
	p.drawRulerAndTooltip(screen, scene)
	p.Overlay.draw(screen)
	return scene
}

// drawGround covers the canvas with what the pattern lies on.
func (p Picture) drawGround(screen *device.Screen, s subject) {
	switch p.View {
	case Pages:
		preview.DrawSheets(screen, s.sheets)
	case Cloth:
		preview.DrawCloth(screen, s.drawing)
	default:
		preview.DrawGrid(screen, p.Options.Units)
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
func (p Picture) drawNotice(c *paint.Canvas, s subject) {
	middle := c.H / 2
	switch {
	case p.View == Pieces && len(p.pieces()) == 0, p.View == Cloth && len(p.Main.Pieces) == 0:
		preview.DrawNotice(c, middle, "No pieces yet", "List the points round one, as in piece Front : 0, 1, 2, 3")
	case s.cloth != nil && s.cloth.TooMany:
		preview.DrawNotice(c, middle, "Too many pieces", source.Sentence(cloth.TooManyText))
	case s.sheets != nil && s.sheets.Err != nil:
		headline, detail := s.sheets.Summary()
		preview.DrawNotice(c, middle, headline, detail)
	case p.View == Construction && len(p.Main.Points) == 1 && p.Overlay == nil:
		preview.DrawNotice(c, middle, "Every draft starts from point 0",
			"Take the Line tool on the left and click it, or type a line such as 0->1 : 20 < 90")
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
			preview.DrawHover(screen, hit.At, words+scene.dragHint(*p.Pointer), *p.Pointer)
		}
	}
}
