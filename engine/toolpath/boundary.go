package toolpath

import "weft/engine/geom"

// cover counts the regions that a point is in: the layer's own inner region,
// the outlines of the layers below it, and those of the layers above. Infill goes
// where a point is in them all, and shell where it is only in some. Counting as
// a line crosses their edges spares intersecting the regions themselves.
type cover struct{ own, below, above int16 }

func (c cover) plus(d cover, times int16) cover {
	return cover{c.own + d.own*times, c.below + d.below*times, c.above + d.above*times}
}

// boundary is the edges that decide a layer's roles.
type boundary struct {
	edges  []geom.Segment
	steps  []cover // what crossing each edge from its right to its left adds
	needed cover   // for infill
	index  geom.SegmentIndex
}

// crossing is where a path meets an edge.
type crossing struct {
	at   float64
	step cover
}

// shellsOf returns the shells that layer i may have.
func (b *Body) shellsOf(i int) Role {
	var shells Role
	if lowest := i - b.BottomLayers; lowest < 0 {
		return BottomShell
	} else if b.sections[lowest] != b.sections[i] {
		shells |= BottomShell
	}
	if highest := i + b.TopLayers; highest >= len(b.Layers) || b.sections[highest] != b.sections[i] {
		shells |= TopShell
	}
	return shells
}

// enclose gathers the edges of layer i that tell the wanted roles from the rest.
func (bd *boundary) enclose(body *Body, i int, inner geom.Region, wanted Role) {
	bd.edges, bd.steps, bd.needed = bd.edges[:0], bd.steps[:0], cover{}
	bd.add(inner, cover{own: 1})
	neighbours := func(count, direction int, step cover) {
		if last := i + count*direction; last < 0 || last >= len(body.Layers) {
			bd.add(nil, step)
			return
		}
		for k := i + direction; count > 0; k, count = k+direction, count-1 {
			if body.sections[k] != body.sections[k-direction] {
				bd.add(body.Layers[k].Outline, step)
			}
		}
	}
	neighbours(body.BottomLayers, -1, cover{below: 1})
	if wanted != BottomShell {
		neighbours(body.TopLayers, 1, cover{above: 1})
	}
}

func (bd *boundary) add(region geom.Region, step cover) {
	bd.needed = bd.needed.plus(step, 1)
	bd.edges = region.AppendEdges(bd.edges)
	for len(bd.steps) < len(bd.edges) {
		bd.steps = append(bd.steps, step)
	}
}

// roles returns those that a bead can have at a point with the given cover.
func (bd *boundary) roles(c cover) Role {
	switch {
	case c.own < 1:
		return 0
	case c.below < bd.needed.below:
		return BottomShell
	case c.above < bd.needed.above:
		return TopShell
	}
	return Infill
}
