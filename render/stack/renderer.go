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
	ghost      []scene.Layer
	ghostBody  *toolpath.Body // what ghost was made from
	occlusion  occlusionCache
	rasteriser raster.Rasteriser
	scratch    image.RGBA
	pair       *pairRenderer // nil unless the last frame had a slice or a pinned design beside its own
}

// Frame says what to draw.
type Frame struct {
	Design  *infill.Design
	view    View
	Lit     infill.Origin // see LitBy
	Quality Quality
	Bare    bool           // without the legend and other lettering, or anything beside the design
	Pinned  *infill.Design // nil, or a design to draw beside this one, where its slice would be

	pairing *pairing // nil unless the frame is half of a picture
}

// NewFrame returns a frame in which no instruction is lit up.
func NewFrame(design *infill.Design, view View, quality Quality) Frame {
	return Frame{Design: design, view: view, Lit: infill.Origin{Number: -1}, Quality: quality}
}

// fitted returns the bodies that the frame's camera makes room for.
func (f Frame) fitted() []*toolpath.Body {
	if f.pairing == nil {
		return []*toolpath.Body{f.Design.Plan.Body}
	}
	return []*toolpath.Body{f.pairing.pair[0].Plan.Body, f.pairing.pair[1].Plan.Body}
}

// room returns the part of a picture, in points, that the frame's camera fits the model into.
func (f Frame) room(size geom.Point) geom.Rect {
	room := geom.Rect{Max: size}
	if f.pairing != nil {
		room.Min.Y = min(f.pairing.headroom()-style.Margin, size.Y/2) // the fit leaves a margin of its own
		room.Max.Y -= min(style.Margin, size.Y/4)                     // for the line that gives the model's size
	}
	return room
}

// measured returns what was found of the frame's layers, if they are those of G-code.
func (f Frame) measured() []infill.MeasuredLayer {
	switch {
	case f.Design.Plan.Recording == nil:
		return nil
	case f.pairing.isSlice():
		return f.pairing.slice.Layers
	}
	return f.Design.Slice().Layers
}

// Draw covers the canvas with a frame. A design shares the canvas with the pinned one, or else with its slice.
// It fails only when ctx ends.
func (r *Renderer) Draw(ctx context.Context, canvas *paint.Canvas, frame Frame) (*Picture, error) {
	beside := pairingBeside(frame)
	if beside == nil {
		r.pair = nil
		return r.drawOne(ctx, canvas, frame)
	}
	if r.pair == nil {
		*r = Renderer{pair: &pairRenderer{}}
	}
	return r.pair.draw(ctx, canvas, frame, beside)
}

func (r *Renderer) drawOne(ctx context.Context, canvas *paint.Canvas, frame Frame) (*Picture, error) {
	plan := frame.Design.Plan
	if len(plan.Layers) == 0 {
		canvas.Flood(canvas.Palette.Background)
		if !frame.Bare {
			const message = "There is no model to fill"
			canvas.Text(message, canvas.W/2, canvas.H/2, style.TitleFont, paint.Centre, canvas.Palette.Muted)
		}
		return &Picture{}, nil
	}
	if frame.view.Mode == Flat {
		frame.view.Roles = toolpath.Infill | toolpath.Shells | toolpath.Wall
		frame.view.Cut = Cut{}
	}
	if err := r.updateScene(ctx, plan, frame.view, frame.Quality); err != nil {
		return nil, err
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

// updateScene traces the beads that a view needs, unless the last frame had them. A draft traces only a sketch.
func (r *Renderer) updateScene(ctx context.Context, plan *toolpath.Plan, view View, quality Quality) error {
	first, last := view.Range(len(plan.Layers))
	key := scene.ExplodedKey(plan, view.Roles, first, last)
	if view.Mode == Stacked {
		key = scene.StackedKey(plan, view.Roles, first, last)
	}
	wanted := key
	if quality == Draft {
		wanted = key.Sketch()
	}
	if r.scene != nil && (r.scene.Key == key || r.scene.Key == wanted) {
		return nil
	}
	traced, err := scene.Trace(ctx, wanted)
	if err != nil {
		return err
	}
	r.scene = traced
	return nil
}

// refinedShifts are the offsets, in pixels, of the four images that a refined frame
// averages. They spread its samples over about a pixel and a half.
var refinedShifts = []geom.Point{{X: -0.1, Y: -0.3}, {X: 0.3, Y: -0.1}, {X: 0.1, Y: 0.3}, {X: -0.3, Y: 0.1}}

// enoughSamples is, for each quality, how many of a pixel's samples settle its
// colour. Where layers cross, finding the last few takes as long as all the others.
var enoughSamples = [...]uint32{Full: raster.Samples - 8, Draft: raster.Samples - 8, Refined: raster.Samples}

func (r *Renderer) drawBeads(ctx context.Context, canvas *paint.Canvas, frame Frame) (*Picture, error) {
	onto, scale := canvas.Pixels, canvas.Scale
	if frame.Quality == Draft {
		halfSize := onto.Rect.Size().Add(image.Pt(1, 1)).Div(2)
		onto = r.scratchImage(halfSize)
		scale /= 2
	}
	picture := &Picture{design: frame.Design, size: geom.Pt(canvas.W, canvas.H), pixelsPerPoint: scale}
	picture.centre = frame.room(picture.size).Centre()
	picture.layout = newLayout(frame, picture.size, scale)
	beads := raster.Frame{
		Projection:    picture.layout.Projection,
		Passes:        r.passes(picture, frame, onto.Rect.Size(), canvas.Palette),
		Background:    canvas.Palette.Background,
		EnoughSamples: enoughSamples[frame.Quality],
	}
	if frame.Quality == Refined {
		return picture, r.drawRefined(ctx, onto, beads)
	}
	err := r.rasteriser.Draw(ctx, onto, &beads)
	if frame.Quality == Draft {
		raster.Double(canvas.Pixels, onto)
	}
	return picture, err
}

// drawRefined draws the beads at each of the refinedShifts, and keeps the running mean in onto.
func (r *Renderer) drawRefined(ctx context.Context, onto *image.RGBA, beads raster.Frame) error {
	origin := beads.Projection.Origin
	shifted := r.scratchImage(onto.Rect.Size())
	for i, shift := range refinedShifts {
		beads.Projection.Origin = origin.Add(shift)
		if err := r.rasteriser.Draw(ctx, shifted, &beads); err != nil {
			return err
		}
		raster.Blend(onto.Pix, shifted.Pix, uint32(raster.Opaque/(i+1)))
	}
	return nil
}

// scratchImage returns an image of any content, which is valid until the next call.
func (r *Renderer) scratchImage(size image.Point) *image.RGBA {
	length := 4 * size.X * size.Y
	r.scratch = image.RGBA{
		Pix:    slices.Grow(r.scratch.Pix[:0], length)[:length],
		Stride: 4 * size.X,
		Rect:   image.Rectangle{Max: size},
	}
	return &r.scratch
}
