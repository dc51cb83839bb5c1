// Package toolpath lays beads inside a sliced model: walls, shells and infill.
// It also measures them. Lengths are in millimetres.
package toolpath

import (
	"weft/engine/geom"
	"weft/engine/mesh"
)

// Spec is what decides where in a model the beads can go.
type Spec struct {
	Width   float64 // of a bead
	Density float64 // of sparse infill, from 0 to 1
	Walls   int
	// The layers of shell under and over the infill.
	BottomLayers, TopLayers int
	Multiline               int // how many beads lie side by side in each sparse line; 0 counts as 1
	// LayerHeight is how round a bead's sides are, and so how far beads overlap. At 0 they only touch.
	LayerHeight float64
}

// Body is a model with its walls. It works out what does not depend on the
// template when that is first needed, and keeps it. Goroutines can share it.
type Body struct {
	*mesh.Sliced
	Spec
	Recording *Recording // nil unless the beads were read from G-code

	sections  []*section    // layers with the same outline share one
	exposures []exposure    // for each layer
	sizeBelow []outlineSize // for each layer, the sum over the distinct sections below it
}

// NewBody prepares a model for filling.
func NewBody(model *mesh.Sliced, spec Spec) *Body {
	count := len(model.Layers)
	b := &Body{
		Sliced:    model,
		Spec:      spec,
		sections:  make([]*section, count),
		exposures: make([]exposure, count),
		sizeBelow: make([]outlineSize, count+1),
	}
	for i, layer := range model.Layers {
		b.sizeBelow[i+1] = b.sizeBelow[i]
		if i > 0 && sameOutline(layer.Outline, model.Layers[i-1].Outline) {
			b.sections[i] = b.sections[i-1]
			continue
		}
		b.sections[i] = &section{Layer: layer, outlineSize: sizeOf(layer.Outline), spec: &b.Spec}
		b.sizeBelow[i+1].corners += b.sections[i].corners
		b.sizeBelow[i+1].perimeter += b.sections[i].perimeter
	}
	return b
}

// sameOutline reports whether two regions are the very same slice. It does not compare their points.
func sameOutline(a, b geom.Region) bool { return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0]) }

// wallDepth returns how far inside the outline the fill begins: half a spacing past the middle of the last wall.
func (spec Spec) wallDepth() float64 {
	if spec.Walls == 0 {
		return 0
	}
	return spec.Width/2 + (float64(spec.Walls)-0.5)*spec.Spacing()
}

// Radius returns how far the lines of a fill can reach on layer i, from the point that they turn about.
func (b *Body) Radius(i int, fill Fill) float64 {
	radius := b.Layers[i].Reach - b.wallDepth()
	if fill.Pattern == Honeycomb && radius > 0 {
		radius += honeycombPivot(b.Pitch(fill)).Len()
	}
	return radius
}

// BeadArea returns the cross-section of a bead of layer i, in mm².
func (b *Body) BeadArea(i int) float64 { return b.Spacing() * (b.Top(i) - b.Bottom(i)) }

// AllShell reports whether layer i is among the model's bottom or top layers.
func (b *Body) AllShell(i int) bool { return i < b.BottomLayers || i >= len(b.Layers)-b.TopLayers }

// SameOutline reports whether two layers are known to have one outline, as those of a box do.
func (b *Body) SameOutline(i, k int) bool { return b.sections[i] == b.sections[k] }
