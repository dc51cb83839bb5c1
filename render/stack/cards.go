package stack

import (
	"image"
	imagedraw "image/draw"

	"weft/engine/geom"
	"weft/engine/infill"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

// Card is a suggestion, with as much as has been worked out of it.
type Card struct {
	Measured
	Name      string
	Thumbnail *image.RGBA // nil while it is being drawn
}

// Cards is the suggestions for a goal, side by side above a note.
type Cards struct {
	Size    geom.Point // in points
	Goal    infill.Goal
	Cards   []Card
	Hovered int    // a card, or -1
	Present string // the document's template, whose card is outlined
	Note    string
}

const (
	cardsAcross = 3
	cardGap     = 6
	cardWords   = 86 // the height of the lines below a thumbnail
	cardsFooter = 36
)

var templateFont = paint.Font{Size: 11, Code: true}

func (s Cards) area(i int) geom.Rect {
	width := (s.Size.X - cardGap*(cardsAcross+1)) / cardsAcross
	left := cardGap + (width+cardGap)*float64(i)
	return geom.Rect{Min: geom.Pt(left, 2), Max: geom.Pt(left+width, s.Size.Y-cardsFooter)}
}

// ThumbnailSize returns the room for each thumbnail, in points.
func (s Cards) ThumbnailSize() geom.Point {
	size := s.area(0).Size()
	return geom.Pt(max(size.X-8, 1), max(size.Y-cardWords-4, 1))
}

// At returns the card at a place, or -1.
func (s Cards) At(at geom.Point) int {
	for i := range s.Cards {
		if s.area(i).Contains(at) {
			return i
		}
	}
	return -1
}

// Draw covers the canvas.
func (s Cards) Draw(c *paint.Canvas) {
	c.Flood(c.Palette.Panel)
	for i := range s.Cards {
		s.drawCard(c, i)
	}
	y := c.H - cardsFooter + 12
	if len(s.Cards) == 0 {
		y = c.H / 3
	}
	width := c.W - 2*cardGap - 4
	for _, line := range style.SmallFont.Wrap(s.Note, width) {
		c.Text(line, cardGap+2, y, style.SmallFont, paint.Left, c.Palette.Muted)
		y += 14
	}
}

func (s Cards) drawCard(c *paint.Canvas, i int) {
	card, area := s.Cards[i], s.area(i)
	outline, thickness := c.Palette.Rule, 1.0
	switch {
	case card.Design.Template() == s.Present:
		outline, thickness = c.Palette.Accent, 2
	case i == s.Hovered:
		outline = c.Palette.Accent
	}
	c.DrawRoundedRectangle(area.Min.X, area.Min.Y, area.Size().X, area.Size().Y, 5)
	c.SetColor(c.Palette.Background)
	c.FillPreserve()
	c.Pen(outline, thickness)
	c.Stroke()
	if card.Thumbnail != nil {
		corner := area.Min.Add(geom.Pt(4, 4)).Mul(c.Scale)
		room := s.ThumbnailSize().Mul(c.Scale) // the picture may be of an earlier size
		onto := image.Rect(0, 0, int(room.X), int(room.Y)).Add(image.Pt(int(corner.X), int(corner.Y)))
		imagedraw.Draw(c.Pixels, onto, card.Thumbnail, image.Point{}, imagedraw.Src)
	}
	left, right, y := area.Min.X+8, area.Max.X-8, area.Max.Y-cardWords+11
	nameFont := paint.Font{Size: 12, Bold: true}
	c.Text(nameFont.Fit(card.Name, right-left), left, y, nameFont, paint.Left, c.Palette.Ink)
	y += 16
	c.Text(templateFont.Fit(card.Design.Template(), right-left+4), left, y, templateFont, paint.Left, c.Palette.Accent)
	y += 2
	for _, f := range figuresFor(s.Goal) {
		y += 15
		value := f.of(card.Measured)
		label := style.SmallFont.Fit(f.label, right-left-style.SmallFont.Width(value)-4)
		c.Text(label, left, y, style.SmallFont, paint.Left, c.Palette.Muted)
		c.Text(value, right, y, style.SmallFont, paint.Right, c.Palette.Ink)
	}
}
