//go:build cgo

// Floor is the least that a Fyne program can do: a window of Weft's size, with a picture
// of the preview's size, which any key or drag swaps for another. Weft is timed beside it,
// since most of either's time goes to the host and its OpenGL.
package main

import (
	"image"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

var preview = image.Rect(477, 95, 1280, 692)

type picture struct {
	widget.BaseWidget
	raster      *canvas.Raster
	shown, next image.Image
}

func (p *picture) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(p.raster) }
func (p *picture) Dragged(*fyne.DragEvent)             { p.swap() }
func (p *picture) DragEnd()                            {}

func (p *picture) swap() {
	p.shown, p.next = p.next, p.shown
	p.raster.Refresh()
}

func gradient(blue uint8) image.Image {
	pixels := image.NewRGBA(image.Rectangle{Max: preview.Size()})
	for y := range preview.Dy() {
		for x := range preview.Dx() {
			pixels.SetRGBA(x, y, color.RGBA{R: uint8(x), G: uint8(y), B: blue, A: 0xff})
		}
	}
	return pixels
}

func main() {
	p := &picture{shown: gradient(0), next: gradient(0xff)}
	p.raster = canvas.NewRaster(func(int, int) image.Image { return p.shown })
	p.raster.ScaleMode = canvas.ImageScalePixels
	p.ExtendBaseWidget(p)
	p.Move(fyne.NewPos(float32(preview.Min.X), float32(preview.Min.Y)))
	p.Resize(fyne.NewSize(float32(preview.Dx()), float32(preview.Dy())))

	app.SetMetadata(fyne.AppMetadata{Name: "Floor", Migrations: map[string]bool{"fyneDo": true}})
	window := app.NewWithID("").NewWindow("floor – Weft")
	window.SetPadded(false)
	window.SetContent(container.NewWithoutLayout(p))
	window.Resize(fyne.NewSize(1280, 720))
	window.Canvas().(desktop.Canvas).SetOnKeyDown(func(key *fyne.KeyEvent) {
		if key.Name != desktop.KeyAltLeft {
			p.swap()
		}
	})
	window.ShowAndRun()
}
