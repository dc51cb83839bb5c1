// Package cover lays out the cover of a printed pattern: the test squares with
// their instructions, the place of the assembly map, and the lists of
// measurements, sizes and pieces.
package cover

import (
	"cmp"
	"slices"
	"strings"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/measure"
	"weft/render/paint"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/layout"
)

// The cover's layout.
const (
	squareColumn = 4*2.54 + 0.05 // with room for its line
	gutter       = 0.6
	headingDepth = 2.0
	rowDepth     = 0.48
	bodySize     = 0.32
)

// Page is drawn in the coordinates of the printable area.
type Page struct {
	*drawing.Drawing
	MapArea geom.Rect // empty where the map is on another page
}

// Contents is what a cover tells of.
type Contents struct {
	Result       *draft.Result
	Title        string
	Construction bool
	Paper        layout.Paper
	SheetCount   string // "" on a panel
}

// coverer fills columns from the top, and starts a page when none has room.
type coverer struct {
	Contents
	area  geom.Point
	pages []Page
	free  []geom.Rect // what is left of each column of the last page
}

// NewPages returns the pages that come before the tiles; one, unless the margins are very wide.
func NewPages(p Contents, page, assembled geom.Point) []Page {
	margin := p.Result.Options.Margin
	c := coverer{Contents: p, area: page.Sub(geom.Pt(2*margin, 2*margin))}
	c.addSquares()
	c.addMap(assembled)
	c.addLists()
	return c.pages
}

// NewPanel returns the cover as one figure, to lie among the pieces.
func NewPanel(p Contents) *drawing.Drawing {
	rows := len(p.Result.Main.Measurements) + len(p.Result.Sizes) + min(len(p.Result.Main.Pieces), mostListedPieces) + 10
	c := coverer{Contents: p, area: geom.Pt(3*squareColumn+2*gutter, headingDepth+max(squareColumn, rowDepth*float64(rows))+0.1)}
	c.addSquares()
	c.addLists()
	panel := c.pages[0].Drawing
	panel.Bounds = geom.Rect{Max: c.area}
	return panel
}

func (c *coverer) current() *Page { return &c.pages[len(c.pages)-1] }

func (c *coverer) newPage() {
	c.pages, c.free = append(c.pages, Page{Drawing: &drawing.Drawing{}}), nil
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
	block := drawing.RectAt(c.free[i].Min, geom.Pt(c.free[i].Size().X, size.Y))
	c.free[i].Min.Y += size.Y + gap
	return block
}

func (c *coverer) write(at geom.Point, width float64, line drawing.CaptionLine) {
	line.Text = paint.Font{Size: line.Size, Bold: line.Bold}.Fit(line.Text, width)
	c.current().Captions = append(c.current().Captions, drawing.Caption{At: at, Left: true, Lines: []drawing.CaptionLine{line}})
}

func (c *coverer) addHeading() {
	c.write(geom.Pt(0, 0.55), c.area.X, drawing.CaptionLine{Text: cmp.Or(c.Title, "Pattern"), Size: 0.8, Bold: true})
	facts := []string{artwork.SizesText(c.Result.Sizes), c.SheetCount}
	subtitle := drawing.CaptionLine{Size: 0.38, Tone: drawing.MutedTone}
	if slices.ContainsFunc(c.Result.Main.Measurements, func(m draft.Measurement) bool { return m.Origin == draft.FromSample }) {
		facts, subtitle.Tone, subtitle.Bold = append(facts, "Drafted to SAMPLE measurements"), drawing.WarningTone, true
	}
	if subtitle.Text = strings.Join(slices.DeleteFunc(facts, func(s string) bool { return s == "" }), "  ·  "); subtitle.Text != "" {
		c.write(geom.Pt(0, 1.35), c.area.X, subtitle)
	}
}

func (c *coverer) addSquares() {
	first := []string{
		"Print at 100%, or Actual size. Turn off Fit to page and Shrink to fit.",
		"Print this page alone first, and measure the square across and down. If it is out by more than half a millimetre, the printer is scaling: change its settings before you print the rest.",
	}
	second := []string{"The heavy line round a piece is the cutting line, and the fine dashed line is the seam line. Lay each arrow along the grain."}
	if c.Construction || len(c.Result.Main.Pieces) == 0 {
		second = []string{"This is the construction, with no seam allowances. Its numbers are those of the script."}
	}
	switch {
	case c.Paper.IsProjector():
		first = []string{"Zoom until this square measures 10 cm on the table, across and down. Then scroll without zooming."}
	case c.Paper.Large:
		first[1] = "Measure the square across and down before you cut. If it is out by more than half a millimetre, the page was scaled."
	}
	if c.Paper.IsTiled() {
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
	page.AddStroke(drawing.Stroke{Role: drawing.RuleRole, Path: drawing.Corners(drawing.RectAt(at, geom.Pt(side, side))), Closed: true})
	for i := 1; i < units; i++ {
		along := float64(i) * float64(unit)
		page.AddLine(drawing.Owner{}, drawing.RuleRole, at.Add(geom.Pt(along, 0)), at.Add(geom.Pt(along, 0.3)))
		page.AddLine(drawing.Owner{}, drawing.RuleRole, at.Add(geom.Pt(0, along)), at.Add(geom.Pt(0.3, along)))
	}
	width, name := side-2*padding, unit.Format(side)
	at = at.Add(geom.Pt(padding, 1.5))
	c.write(at, width, drawing.CaptionLine{Text: name + " × " + name, Size: 0.9, Bold: true})
	c.write(at.Add(geom.Pt(0, 0.95)), width, drawing.CaptionLine{Text: "Test square", Size: 0.42, Tone: drawing.MutedTone})
	at.Y += 2.1
	for _, paragraph := range paragraphs {
		font := paint.Font{Size: 0.36}
		for _, line := range font.Wrap(paragraph, width) {
			c.write(at, width, drawing.CaptionLine{Text: line, Size: font.Size})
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
	c.write(column.Min.Add(geom.Pt(0, 0.25)), column.Size().X, drawing.CaptionLine{Text: "Assembly map", Size: 0.4, Bold: true})
	area := drawing.RectAt(column.Min.Add(geom.Pt(0.02, heading)), whole.Mul(0.99*scaleIn(*column)))
	c.current().MapArea, column.Min.Y = area, area.Max.Y+gutter
}
