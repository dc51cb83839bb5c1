package cover

import (
	"slices"

	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet/internal/drawing"
)

// All lengths in this package are in centimetres, and so are font sizes.
const (
	// columnWidth holds the larger test square, of 4 inches, with the width of its line.
	columnWidth     = 4*2.54 + 0.05
	narrowestColumn = 6
	gutter          = 0.6
	titleHeight     = 2.0
	roundingError   = 1e-9
)

// compositor sets blocks in columns from the top down, and starts a page when no column has room.
type compositor struct {
	Contents
	area    geom.Point // the size of a page inside its margins
	pages   []Page
	columns []geom.Rect // the part of each column of the last page that is still free
	isWide  bool        // the pages from here on have one column
	noTitle bool
}

// page returns the page that is being filled.
func (c *compositor) page() *Page { return &c.pages[len(c.pages)-1] }

func (c *compositor) newPage() {
	c.pages = append(c.pages, Page{Drawing: &drawing.Drawing{}})
	top := 0.0
	// The title is left out if it would push the first test square off the page.
	if len(c.pages) == 1 && !c.noTitle && c.area.Y >= titleHeight+columnWidth {
		c.addTitle()
		top = titleHeight
	}
	c.columns = nil
	if c.isWide {
		c.columns = []geom.Rect{{Min: geom.Pt(0, top), Max: c.area}}
		return
	}
	for x := 0.0; c.area.X-x >= narrowestColumn; x += columnWidth + gutter {
		c.columns = append(c.columns, geom.Rect{Min: geom.Pt(x, top), Max: geom.Pt(x+columnWidth, c.area.Y)})
	}
	c.columns[len(c.columns)-1].Max.X = c.area.X // the last column takes what width is left
}

// joinColumns makes one column of what is free below them all.
func (c *compositor) joinColumns() {
	top := 0.0
	for _, column := range c.columns {
		top = max(top, column.Min.Y)
	}
	c.columns = []geom.Rect{{Min: geom.Pt(0, top), Max: c.area}}
	c.isWide = true
}

// hasRoom reports whether any column of the page has this much height free.
func (c *compositor) hasRoom(height float64) bool {
	return slices.ContainsFunc(c.columns, func(column geom.Rect) bool { return column.Size().Y >= height })
}

// reserve takes a block from the first column that has room for size, and leaves
// a gap below it. The block is as wide as the column.
func (c *compositor) reserve(size geom.Point, gap float64) geom.Rect {
	i := slices.IndexFunc(c.columns, func(column geom.Rect) bool {
		return column.Size().X >= size.X-roundingError && column.Size().Y >= size.Y
	})
	if i < 0 {
		c.newPage()
		i = 0
	}
	return c.take(&c.columns[i], size.Y, gap)
}

// take takes a block from the top of a column, and leaves a gap below it.
func (c *compositor) take(column *geom.Rect, height, gap float64) geom.Rect {
	block := drawing.RectAt(column.Min, geom.Pt(column.Size().X, height))
	column.Min.Y += height + gap
	c.page().used = c.page().used.Union(block)
	return block
}

// write sets a line of text that starts at a point, shortened to fit a width.
func (c *compositor) write(at geom.Point, width float64, line drawing.CaptionLine) {
	line.Text = paint.Font{Size: line.Size, Bold: line.Bold}.Fit(line.Text, width)
	page := c.page()
	page.Captions = append(page.Captions, drawing.Caption{
		At:          at,
		LeftAligned: true,
		Lines:       []drawing.CaptionLine{line},
	})
}

// writeHeading sets a heading at the top of a block.
func (c *compositor) writeHeading(block geom.Rect, text string, tone drawing.Tone) {
	line := drawing.CaptionLine{Text: text, Size: 0.4, Bold: true, Tone: tone}
	c.writeShrunk(block.Min.Add(geom.Pt(0, 0.25)), block.Size().X, line)
}

// writeShrunk is write for a line that is made smaller, while it can still be read, before it is shortened.
func (c *compositor) writeShrunk(at geom.Point, width float64, line drawing.CaptionLine) {
	const smallestSize = 0.25
	line.Size = max(line.Size*min((width-roundingError)/line.Width(), 1), smallestSize)
	c.write(at, width, line)
}
