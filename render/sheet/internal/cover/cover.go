// Package cover lays out the cover of a printed pattern: the test squares with
// their instructions, the faults, the place of the assembly map, the lists of
// measurements, options, sizes and pieces, the cutting layouts, and the order of
// sewing.
package cover

import (
	"cmp"
	"slices"
	"strings"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/cloth"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/layout"
)

// Contents is what a cover describes.
type Contents struct {
	Result       *draft.Result
	Cloth        []*cloth.Plan // for each size; none if the construction is printed
	Title        string
	Construction bool // the construction is printed, even though there may be pieces
	Paper        layout.Paper
	SheetCount   string // as in "12 sheets of A4"; "" if it is not known yet
}

// Page is one page of a cover. Its origin is the top left corner of the area inside the margins.
type Page struct {
	*drawing.Drawing
	// MapArea is left blank for the assembly map. It is empty if the map is on another page.
	MapArea geom.Rect

	used geom.Rect
}

// Pages returns the pages that come before the tiles, as many as it takes.
// The assembled size is that of all the tiles, taped together.
func Pages(contents Contents, pageSize, assembledSize geom.Point) []Page {
	margin := contents.Result.Options.Margin
	var c compositor
	// The map gives way to the lists, to keep them on the first page if it can.
	for _, mapHeight := range [...]float64{12, 10, 8, 6.5} {
		c = compositor{Contents: contents, area: pageSize.Sub(geom.Pt(2*margin, 2*margin))}
		c.addTestSquares()
		c.addFaults()
		c.addMapArea(assembledSize, mapHeight)
		c.addLists()
		if len(c.pages) == 1 {
			break
		}
	}
	c.addMaking()
	return c.pages
}

// Panels returns the cover as drawings with no map, to be printed among the pieces on large paper.
func Panels(contents Contents) (panels []*drawing.Drawing) {
	const (
		columns = 3 // one for each test square, and one for the lists
		tallest = 28
	)
	front := compositor{Contents: contents, area: geom.Pt(columns*columnWidth+(columns-1)*gutter, tallest)}
	front.addTestSquares()
	front.addFaults()
	front.addLists()
	making := compositor{Contents: contents, area: geom.Pt(widestParagraph, tallest), noTitle: true}
	making.newPage()
	making.addMaking()
	for _, page := range slices.Concat(front.pages, making.pages) {
		if page.used != (geom.Rect{}) {
			page.Bounds = page.used
			panels = append(panels, page.Drawing)
		}
	}
	return panels
}

func (c *compositor) addTitle() {
	title := drawing.CaptionLine{Text: cmp.Or(c.Title, "Pattern"), Size: 0.8, Bold: true}
	c.write(geom.Pt(0, 0.55), c.area.X, title)

	subtitle := drawing.CaptionLine{Size: 0.38, Tone: drawing.MutedTone}
	facts := []string{artwork.SizesText(c.Result.Sizes), c.SheetCount}
	isSample := func(m draft.Measurement) bool { return m.Origin == draft.FromSample }
	if slices.ContainsFunc(c.Result.Main.Measurements, isSample) {
		facts = append(facts, "Drafted to SAMPLE measurements")
		subtitle.Tone = drawing.WarningTone
		subtitle.Bold = true
	}
	if faults := artwork.Faults(c.Result); len(faults) > 0 {
		facts = append(facts, source.Plural(len(faults), "fault"))
		subtitle.Tone = drawing.WarningTone
		subtitle.Bold = true
	}
	facts = slices.DeleteFunc(facts, func(fact string) bool { return fact == "" })
	if len(facts) > 0 {
		subtitle.Text = strings.Join(facts, "  ·  ")
		c.write(geom.Pt(0, 1.35), c.area.X, subtitle)
	}
}

// addMapArea reserves room for the assembly map, in the column where it comes out largest.
func (c *compositor) addMapArea(assembledSize geom.Point, tallest float64) {
	const (
		shortest     = 4 // with the heading, as tallest is
		headingSpace = 0.75
		// The map is inset and shrunk a little, so that its outer lines are not clipped at the margin.
		inset, shrink = 0.02, 0.99
	)
	scaleIn := func(column geom.Rect) float64 {
		room := column.Size()
		return min(room.X/assembledSize.X, (min(room.Y, tallest)-headingSpace)/assembledSize.Y)
	}
	if !c.hasRoom(shortest) {
		c.newPage()
	}
	column := &c.columns[0]
	for i := range c.columns {
		if scaleIn(c.columns[i]) > scaleIn(*column) {
			column = &c.columns[i]
		}
	}
	c.writeHeading(*column, "Assembly map", drawing.InkTone)
	area := drawing.RectAt(column.Min.Add(geom.Pt(inset, headingSpace)), assembledSize.Mul(shrink*scaleIn(*column)))
	c.page().MapArea = area
	column.Min.Y = area.Max.Y + gutter
}
