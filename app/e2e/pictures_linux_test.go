package e2e

import (
	"bytes"
	"flag"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
)

// The tests whose names begin with TestManual follow the manual's steps, so that its pictures show what was tested.
var picturesFolder = flag.String("pictures", "", "the folder to write the manual's pictures into")

var wholeScreen = image.Rect(0, 0, 1280, 720)

// photograph writes part of the screen as one of the manual's pictures, if they are being remade.
func (d *desktop) photograph(name string, area image.Rectangle) {
	d.Helper()
	if *picturesFolder == "" {
		return
	}
	d.settledIn(area)
	var file bytes.Buffer
	encoder := png.Encoder{CompressionLevel: png.BestCompression}
	d.must(encoder.Encode(&file, d.capture(area)))
	d.must(os.WriteFile(filepath.Join(*picturesFolder, name+".png"), file.Bytes(), 0o600))
}

// capture copies part of the screen.
func (d *desktop) capture(area image.Rectangle) *image.RGBA {
	copied := image.NewRGBA(image.Rectangle{Max: area.Size()})
	for y := range area.Dy() {
		for x := range area.Dx() {
			pixel := d.pixels[(area.Min.Y+y)*d.stride+4*(area.Min.X+x):]
			copied.SetRGBA(x, y, color.RGBA{R: pixel[2], G: pixel[1], B: pixel[0], A: 0xff})
		}
	}
	return copied
}
