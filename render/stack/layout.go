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
	body      *toolpath.Body
	footprint geom.Point // the size of the model from above
	reach     float64    // of the model from its axis
	gap       float64    // between the layers of an exploded stack
	centreZ   float64    // the height that appears at the picture's centre
}

// newLayout fits a frame's model into a picture whose size is given in points.
// It makes room for both models of a pair, so that they get the same projection.
func newLayout(frame Frame, size geom.Point, pixelsPerPoint float64) layout {
	body, fitted, view := frame.Design.Plan.Body, frame.fitted(), frame.view
	camera := view.Camera
	if view.Mode == Flat {
		camera.Azimuth = 0
		camera.Elevation = 90
		camera.fittedAt = 90
	}
	// The camera is never quite level, or a bead that points at it would have no direction on screen.
	tilt := geom.Direction(max(math.Abs(camera.Elevation), 0.01))
	l := layout{body: body}
	l.Right = geom.Direction(camera.Azimuth)
	l.Near = l.Right.Perp().Mul(-1)
	l.Sin, l.Cos = tilt.Y, tilt.X
	l.Mirrored = camera.Elevation < 0
	for _, other := range fitted {
		l.footprint = geom.Pt(max(l.footprint.X, other.Size.X), max(l.footprint.Y, other.Size.Y))
		l.reach = max(l.reach, other.Width)
		for _, layer := range other.Layers {
			l.reach = max(l.reach, layer.Reach)
		}
	}
	l.Cut = view.Cut.plane(l.footprint)
	if view.Mode == Exploded {
		first, last := view.Range(len(fitted[0].Layers))
		l.gap = l.explodedGap(last-first+1, fitted[0].Height)
	}

	// Orbiting keeps the size that was fitted, unless the model would then run out of the picture.
	var extent geom.Point
	l.centreZ, extent = l.fit(fitted, view, geom.Direction(math.Abs(camera.fittedAt)))
	_, presentExtent := l.fit(fitted, view, tilt)
	extent.Y = max(extent.Y, presentExtent.Y*0.92)
	if view.Mode == Flat {
		extent = l.footprint.Add(geom.Pt(fitted[0].Width, fitted[0].Width)).Mul(1.04)
	}
	const filled = 0.88 // the share of the picture that the model takes at zoom 1
	room := frame.room(size)
	l.Scale = filled * camera.Zoom * pixelsPerPoint * min(room.Size().X/extent.X, room.Size().Y/extent.Y)

	// The range of depths spans a sphere around the layers.
	first, last := view.fittedRange(body)
	radius := math.Hypot(l.reach+body.Width, max(l.topOf(last)-l.centreZ, l.centreZ-l.bottomOf(first)))
	l.DepthScale = raster.MaxDepth / (2.02 * radius)

	origin := room.Centre().Add(camera.Pan)
	if l.Mirrored {
		origin.Y = size.Y - origin.Y
	}
	l.Origin = origin.Mul(pixelsPerPoint)
	return l
}

// fittedRange returns the layers of a body that the camera makes room for.
func (v View) fittedRange(body *toolpath.Body) (first, last int) {
	if v.Mode == Exploded {
		return v.Range(len(body.Layers))
	}
	return 0, len(body.Layers) - 1
}

// explodedGap returns the air between so many layers that makes their stack about twice as high as it is wide.
func (l *layout) explodedGap(layers int, layerHeight float64) float64 {
	pitch := min(3.6*l.reach/float64(layers), l.reach)
	return max(pitch-layerHeight, 0) + layerHeight/float64(scene.ExplodedStep(layers))
}

// fit returns the height that centres some bodies for a camera at the given tilt, and the
// room that they then take up on screen, in millimetres, from whichever side they are seen.
func (l *layout) fit(bodies []*toolpath.Body, view View, tilt geom.Point) (centreZ float64, extent geom.Point) {
	cos, sin := tilt.X, tilt.Y
	lowest, highest := math.Inf(1), math.Inf(-1) // on screen
	bottom, top := math.Inf(1), math.Inf(-1)
	for _, body := range bodies {
		placed := layout{body: body, gap: l.gap}
		first, last := view.fittedRange(body)
		bottom = min(bottom, placed.bottomOf(first))
		top = max(top, placed.topOf(last))
		for i := first; i <= last; i++ {
			rim := max(body.Layers[i].Reach, body.Width) * sin // how far the layer's disc reaches up and down
			lowest = min(lowest, placed.bottomOf(i)*cos-rim)
			highest = max(highest, placed.topOf(i)*cos+rim)
		}
	}
	centreZ = min(max((lowest+highest)/2/(cos+1e-9), bottom), top)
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

func (c Cut) plane(footprint geom.Point) raster.Plane {
	extent := math.Abs(c.Away.X)*footprint.X + math.Abs(c.Away.Y)*footprint.Y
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
