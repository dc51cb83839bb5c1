package raster

import (
	"encoding/binary"
	"image"
)

// Opaque is the largest opacity, and the largest share of a blend.
const Opaque = 256

// fullAlpha is the alpha of an RGBA pixel that is read as a little-endian word.
const fullAlpha = 0xff00_0000

// mix returns the colour that is share/Opaque of the way from a to b, without its alpha.
// It spreads the channels 16 bits apart, so that one multiplication scales all three.
func mix(a, b, share uint32) uint32 {
	const (
		channels = 0x00ff_00ff_00ff
		halves   = 0x0080_0080_0080 // for rounding
	)
	spread := func(rgb uint32) uint64 { return (uint64(rgb) | uint64(rgb)<<24) & channels }
	mixed := (spread(a)*uint64(Opaque-share) + spread(b)*uint64(share) + halves) >> 8 & channels
	return uint32(mixed | mixed>>24)
}

// Blend moves RGBA pixels towards others, by share/Opaque.
func Blend(onto, other []uint8, share uint32) {
	for i := 0; i < len(onto); i += 4 {
		mixed := mix(binary.LittleEndian.Uint32(onto[i:]), binary.LittleEndian.Uint32(other[i:]), share)
		binary.LittleEndian.PutUint32(onto[i:], mixed|fullAlpha)
	}
}

// Double fills onto with from at twice the size, by repeating each pixel.
func Double(onto, from *image.RGBA) {
	const inBothHalves = 1<<32 + 1
	width := onto.Rect.Dx()
	for y := 0; y < onto.Rect.Dy(); y += 2 {
		row := onto.Pix[y*onto.Stride:][:4*width]
		source := from.Pix[y/2*from.Stride:][:from.Stride]
		for x := 0; x+8 <= len(row); x += 8 {
			binary.LittleEndian.PutUint64(row[x:], uint64(binary.LittleEndian.Uint32(source[x/2:]))*inBothHalves)
		}
		copy(row[len(row)-4:], source[len(source)-4:]) // the last pixel of an odd width
		if y+1 < onto.Rect.Dy() {
			copy(onto.Pix[(y+1)*onto.Stride:], row)
		}
	}
}
