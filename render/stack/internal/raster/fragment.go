package raster

// pendingFragment is the samples of a pixel that show upright faces of the layer being drawn.
// They are already in the pixel's sums, but a later bead of that layer may still hide them.
// To stay small it has one colour and one depth: those of the face with the most samples.
type pendingFragment struct {
	samples uint32
	depth   int32
	sample  sample
}

// paintTop paints a top face, which hides every upright face of its own layer.
func (f *pendingFragment) paintTop(p *pixel, samples uint32, s sample) {
	p.add(countOf(samples&(^p.covered|f.samples)), s)
	p.remove(countOf(samples&f.samples), f.sample)
	p.covered |= samples
	f.samples &^= samples
}

// paintUpright paints an upright face, which hides those of its own layer that are farther.
func (f *pendingFragment) paintUpright(p *pixel, samples uint32, depth int64, s sample) {
	visible := samples &^ p.covered
	if int32(depth) > f.depth {
		visible |= samples & f.samples
	}
	if visible == 0 {
		return
	}
	p.remove(countOf(f.samples), f.sample)
	if countOf(visible) >= countOf(f.samples&^visible) {
		f.depth = int32(depth)
		f.sample = s
	}
	p.covered |= visible
	f.samples |= visible
	p.add(countOf(f.samples), f.sample)
}
