package toolpath

import (
	"sync"

	"weft/engine/geom"
)

// Where a model's sides are steep, the walls hide the step from one layer to the next, and there is no shell.
// That is so of most layers, whatever the template. Finding it once saves scanning a solid fill that lays nothing.

// exposure says whether a layer's inner region may reach past the layers below it, and past those above.
type exposure struct{ below, above lazyFlag }

type lazyFlag struct {
	once  sync.Once
	value bool
}

func (l *lazyFlag) get(compute func() bool) bool {
	l.once.Do(func() { l.value = compute() })
	return l.value
}

// exposedSides returns the wanted shells that layer i may have, given its inner region.
func (t *Tracer) exposedSides(body *Body, i int, inner geom.Region) Role {
	var shells Role
	reachesBelow := func() bool { return t.reachesPast(body, inner, i-body.BottomLayers, i) }
	if t.wanted&BottomShell != 0 && body.exposures[i].below.get(reachesBelow) {
		shells |= BottomShell
	}
	reachesAbove := func() bool { return t.reachesPast(body, inner, i+1, i+1+body.TopLayers) }
	if t.wanted&TopShell != 0 && body.exposures[i].above.get(reachesAbove) {
		shells |= TopShell
	}
	return shells
}

// reachesPast reports whether a region may lie partly outside any layer from first up to end. It uses up the boundary.
func (bd *boundary) reachesPast(body *Body, region geom.Region, first, end int) bool {
	const mostLoops = 8         // the test of loops against loops is quadratic
	mayTouch := body.Walls == 0 // edges that lie on one another could hide a crossing
	if mayTouch || first < 0 || end > len(body.Layers) || len(region) > mostLoops {
		return true
	}
	bd.edges = region.AppendEdges(bd.edges[:0])
	bd.index.Reset(bd.edges)
	for k := first; k < end; k++ {
		if k > first && body.SameOutline(k, k-1) {
			continue
		}
		outline := body.Layers[k].Outline
		if len(outline) > mostLoops || !liesWithin(region, outline) || bd.isCrossedBy(outline) {
			return true
		}
	}
	return false
}

// isCrossedBy reports whether an outline crosses any of the indexed edges.
func (bd *boundary) isCrossedBy(outline geom.Region) bool {
	for _, loop := range outline {
		for i := range loop {
			edge := loop.Edge(i)
			for _, k := range bd.index.Near(edge, 0) {
				if _, crosses := crossingOf(edge, bd.edges[k], windings{}); crosses {
					return true
				}
			}
		}
	}
	return false
}

// liesWithin reports whether one region is wholly inside another, given that their edges do not cross.
func liesWithin(inner, outer geom.Region) bool {
	for _, loop := range inner {
		if !holds(outer, loop[0]) {
			return false
		}
	}
	for _, loop := range outer {
		if holds(inner, loop[0]) { // a hole
			return false
		}
	}
	return true
}

func holds(region geom.Region, p geom.Point) (inside bool) {
	for _, loop := range region {
		inside = inside != loop.Contains(p)
	}
	return inside
}
