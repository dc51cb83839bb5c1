package toolpath

import "math"

// Spacing returns the distance between two beads that lie side by side. A bead's sides are round, so it is
// less than the width: it is the width of a rectangle with the bead's height and cross-section.
func (spec Spec) Spacing() float64 {
	height := min(spec.LayerHeight, spec.Width) // a bead cannot be rounder than a circle
	return spec.Width - height*(1-math.Pi/4)
}

// Pitch returns the distance between a fill's parallel lines. Where they run in several directions, each set
// stands wider apart, so that the density holds. A honeycomb's pitch is the width of a cell between two sides.
func (spec Spec) Pitch(fill Fill) float64 {
	return spec.linePitch(fill) * patterns[fill.Pattern].pitch
}

// LineWidth returns the width of one line of a fill, which may be several beads.
func (spec Spec) LineWidth(fill Fill) float64 {
	return spec.Width + float64(spec.beadsPerLine(fill)-1)*spec.Spacing()
}

// linePitch returns how far apart the lines of a fill would be, if they were straight and all ran one way.
func (spec Spec) linePitch(fill Fill) float64 {
	return spec.beadPitch(fill) * float64(spec.beadsPerLine(fill))
}

// beadPitch returns how far apart the beads of a fill would be, if they were also evenly spread.
func (spec Spec) beadPitch(fill Fill) float64 { return spec.Spacing() / spec.density(fill) }

func (spec Spec) density(fill Fill) float64 {
	if fill.Solid {
		return 1
	}
	return spec.Density
}

func (spec Spec) beadsPerLine(fill Fill) int {
	if fill.Solid {
		return 1
	}
	return max(spec.Multiline, 1)
}

// lattice is what places the lines of a fill on one layer.
type lattice struct {
	angle   float64
	z       float64 // of the layer's top
	density float64
	pitch   float64 // see Spec.Pitch
	spacing float64 // between the beads of a line
	beads   int     // in a line
}

// lattice returns that of a fill at height z, enlarged by coarseness.
func (spec Spec) lattice(fill Fill, z, coarseness float64) lattice {
	return lattice{
		angle:   fill.Angle,
		z:       z,
		density: spec.density(fill),
		pitch:   spec.Pitch(fill) * coarseness,
		spacing: spec.Spacing() * coarseness,
		beads:   spec.beadsPerLine(fill),
	}
}

// beadOffset returns how far a bead lies to the left of the middle of its line.
func (l lattice) beadOffset(bead int) float64 {
	return (float64(bead) - float64(l.beads-1)/2) * l.spacing
}

// ringStep returns how far a concentric ring lies inside the one before. The first lies against the walls.
func (l lattice) ringStep(ring int) float64 {
	switch {
	case ring == 0:
		return l.spacing / 2
	case ring%l.beads == 0:
		return l.pitch - float64(l.beads-1)*l.spacing
	}
	return l.spacing
}

// rows returns those of a set of straight lines, one of which lies at offset to the left of the centre.
func (l lattice) rows(offset float64) rows {
	return rows{start: offset + l.beadOffset(0), pitch: l.pitch, spacing: l.spacing, beads: l.beads}
}

// rows numbers the beads of a set of straight lines, from right to left.
type rows struct {
	start          float64 // where row 0 lies
	pitch, spacing float64
	beads          int
}

// offset returns how far to the left of the centre a row lies.
func (r *rows) offset(row int) float64 {
	if r.beads == 1 {
		return r.start + float64(row)*r.pitch
	}
	line, bead := floorDivide(row, r.beads)
	return r.start + float64(line)*r.pitch + float64(bead)*r.spacing
}

// firstFrom returns the first row that lies at an offset or beyond.
func (r *rows) firstFrom(offset float64) int {
	lines := (offset - r.start) / r.pitch
	if r.beads == 1 {
		return int(math.Ceil(lines))
	}
	line := math.Floor(lines)
	return int(line)*r.beads + min(int(math.Ceil((lines-line)*r.pitch/r.spacing)), r.beads)
}
