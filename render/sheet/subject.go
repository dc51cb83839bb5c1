package sheet

import (
	"context"
	"slices"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/cloth"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/preview"
	"weft/render/sheet/internal/printing"
)

// subject is what one frame of a view shows.
type subject struct {
	drawing       *drawing.Drawing // nil with cloth, which is drawn to suit the canvas
	bounds        geom.Rect        // for the camera to fit
	sheets        *printing.Plan   // under the drawing, in the Pages view
	cloth         *cloth.Plan
	notes         []preview.Note
	isProvisional bool
}

// emptyPaper is what an empty draft shows, in cm: room to draw a small piece below point 0 and to its right.
var emptyPaper = geom.Rect{Min: geom.Pt(-4, -6), Max: geom.Pt(40, 26)}

func subjectOf(d *drawing.Drawing) subject { return subject{drawing: d, bounds: d.Bounds} }

func (p Picture) subject() (s subject) {
	last := p.LastLayouts
	if last == nil {
		last = &LastLayouts{}
		_ = p.LayOut(context.Background(), p.View) // only its context can make it fail
	}
	switch p.View {
	case Pieces:
		s = subjectOf(p.piecesInRows())
	case Pages:
		s = p.pagesSubject(last)
	case Cloth:
		s = p.clothSubject(last)
	default:
		// The bounds stay those of the whole draft in a replay, so that the camera stays still.
		s = subjectOf(p.construction())
		if len(p.Main.Points) == 1 {
			s.bounds = emptyPaper
		}
		if p.Replay {
			s.drawing = madeUpTo(s.drawing, p.Lit)
		}
	}
	var faults []preview.Note
	for _, fault := range artwork.Faults(p.Result) {
		faults = append(faults, preview.Note{Text: fault.Text, IsWarning: true, Span: fault.Span})
	}
	s.notes = append(faults, s.notes...)
	return s
}

func (p Picture) pagesSubject(last *LastLayouts) subject {
	plan, isOwn := newest(p.pages, &last.pages)
	if !isOwn && plan != nil {
		plan = plan.Borrowed(p.figures(Job{}))
	}
	switch {
	case plan == nil:
		return p.standIn()
	case plan.Err != nil:
		return subject{drawing: &drawing.Drawing{}, sheets: plan}
	}
	return subject{drawing: plan.Drawing, bounds: plan.Bounds(), sheets: plan, isProvisional: !isOwn}
}

func (p Picture) clothSubject(last *LastLayouts) subject {
	c, isOwn := newest(p.cloth, &last.cloth)
	if len(p.Main.Pieces) == 0 {
		return subjectOf(&drawing.Drawing{})
	}
	if c == nil {
		return p.standIn()
	}
	plan := c.main
	if !isOwn {
		plan = plan.Borrowed(p.Main)
	}
	if plan == nil {
		return p.standIn()
	}
	return subject{cloth: plan, notes: preview.ClothNotes(plan, c.plans), isProvisional: !isOwn}
}

// standIn is shown while there is no layout, not even one to borrow.
func (p Picture) standIn() subject {
	s := subjectOf(p.piecesInRows())
	if p.usesConstruction(Job{}) {
		s = subjectOf(p.construction())
	}
	s.isProvisional = true
	return s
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
