package raster

import (
	"encoding/binary"
	"image"
	"math/bits"
)

// resolve lays one row of the band over its row of the picture, and empties it.
func (b *band) resolve(row int, onto []uint8, pass *Pass) {
	pixels, y := b.pixels[row*b.columns:], b.top+row
	c := cell{shade: &noShade, opacity: pass.Opacity, enough: b.enough}
	if pass.Opacity < 256 {
		c.enough = Samples + 1
	}
	for number := range b.open {
		for touched := b.open[number].touched[row%bandRows]; touched != 0; {
			start := bits.TrailingZeros64(touched) &^ (hullCell - 1)
			touched &^= (1<<hullCell - 1) << start
			left := number*64 + start
			if pass.Hull != nil {
				entry := pass.Hull.entryAt(left/hullCell, y)
				c.entry, c.step, c.shade = uint32(entry*hullCell), uint32(pass.Hull.entryAt(left/hullCell+1, y)-entry), &pass.Hull.shade
			}
			c.resolve((*[hullCell]pixel)(pixels[left:]), onto[4*left:])
		}
	}
}

// cell is some pixels of a row over which the hull's entry changes by even steps.
type cell struct {
	entry, step uint32 // times hullCell squared
	shade       *shade
	opacity     uint32
	enough      uint32 // samples that hide what is behind
}

func (c *cell) resolve(pixels *[hullCell]pixel, onto []uint8) {
	entry := c.entry
	for x := range pixels {
		p := &pixels[x]
		count := p.count()
		if entry += c.step; count == 0 {
			continue
		}
		// The missing samples of a finished pixel take the mean of the others.
		perSample := reciprocals[count]
		light := c.shade.at(int32(entry/(hullCell*hullCell)-p.tally>>countBits*perSample>>15)) * uint64(perSample) >> 10
		const bytes, fullScale = 0xff | 0xff<<laneBits | 0xff<<(2*laneBits), 13
		lit := uint64(p.colours>>fullScale&bytes) * light >> 8
		colour := uint32(lit&0xff | lit>>(laneBits-8)&0xff00 | lit>>(2*laneBits-16)&0xff0000)
		if count < c.enough {
			colour = mix(binary.LittleEndian.Uint32(onto[4*x:]), colour, count*c.opacity/Samples)
		}
		binary.LittleEndian.PutUint32(onto[4*x:], colour|opaque)
	}
	*pixels = [hullCell]pixel{}
}

const opaque = 0xff00_0000

// reciprocals has 2^15 over each count of samples.
var reciprocals = func() (table [1 << countBits]uint32) {
	for count := uint32(1); count <= Samples; count++ {
		table[count] = 1 << 15 / count
	}
	return table
}()

// mix returns the colour that is share/256 of the way from a to b.
func mix(a, b, share uint32) uint32 {
	const lanes = 0x00ff_00ff_00ff
	spread := func(rgb uint32) uint64 { return (uint64(rgb) | uint64(rgb)<<24) & lanes }
	mixed := (spread(a)*uint64(256-share) + spread(b)*uint64(share) + 0x0080_0080_0080) >> 8 & lanes
	return uint32(mixed | mixed>>24)
}

// Blend moves pixels towards others, by share/256.
func Blend(onto, other []uint8, share uint32) {
	for i := 0; i < len(onto); i += 4 {
		binary.LittleEndian.PutUint32(onto[i:], mix(binary.LittleEndian.Uint32(onto[i:]), binary.LittleEndian.Uint32(other[i:]), share)|opaque)
	}
}

// Double fills onto with from at twice the size.
func Double(onto, from *image.RGBA) {
	width := onto.Rect.Dx()
	for y := 0; y < onto.Rect.Dy(); y += 2 {
		row, source := onto.Pix[y*onto.Stride:][:4*width], from.Pix[y/2*from.Stride:][:from.Stride]
		for x := 0; x+8 <= len(row); x += 8 {
			binary.LittleEndian.PutUint64(row[x:], uint64(binary.LittleEndian.Uint32(source[x/2:]))*(1<<32+1))
		}
		copy(row[len(row)-4:], source[len(source)-4:])
		if y+1 < onto.Rect.Dy() {
			copy(onto.Pix[(y+1)*onto.Stride:], row)
		}
	}
}
