package paint

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math/rand/v2"
	"testing"
)

func TestAPNGReadsBackAsTheSamePixels(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, size := range []image.Point{{1, 1}, {7, 100}, {33, 101}, {64, 350}} {
		for _, ground := range []color.Color{Hex(0x123456), color.Transparent} {
			canvas := NewCanvas(size.X, size.Y, 1, Light())
			canvas.Flood(ground)
			for range size.X * size.Y / 3 {
				canvas.Pixels.Set(random.IntN(size.X), random.IntN(size.Y), Hex(random.Uint32()))
			}
			var file bytes.Buffer
			if err := canvas.WritePNG(&file); err != nil {
				t.Fatal(err)
			}
			read, err := png.Decode(&file)
			if err != nil || read.Bounds().Size() != size {
				t.Fatalf("a picture of %v does not read back: %v", size, err)
			}
			for i := range size.X * size.Y {
				x, y := i%size.X, i/size.X
				got, want := color.RGBAModel.Convert(read.At(x, y)), canvas.Pixels.At(x, y)
				if got != want {
					t.Fatalf("in a picture of %v, pixel %d,%d is %v, want %v", size, x, y, got, want)
				}
			}
		}
	}
}
