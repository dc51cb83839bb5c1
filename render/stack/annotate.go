package stack

import (
	"fmt"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/plot"
	"weft/render/stack/internal/scene"
	"weft/render/stack/internal/style"
)

// annotate adds the lettering to a picture of beads: the legend, the axes, notes and the model's size.
func (pic *Picture) annotate(c *paint.Canvas, frame Frame, drawn *scene.Scene) {
	column := noteColumn{canvas: c, y: style.Margin + 10}
	if frame.pairing == nil {
		column.legend = plot.DrawLegend(c, legendEntries(frame), frame.view.Colouring == ByAngle)
	} else {
		column.addTitle(frame.pairing.title)
		column.y = max(column.y, frame.pairing.titlesBottom+style.Margin)
	}
	const narrowestHalf = 380 // that has a free corner for the axes
	if frame.pairing == nil || !frame.pairing.isSlice() && c.W >= narrowestHalf {
		pic.drawAxes(c)
	}
	for _, note := range pic.notes(c, frame, drawn) {
		column.add(note, c.Palette.Ink)
	}
	if verdict := frame.pairing.verdict(frame.view.Mode, pic.topLayer); verdict != "" {
		column.add(verdict, c.Palette.Error)
	}
	if frame.pairing.isSlice() && frame.pairing.slice.Agrees {
		column.add("Its angles agree with the design", c.Palette.Accent)
	}
	if err := drawn.Err(); err != nil {
		column.add("Some lines are missing: "+err.Error(), c.Palette.Error)
	}

	const axesWidth = 90
	bottomRight := geom.Pt(c.W-style.Margin+6, c.H-style.Margin-4)
	drawLabel(c, pic.dimensions(c.W-axesWidth), style.SmallFont, bottomRight, paint.Right, c.Palette.Muted)
}

// notes returns what there is to say of the layers that are drawn, and marks the run that it speaks of.
func (pic *Picture) notes(c *paint.Canvas, frame Frame, drawn *scene.Scene) []string {
	var notes []string
	if frame.view.Mode == Flat || frame.view.Built < 1 {
		notes = append(notes, pic.design.DescribeLayer(pic.topLayer))
	}
	if frame.view.Mode == Flat {
		if pic.topLayer > 0 && !frame.pairing.isSlice() {
			notes = append(notes, fmt.Sprintf("Layer %d is beneath it, in grey", pic.topLayer))
		}
		if run := pic.design.Plan.LongestRun(pic.topLayer); run.Length >= style.ShortestRun {
			pic.markRun(c, run)
			notes = append(notes, "Longest run with nothing beneath it: "+style.Millimetres(run.Length)+" (marked)")
		}
	}
	if drawn.Step > 1 && !drawn.IsSketch {
		notes = append(notes, fmt.Sprintf("One layer in %d is drawn; narrow the range to see them all", drawn.Step))
	}
	if drawn.Enlarged() {
		notes = append(notes, "The pattern is too fine to draw, and is shown larger")
	}
	switch recording := pic.design.Plan.Recording; {
	case frame.view.Mode == Flat && recording.Dropped(pic.topLayer):
		notes = append(notes, "This layer was measured, but its lines were too many to keep")
	case recording != nil && recording.KeptOf > 1:
		notes = append(notes, fmt.Sprintf("The lines of 2 layers in every %d were kept", recording.KeptOf))
	}
	return notes
}

// dimensions gives the size of the model, and that of the grid under it if the two fit in a width.
func (pic *Picture) dimensions(width float64) string {
	size := pic.design.Plan.Size
	text := source.FormatNumber(size.X, 1) + " × " + source.FormatNumber(size.Y, 1) + " × " + style.Millimetres(size.Z)
	withGrid := text + "  ·  grid " + source.FormatNumber(pic.gridPitch, 3) + " mm"
	if pic.gridPitch > 0 && style.SmallFont.Width(withGrid) <= width {
		return withGrid
	}
	return style.SmallFont.Fit(text, width)
}

// drawAxes shows, in the bottom left corner, which way the model's axes run.
func (pic *Picture) drawAxes(c *paint.Canvas) {
	const length = 22 // of an axis that is seen side on, in points
	corner := geom.Pt(style.Margin+length+10, c.H-style.Margin-length-10)
	millimetres := length * pic.pixelsPerPoint / pic.layout.Scale
	origin := pic.project(geom.Point{}, 0)
	tips := [...]geom.Point{
		pic.project(geom.Pt(millimetres, 0), 0),
		pic.project(geom.Pt(0, millimetres), 0),
		pic.project(geom.Point{}, millimetres),
	}
	c.Pen(c.Palette.Muted, 1.25)
	var labels []geom.Point
	for i, tip := range tips {
		arm := tip.Sub(origin)
		if arm.Len() <= 3 { // it points at the viewer
			continue
		}
		c.DrawLine(corner.X, corner.Y, corner.X+arm.X, corner.Y+arm.Y)
		label := corner.Add(arm).Add(arm.Unit().Mul(8))
		if last := len(labels) - 1; last >= 0 && label.Dist(labels[last]) < 11 { // the two would overlap
			label.Y = labels[last].Y - 12
		}
		labels = append(labels, label)
		c.Text("XYZ"[i:i+1], label.X, label.Y, style.SmallFont, paint.Centre, c.Palette.Muted)
	}
	c.Stroke()
}

// markRun draws a dimension line along a run of the flat view.
func (pic *Picture) markRun(c *paint.Canvas, run toolpath.Run) {
	a, b := pic.project(run.Ends.A, 0), pic.project(run.Ends.B, 0)
	nearPicture := geom.Rect{Max: pic.size}.Grow(4 * c.W)
	if !nearPicture.Contains(a) || !nearPicture.Contains(b) {
		return
	}
	tick := b.Sub(a).Unit().Perp().Mul(6)
	strokeWithHalo(c, 1.5, func() {
		c.DrawLine(a.X, a.Y, b.X, b.Y)
		for _, end := range [...]geom.Point{a, b} {
			c.DrawLine(end.X-tick.X, end.Y-tick.Y, end.X+tick.X, end.Y+tick.Y)
		}
	})
}

// strokeWithHalo draws some lines in ink over wider ones in the background's colour, so that they show over the beads.
func strokeWithHalo(c *paint.Canvas, width float64, addLines func()) {
	addLines()
	c.Pen(c.Palette.Background, 2.5*width)
	c.StrokePreserve()
	c.Pen(c.Palette.Ink, width)
	c.Stroke()
}
