package sheetview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/render/paint"
)

// cell is one line of the form's text: a label with no padding, shortened to fit.
type cell struct {
	widget.BaseWidget
	words  string
	colour fyne.ThemeColorName
	text   canvas.Text
}

// The fonts of the form.
var (
	smallFont = paint.Font{Size: 11}
	plainFont = paint.Font{Size: 13}
	boldFont  = paint.Font{Size: 13, Bold: true}
)

func newCell(font paint.Font, align fyne.TextAlign) *cell {
	c := &cell{colour: theme.ColorNameForeground}
	c.text.TextSize = float32(font.Size)
	c.text.TextStyle.Bold = font.Bold
	c.text.Alignment = align
	c.ExtendBaseWidget(c)
	return c
}

func (c *cell) set(words string, colour fyne.ThemeColorName) {
	if words != c.words || colour != c.colour {
		c.words, c.colour = words, colour
		c.Refresh()
	}
}

// MouseIn implements desktop.Hoverable. Words that were shortened are shown whole in a tooltip.
func (c *cell) MouseIn(*desktop.MouseEvent) {
	if c.text.Text != c.words {
		control.ShowTipSoon(c, c.words)
	}
}

// MouseMoved implements desktop.Hoverable.
func (c *cell) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (c *cell) MouseOut() { control.HideTip(c) }

// CreateRenderer implements fyne.Widget.
func (c *cell) CreateRenderer() fyne.WidgetRenderer { return cellRenderer{cell: c} }

type cellRenderer struct{ *cell }

func (r cellRenderer) Layout(size fyne.Size) {
	r.text.Resize(size)
	r.Refresh()
}

func (r cellRenderer) Refresh() {
	font := paint.Font{Size: float64(r.text.TextSize), Bold: r.text.TextStyle.Bold}
	r.text.Text = font.Fit(r.words, float64(r.Size().Width))
	r.text.Color = theme.Color(r.colour)
	r.text.Refresh()
}

func (r cellRenderer) MinSize() fyne.Size           { return fyne.Size{} }
func (r cellRenderer) Objects() []fyne.CanvasObject { return []fyne.CanvasObject{&r.text} }
func (r cellRenderer) Destroy()                     {}

// link is a cell that can be clicked. The menu has its action too, so it takes no turn with Tab.
type link struct {
	cell
	onTapped func()
}

func newLink(onTapped func()) *link {
	l := &link{onTapped: onTapped}
	l.colour = theme.ColorNamePrimary
	l.text.TextSize = float32(smallFont.Size)
	l.ExtendBaseWidget(l)
	return l
}

// Tapped implements fyne.Tappable.
func (l *link) Tapped(*fyne.PointEvent) {
	if l.words != "" {
		l.onTapped()
	}
}

// Cursor implements desktop.Cursorable.
func (l *link) Cursor() desktop.Cursor {
	if l.words == "" {
		return desktop.DefaultCursor
	}
	return desktop.PointerCursor
}
