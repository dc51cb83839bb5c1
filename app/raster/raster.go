// Package raster shows an image in a Fyne widget pixel for pixel, at any scale.
package raster

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"weft/render/paint"
)

// Renderer is a fyne.WidgetRenderer of one image. It covers a whole number of
// pixels: at any other size Fyne drops or doubles a row, through the text.
type Renderer struct {
	raster *canvas.Raster
	size   fyne.Size
}

// New returns a renderer that calls picture on the UI thread, as Fyne draws the
// window, if it has been refreshed. The image is stretched where it is of another size.
func New(picture func(pixels image.Point, scale float64) image.Image) *Renderer {
	r := &Renderer{}
	r.raster = canvas.NewRaster(func(int, int) image.Image {
		r.Layout(r.size) // the scale may have changed, of which Fyne gives no word
		return picture(Measure(r.size))
	})
	r.raster.ScaleMode = canvas.ImageScalePixels
	return r
}

// Drawn returns a renderer that draws on a canvas, which holds what it drew last.
func Drawn(palette func() paint.Palette, draw func(*paint.Canvas)) *Renderer {
	pixels := &image.RGBA{}
	return New(func(size image.Point, scale float64) image.Image {
		if pixels.Rect.Size() != size {
			pixels = image.NewRGBA(image.Rectangle{Max: size})
		}
		if !pixels.Rect.Empty() {
			draw(paint.CanvasOn(pixels, scale, palette()))
		}
		return pixels
	})
}

// Measure returns the pixels that cover a size in Weft's window, and how many go to a point.
func Measure(size fyne.Size) (pixels image.Point, scale float64) {
	scale = 1
	if windows := fyne.CurrentApp().Driver().AllWindows(); len(windows) > 0 {
		// The canvas's Scale alone misses the factor of a Retina display.
		x, _ := windows[0].Canvas().PixelCoordinateForPosition(fyne.NewPos(1000, 0))
		scale = math.Round(float64(x)/10) / 100
	}
	cover := func(points float32) int { return max(int(math.Ceil(float64(points)*scale-0.01)), 0) }
	return image.Pt(cover(size.Width), cover(size.Height)), scale
}

// Layout implements fyne.WidgetRenderer.
func (r *Renderer) Layout(size fyne.Size) {
	pixels, scale := Measure(size)
	r.size = size
	r.raster.Resize(fyne.NewSize(float32(float64(pixels.X)/scale), float32(float64(pixels.Y)/scale)))
}

// Refresh implements fyne.WidgetRenderer.
func (r *Renderer) Refresh() { r.raster.Refresh() }

// Objects implements fyne.WidgetRenderer.
func (r *Renderer) Objects() []fyne.CanvasObject { return []fyne.CanvasObject{r.raster} }

// MinSize implements fyne.WidgetRenderer.
func (r *Renderer) MinSize() fyne.Size { return fyne.Size{} }

// Destroy implements fyne.WidgetRenderer.
func (r *Renderer) Destroy() {}
