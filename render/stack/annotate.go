package stack

import (
	"fmt"
	"image/color"
	"strings"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/stack/internal/plot"
	"weft/render/stack/internal/scene"
	"weft/render/stack/internal/style"
)

// annotate adds the lettering to a picture of beads.
func (pic *Picture) annotate(c *paint.Canvas, frame Frame, drawn *scene.Scene) {
	plot.DrawLegend(c, legendEntries(frame), frame.view.Colouring == ByAngle)
	pic.drawAxes(c)
	var notes []string
	if frame.view.Mode == Flat {
		notes = pic.drawLongestRun(c)
	}
	if frame.view.Mode == Flat || frame.view.Built < 1 {
		notes = append([]string{pic.design.DescribeLayer(pic.top)}, notes...)
	}
	if drawn.Step > 1 {
		notes = append(notes, fmt.Sprintf("One layer in %d is drawn; narrow the range to see them all", drawn.Step))
	}
	if drawn.Enlarged() {
		notes = append(notes, "The pattern is too fine to draw, and is shown larger")
	}
	for i, note := range notes {
		tag(c, note, geom.Pt(style.Inset, style.Inset+10+22*float64(i)), paint.Left, c.Palette.Ink)
	}
	if err := drawn.Err(); err != nil {
		at := geom.Pt(style.Inset, style.Inset+10+22*float64(len(notes)))
		tag(c, "Some lines are missing: "+err.Error(), at, paint.Left, c.Palette.Error)
	}

	size := pic.design.Plan.Size
	scale := []string{fmt.Sprintf("%s × %s × %s", source.FormatNumber(size.X, 1), source.FormatNumber(size.Y, 1), style.Millimetres(size.Z))}
	if pic.gridPitch > 0 {
		scale = append(scale, "grid "+source.FormatNumber(pic.gridPitch, 3)+" mm")
	}
	tag(c, strings.Join(scale, "  ·  "), geom.Pt(c.W-style.Inset+6, c.H-style.Inset-4), paint.Right, c.Palette.Muted)
}

// tag draws text on a patch of the background, so that it can be read over the model.
func tag(c *paint.Canvas, text string, at geom.Point, align paint.Align, colour color.Color) {
	width := style.SmallFont.Width(text) + 12
	left := at.X - width*float64(align)
	c.Box(left, at.Y-10, width, 20, paint.Fade(c.Palette.Background, 0.88))
	c.Text(text, left+6, at.Y, style.SmallFont, paint.Left, colour)
}

func (pic *Picture) drawAxes(c *paint.Canvas) {
	const length = 22
	corner, centre := geom.Pt(style.Inset+length+10, c.H-style.Inset-length-10), pic.place(geom.Point{}, 0)
	unit := length * pic.pixelsPerPoint / pic.layout.Scale
	c.Pen(c.Palette.Muted, 1.25)
	var labels []geom.Point
	for i, tip := range [...]geom.Point{pic.place(geom.Pt(unit, 0), 0), pic.place(geom.Pt(0, unit), 0), pic.place(geom.Point{}, unit)} {
		if arm := tip.Sub(centre); arm.Len() > 3 {
			c.DrawLine(corner.X, corner.Y, corner.X+arm.X, corner.Y+arm.Y)
			label := corner.Add(arm).Add(arm.Unit().Mul(8))
			if len(labels) > 0 && label.Dist(labels[len(labels)-1]) < 11 {
				label.Y = labels[len(labels)-1].Y - 12
			}
			labels = append(labels, label)
			c.Text("XYZ"[i:i+1], label.X, label.Y, style.SmallFont, paint.Centre, c.Palette.Muted)
		}
	}
	c.Stroke()
}

// drawLongestRun marks the flat view's longest stretch with nothing beneath it, and says how long it is.
func (pic *Picture) drawLongestRun(c *paint.Canvas) (notes []string) {
	if pic.top > 0 {
		notes = append(notes, fmt.Sprintf("Layer %d is beneath it, in grey", pic.top))
	}
	run := pic.design.Plan.LongestRun(pic.top)
	if run.Length < 0.05 {
		return notes
	}
	a, b := pic.place(run.Ends.A, 0), pic.place(run.Ends.B, 0)
	if nearby := (geom.Rect{Max: pic.size}).Grow(4 * c.W); nearby.Contains(a) && nearby.Contains(b) {
		tick := b.Sub(a).Unit().Perp().Mul(6)
		for _, pen := range [...]struct {
			colour color.Color
			width  float64
		}{{c.Palette.Background, 4}, {c.Palette.Ink, 1.5}} {
			c.Pen(pen.colour, pen.width)
			c.DrawLine(a.X, a.Y, b.X, b.Y)
			for _, end := range [...]geom.Point{a, b} {
				c.DrawLine(end.X-tick.X, end.Y-tick.Y, end.X+tick.X, end.Y+tick.Y)
			}
			c.Stroke()
		}
	}
	return append(notes, "Longest run with nothing beneath it: "+style.Millimetres(run.Length)+" (marked)")
}
