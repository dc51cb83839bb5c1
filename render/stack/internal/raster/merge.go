package raster

import "weft/engine/toolpath"

// manyBeads is about the most that can be drawn in full between two keystrokes.
const manyBeads = 200_000

// MergeAlike makes a heavy scene quicker to draw. Its layers must lie on one another, the nearest first.
// Where a thin layer's beads are all within half a pixel of those of the layer before, that
// one is made taller, to stand for both. The result shares the memory of the given slice.
func MergeAlike(layers []ProjectedLayer, p *Projection) []ProjectedLayer {
	beads := 0
	for i := range layers {
		beads += len(layers[i].Beads)
	}
	if beads <= manyBeads {
		return layers
	}
	kept := layers[:1]
	for _, layer := range layers[1:] {
		before := &kept[len(kept)-1]
		height := before.Height + layer.Height
		// A taller face would be shaded as one round bead.
		if height*p.Scale*p.Cos < evenBelow && before.resembles(&layer, float32(0.5/p.Scale)) {
			before.Height = height
		} else {
			kept = append(kept, layer)
		}
	}
	return kept
}

// resembles reports whether two layers have the same beads, to within a distance, in much the same colours.
func (l *ProjectedLayer) resembles(other *ProjectedLayer, distance float32) bool {
	if len(l.Beads) != len(other.Beads) {
		return false
	}
	var roles toolpath.Role
	for i := range l.Beads {
		bead, twin := &l.Beads[i], &other.Beads[i]
		if bead.role != twin.role || !bead.a.within(distance, twin.a) || !bead.b.within(distance, twin.b) {
			return false
		}
		roles |= bead.role
	}
	for i, colour := range l.Colours {
		if roles&(1<<i) != 0 && !colour.resembles(other.Colours[i]) {
			return false
		}
	}
	return true
}
