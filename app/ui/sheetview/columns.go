package sheetview

import "fyne.io/fyne/v2"

// formColumns lays out a row of the form. The name takes the width that the other three columns leave.
type formColumns struct{ height float32 }

// columnWidths are those of the body value, the ease and the total.
var columnWidths = [...]float32{76, 58, 82}

const columnGap, narrowestName = 5, 90

func (c formColumns) MinSize([]fyne.CanvasObject) fyne.Size {
	size := fyne.NewSize(narrowestName, c.height)
	for _, width := range columnWidths {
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
			width = columnWidths[i-1]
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
