package cover

import (
	"slices"
	"strings"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/drawing"
)

const (
	maxListedPieces = 40
	rowHeight       = 0.48
	listFontSize    = 0.32
	bodyValuesWidth = 3.8 // the room for a measurement's values in all the nested sizes
)

// addLists writes the measurements that were used, the key to the sizes, what to cut, and whether a check failed.
func (c *compositor) addLists() {
	main := c.Result.Main
	if len(main.Measurements) > 0 {
		c.addList("Measurements", 1+len(main.Measurements), c.addMeasurementRow)
	}
	if len(c.Result.Sizes) > 1 {
		c.addList("Sizes", len(c.Result.Sizes), c.addSizeRow)
	}
	if len(main.Pieces) > 0 && !c.Construction {
		c.addList("Pieces", min(len(main.Pieces), maxListedPieces), c.addPieceRow)
	}
	if artwork.FailedChecks(c.Result) > 0 {
		row := c.reserve(geom.Pt(0, rowHeight), 0)
		c.write(geom.Pt(row.Min.X, row.Centre().Y), row.Size().X, drawing.CaptionLine{
			Text: artwork.ChecksText(c.Result),
			Size: listFontSize,
			Bold: true,
			Tone: drawing.WarningTone,
		})
	}
}

// addList writes a list in one column if any has room for it all. Otherwise it
// keeps the first rows with the heading, and the rest go wherever there is room.
func (c *compositor) addList(heading string, rows int, addRow func(i int, row geom.Rect)) {
	const headingHeight, rowsWithHeading = 0.6, 2
	height := headingHeight + rowHeight*float64(rows)
	if !c.hasRoom(height) {
		height = headingHeight + rowHeight*float64(min(rows, rowsWithHeading))
	}
	block := c.reserve(geom.Pt(0, height), gutter)
	c.writeHeading(block, heading)
	for i := range rows {
		topLeft := block.Min.Add(geom.Pt(0, headingHeight+rowHeight*float64(i)))
		row := drawing.RectAt(topLeft, geom.Pt(block.Size().X, rowHeight))
		if row.Max.Y > block.Max.Y+roundingError {
			row = c.reserve(geom.Pt(0, rowHeight), 0)
		}
		addRow(i, row)
	}
}

// addSizeRow draws a sample of a size's line, and its name.
func (c *compositor) addSizeRow(i int, row geom.Rect) {
	const sampleLength, gap = 2.6, 0.3
	left, y := row.Min.X, row.Centre().Y
	c.page().AddLine(drawing.Owner{Size: i + 1}, drawing.CutRole, geom.Pt(left+0.05, y), geom.Pt(left+sampleLength, y))
	name := drawing.CaptionLine{Text: c.Result.Sizes[i].Size, Size: listFontSize}
	c.write(geom.Pt(left+sampleLength+gap, y), row.Size().X-sampleLength-gap, name)
}

func (c *compositor) addPieceRow(i int, row geom.Rect) {
	piece := c.Result.Main.Pieces[i]
	c.writeCells(row, drawing.CaptionLine{Size: listFontSize}, piece.Name, artwork.CutText(piece), "")
}

// addMeasurementRow writes the headings of the columns in row 0, and a measurement in each row after it.
func (c *compositor) addMeasurementRow(i int, row geom.Rect) {
	if i == 0 {
		format := drawing.CaptionLine{Size: 0.28, Tone: drawing.MutedTone}
		c.writeCells(row, format, artwork.SizesText(c.Result.Sizes), "body", "ease")
		return
	}
	m := c.Result.Main.Measurements[i-1]
	format := drawing.CaptionLine{Size: listFontSize}
	body := c.bodyValues(m)
	switch m.Origin {
	case draft.FromSample:
		body += " (sample)"
		format.Tone = drawing.WarningTone
	case draft.Missing:
		body = "not used"
	}
	ease := ""
	if m.Ease > 0 {
		ease = "+"
	}
	if m.Ease != 0 {
		ease += c.Result.Options.Units.Number(m.Ease)
	}
	c.writeCells(row, format, m.Name, body, ease)
}

// bodyValues lists a measurement in each nested size, or gives its range if the list is too long.
func (c *compositor) bodyValues(m draft.Measurement) string {
	const unitWidth = 0.6
	units := c.Result.Options.Units
	isSame := func(other draft.Measurement) bool { return other.Span == m.Span }
	var values []string
	for _, size := range c.Result.Sizes {
		if i := slices.IndexFunc(size.Measurements, isSame); i >= 0 {
			values = append(values, units.Number(size.Measurements[i].Body))
		}
	}
	list := strings.Join(values, ", ")
	allEqual := len(slices.Compact(slices.Clone(values))) == 1
	switch {
	case allEqual:
		list = values[0]
	case paint.Font{Size: listFontSize}.Width(list) > bodyValuesWidth-unitWidth:
		list = values[0] + " to " + values[len(values)-1]
	}
	return list + " " + units.Symbol()
}

// writeCells writes a name at the left of a row, and two values aligned to the
// right. Their size and tone are those of format.
func (c *compositor) writeCells(row geom.Rect, format drawing.CaptionLine, name, middle, last string) {
	const (
		widestRow   = 8.4
		middleWidth = bodyValuesWidth + 1.4 // with room for "(sample)"
		lastWidth   = 1.3
		gap         = 0.2
	)
	writeCell := func(text string, x, width float64) {
		if text != "" {
			format.Text = text
			c.write(geom.Pt(x, row.Centre().Y), width, format)
		}
	}
	font := paint.Font{Size: format.Size}
	middle = font.Fit(middle, middleWidth)
	last = font.Fit(last, lastWidth)
	right := min(row.Max.X, row.Min.X+widestRow) - 0.05
	middleStart := right - lastWidth - font.Width(middle)
	writeCell(name, row.Min.X, middleStart-row.Min.X-gap)
	writeCell(middle, middleStart, widestRow)
	writeCell(last, right-font.Width(last), widestRow)
}
