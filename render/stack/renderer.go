package stack

import (
	"context"
	"image"
	"slices"

	"weft/engine/geom"
	"weft/engine/infill"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/raster"
	"weft/render/stack/internal/scene"
	"weft/render/stack/internal/style"
)

// Renderer draws the frames of one picture, one at a time. It keeps the beads
// from frame to frame, so moving the camera traces nothing again.
type Renderer struct {
	scene      *scene.Scene
	skin       []scene.Slab
	skinOf     *toolpath.Body
	hull       modelHull
	rasteriser raster.Rasteriser
	spare      image.RGBA
}

// Frame says what to draw.
type Frame struct {
	Design  *infill.Design
	view    View
	Lit     infill.Origin // see LitBy
	Quality Quality
	Bare    bool // without the legend and other lettering
}

// NewFrame returns a frame in which no instruction is lit up.
func NewFrame(design *infill.Design, view View, quality Quality) Frame {
	return Frame{Design: design, view: view, Lit: infill.Origin{Number: -1}, Quality: quality}
}

// Draw covers the canvas with a frame. It fails only when ctx ends.
func (r *Renderer) Draw(ctx context.Context, canvas *paint.Canvas, frame Frame) (*Picture, error) {
	plan := frame.Design.Plan
	if len(plan.Layers) == 0 {
		canvas.Flood(canvas.Palette.Background)
		if !frame.Bare {
			canvas.Text("There is no model to fill", canvas.W/2, canvas.H/2, style.TitleFont, paint.Centre, canvas.Palette.Muted)
		}
		return &Picture{}, nil
	}
	if frame.view.Mode == Flat {
		frame.view.Roles, frame.view.Cut = toolpath.Infill|toolpath.Shells|toolpath.Wall, Cut{}
	}
	first, last := frame.view.Range(len(plan.Layers))
	key := scene.StackedKey(plan, frame.view.Roles, first, last)
	if frame.view.Mode != Stacked {
		key = scene.ExplodedKey(plan, frame.view.Roles, first, last)
	}
	if r.scene == nil || r.scene.Key != key {
		traced, err := scene.Trace(ctx, key)
		if err != nil {
			return nil, err
		}
		r.scene = traced
	}

	picture, err := r.drawBeads(ctx, canvas, frame)
	if err != nil {
		return nil, err
	}
	if !frame.Bare {
		picture.annotate(canvas, frame, r.scene)
	}
	return picture, nil
}

// refinedShifts spread a refined frame's samples over about a pixel and a half.
var refinedShifts = []geom.Point{{X: -0.1, Y: -0.3}, {X: 0.3, Y: -0.1}, {X: 0.1, Y: 0.3}, {X: -0.3, Y: 0.1}}

// enoughSamples is, for each quality, how many of a pixel's samples settle its
// colour. In a weave, finding the last few takes as long as all the others.
var enoughSamples = [...]uint32{Full: raster.Samples - 8, Draft: raster.Samples - 8, Refined: raster.Samples}

func (r *Renderer) drawBeads(ctx context.Context, canvas *paint.Canvas, frame Frame) (*Picture, error) {
	onto, scale, size := canvas.Pixels, canvas.Scale, canvas.Pixels.Rect.Size()
	if frame.Quality == Draft {
		onto, scale = r.spareImage(size.Add(image.Pt(1, 1)).Div(2)), scale/2
	}
	picture := &Picture{design: frame.Design, size: geom.Pt(canvas.W, canvas.H), pixelsPerPoint: scale}
	picture.layout = newLayout(frame.Design.Plan.Body, frame.view, picture.size.Mul(scale), scale)
	passes := r.compose(picture, frame, onto.Rect.Size(), canvas.Palette)
	draw := func(onto *image.RGBA, shift geom.Point) error {
		shifted := picture.layout.Projection
		shifted.Origin = shifted.Origin.Add(shift)
		return r.rasteriser.Draw(ctx, onto, &shifted, passes, canvas.Palette.Background, enoughSamples[frame.Quality])
	}
	if frame.Quality != Refined {
		err := draw(onto, geom.Point{})
		if frame.Quality == Draft {
			raster.Double(canvas.Pixels, onto)
		}
		return picture, err
	}
	for n, shift := range refinedShifts {
		if err := draw(r.spareImage(size), shift); err != nil {
			return nil, err
		}
		raster.Blend(onto.Pix, r.spare.Pix, uint32(256/(n+1)))
	}
	return picture, nil
}

// compose lists what the frame has in it.
func (r *Renderer) compose(picture *Picture, frame Frame, size image.Point, palette paint.Palette) []raster.Pass {
	p, view, plan := &picture.layout, frame.view, frame.Design.Plan
	first, last := view.Range(len(plan.Layers))
	tint := tinter{frame.Design, view.Colouring, frame.Lit, -1}
	laid := 1.0 // the share of the last layer
	if view.Mode == Flat {
		if tint.lit.Number = -1; first < last {
			tint.muted = first
		}
	} else if view.Built < 1 {
		layers := view.Built * float64(last-first+1)
		last, laid = first+int(layers), layers-float64(int(layers))
	}
	picture.top = last
	slabs := r.scene.Slabs
	if frame.Quality == Draft && view.Mode == Stacked {
		slabs = scene.Thinned(slabs, int(1.1/(p.Scale*plan.Height*float64(r.scene.Step))))
	}
	picture.sheets = sheetsOf(slabs, p, first, last, tint.tones)
	for i := range picture.sheets {
		if s := &picture.sheets[i]; s.Layer == last {
			s.Beads = s.Beads[:int(laid*float64(len(s.Beads)))]
		}
	}
	beads := raster.Pass{Sheets: picture.sheets, Opacity: 256}
	if view.Mode == Exploded {
		beads.Sheets = withOutlines(picture.sheets, p, raster.ToneOf(paint.Mix(palette.Rule, palette.Muted, 0.6)), picture.pixelsPerPoint)
	} else {
		var grid raster.Sheet
		grid, picture.gridPitch = plate(p, raster.ToneOf(palette.Rule), picture.pixelsPerPoint)
		beads.Sheets = append(beads.Sheets, grid)
	}
	if view.Mode == Stacked {
		beads.Hull = r.hull.update(p, size, first, last, plan.Width/max(plan.Density, 0.01))
	}
	if !view.Ghost || view.Mode != Stacked {
		return []raster.Pass{beads}
	}
	return []raster.Pass{beads, r.ghost(p, palette)}
}

func (r *Renderer) ghost(p *layout, palette paint.Palette) raster.Pass {
	if r.skinOf != p.body {
		r.skin, r.skinOf = scene.SkinOf(p.body), p.body
	}
	var tones raster.RoleTones
	for i := range tones {
		tones[i] = raster.ToneOf(paint.Mix(palette.Accent, paint.Hex(0xffffff), 0.55))
	}
	sheets := sheetsOf(r.skin, p, 0, len(p.body.Layers)-1, func(int) raster.RoleTones { return tones })
	for i := range sheets {
		sheets[i].Ghostly = true
	}
	return raster.Pass{Sheets: sheets, Opacity: 72}
}

func (r *Renderer) spareImage(size image.Point) *image.RGBA {
	length := 4 * size.X * size.Y
	r.spare = image.RGBA{Pix: slices.Grow(r.spare.Pix[:0], length)[:length], Stride: 4 * size.X, Rect: image.Rectangle{Max: size}}
	return &r.spare
}
