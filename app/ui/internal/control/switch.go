package control

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/studio"
	"weft/render/paint"
)

// Switch stands segments side by side in a trough. Exactly one of them should be checked.
func Switch(segments ...*Button) fyne.CanvasObject {
	return inTrough(layout.NewCustomPaddedHBoxLayout(0), segments)
}

// UprightSwitch is a Switch whose segments stand one above another.
func UprightSwitch(segments ...*Button) fyne.CanvasObject {
	return inTrough(layout.NewVBoxLayout(), segments)
}

func inTrough(arrangement fyne.Layout, segments []*Button) fyne.CanvasObject {
	row := container.New(arrangement)
	for _, segment := range segments {
		row.Add(segment)
	}
	t := &trough{}
	t.ExtendBaseWidget(t)
	return container.NewStack(t, row)
}

// raised is the colour of a chosen segment, which is lighter than its trough in either theme.
func raised(p paint.Palette) color.NRGBA {
	if p.Dark {
		return paint.Mix(p.Panel, p.Ink, 0.14)
	}
	return p.Background
}

// trough is a widget, and not a bare rectangle, so that it follows the theme.
type trough struct{ widget.BaseWidget }

func (t *trough) CreateRenderer() fyne.WidgetRenderer {
	plate := &canvas.Rectangle{CornerRadius: cornerRadius}
	r := troughRenderer{WidgetRenderer: widget.NewSimpleRenderer(plate), plate: plate}
	r.Refresh()
	return r
}

type troughRenderer struct {
	fyne.WidgetRenderer
	plate *canvas.Rectangle
}

func (r troughRenderer) Refresh() {
	p := studio.Palette()
	r.plate.FillColor = paint.Mix(p.Panel, p.Ink, 0.07)
	if p.Dark {
		r.plate.FillColor = p.Background
	}
	r.plate.Refresh()
}
