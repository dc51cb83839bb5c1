package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"weft/app/raster"
	"weft/app/ui/studio"
	"weft/render/paint"
)

// drawnWidget is a small piece of the window that draws itself. For text that
// changes with every key, that is far cheaper than labels, whose every change
// makes Fyne shape the text, cache it and lay the window out again.
type drawnWidget struct {
	widget.BaseWidget
	minSize fyne.Size
	draw    func(*paint.Canvas)
}

func newDrawnWidget(minSize fyne.Size, draw func(*paint.Canvas)) *drawnWidget {
	d := &drawnWidget{minSize: minSize, draw: draw}
	d.ExtendBaseWidget(d)
	return d
}

func (d *drawnWidget) MinSize() fyne.Size { return d.minSize }

func (d *drawnWidget) CreateRenderer() fyne.WidgetRenderer {
	return raster.Drawn(studio.Palette, func(c *paint.Canvas) {
		clear(c.Pixels.Pix)
		d.draw(c)
	})
}
