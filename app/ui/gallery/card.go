package gallery

import (
	"image"
	"image/draw"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"weft/app/language"
	"weft/app/raster"
	"weft/app/ui/studio"
	"weft/render/paint"
)

// card is one example. It asks for its thumbnail when Fyne first draws it.
type card struct {
	widget.BaseWidget
	example language.Example
	rank    int // its place in its language's column, so that the top row is drawn first
	queue   *thumbnailQueue
	scroll  *container.Scroll
	open    func()

	wanted           thumbnail
	picture          *image.RGBA
	hovered, focused bool
}

func newCard(example language.Example, rank int, queue *thumbnailQueue, scroll *container.Scroll, open func()) *card {
	c := &card{example: example, rank: rank, queue: queue, scroll: scroll, open: open}
	c.ExtendBaseWidget(c)
	return c
}

func (c *card) CreateRenderer() fyne.WidgetRenderer {
	return raster.Drawn(studio.Palette, c.draw)
}

func (c *card) draw(on *paint.Canvas) {
	const margin = 10
	p, top := on.Palette, on.H-captionHeight
	on.Flood(p.Background)
	now := thumbnail{size: image.Pt(on.Pixels.Rect.Dx(), int(top*on.Scale)), scale: on.Scale, palette: p}
	if now != c.wanted {
		c.wanted = now
		c.queue.request(c)
	}
	if c.picture != nil {
		draw.Draw(on.Pixels, image.Rectangle{Max: c.wanted.size}, c.picture, image.Point{}, draw.Src)
	}
	on.Box(0, top, on.W, 1, p.Rule)
	title, font := paint.Font{Size: 13, Bold: true}, paint.Font{Size: 11.5}
	on.Text(title.Fit(c.example.Title, on.W-2*margin), margin, top+16, title, paint.Left, p.Ink)
	first, second := wrap(c.example.Description, font, on.W-2*margin)
	on.Text(first, margin, top+35, font, paint.Left, p.Muted)
	on.Text(second, margin, top+51, font, paint.Left, p.Muted)
	border, thickness := p.Rule, 1.0
	if c.hovered || c.focused {
		border, thickness = p.Accent, 2
	}
	on.Pen(border, 2*thickness)
	on.DrawRectangle(0, 0, on.W, on.H)
	on.Stroke()
}

// wrap breaks text into two lines, and shortens the second if it must.
func wrap(text string, font paint.Font, width float64) (first, second string) {
	lines := font.Wrap(text, width)
	if lines == nil {
		return "", ""
	}
	return lines[0], font.Fit(strings.Join(lines[1:], " "), width)
}

func (c *card) mark(state *bool, on bool) {
	*state = on
	c.Refresh()
}

func (c *card) Tapped(*fyne.PointEvent)        { c.open() }
func (c *card) Cursor() desktop.Cursor         { return desktop.PointerCursor }
func (c *card) MouseIn(*desktop.MouseEvent)    { c.mark(&c.hovered, true) }
func (c *card) MouseMoved(*desktop.MouseEvent) {}
func (c *card) MouseOut()                      { c.mark(&c.hovered, false) }
func (c *card) FocusLost()                     { c.mark(&c.focused, false) }
func (c *card) TypedRune(rune)                 {}

func (c *card) FocusGained() {
	driver := fyne.CurrentApp().Driver()
	top := driver.AbsolutePositionForObject(c).Y - driver.AbsolutePositionForObject(c.scroll.Content).Y
	showingBottom := top + c.Size().Height + gap - c.scroll.Size().Height
	c.scroll.ScrollToOffset(fyne.NewPos(0, max(min(c.scroll.Offset.Y, top), showingBottom)))
	c.mark(&c.focused, true)
}

func (c *card) TypedKey(event *fyne.KeyEvent) {
	on := fyne.CurrentApp().Driver().CanvasForObject(c)
	switch event.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		c.open()
	case fyne.KeyRight, fyne.KeyDown:
		on.FocusNext()
	case fyne.KeyLeft, fyne.KeyUp:
		on.FocusPrevious()
	}
}
