package toolpath

import "weft/engine/geom"

// windings counts the regions that a point is in: the layer's own inner region,
// the outlines of the layers below it, and those of the layers above. Infill goes
// where a point is in them all, and shell where it is only in some. Keeping these
// winding numbers as a line crosses the edges avoids intersecting the regions.
type windings struct{ inner, below, above int16 }

func (w windings) plus(change windings) windings {
	return windings{w.inner + change.inner, w.below + change.below, w.above + change.above}
}

func (w windings) negated() windings { return windings{-w.inner, -w.below, -w.above} }

// boundary is the edges that decide a layer's roles.
type boundary struct {
	edges     []geom.Segment
	changes   []windings // what crossing each edge from its right to its left adds
	forInfill windings   // those of a point that is inside every region
	index     geom.SegmentIndex
}

// crossing is where a path meets an edge.
type crossing struct {
	at     float64
	change windings
}

// shellsOf returns the shells that layer i may have.
func (b *Body) shellsOf(i int) Role {
	lowest := i - b.BottomLayers
	if lowest < 0 {
		return BottomShell
	}
	var shells Role
	if b.sections[lowest] != b.sections[i] {
		shells |= BottomShell
	}
	if highest := i + b.TopLayers; highest >= len(b.Layers) || b.sections[highest] != b.sections[i] {
		shells |= TopShell
	}
	return shells
}

// collect gathers the edges of layer i that tell the wanted roles from the rest. The inner region's come first.
func (bd *boundary) collect(body *Body, i int, inner geom.Region, wanted Role) {
	bd.edges = bd.edges[:0]
	bd.changes = bd.changes[:0]
	bd.forInfill = windings{}
	bd.add(inner, windings{inner: 1})
	addNeighbours := func(count, direction int, change windings) {
		if last := i + count*direction; last < 0 || last >= len(body.Layers) {
			bd.add(nil, change) // past the model's end, no point is inside, so all is shell
			return
		}
		for distance := 1; distance <= count; distance++ {
			k := i + distance*direction
			if body.sections[k] != body.sections[k-direction] {
				bd.add(body.Layers[k].Outline, change)
			}
		}
	}
	addNeighbours(body.BottomLayers, -1, windings{below: 1})
	if wanted != BottomShell {
		addNeighbours(body.TopLayers, 1, windings{above: 1})
	}
}

func (bd *boundary) add(region geom.Region, change windings) {
	bd.forInfill = bd.forInfill.plus(change)
	bd.edges = region.AppendEdges(bd.edges)
	for len(bd.changes) < len(bd.edges) {
		bd.changes = append(bd.changes, change)
	}
}

// roles returns those that a bead can have at a point with the given windings.
func (bd *boundary) roles(c windings) Role {
	switch {
	case c.inner < 1:
		return 0
	case c.below < bd.forInfill.below:
		return BottomShell
	case c.above < bd.forInfill.above:
		return TopShell
	}
	return Infill
}
