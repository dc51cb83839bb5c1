package cover

import (
	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/cloth"
	"weft/render/sheet/internal/drawing"
)

// addMaking adds what is needed to make the garment up, across the whole width:
// the cutting layouts, and then the order of sewing.
func (c *compositor) addMaking() {
	c.joinColumns()
	for _, plan := range c.Cloth {
		for i, layout := range plan.Layouts {
			key := keyOf(layout)
			if i == 0 {
				key = append(key, paragraph{text: cloth.Assumptions, tone: drawing.MutedTone})
			}
			c.addLayout(layout, plan.Size, c.paragraphs(key))
		}
	}
	if !c.Construction {
		c.addSteps()
	}
}

// addLayout pictures a cutting layout, with its key beside it if there is room, and otherwise below it.
func (c *compositor) addLayout(layout *cloth.Layout, size *draft.Draft, key func(width float64) []row) {
	const (
		largestScale = 1.0 / 15
		fontSize     = 0.28
		band         = cloth.EdgeBand * fontSize
		inset        = 0.03 // keeps the whole width of the outer lines inside the margin
		narrowestKey = 5
	)
	heading := layout.Heading()
	if len(c.Cloth) > 1 {
		heading = artwork.SizesText([]*draft.Draft{size}) + "  ·  " + heading
	}
	if len(layout.Sections) == 0 { // no piece fits
		c.addList(list{heading: heading, rows: key})
		return
	}
	extent := layout.Extent()
	scale := min(largestScale, (c.area.X-2*inset)/extent.X, (c.area.Y-headingHeight-2*band)/extent.Y)
	picture := extent.Mul(scale).Add(geom.Pt(2*inset, 2*band))

	keyWidth := c.area.X - picture.X - gutter
	isBeside := keyWidth >= narrowestKey && rowHeight*float64(len(key(keyWidth))) <= picture.Y-band
	height := headingHeight + picture.Y
	var below []row
	if !isBeside {
		below = key(c.area.X)
	}
	isApart := height+rowHeight*float64(len(below)) > c.area.Y
	if !isApart {
		height += rowHeight * float64(len(below))
	}
	block := c.reserve(geom.Pt(0, height-roundingError), gutter)
	c.writeHeading(block, heading, drawing.InkTone)
	top := block.Min.Add(geom.Pt(0, headingHeight))
	c.page().AddDrawing(layout.Draw(scale, fontSize), top.Add(geom.Pt(inset, band)))
	switch {
	case isBeside:
		drawRows(top.Add(geom.Pt(picture.X+gutter, band)), keyWidth, key(keyWidth))
	case isApart:
		c.addList(list{heading: "Key to the layout", rows: key})
	default:
		drawRows(top.Add(geom.Pt(0, picture.Y)), c.area.X, below)
	}
}

func keyOf(layout *cloth.Layout) (key []paragraph) {
	for _, warning := range layout.Warnings() {
		key = append(key, paragraph{text: source.Sentence(warning.Message) + ".", tone: drawing.WarningTone})
	}
	for _, sentence := range layout.Key() {
		key = append(key, paragraph{text: sentence})
	}
	return key
}

// toBuy lists the length of each material, in each size.
func (c *compositor) toBuy() (rows []paragraph) {
	for _, plan := range c.Cloth {
		inSize := ""
		if len(c.Cloth) > 1 {
			inSize = ", size " + plan.Size.Size
		}
		if plan.TooMany {
			rows = append(rows, paragraph{
				text: "Too many pieces" + inSize + ": " + cloth.TooManyText + ".",
				tone: drawing.WarningTone,
			})
		}
		for _, layout := range plan.Layouts {
			row := paragraph{lead: layout.Name() + inSize, text: layout.LengthText() + ", " + layout.WidthText()}
			if needed := layout.NeededWidth(); needed > 0 {
				units := c.Result.Options.Units
				row.text = units.Format(layout.Width) + " is too narrow; it needs " + units.Format(needed)
				row.tone = drawing.WarningTone
			}
			rows = append(rows, row)
		}
	}
	return rows
}
