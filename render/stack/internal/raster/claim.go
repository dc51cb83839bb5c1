package raster

// sample is what one sample of a face adds to a pixel.
type sample struct {
	colour Tone
	tally  uint32
}

func (p *pixel) add(count uint32, s sample) {
	p.colours += Tone(count) * s.colour
	p.tally += count * s.tally
}

func (p *pixel) remove(count uint32, s sample) {
	p.colours -= Tone(count) * s.colour
	p.tally -= count * s.tally
}

// claim is the samples of a pixel that upright faces of the sheet in hand hold.
// It has one colour and depth: those of the face with the most of them.
type claim struct {
	samples uint32
	depth   int32
	sample  sample
}

// cover paints a top face, which hides every upright face of its own sheet.
func (c *claim) cover(p *pixel, samples uint32, s sample) {
	p.add(countOf(samples&(^p.taken|c.samples)), s)
	p.remove(countOf(samples&c.samples), c.sample)
	p.taken, c.samples = p.taken|samples, c.samples&^samples
}

// contest paints an upright face, which hides those of its own sheet that are farther.
func (c *claim) contest(p *pixel, samples uint32, depth int64, s sample) {
	won := samples &^ p.taken
	if int32(depth) > c.depth {
		won |= samples & c.samples
	}
	if won == 0 {
		return
	}
	p.remove(countOf(c.samples), c.sample)
	if countOf(won) >= countOf(c.samples&^won) {
		c.depth, c.sample = int32(depth), s
	}
	p.taken, c.samples = p.taken|won, c.samples|won
	p.add(countOf(c.samples), c.sample)
}

// settleClaims ends a sheet: nothing can hide its faces now.
func (b *band) settleClaims() {
	for _, i := range b.claimed {
		b.claims[i].samples = 0
		row, x := i/uint32(b.columns), i%uint32(b.columns)
		b.open[x/64].close(uint(row), b.ifFinished(&b.pixels[i], 1<<(x%64)))
	}
	b.claimed = b.claimed[:0]
}
