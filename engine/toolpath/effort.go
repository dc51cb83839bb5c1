package toolpath

import (
	"math"

	"weft/engine/geom"
	"weft/engine/mesh"
)

// Effort is an estimate of work, made before doing it. Its unit is about the work of laying one bead.
const (
	maxLayerEffort       = 150_000
	effortPerInsetCorner = 4 // for each corner that is moved inwards
)

// outlineSize is what the work of filling an outline depends on.
type outlineSize struct{ corners, perimeter float64 }

func sizeOf(outline geom.Region) outlineSize {
	size := outlineSize{corners: float64(outline.Corners())}
	for _, polygon := range outline {
		for i := range polygon {
			size.perimeter += polygon.Edge(i).Len()
		}
	}
	return size
}

// coarseness returns how much to enlarge a pattern, so that one layer cannot take
// too long. Its effort is proportional to the given power of its lines per millimetre.
func coarseness(effort, power float64) float64 {
	if effort <= maxLayerEffort {
		return 1
	}
	return math.Pow(effort/maxLayerEffort, 1/power)
}

// ringEffort estimates the work of finding concentric rings. The area over the
// perimeter is about how deep they go.
func (size outlineSize) ringEffort(layer mesh.Layer, spacing float64) float64 {
	return effortPerInsetCorner * size.corners * (1 + layer.Area/max(size.perimeter, 1e-9)/spacing)
}

// sizeAround sums the outlines that bear on layer i's shells.
func (b *Body) sizeAround(i int) outlineSize {
	first, end := max(i-b.BottomLayers, 0), min(i+b.TopLayers+1, len(b.Layers))
	return outlineSize{
		b.sections[first].corners + b.sizeBelow[end].corners - b.sizeBelow[first+1].corners,
		b.sections[first].perimeter + b.sizeBelow[end].perimeter - b.sizeBelow[first+1].perimeter,
	}
}

// fillEffort estimates the work of a fill at its true size, and gives the power that coarseness needs.
func (b *Body) fillEffort(i int, fill Fill) (effort, power float64) {
	spacing := b.spacing(fill)
	layer := b.Layers[i]
	switch pattern := patterns[fill.Pattern]; {
	case pattern.families > 0:
		return b.sections[i].perimeter/spacing/math.Pi + b.sizeAround(i).perimeter/spacing/16, 1
	case pattern.wave != nil:
		// Waves are walked across all of the turned bounding box, but cost less where nothing is laid.
		return (layer.Area + layer.Reach*layer.Reach/2) * pattern.wave(spacing, b.Width, 0).beadsPerArea(), 2
	}
	return b.sections[i].ringEffort(layer, spacing), 1
}

func (b *Body) coarseness(i int, fill Fill) float64 { return coarseness(b.fillEffort(i, fill)) }

// Effort estimates the work of tracing the wanted roles of layer i, in beads.
func (p *Plan) Effort(i int, wanted Role) float64 {
	corners := p.sections[i].corners
	insets := 1.0 // a section keeps its insets, so only the first layer that has it pays for them
	if i > 0 && p.sections[i] == p.sections[i-1] {
		insets = 0
	}
	total := 1 + insets*corners
	if wanted&Wall != 0 {
		total += float64(p.Walls) * corners * (1 + insets)
	}
	for fill := range p.fills(i, wanted) {
		effort, _ := p.fillEffort(i, fill)
		if fill.Pattern == Concentric {
			effort *= (1 + 2*insets) / effortPerInsetCorner
		}
		total += min(effort, maxLayerEffort) + p.sizeAround(i).corners/4
	}
	return total
}
