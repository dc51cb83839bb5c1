package stackview

import (
	"context"
	"image"
	"maps"
	"slices"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/engine/infill"
	"weft/engine/source"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack"
)

// thumbnails draws the chooser's pictures in the background, one at a time, as their rows
// come into view. Its fields belong to the UI thread.
type thumbnails struct {
	drawn   map[thumbnailKey]*image.RGBA
	waiting []thumbnailKey          // the first is being drawn, if stop is set
	stop    context.CancelCauseFunc // nil while nothing is being drawn
	active  bool
	onDrawn func()
}

type thumbnailKey struct {
	choice infill.Choice
	canvas canvasKey
}

func newThumbnails(onDrawn func()) *thumbnails {
	return &thumbnails{drawn: map[thumbnailKey]*image.RGBA{}, onDrawn: onDrawn}
}

// get returns a thumbnail, or nil while it is still to be drawn.
func (t *thumbnails) get(key thumbnailKey) *image.RGBA {
	picture, isDrawn := t.drawn[key]
	if !isDrawn && !slices.Contains(t.waiting, key) {
		t.waiting = append(t.waiting, key)
		t.drawNext()
	}
	return picture
}

// keepOnly lets go of all other choices, each of which keeps its file in memory.
func (t *thumbnails) keepOnly(choices []infill.Choice) {
	isGone := func(key thumbnailKey) bool { return !slices.Contains(choices, key.choice) }
	maps.DeleteFunc(t.drawn, func(key thumbnailKey, _ *image.RGBA) bool { return isGone(key) })
	t.waiting = slices.DeleteFunc(t.waiting, isGone)
}

// setActive stops the drawing while the tab is out of view.
func (t *thumbnails) setActive(active bool) {
	t.active = active
	if !active && t.stop != nil {
		t.stop(source.ErrStopped)
	}
	t.drawNext()
}

func (t *thumbnails) drawNext() {
	if !t.active || t.stop != nil || len(t.waiting) == 0 {
		return
	}
	key := t.waiting[0]
	ctx, stop := context.WithCancelCause(context.Background())
	t.stop = stop
	go func() {
		picture := drawThumbnail(ctx, key)
		fyne.Do(func() { t.finished(key, picture, ctx.Err() == nil) })
	}()
}

func (t *thumbnails) finished(key thumbnailKey, picture *image.RGBA, isWhole bool) {
	t.stop(nil)
	t.stop = nil
	if at := slices.Index(t.waiting, key); at >= 0 && isWhole {
		t.waiting = slices.Delete(t.waiting, at, at+1)
		t.drawn[key] = picture
		t.onDrawn()
	}
	t.drawNext()
}

// drawThumbnail leaves the picture blank where the choice has no model to show. Choosing it then says why.
func drawThumbnail(ctx context.Context, key thumbnailKey) *image.RGBA {
	outcome := language.Infill.NewEvaluator().Evaluate(ctx, key.choice.Document())
	result, _ := outcome.Result.(language.InfillResult)
	view := stack.DefaultView()
	if key.choice.Kind() == "object" { // an object is known by its outside, and a preset by its infill
		view.Roles |= toolpath.Wall | toolpath.Shells
	}
	return drawBare(ctx, result.Design, view, key.canvas)
}

// drawBare returns a picture with no lettering. It is blank for a nil design.
func drawBare(ctx context.Context, design *infill.Design, view stack.View, on canvasKey) *image.RGBA {
	canvas := paint.NewCanvas(on.size.X, on.size.Y, on.scale, on.palette)
	canvas.Flood(canvas.Palette.Background)
	if design == nil {
		return canvas.Pixels
	}
	_ = language.Guard(func() error {
		frame := stack.NewFrame(design, view, stack.Full)
		frame.Bare = true
		_, err := new(stack.Renderer).Draw(ctx, canvas, frame)
		return err
	})
	return canvas.Pixels
}
