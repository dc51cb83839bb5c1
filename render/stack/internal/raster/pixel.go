package raster

// pixel adds up the samples that have been painted so far.
type pixel struct {
	colours Colour // the sum of their colours, each times its light
	covered uint32 // which samples they are
	// depthAndCount has their number in its lowest countBits, and the sum of their depths above that.
	depthAndCount uint32
}

const countBits = 6

func (p *pixel) count() uint32 { return p.depthAndCount & (1<<countBits - 1) }

// oneSampleAt returns what one sample adds to depthAndCount, given the value of a depth gradient.
func oneSampleAt(depth int64) uint32 { return uint32(depth>>(2*fractionBits))<<countBits | 1 }

// sample is what one sample of a face adds to a pixel.
type sample struct {
	colour        Colour
	depthAndCount uint32
}

func (p *pixel) add(count uint32, s sample) {
	p.colours += Colour(count) * s.colour
	p.depthAndCount += count * s.depthAndCount
}

func (p *pixel) remove(count uint32, s sample) {
	p.colours -= Colour(count) * s.colour
	p.depthAndCount -= count * s.depthAndCount
}
