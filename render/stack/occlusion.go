package stack

import (
	"image"

	"weft/render/stack/internal/raster"
)

// occlusionCache keeps a model's occlusion map from frame to frame.
type occlusionCache struct {
	key   occlusionKey
	built raster.OcclusionMap
}

// occlusionKey is all that an occlusion map depends on. Typing in the template changes none of it.
type occlusionKey struct {
	layout      layout
	size        image.Point
	first, last int
}

// mapFor returns the map of the layers from first to last, in a picture of the given size.
func (c *occlusionCache) mapFor(l *layout, size image.Point, first, last int) *raster.OcclusionMap {
	key := occlusionKey{layout: *l, size: size, first: first, last: last}
	if key != c.key {
		const mostPrisms = 128
		step := 1 + (last-first)/mostPrisms
		c.built.Build(&l.Projection, size, l.prisms(first, last, step), l.falloff(step))
		c.key = key
	}
	return &c.built
}

// prisms approximates some layers by prisms, each at least step layers high.
func (l *layout) prisms(first, last, step int) []raster.Prism {
	var prisms []raster.Prism
	for low := first; low <= last; {
		high := min(low+step-1, last)
		for high < last && l.body.SameOutline(low, high+1) {
			high++
		}
		bottom, top := l.bottomOf(low), l.topOf(high)
		prisms = append(prisms, raster.Prism{
			Outline: l.body.Layers[(low+high)/2].Outline,
			Level:   l.level(bottom, top),
			Height:  top - bottom,
		})
		low = high + 1
	}
	return prisms
}

// falloff returns how the light fades inside the model, where its prisms are step layers high.
func (l *layout) falloff(step int) raster.Falloff {
	body := l.body
	// Light reaches in by about the spacing of the infill's lines, and by at least 14 pixels.
	spacing := body.Width / max(body.Density, 0.01)
	distance := min(max(1.3*spacing, 4*body.Width, 14/l.Scale), l.reach)
	if body.Recording != nil { // it has no density to go by
		distance = min(max(9*body.Width, 14/l.Scale), l.reach)
	}
	// The walls are mostly not drawn, so the light starts to fade where the infill begins.
	start := 1.7*float64(body.Walls)*body.Width + float64(step)*body.Height/2 + 2/l.Scale
	return raster.Falloff{Start: min(start, distance), Distance: distance}
}
