package sheetview

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/sheetview/internal/figure"
	"weft/app/ui/studio"
	"weft/render/paint"
)

// guidance is what the form says of the row in focus.
type guidance struct {
	measurement string // the common one that the figure shows, if any
	line        string
}

// guide is the figure beside the form's rows, and the line of advice below them.
type guide struct {
	figure  *studio.Surface
	rule    *widget.Separator
	line    *cell
	content *fyne.Container
	shown   guidance

	leastHeight float32 // of the figure, where the rows do not scroll beside it
	indent      float32 // of the line
}

func newGuide(host studio.Host) *guide {
	g := &guide{
		figure: host.NewSurface(),
		rule:   widget.NewSeparator(),
		line:   newCell(paint.Font{Size: 12}, fyne.TextAlignLeading),
		indent: 8,
	}
	g.figure.Hide()
	g.paint()
	return g
}

// around returns the guide, laid out round the rows.
func (g *guide) around(rows fyne.CanvasObject) fyne.CanvasObject {
	g.content = container.New(guideLayout{guide: g, rows: rows}, rows, g.figure, g.rule, g.line)
	return g.content
}

func (g *guide) paint() {
	measurement := g.shown.measurement
	g.figure.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		figure.Draw(frame.Canvas, measurement)
		return nil, nil
	})
}

func (g *guide) show(wanted guidance, withFigure bool) {
	before := g.shown
	g.shown = wanted
	g.line.set(wanted.line, theme.ColorNameForeground)
	if wanted.measurement != before.measurement {
		g.paint()
	}
	if withFigure != g.figure.Visible() {
		setVisible(g.figure, withFigure)
		g.content.Refresh()
	}
}

// guideLayout gives the figure a share of the width that the rows can spare.
type guideLayout struct {
	*guide
	rows fyne.CanvasObject
}

const guideLineHeight = 24

func (l guideLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	size := l.rows.MinSize()
	if l.figure.Visible() {
		size.Height = max(size.Height, l.leastHeight)
	}
	return size.AddWidthHeight(0, guideLineHeight)
}

func (l guideLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	const margin, share, narrowest, widest = 6, 0.23, 60, 220
	place := func(object fyne.CanvasObject, x, y, width, height float32) {
		object.Move(fyne.NewPos(x, y))
		object.Resize(fyne.NewSize(width, height))
	}
	height := size.Height - guideLineHeight
	rowsWidth := size.Width
	figureWidth := min(share*size.Width, widest, size.Width-l.rows.MinSize().Width-margin)
	if l.figure.Visible() && figureWidth >= narrowest {
		rowsWidth -= figureWidth + margin
	} else {
		figureWidth = 0
	}
	place(l.rows, 0, 0, rowsWidth, height)
	place(l.figure, rowsWidth, margin, figureWidth, height-2*margin)
	place(l.rule, 0, height, size.Width, 1)
	place(l.line, l.indent, height+1, size.Width-l.indent-margin, guideLineHeight-1)
}

// attendable is a row of the form: a measurement or an option.
type attendable interface {
	place() fyne.CanvasObject
	guidance() guidance
	refresh()
}

// attendTo makes a row the one that the guide is about, and scrolls to it, since Tab can reach one out of view.
func (f *form) attendTo(row attendable) {
	f.setAttended(row)
	f.updateGuide()
	driver := fyne.CurrentApp().Driver()
	top := driver.AbsolutePositionForObject(row.place()).Y - driver.AbsolutePositionForObject(f.scroll.Content).Y
	if len(f.rows) > 0 && row == attendable(f.rows[0]) && top+rowHeight <= f.scroll.Size().Height {
		top = 0
	}
	f.scrollTo(min(max(f.scroll.Offset.Y, top+rowHeight+topPadding-f.scroll.Size().Height), top))
}

func (f *form) scrollTo(y float32) {
	furthest := f.scroll.Content.MinSize().Height - f.scroll.Size().Height
	f.scroll.ScrollToOffset(fyne.NewPos(0, max(0, min(y, furthest))))
}

func (f *form) setAttended(row attendable) {
	before := f.attended
	if row == before {
		return
	}
	f.attended = row
	for _, changed := range []attendable{before, row} {
		if changed != nil {
			changed.refresh()
		}
	}
}

func (f *form) nameColour(row attendable) fyne.ThemeColorName {
	if row == f.attended {
		return theme.ColorNamePrimary
	}
	return theme.ColorNameForeground
}

// updateGuide shows the guidance of the row that was last in focus, or of the first if that one has gone.
func (f *form) updateGuide() {
	var all []attendable
	hasCommon := false
	for _, row := range f.rows {
		all = append(all, row)
		hasCommon = hasCommon || row.guidance().measurement != ""
	}
	for _, row := range f.options.rows {
		all = append(all, row)
	}
	if len(all) == 0 {
		f.attended = nil
		f.guide.show(guidance{}, false)
		return
	}
	if !slices.Contains(all, f.attended) {
		f.setAttended(all[0])
	}
	f.guide.show(f.attended.guidance(), hasCommon)
}
