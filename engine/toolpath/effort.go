package toolpath

import (
	"math"

	"weft/engine/geom"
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
func (s *section) ringEffort(spacing float64) float64 {
	return effortPerInsetCorner * s.corners * (1 + s.Area/max(s.perimeter, 1e-9)/spacing)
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
	switch pattern := &patterns[fill.Pattern]; {
	case pattern.sets != nil:
		return b.lineEffort(i, fill), 1
	case pattern.wave != nil:
		pitch := b.Pitch(fill)
		laying := b.Layers[i].Area / (pitch * pitch) * pattern.waveBeads * float64(b.beadsPerLine(fill))
		// Every row from one side of the model to the other is looked at, even where nothing is laid.
		crossing := pattern.waveBeads*b.lineEffort(i, fill) + b.Layers[i].Reach/b.beadPitch(fill)
		if crossing > laying {
			return laying + crossing, 1
		}
		return laying + crossing, 2
	}
	return b.sections[i].ringEffort(b.beadPitch(fill)), 1
}

// lineEffort estimates the work of a fill, if its lines are straight.
func (b *Body) lineEffort(i int, fill Fill) float64 {
	return (b.sections[i].perimeter/math.Pi + b.sizeAround(i).perimeter/16) / b.beadPitch(fill)
}

// inStraightBand reports whether a fill is a crosshatch whose lines are straight on layer i.
func (b *Body) inStraightBand(i int, fill Fill) bool {
	if fill.Pattern != CrossHatch {
		return false
	}
	amplitude, _ := crossHatchPhase(b.lattice(fill, b.Top(i), b.coarseness(i, fill)))
	return amplitude == 0
}

func (b *Body) coarseness(i int, fill Fill) float64 { return coarseness(b.fillEffort(i, fill)) }

// Effort estimates the work of tracing the wanted roles of layer i, in beads.
func (p *Plan) Effort(i int, wanted Role) float64 {
	if p.Recording != nil {
		return 1 + float64(p.Recording.Layers[i].Count)
	}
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
		switch {
		case fill.Pattern == Concentric:
			effort *= (1 + 2*insets) / effortPerInsetCorner
		case p.inStraightBand(i, fill):
			effort = p.lineEffort(i, fill)
		}
		total += min(effort, maxLayerEffort) + p.sizeAround(i).corners/4
	}
	return total
}
