package stack

import (
	"math"
	"slices"

	"weft/engine/geom"
	"weft/engine/toolpath"
	"weft/render/stack/internal/raster"
	"weft/render/stack/internal/scene"
)

// layout is where a view puts the layers of a model, and the projection that fits them into the picture.
type layout struct {
	raster.Projection
	body    *toolpath.Body
	reach   float64 // of the model from its axis
	gap     float64 // between the layers of an exploded stack
	centreZ float64 // the height that appears at the picture's centre
}

// newLayout fits a model into a picture whose size is given in pixels.
func newLayout(body *toolpath.Body, view View, size geom.Point, pixelsPerPoint float64) layout {
	camera := view.Camera
	if view.Mode == Flat {
		camera.Azimuth = 0
		camera.Elevation = 90
		camera.fittedAt = 90
	}
	// The camera is never quite level, or a bead that points at it would have no direction on screen.
	tilt := geom.Direction(max(math.Abs(camera.Elevation), 0.01))
	l := layout{body: body, reach: body.Width}
	l.Right = geom.Direction(camera.Azimuth)
	l.Near = l.Right.Perp().Mul(-1)
	l.Sin, l.Cos = tilt.Y, tilt.X
	l.Mirrored = camera.Elevation < 0
	l.Cut = view.Cut.plane(body)
	for _, layer := range body.Layers {
		l.reach = max(l.reach, layer.Reach)
	}

	first, last := 0, len(body.Layers)-1
	if view.Mode == Exploded {
		first, last = view.Range(len(body.Layers))
		l.gap = l.explodedGap(last - first + 1)
	}
	// Orbiting keeps the size that was fitted, unless the model would then run out of the picture.
	var extent geom.Point
	l.centreZ, extent = l.fit(first, last, geom.Direction(math.Abs(camera.fittedAt)))
	_, presentExtent := l.fit(first, last, tilt)
	extent.Y = max(extent.Y, presentExtent.Y*0.92)
	if view.Mode == Flat {
		extent = geom.Pt(body.Size.X, body.Size.Y).Add(geom.Pt(body.Width, body.Width)).Mul(1.04)
	}
	const filled = 0.88 // the share of the picture that the model takes at zoom 1
	l.Scale = filled * camera.Zoom * min(size.X/extent.X, size.Y/extent.Y)

	// The range of depths spans a sphere around the layers.
	radius := math.Hypot(l.reach+body.Width, max(l.topOf(last)-l.centreZ, l.centreZ-l.bottomOf(first)))
	l.DepthScale = raster.MaxDepth / (2.02 * radius)

	pan := camera.Pan.Mul(pixelsPerPoint)
	if l.Mirrored {
		pan.Y = -pan.Y
	}
	l.Origin = size.Mul(0.5).Add(pan)
	return l
}

// explodedGap returns the air between so many layers that makes their stack about twice as high as it is wide.
func (l *layout) explodedGap(layers int) float64 {
	pitch := min(3.6*l.reach/float64(layers), l.reach)
	return max(pitch-l.body.Height, 0) + l.body.Height/float64(scene.ExplodedStep(layers))
}

// fit returns the height that centres some layers for a camera at the given tilt, and the
// room that they then take up on screen, in millimetres, from whichever side they are seen.
func (l *layout) fit(first, last int, tilt geom.Point) (centreZ float64, extent geom.Point) {
	cos, sin := tilt.X, tilt.Y
	lowest, highest := math.Inf(1), math.Inf(-1)
	for i := first; i <= last; i++ {
		rim := max(l.body.Layers[i].Reach, l.body.Width) * sin // how far the layer's disc reaches up and down
		lowest = min(lowest, l.bottomOf(i)*cos-rim)
		highest = max(highest, l.topOf(i)*cos+rim)
	}
	centreZ = min(max((lowest+highest)/2/(cos+1e-9), l.bottomOf(first)), l.topOf(last))
	return centreZ, geom.Pt(2*l.reach, 2*max(highest-centreZ*cos, centreZ*cos-lowest))
}

func (l *layout) bottomOf(layer int) float64 { return l.body.Bottom(layer) + l.gap*float64(layer) }

func (l *layout) topOf(layer int) float64 { return l.body.Top(layer) + l.gap*float64(layer) }

// level returns the rasteriser's level for what lies between two heights: that
// of its top, or from below that of its bottom in the mirror image.
func (l *layout) level(bottom, top float64) float64 {
	if l.Mirrored {
		return l.centreZ - bottom
	}
	return top - l.centreZ
}

func (c Cut) plane(body *toolpath.Body) raster.Plane {
	extent := math.Abs(c.Away.X)*body.Size.X + math.Abs(c.Away.Y)*body.Size.Y
	return raster.Plane{Away: c.Away, Limit: extent * (c.Keep - 0.5)}
}

// place returns those of a scene's layers that lie from first to last, the nearest first.
func (l *layout) place(
	layers []scene.Layer, first, last int, coloursOf func(layer int) raster.RoleColours,
) []raster.ProjectedLayer {
	placed := make([]raster.ProjectedLayer, 0, len(layers)+1) // with room for the build plate
	for _, layer := range layers {
		low, high := max(layer.First, first), min(layer.Last, last)
		if low > high {
			continue
		}
		if l.gap > 0 { // an exploded layer keeps its true height, however many it stands for
			low, high = layer.Number, layer.Number
		}
		bottom, top := l.bottomOf(low), l.topOf(high)
		placed = append(placed, raster.ProjectedLayer{
			Beads:    layer.Beads,
			Number:   layer.Number,
			Level:    l.level(bottom, top),
			Width:    l.body.Width,
			Height:   top - bottom,
			Colours:  coloursOf(layer.Number),
			Parallel: layer.Parallel,
		})
	}
	if !l.Mirrored {
		slices.Reverse(placed)
	}
	return placed
}
