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

const mostListedPieces = 40

// addLists writes the measurements that were used, the key to the sizes, what to cut, and whether a check failed.
func (c *coverer) addLists() {
	main := c.Result.Main
	if len(main.Measurements) > 0 {
		c.addList("Measurements", 1+len(main.Measurements), func(i int, row geom.Rect) {
			if i == 0 {
				c.addColumns(row, drawing.CaptionLine{Size: 0.28, Tone: drawing.MutedTone}, artwork.SizesText(c.Result.Sizes), "body", "ease")
			} else {
				c.addMeasurement(row, main.Measurements[i-1])
			}
		})
	}
	if len(c.Result.Sizes) > 1 {
		c.addList("Sizes", len(c.Result.Sizes), c.addSizeKey)
	}
	if len(main.Pieces) > 0 && !c.Construction {
		c.addList("Pieces", min(len(main.Pieces), mostListedPieces), func(i int, row geom.Rect) {
			c.addColumns(row, drawing.CaptionLine{Size: bodySize}, main.Pieces[i].Name, artwork.CutText(main.Pieces[i]), "")
		})
	}
	if artwork.FailedChecks(c.Result) > 0 {
		row := c.room(geom.Pt(0, rowDepth), 0)
		c.write(geom.Pt(row.Min.X, row.Centre().Y), row.Size().X, drawing.CaptionLine{Text: artwork.ChecksText(c.Result), Size: bodySize, Bold: true, Tone: drawing.WarningTone})
	}
}

func (c *coverer) addSizeKey(i int, row geom.Rect) {
	const sample = 2.6
	y := row.Centre().Y
	c.current().AddLine(drawing.Owner{Size: i + 1}, drawing.CutRole, geom.Pt(row.Min.X+0.05, y), geom.Pt(row.Min.X+sample, y))
	c.write(geom.Pt(row.Min.X+sample+0.3, y), row.Size().X-sample-0.3, drawing.CaptionLine{Text: c.Result.Sizes[i].Size, Size: bodySize})
}

// addList writes a list, in one column if any has room for it all.
func (c *coverer) addList(title string, rows int, write func(i int, row geom.Rect)) {
	const heading = 0.6
	depth := heading + rowDepth*float64(rows)
	if !slices.ContainsFunc(c.free, func(r geom.Rect) bool { return r.Size().Y >= depth }) {
		depth = heading + rowDepth*float64(min(rows, 2))
	}
	block := c.room(geom.Pt(0, depth), gutter)
	c.write(block.Min.Add(geom.Pt(0, 0.25)), block.Size().X, drawing.CaptionLine{Text: title, Size: 0.4, Bold: true})
	for i := range rows {
		row := drawing.RectAt(block.Min.Add(geom.Pt(0, heading+rowDepth*float64(i))), geom.Pt(block.Size().X, rowDepth))
		if row.Max.Y > block.Max.Y+1e-9 {
			row = c.room(geom.Pt(0, rowDepth), 0)
		}
		write(i, row)
	}
}

func (c *coverer) addMeasurement(row geom.Rect, m draft.Measurement) {
	units, look := c.Result.Options.Units, drawing.CaptionLine{Size: bodySize}
	name, body, ease := m.Name, c.bodyValues(m), ""
	switch m.Origin {
	case draft.FromSample:
		body, look.Tone = body+" (sample)", drawing.WarningTone
	case draft.Missing:
		body = "not used"
	}
	if m.Ease > 0 {
		ease = "+"
	}
	if m.Ease != 0 {
		ease += units.Number(m.Ease)
	}
	c.addColumns(row, look, name, body, ease)
}

// bodyWidth is the room for a measurement's values.
const bodyWidth = 3.8

// bodyValues lists a measurement in each nested size, or gives the range where that is too long.
func (c *coverer) bodyValues(m draft.Measurement) string {
	units := c.Result.Options.Units
	var values []string
	for _, size := range c.Result.Sizes {
		if i := slices.IndexFunc(size.Measurements, func(other draft.Measurement) bool { return other.Span == m.Span }); i >= 0 {
			values = append(values, units.Number(size.Measurements[i].Body))
		}
	}
	list := strings.Join(values, ", ")
	if len(slices.Compact(slices.Clone(values))) == 1 {
		list = values[0]
	} else if (paint.Font{Size: bodySize}).Width(list) > bodyWidth-0.6 {
		list = values[0] + " to " + values[len(values)-1]
	}
	return list + " " + units.Symbol()
}

// addColumns writes a name at the left of a row, and two values that end at tab stops.
func (c *coverer) addColumns(row geom.Rect, look drawing.CaptionLine, name, body, ease string) {
	const easeWidth, widest = 1.3, 8.4
	font, y := paint.Font{Size: look.Size}, row.Centre().Y
	right := min(row.Max.X, row.Min.X+widest) - 0.05
	body, ease = font.Fit(body, bodyWidth+1.4), font.Fit(ease, easeWidth)
	bodyStart := right - easeWidth - font.Width(body)
	for _, cell := range []struct {
		text     string
		x, width float64
	}{{text: name, x: row.Min.X, width: bodyStart - row.Min.X - 0.2}, {text: body, x: bodyStart, width: widest}, {text: ease, x: right - font.Width(ease), width: widest}} {
		if look.Text = cell.text; look.Text != "" {
			c.write(geom.Pt(cell.x, y), cell.width, look)
		}
	}
}
