package cover

import (
	"weft/engine/geom"
	"weft/engine/measure"
	"weft/render/paint"
	"weft/render/sheet/internal/drawing"
)

// addTestSquares draws a square in each unit. The instructions are printed inside them, to save paper.
func (c *compositor) addTestSquares() {
	c.addTestSquare(measure.Centimetre, 10, c.scaleInstructions())
	c.addTestSquare(measure.Inch, 4, c.assemblyInstructions())
}

// scaleInstructions returns the paragraphs on getting the scale right.
func (c *compositor) scaleInstructions() []string {
	const actualSize = "Print at 100%, or Actual size. Turn off Fit to page and Shrink to fit."
	switch {
	case c.Paper.IsProjector():
		return []string{
			"Zoom until this square measures 10 cm on the table, across and down. Then scroll without zooming.",
		}
	case c.Paper.LargeFormat:
		return []string{
			actualSize,
			"Measure the square across and down before you cut. " +
				"If it is out by more than half a millimetre, the page was scaled.",
		}
	}
	return []string{
		actualSize,
		"Print this page alone first, and measure the square across and down. " +
			"If it is out by more than half a millimetre, the printer is scaling: " +
			"change its settings before you print the rest.",
	}
}

// assemblyInstructions returns the paragraphs on taping the sheets and reading the lines.
func (c *compositor) assemblyInstructions() (paragraphs []string) {
	const (
		taping = "Cut each sheet along its top and left trim lines. " +
			"Lay it over its neighbours so that the diamonds are whole, and tape it. " +
			"A gap in the rows is a blank sheet, which is not printed."
		construction = "This is the construction, with no seam allowances. Its numbers are those of the script."
		pieces       = "The heavy line round a piece is the cutting line, and the fine dashed line is the seam line. " +
			"Lay each arrow along the grain."
	)
	if c.Paper.IsTiled() {
		paragraphs = append(paragraphs, taping)
	}
	if c.Construction || len(c.Result.Main.Pieces) == 0 {
		return append(paragraphs, construction)
	}
	return append(paragraphs, pieces)
}

// addTestSquare draws a square that is count units on a side, with a tick at each unit and text inside.
func (c *compositor) addTestSquare(unit measure.Unit, count int, paragraphs []string) {
	const (
		lineInset                               = 0.025 // keeps the whole width of the outline inside the column
		tickLength                              = 0.3
		padding                                 = 0.9
		fontSize, lineSpacing, paragraphSpacing = 0.36, 0.54, 0.3
	)
	side := float64(unit) * float64(count)
	corner := c.reserve(geom.Pt(columnWidth, columnWidth), gutter).Min.Add(geom.Pt(lineInset, lineInset))
	page := c.page()
	page.AddStroke(drawing.Stroke{
		Role:   drawing.TestSquareRole,
		Path:   drawing.Corners(drawing.RectAt(corner, geom.Pt(side, side))),
		Closed: true,
	})
	addTick := func(from, to geom.Point) {
		page.AddLine(drawing.Owner{}, drawing.TestSquareRole, corner.Add(from), corner.Add(to))
	}
	for i := 1; i < count; i++ {
		along := float64(i) * float64(unit)
		addTick(geom.Pt(along, 0), geom.Pt(along, tickLength))
		addTick(geom.Pt(0, along), geom.Pt(tickLength, along))
	}

	width := side - 2*padding
	at := corner.Add(geom.Pt(padding, 1.5))
	dimensions := unit.Format(side) + " × " + unit.Format(side)
	c.write(at, width, drawing.CaptionLine{Text: dimensions, Size: 0.9, Bold: true})
	subtitle := drawing.CaptionLine{Text: "Test square", Size: 0.42, Tone: drawing.MutedTone}
	c.write(at.Add(geom.Pt(0, 0.95)), width, subtitle)
	at.Y += 2.1
	font := paint.Font{Size: fontSize}
	for _, paragraph := range paragraphs {
		for _, line := range font.Wrap(paragraph, width) {
			c.write(at, width, drawing.CaptionLine{Text: line, Size: fontSize})
			at.Y += lineSpacing
		}
		at.Y += paragraphSpacing
	}
}
