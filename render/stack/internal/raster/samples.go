package raster

import (
	"image/color"
	"math"
	"sync"
)

// A pixel has 32 samples, one for each bit of a mask. Distances across an edge
// are fixed-point numbers, scaled so that a pixel reaches from -half to half.
const (
	Samples   = 32
	fraction  = 16 // bits
	one       = 1 << fraction
	edgeSteps = 64 // positions of an edge within a pixel, and directions of it
)

// edgeMasks holds, for each position of an edge, the samples that lie past it.
type edgeMasks [2 * edgeSteps]uint32

// past returns the samples beyond an edge, for a pixel whose centre is that far beyond it.
func (m *edgeMasks) past(distance int64) uint32 {
	return m[clampTo(distance>>(fraction-6)+edgeSteps/2+1, 2*edgeSteps-1)]
}

// farPast is past, and quicker where the edge is seldom near.
func (m *edgeMasks) farPast(distance int64) uint32 {
	if step := uint64(distance>>(fraction-6) + edgeSteps/2 + 1); step < uint64(len(m)) {
		return m[step]
	}
	return ^uint32(distance >> 63)
}

// clampTo limits v to the range from 0 to ones, which is one less than a power of two.
// The compiler would make min and max into branches here, and they are taken at random.
func clampTo(v, ones int64) int64 { return (v | (ones-v)>>63) &^ (v >> 63) & ones }

// edgeTable has the masks for each normal (x, 1-|x|), as x goes from -1 to 1.
type edgeTable [edgeSteps + 1]edgeMasks

func (t *edgeTable) facing(x float64) *edgeMasks { return &t[int((x+1)*edgeSteps/2+0.5)] }

var edges = sync.OnceValue(func() *edgeTable {
	table := new(edgeTable)
	for direction := range table {
		x := float64(direction)*2/edgeSteps - 1
		for sample := range Samples {
			// A lattice in which no two samples share a row or a column.
			along := x*((float64(sample)+0.5)/Samples-0.5) + (1-math.Abs(x))*((float64((sample*7+3)%Samples)+0.5)/Samples-0.5)
			for step := len(edgeMasks{}) - 1; step > 0 && (float64(step)-0.5)/edgeSteps-0.5+along >= 0; step-- {
				table[direction][step] |= 1 << sample
			}
		}
	}
	return table
})

// Tone is red, green and blue in lanes of 21 bits, with room to multiply them by a light and a pixel's samples.
type Tone uint64

const laneBits = 21

// profile is the light across one face of a bead, out of 256, which makes it look round.
type profile [64]uint16

func (p *profile) at(distance, perUnit int64) uint32 {
	return uint32(p[clampTo(distance*perUnit>>(2*fraction), 63)])
}

// profiles has the faces at rising sizes. A face of a pixel or two is lit
// evenly, since any detail on it would only beat against the pixels.
type profiles [8]profile

// evenBelow is the size, in pixels, under which a face is lit evenly.
const evenBelow = 2

func (p *profiles) forSize(pixels float64) *profile {
	return &p[min(max(int((pixels-evenBelow)*2+1), 0), len(p)-1)]
}

type lighting struct {
	top, side profiles
	full      profile
}

var lights = sync.OnceValue(func() *lighting {
	var l lighting
	fill(l.full[:], 256)
	l.top.fill(func(across float64) float64 { return 1 - 0.30*math.Pow(math.Abs(across), 3) - 0.04*across*across })
	l.side.fill(func(down float64) float64 { return 0.98 - 0.08*down - 0.2*down*down })
	return &l
})

// fill samples light, which goes from -1 to 1 across a face.
func (p *profiles) fill(light func(float64) float64) {
	var exact [len(profile{})]float64
	mean := 0.0
	for i := range exact {
		exact[i] = light((float64(i)+0.5)*2/float64(len(exact)) - 1)
		mean += exact[i] / float64(len(exact))
	}
	for size := range p {
		for i, value := range exact {
			p[size][i] = uint16(256 * min(mean+(value-mean)*float64(size)/float64(len(p)-1), 1))
		}
	}
}

// ToneOf converts a colour.
func ToneOf(c color.NRGBA) Tone { return Tone(c.R) | Tone(c.G)<<laneBits | Tone(c.B)<<(2*laneBits) }
