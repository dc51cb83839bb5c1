package cover

import (
	"slices"
	"strings"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/measure"
	"weft/render/paint"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/drawing"
)

// bodyValuesWidth is the room for a measurement's values in all the nested sizes.
const bodyValuesWidth = 3.8

// addFaults lists the reasons not to cut, in whichever size has them.
func (c *compositor) addFaults() {
	var faults []paragraph
	for _, fault := range artwork.Faults(c.Result) {
		faults = append(faults, paragraph{lead: "•", text: fault.Text, tone: drawing.WarningTone})
	}
	c.addList(list{heading: "Do not cut yet", tone: drawing.WarningTone, rows: c.paragraphs(faults)})
}

// addLists writes what to buy, the measurements and options that were used, the key to the sizes, and what to cut.
func (c *compositor) addLists() {
	c.addList(list{heading: "Cloth to buy", rows: c.paragraphs(c.toBuy())})
	if count := len(c.Result.Main.Measurements); count > 0 {
		c.addList(list{heading: "Measurements", rows: numberedRows(1+count, c.addMeasurementRow)})
	}
	optionsHeading := "Options"
	if len(c.Result.Sizes) > 1 { // a default may follow the body
		optionsHeading += ", in size " + c.Result.Main.Size
	}
	c.addList(list{heading: optionsHeading, rows: c.paragraphs(c.options())})
	if count := len(c.Result.Sizes); count > 1 {
		c.addList(list{heading: "Sizes", rows: numberedRows(count, c.addSizeRow)})
	}
	if !c.Construction {
		c.addList(list{heading: "Pieces", rows: c.paragraphs(c.pieces())})
	}
}

// numberedRows returns rows that are the same at any width.
func numberedRows(count int, draw func(i int, area geom.Rect)) func(width float64) []row {
	rows := make([]row, count)
	for i := range rows {
		rows[i] = func(area geom.Rect) { draw(i, area) }
	}
	return func(float64) []row { return rows }
}

func (c *compositor) options() (rows []paragraph) {
	for _, option := range c.Result.Main.Styles {
		value := option.Format(option.Value, c.Result.Options.Units)
		rows = append(rows, paragraph{lead: option.Name, text: value})
	}
	return rows
}

// pieces lists the main size's pieces, and any that only other sizes have.
func (c *compositor) pieces() (rows []paragraph) {
	isListed := map[string]bool{}
	for _, size := range slices.Concat([]*draft.Draft{c.Result.Main}, c.Result.Sizes) {
		for _, piece := range size.Pieces {
			if !isListed[piece.Name] {
				rows = append(rows, paragraph{lead: piece.Name, text: artwork.CutSentences(piece)})
			}
			isListed[piece.Name] = true
		}
	}
	return rows
}

// addSizeRow draws a sample of a size's line, and its name.
func (c *compositor) addSizeRow(i int, row geom.Rect) {
	const sampleLength, gap = 2.6, 0.3
	left, y := row.Min.X, row.Centre().Y
	c.page().AddLine(drawing.Owner{Size: i + 1}, drawing.CutRole, geom.Pt(left+0.05, y), geom.Pt(left+sampleLength, y))
	name := drawing.CaptionLine{Text: c.Result.Sizes[i].Size, Size: listFontSize}
	c.write(geom.Pt(left+sampleLength+gap, y), row.Size().X-sampleLength-gap, name)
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
	if caution := c.cautionOn(m); caution != "" {
		body += " (" + caution + ")"
		format.Tone = drawing.WarningTone
	}
	if m.Origin == draft.Missing {
		body = "not used"
	}
	ease := ""
	if m.Ease > 0 {
		ease = "+"
	}
	if m.Ease != 0 {
		ease += c.Result.Options.Units.Number(m.Ease)
	}
	name := m.Name
	if common, _ := measure.CommonCalled(name); common.Words != "" {
		name += " (" + common.Words + ")"
	}
	c.writeCells(row, format, name, body, ease)
}

// cautionOn returns a word or two on a value that the wearer should not trust, or "".
func (c *compositor) cautionOn(m draft.Measurement) string {
	switch caution := c.Result.Caution(m.Name); {
	case m.Origin == draft.FromSample:
		return "sample"
	case caution.Doubt != "":
		return "check it"
	case caution.Estimated:
		return "estimated"
	}
	return ""
}

// bodyValues lists a measurement in each nested size, or gives its range if the list is too long.
func (c *compositor) bodyValues(m draft.Measurement) string {
	const unitWidth = 0.6
	units := c.Result.Options.Units
	isSame := func(other draft.Measurement) bool { return other.Name == m.Name }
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
		middleWidth = bodyValuesWidth + 1.8 // with room for "(estimated)"
		lastWidth   = 1.3
		gap         = 0.2
	)
	writeCell := func(text string, x, width float64) {
		if text != "" {
			format.Text = text
			c.writeShrunk(geom.Pt(x, row.Centre().Y), width, format)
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
