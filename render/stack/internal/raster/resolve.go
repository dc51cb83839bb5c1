package raster

import (
	"encoding/binary"
	"math/bits"
)

// resolve composites one row of the tile over its row of the picture, and empties it for the next pass.
func (t *tile) resolve(row int, onto []uint8, pass *Pass) {
	pixels := t.pixels[row*t.columns:]
	y := t.top + row
	r := cellResolver{darkening: &noDarkening, opacity: pass.Opacity, opaqueSamples: t.enoughSamples}
	if pass.Opacity < Opaque {
		r.opaqueSamples = Samples + 1 // no number of samples hides what is behind
	}
	for number := range t.blocks {
		// Take the painted pixels a cell of the occlusion map at a time.
		painted := t.blocks[number].painted[row%tileRows]
		for painted != 0 {
			start := bits.TrailingZeros64(painted) &^ (cellSize - 1)
			painted &^= (1<<cellSize - 1) << start
			left := number*blockColumns + start
			if occlusion := pass.Occlusion; occlusion != nil {
				surface := occlusion.surfaceAt(left/cellSize, y)
				r.surface = uint32(surface * cellSize)
				r.surfaceStep = uint32(occlusion.surfaceAt(left/cellSize+1, y) - surface)
				r.darkening = &occlusion.darkening
			}
			r.resolve((*[cellSize]pixel)(pixels[left:]), onto[4*left:])
		}
	}
}

// cellResolver resolves the pixels of a row that lie in one cell of the occlusion map.
type cellResolver struct {
	// The depth of the model's surface at the cell's left edge, and its change
	// with each pixel. Both are multiplied by the square of cellSize.
	surface, surfaceStep uint32
	darkening            *darkening
	opacity              uint32
	opaqueSamples        uint32 // how many hide what is behind
}

func (r *cellResolver) resolve(pixels *[cellSize]pixel, onto []uint8) {
	const (
		lowBytes = 0xff | 0xff<<channelBits | 0xff<<(2*channelBits)
		sumBits  = 13 // a sum of colours is scaled by Samples × fullLight
	)
	surface := r.surface
	for x := range pixels {
		p := &pixels[x]
		count := p.count()
		surface += r.surfaceStep
		if count == 0 {
			continue
		}
		// Dividing by the count gives the missing samples of a finished pixel the mean of the others.
		perSample := reciprocals[count]
		meanDepth := p.depthAndCount >> countBits * perSample >> reciprocalBits
		inside := int32(surface/(cellSize*cellSize) - meanDepth)
		light := r.darkening.at(inside) * uint64(perSample) >> 10 // that is, times Samples / count
		lit := uint64(p.colours>>sumBits&lowBytes) * light >> 8
		rgb := uint32(lit&0xff | lit>>(channelBits-8)&0xff00 | lit>>(2*channelBits-16)&0xff0000)
		if count < r.opaqueSamples {
			rgb = mix(binary.LittleEndian.Uint32(onto[4*x:]), rgb, count*r.opacity/Samples)
		}
		binary.LittleEndian.PutUint32(onto[4*x:], rgb|fullAlpha)
	}
	*pixels = [cellSize]pixel{}
}

const reciprocalBits = 15

// reciprocals has 1/count for each count of samples, with reciprocalBits of fraction.
var reciprocals = func() (table [1 << countBits]uint32) {
	for count := uint32(1); count <= Samples; count++ {
		table[count] = 1 << reciprocalBits / count
	}
	return table
}()
