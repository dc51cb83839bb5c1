package sheetview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
)

// formColumns lays out a row of the form. The name takes the width that the other columns leave.
type formColumns struct {
	height float32
	widths []float32
}

// The widths of the columns after the name.
var (
	measurementWidths = []float32{68, 56, 74}     // the body value, the ease and the total
	sliderWidths      = []float32{84, 64, 18, 28} // the slider, its number, its unit and the way back
	tickBoxWidths     = []float32{64, 18, 28}
	makeWidths        = []float32{66, 8}           // the body value, and a gap before the next column of them
	makeSliderWidths  = []float32{120, 64, 18, 28} // as sliderWidths
)

const columnGap, narrowestName, rowHeight = 3, 80, 34

// withHeight gives a line of its own to a cell, which asks for no room itself.
func withHeight(height float32, words *cell) fyne.CanvasObject {
	return container.New(formColumns{height: height}, words)
}

func (c formColumns) MinSize([]fyne.CanvasObject) fyne.Size {
	size := fyne.NewSize(narrowestName, c.height)
	for _, width := range c.widths {
		size.Width += width + columnGap
	}
	return size
}

func (c formColumns) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	spareWidth := size.Width - c.MinSize(nil).Width
	var x float32
	for i, object := range objects {
		width := spareWidth + narrowestName
		if i > 0 {
			width = c.widths[i-1]
		}
		height := size.Height
		if _, isField := object.(fyne.Focusable); isField {
			height = object.MinSize().Height
		}
		object.Move(fyne.NewPos(x, (size.Height-height)/2))
		object.Resize(fyne.NewSize(width, height))
		x += width + columnGap
	}
}
