package sheet

import (
	"cmp"
	"slices"
	"strings"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/measure"
	"weft/render/paint"
)

// The cover's layout.
const (
	squareColumn = 4*2.54 + 0.05 // with room for its line
	gutter       = 0.6
	headingDepth = 2.0
	rowDepth     = 0.48
	bodySize     = 0.32
)

// coverPage is drawn in the coordinates of the printable area.
type coverPage struct {
	*drawing
	mapArea geom.Rect // empty where the map is on another page
}

// contents is what a cover tells of.
type contents struct {
	result       *draft.Result
	Title        string
	Construction bool
	paper        paper
	sheetCount   string // "" on a panel
}

// coverer fills columns from the top, and starts a page when none has room.
type coverer struct {
	contents
	area  geom.Point
	pages []coverPage
	free  []geom.Rect // what is left of each column of the last page
}

// coverPages returns the pages that come before the tiles; one, unless the margins are very wide.
func coverPages(p contents, page, assembled geom.Point) []coverPage {
	margin := p.result.Options.Margin
	c := coverer{contents: p, area: page.Sub(geom.Pt(2*margin, 2*margin))}
	c.addSquares()
	c.addMap(assembled)
	c.addLists()
	return c.pages
}

// coverPanel returns the cover as one figure, to lie among the pieces.
func coverPanel(p contents) *drawing {
	rows := len(p.result.Main.Measurements) + len(p.result.Sizes) + min(len(p.result.Main.Pieces), mostListedPieces) + 10
	c := coverer{contents: p, area: geom.Pt(3*squareColumn+2*gutter, headingDepth+max(squareColumn, rowDepth*float64(rows))+0.1)}
	c.addSquares()
	c.addLists()
	panel := c.pages[0].drawing
	panel.bounds = geom.Rect{Max: c.area}
	return panel
}

func (c *coverer) current() *coverPage { return &c.pages[len(c.pages)-1] }

func (c *coverer) newPage() {
	c.pages, c.free = append(c.pages, coverPage{drawing: &drawing{}}), nil
	top := 0.0
	if len(c.pages) == 1 && c.area.Y >= headingDepth+squareColumn {
		c.addHeading()
		top = headingDepth
	}
	const narrowest = 6
	for x := 0.0; c.area.X-x >= narrowest; x += squareColumn + gutter {
		c.free = append(c.free, geom.Rect{Min: geom.Pt(x, top), Max: geom.Pt(x+squareColumn, c.area.Y)})
	}
	c.free[len(c.free)-1].Max.X = c.area.X
}

// room takes a block from the first column that has room for it, and leaves a gap below.
func (c *coverer) room(size geom.Point, gap float64) geom.Rect {
	i := slices.IndexFunc(c.free, func(r geom.Rect) bool { return r.Size().X >= size.X-1e-9 && r.Size().Y >= size.Y })
	if i < 0 {
		c.newPage()
		i = 0
	}
	block := rectAt(c.free[i].Min, geom.Pt(c.free[i].Size().X, size.Y))
	c.free[i].Min.Y += size.Y + gap
	return block
}

func (c *coverer) write(at geom.Point, width float64, line captionLine) {
	line.text = paint.Font{Size: line.size, Bold: line.bold}.Fit(line.text, width)
	c.current().captions = append(c.current().captions, caption{at: at, left: true, lines: []captionLine{line}})
}

func (c *coverer) addHeading() {
	c.write(geom.Pt(0, 0.55), c.area.X, captionLine{text: cmp.Or(c.Title, "Pattern"), size: 0.8, bold: true})
	facts := []string{sizesText(c.result.Sizes), c.sheetCount}
	subtitle := captionLine{size: 0.38, tone: mutedTone}
	if slices.ContainsFunc(c.result.Main.Measurements, func(m draft.Measurement) bool { return m.Origin == draft.FromSample }) {
		facts, subtitle.tone, subtitle.bold = append(facts, "Drafted to SAMPLE measurements"), warningTone, true
	}
	if subtitle.text = strings.Join(slices.DeleteFunc(facts, func(s string) bool { return s == "" }), "  ·  "); subtitle.text != "" {
		c.write(geom.Pt(0, 1.35), c.area.X, subtitle)
	}
}

