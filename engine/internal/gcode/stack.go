package gcode

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"weft/engine/geom"
)

// Stack is the layers of one object, or of all, from the bottom up.
type Stack struct {
	Layers []Layer
	Bounds geom.Rect // on the bed
	Height float64   // the commonest height of a layer
	// Raised says that the first layer stands on a raft or on supports. Tops are then measured from
	// its underside, and the heights of the first two layers are not to be relied on.
	Raised bool
}

// Layer is all that is printed of a stack at one height.
type Layer struct {
	Top, Area float64
	Lengths   Lengths
	sections  []*section
}

// Stack returns the layers of an object, or of everything on the plate for nil.
func (p *Print) Stack(object *Object) *Stack {
	sections := slices.DeleteFunc(slices.Clone(p.sections), func(s *section) bool {
		return object != nil && s.object != object || s.z <= 0
	})
	slices.SortStableFunc(sections, func(a, b *section) int { return cmp.Compare(a.z, b.z) })
	stack := &Stack{}
	if len(sections) == 0 {
		return stack
	}
	stack.Bounds = sections[0].bounds
	stack.Raised = p.lowestOther < sections[0].z-0.001
	for _, s := range sections {
		stack.add(s)
	}
	stack.Height = stack.commonestHeight()
	if stack.Raised {
		base := sections[0].z - cmp.Or(sections[0].height, stack.Height)
		for i := range stack.Layers {
			stack.Layers[i].Top = float64(microns(stack.Layers[i].Top-base)) / 1000
		}
	}
	return stack
}

func (s *Stack) add(next *section) {
	below := 0.0
	if len(s.Layers) > 0 {
		below = s.Layers[len(s.Layers)-1].Top
	}
	if len(s.Layers) == 0 || microns(next.z) > microns(below) {
		if len(s.Layers) > 0 || !s.Raised {
			s.fillGap(below, next)
		}
		s.Layers = append(s.Layers, Layer{Top: float64(max(microns(next.z), 1)) / 1000})
	}
	layer := &s.Layers[len(s.Layers)-1]
	layer.sections = append(layer.sections, next)
	layer.Area += next.area
	for role, length := range next.lengths {
		layer.Lengths[role] += length
	}
	s.Bounds = s.Bounds.Union(next.bounds)
}

// fillGap adds empty layers where a section lies a whole number of its heights above the layer below.
// A template counts those too.
func (s *Stack) fillGap(below float64, next *section) {
	if next.height == 0 {
		return
	}
	heights := (next.z - below) / next.height
	count := math.Round(heights)
	if math.Abs(heights-count) > 0.02 || float64(len(s.Layers))+count > maxLayers {
		return
	}
	for i := 1.0; i < count; i++ {
		s.Layers = append(s.Layers, Layer{Top: below + i*next.height})
	}
}

func (s *Stack) commonestHeight() float64 {
	counts := map[int]int{}
	commonest := microns(s.Layers[0].Top)
	for i := 1; i < len(s.Layers); i++ {
		height := max(microns(s.Layers[i].Top-s.Layers[i-1].Top), 1)
		counts[height]++
		if counts[height] >= counts[commonest] {
			commonest = height
		}
	}
	return float64(commonest) / 1000
}

// Beads yields the layer's beads, in the order that they are printed for each object.
func (l *Layer) Beads() iter.Seq[Bead] {
	return func(yield func(Bead) bool) {
		for _, s := range l.sections {
			for _, bead := range s.beads {
				if !yield(bead) {
					return
				}
			}
		}
	}
}

// Count returns how many beads the layer has kept.
func (l *Layer) Count() int {
	count := 0
	for _, s := range l.sections {
		count += len(s.beads)
	}
	return count
}

// Outline returns the middle of the layer's outer walls, as seen from a centre.
func (l *Layer) Outline(centre geom.Point) geom.Region {
	var outline geom.Region
	for _, s := range l.sections {
		for _, loop := range s.outline {
			moved := make(geom.Polygon, len(loop))
			for i, corner := range loop {
				moved[i] = corner.Sub(centre)
			}
			outline = append(outline, moved)
		}
	}
	return outline
}

// Sparse returns the sparse lines of each object that has some in the layer, the longest first.
func (l *Layer) Sparse() []*Lines { return l.lines(func(s *section) *Lines { return &s.sparse }) }

// Solid returns the same for solid infill.
func (l *Layer) Solid() []*Lines { return l.lines(func(s *section) *Lines { return &s.solid }) }

func (l *Layer) lines(of func(*section) *Lines) []*Lines {
	var all []*Lines
	for _, s := range l.sections {
		if lines := of(s); lines.Length >= shortest {
			all = append(all, lines)
		}
	}
	slices.SortStableFunc(all, func(a, b *Lines) int { return cmp.Compare(b.Length, a.Length) })
	return all
}
