package stack

import (
	"image"

	"weft/render/stack/internal/raster"
)

// modelHull keeps the hull of a model from frame to frame.
type modelHull struct {
	of   hullKey
	hull raster.Hull
}

// hullKey is all that a hull depends on. Typing in the template changes none of it.
type hullKey struct {
	layout      layout
	size        image.Point
	first, last int
	pitch       float64
}

func (m *modelHull) update(p *layout, size image.Point, first, last int, pitch float64) *raster.Hull {
	key := hullKey{*p, size, first, last, pitch}
	if key == m.of {
		return &m.hull
	}
	m.of = key
	const mostSlabs = 128
	step := 1 + (last-first)/mostSlabs
	var prisms []raster.Prism
	for low := first; low <= last; {
		high := min(low+step-1, last)
		for high < last && p.body.SameOutline(low, high+1) {
			high++
		}
		bottom, top := p.bottomOf(low), p.topOf(high)
		prisms = append(prisms, raster.Prism{Outline: p.body.Layers[(low+high)/2].Outline, Level: p.level(bottom, top), Height: top - bottom})
		low = high + 1
	}
	// Light reaches in by about the width of the gaps between the lines.
	reach := min(max(1.3*pitch, 4*p.body.Width, 14/p.Scale), p.reach)
	// The walls are mostly hidden, so the light starts to fade where the infill begins.
	skin := min(1.7*float64(p.body.Walls)*p.body.Width+float64(step)*p.body.Height/2+2/p.Scale, reach)
	m.hull.Build(&p.Projection, size, prisms, raster.Falloff{Skin: skin, Reach: reach})
	return &m.hull
}