func (c *coverer) addSquares() {
	first := []string{
		"Print at 100%, or Actual size. Turn off Fit to page and Shrink to fit.",
		"Print this page alone first, and measure the square across and down. If it is out by more than half a millimetre, the printer is scaling: change its settings before you print the rest.",
	}
	second := []string{"The heavy line round a piece is the cutting line, and the fine dashed line is the seam line. Lay each arrow along the grain."}
	if c.Construction || len(c.result.Main.Pieces) == 0 {
		second = []string{"This is the construction, with no seam allowances. Its numbers are those of the script."}
	}
	switch {
	case c.paper.isProjector():
		first = []string{"Zoom until this square measures 10 cm on the table, across and down. Then scroll without zooming."}
	case c.paper.large:
		first[1] = "Measure the square across and down before you cut. If it is out by more than half a millimetre, the page was scaled."
	}
	if c.paper.isTiled() {
		second = append([]string{"Cut each sheet along its top and left trim lines. Lay it over its neighbours so that the diamonds are whole, and tape it. A gap in the rows is a blank sheet, which is not printed."}, second...)
	}
	c.addSquare(measure.Centimetre, 10, first)
	c.addSquare(measure.Inch, 4, second)
}

func (c *coverer) addSquare(unit measure.Unit, units int, paragraphs []string) {
	const padding = 0.9
	side := float64(unit) * float64(units)
	at := c.room(geom.Pt(squareColumn, squareColumn), gutter).Min.Add(geom.Pt(0.025, 0.025))
	page := c.current()
	page.stroke(stroke{role: ruleRole, path: corners(rectAt(at, geom.Pt(side, side))), closed: true})
	for i := 1; i < units; i++ {
		along := float64(i) * float64(unit)
		page.line(owner{}, ruleRole, at.Add(geom.Pt(along, 0)), at.Add(geom.Pt(along, 0.3)))
		page.line(owner{}, ruleRole, at.Add(geom.Pt(0, along)), at.Add(geom.Pt(0.3, along)))
	}
	width, name := side-2*padding, unit.Format(side)
	at = at.Add(geom.Pt(padding, 1.5))
	c.write(at, width, captionLine{text: name + " × " + name, size: 0.9, bold: true})
	c.write(at.Add(geom.Pt(0, 0.95)), width, captionLine{text: "Test square", size: 0.42, tone: mutedTone})
	at.Y += 2.1
	for _, paragraph := range paragraphs {
		font := paint.Font{Size: 0.36}
		for _, line := range font.Wrap(paragraph, width) {
			c.write(at, width, captionLine{text: line, size: font.Size})
			at.Y += 0.54
		}
		at.Y += 0.3
	}
}

// addMap gives the map the column in which it comes out largest.
func (c *coverer) addMap(whole geom.Point) {
	const deepest, shallowest, heading = 12, 4, 0.75
	scaleIn := func(r geom.Rect) float64 { return min(r.Size().X/whole.X, (min(r.Size().Y, deepest)-heading)/whole.Y) }
	if !slices.ContainsFunc(c.free, func(r geom.Rect) bool { return r.Size().Y >= shallowest }) {
		c.newPage()
	}
	column := &c.free[0]
	for i := range c.free {
		if scaleIn(c.free[i]) > scaleIn(*column) {
			column = &c.free[i]
		}
	}
	c.write(column.Min.Add(geom.Pt(0, 0.25)), column.Size().X, captionLine{text: "Assembly map", size: 0.4, bold: true})
	area := rectAt(column.Min.Add(geom.Pt(0.02, heading)), whole.Mul(0.99*scaleIn(*column)))
	c.current().mapArea, column.Min.Y = area, area.Max.Y+gutter
}
