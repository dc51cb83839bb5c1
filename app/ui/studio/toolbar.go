package studio

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"
)

// Toolbar lays out the row above a picture, which has about 780 points in the smallest window.
func Toolbar(items ...fyne.CanvasObject) fyne.CanvasObject {
	return container.NewHScroll(container.NewPadded(container.NewHBox(items...)))
}

// Flush stands content between a top and a bottom, either of which may be nil, with no gaps.
func Flush(top, content, bottom fyne.CanvasObject) *fyne.Container {
	objects := []fyne.CanvasObject{content}
	for _, edge := range []fyne.CanvasObject{top, bottom} {
		if edge != nil {
			objects = append(objects, edge)
		}
	}
	return container.New(flushLayout{top, content, bottom}, objects...)
}

type flushLayout struct{ top, content, bottom fyne.CanvasObject }

func leastSize(object fyne.CanvasObject) fyne.Size {
	if object == nil || !object.Visible() {
		return fyne.Size{}
	}
	return object.MinSize()
}

func (l flushLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	top, bottom := leastSize(l.top), leastSize(l.bottom)
	content := leastSize(l.content)
	return fyne.NewSize(max(top.Width, content.Width, bottom.Width), top.Height+content.Height+bottom.Height)
}

func (l flushLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	place := func(object fyne.CanvasObject, y, height float32) {
		if object != nil {
			object.Move(fyne.NewPos(0, y))
			object.Resize(fyne.NewSize(size.Width, height))
		}
	}
	top, bottom := leastSize(l.top).Height, leastSize(l.bottom).Height
	place(l.top, 0, top)
	place(l.content, top, size.Height-top-bottom)
	place(l.bottom, size.Height-bottom, bottom)
}

// Spacer pushes the rest of a toolbar to the right.
func Spacer() fyne.CanvasObject { return layout.NewSpacer() }

// Button returns a flat toolbar button. The label may be empty, or the icon nil.
func Button(label string, icon fyne.Resource, do func()) *widget.Button {
	return &widget.Button{Text: label, Icon: icon, Importance: widget.LowImportance, OnTapped: do}
}

// SetPressed shows a toolbar button as a toggle that is on or off.
func SetPressed(button *widget.Button, pressed bool) {
	importance := widget.LowImportance
	if pressed {
		importance = widget.HighImportance
	}
	if button.Importance != importance {
		button.Importance = importance
		button.Refresh()
	}
}
