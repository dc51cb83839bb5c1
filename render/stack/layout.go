package stack

import (
	"math"

	"weft/engine/geom"
	"weft/engine/toolpath"
	"weft/render/stack/internal/raster"
	"weft/render/stack/internal/scene"
)

// layout is where a view puts the layers of a model.
type layout struct {
	raster.Projection
	body   *toolpath.Body
	reach  float64 // of the model from its axis
	gap    float64 // between the layers of an exploded stack
	middle float64 // the height of the centre
}

func newLayout(body *toolpath.Body, view View, size geom.Point, pixelsPerPoint float64) layout {
	camera := view.Camera
	if view.Mode == Flat {
		camera.Azimuth, camera.Elevation, camera.fittedAt = 0, 90, 90
	}
	// Exactly level, a bead that points at the viewer would have no direction in the picture.
	tilt := geom.Direction(max(math.Abs(camera.Elevation), 0.01))
	p := layout{body: body}
	p.Projection = raster.Projection{Right: geom.Direction(camera.Azimuth), Sin: tilt.Y, Cos: tilt.X, Mirrored: camera.Elevation < 0}
	p.Near = p.Right.Perp().Mul(-1)
	for _, layer := range body.Layers {
		p.reach = max(p.reach, layer.Reach)
	}
	p.reach = max(p.reach, body.Width)

	first, last := 0, len(body.Layers)-1
	if view.Mode == Exploded {
		first, last = view.Range(len(body.Layers))
		layers := float64(last - first + 1)
		p.gap = max(min(3.6*p.reach/layers, p.reach)-body.Height, 0) + body.Height/float64(scene.ExplodedStep(last-first+1))
	}
	low, high := p.bottomOf(first), p.topOf(last)
	// Orbiting keeps the size, unless the model would then run out of the picture.
	needed := p.frame(first, last, tilt).Y * 0.92
	extent := p.frame(first, last, geom.Direction(math.Abs(camera.fittedAt)))
	extent.Y = max(extent.Y, needed)
	p.DepthScale = raster.Deepest / (2.02 * math.Hypot(p.reach+body.Width, max(high-p.middle, p.middle-low)))
	p.Cut = view.Cut.through(body)

	const margin = 0.88
	if view.Mode == Flat {
		extent = geom.Pt(body.Size.X, body.Size.Y).Add(geom.Pt(body.Width, body.Width)).Mul(1.04)
	}
	p.Scale = margin * camera.Zoom * min(size.X/extent.X, size.Y/extent.Y)
	pan := camera.Pan.Mul(pixelsPerPoint)
	if p.Mirrored {
		pan.Y = -pan.Y
	}
	p.Origin = size.Mul(0.5).Add(pan)
	return p
}

// frame centres the layers for a camera at the given tilt, and returns the room
// that they take up, in millimetres, from whichever side they are seen.
func (p *layout) frame(first, last int, tilt geom.Point) geom.Point {
	lowest, highest := math.Inf(1), math.Inf(-1)
	for i := first; i <= last; i++ {
		rim := max(p.body.Layers[i].Reach, p.body.Width) * tilt.Y
		lowest, highest = min(lowest, p.bottomOf(i)*tilt.X-rim), max(highest, p.topOf(i)*tilt.X+rim)
	}
	p.middle = min(max((lowest+highest)/2/(tilt.X+1e-9), p.bottomOf(first)), p.topOf(last))
	return geom.Pt(2*p.reach, 2*max(highest-p.middle*tilt.X, p.middle*tilt.X-lowest))
}

func (p *layout) bottomOf(layer int) float64 { return p.body.Bottom(layer) + p.gap*float64(layer) }

func (p *layout) topOf(layer int) float64 { return p.body.Top(layer) + p.gap*float64(layer) }

// level returns the height, from the centre, of the nearer face of what lies between two heights.
func (p *layout) level(bottom, top float64) float64 {
	if p.Mirrored {
		return p.middle - bottom
	}
	return top - p.middle
}

func (c Cut) through(body *toolpath.Body) raster.Plane {
	extent := math.Abs(c.Away.X)*body.Size.X + math.Abs(c.Away.Y)*body.Size.Y
	return raster.Plane{Away: c.Away, Limit: extent * (c.Keep - 0.5)}
}
