package raster

import (
	"image"
	"image/color"
	"image/draw"
	"testing"
)

func BenchmarkBlend(b *testing.B) {
	onto, other := image.NewRGBA(image.Rect(0, 0, 1000, 800)), image.NewRGBA(image.Rect(0, 0, 1000, 800))
	fill(other.Pix, 0xff)
	b.Run("Weft", func(b *testing.B) {
		for b.Loop() {
			Blend(onto.Pix, other.Pix, Opaque/2)
		}
	})
	b.Run("Standard", func(b *testing.B) {
		half := image.NewUniform(color.Alpha{A: 0x80})
		for b.Loop() {
			draw.DrawMask(onto, onto.Rect, other, image.Point{}, half, image.Point{}, draw.Over)
		}
	})
}
