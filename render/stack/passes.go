package stack

import (
	"image"

	"weft/render/paint"
	"weft/render/stack/internal/raster"
	"weft/render/stack/internal/scene"
)

// passes lists what the rasteriser must draw for a frame, in an image of the
// given size. It also sets the picture's layers, topLayer and gridPitch.
func (r *Renderer) passes(picture *Picture, frame Frame, size image.Point, palette paint.Palette) []raster.Pass {
	view := frame.view
	first, last := view.Range(len(frame.Design.Plan.Layers))
	printed := 1.0 // the share of the last layer's beads
	if view.Mode != Flat && view.Built < 1 {
		built := view.Built * float64(last-first+1)
		last = first + int(built)
		printed = built - float64(int(built))
	}
	picture.topLayer = last
	picture.layers = r.modelLayers(&picture.layout, frame, first, last)
	for i := range picture.layers {
		if layer := &picture.layers[i]; layer.Number == last {
			layer.Beads = layer.Beads[:int(printed*float64(len(layer.Beads)))]
		}
	}
	if frame.Quality == Full && view.Mode == Stacked {
		picture.layers = raster.MergeAlike(picture.layers, &picture.layout.Projection)
	}

	if view.Mode == Exploded {
		picture.layers = picture.layersWithOutlines(paint.Mix(palette.Rule, palette.Muted, 0.6))
	} else {
		grid, pitch := picture.buildPlate(palette.Rule)
		picture.layers = append(picture.layers, grid)
		picture.gridPitch = pitch
	}

	// The pass shares the picture's layers, so that Pick sees them as the rasteriser cuts them.
	model := raster.Pass{Layers: picture.layers, Opacity: raster.Opaque}
	if view.Mode != Stacked {
		return []raster.Pass{model}
	}
	model.Occlusion = r.occlusion.mapFor(&picture.layout, size, first, last)
	if !view.Ghost {
		return []raster.Pass{model}
	}
	return []raster.Pass{model, r.ghostPass(&picture.layout, palette)}
}

// modelLayers places and colours the scene's layers from first to last.
func (r *Renderer) modelLayers(l *layout, frame Frame, first, last int) []raster.ProjectedLayer {
	colours := colourer{design: frame.Design, colouring: frame.view.Colouring, lit: frame.Lit, underlay: -1}
	colours.measured = frame.measured()
	if frame.view.Mode == Flat {
		colours.lit.Number = -1
		if first < last {
			colours.underlay = first
		}
	}
	layers := r.scene.Layers
	if frame.Quality == Draft && frame.view.Mode == Stacked { // a draft needs only about one layer to a pixel
		pixelsPerLayer := l.Scale * l.body.Height * float64(r.scene.Step)
		layers = scene.Thinned(layers, int(1.1/pixelsPerLayer))
	}
	return l.place(layers, first, last, colours.ofLayer)
}

// ghostPass returns the model's surface, to be seen through.
func (r *Renderer) ghostPass(l *layout, palette paint.Palette) raster.Pass {
	if r.ghostBody != l.body {
		r.ghost = scene.Ghost(l.body)
		r.ghostBody = l.body
	}
	colours := allRoles(paint.Mix(palette.Accent, paint.Hex(0xffffff), 0.55))
	layers := l.place(r.ghost, 0, len(l.body.Layers)-1, func(int) raster.RoleColours { return colours })
	for i := range layers {
		layers[i].Ghost = true
	}
	return raster.Pass{Layers: layers, Opacity: 72}
}
