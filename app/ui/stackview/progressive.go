package stackview

import (
	"context"
	"time"

	"weft/render/paint"
	"weft/render/stack"
)

// frameTime is the longest that a frame may take while the view moves.
const frameTime = 25 * time.Millisecond

// progressiveRenderer picks the quality of each frame: a draft for a heavy scene
// that is moving, and a refined one when asked for the same frame again. Only the
// surface's painter uses it, and that is never called twice at once.
type progressiveRenderer struct {
	renderer stack.Renderer
	refined  pictureCache[stack.Frame]
	fullTime time.Duration // what a frame takes at full quality
	dropped  bool          // the last frame was given up

	last       stack.Frame
	lastCanvas canvasKey
	picture    *stack.Picture
}

func (r *progressiveRenderer) draw(
	ctx context.Context, canvas *paint.Canvas, wanted stack.Frame, moving bool,
) (*stack.Picture, stack.Quality, error) {
	frame := wanted
	again := wanted == r.last && canvasKeyOf(canvas) == r.lastCanvas
	if again && r.refined.holds(canvas, wanted) {
		r.refined.restore(canvas)
		return r.picture, stack.Refined, nil
	}
	switch {
	case again && !moving:
		frame.Quality = stack.Refined
	case moving && r.fullTime > frameTime:
		frame.Quality = stack.Draft
	}
	// If every frame gave way to a newer one, a heavy scene would never show.
	if frame.Quality != stack.Refined && (moving || r.dropped) {
		ctx = context.WithoutCancel(ctx)
	}
	start := time.Now()
	picture, err := r.renderer.Draw(ctx, canvas, frame)
	r.dropped = err != nil && !again
	if err != nil {
		return nil, frame.Quality, err
	}
	r.last = wanted
	r.lastCanvas = canvasKeyOf(canvas)
	r.picture = picture
	switch frame.Quality {
	case stack.Full:
		r.fullTime = time.Since(start)
	case stack.Refined:
		r.refined.store(canvas, wanted)
	}
	return picture, frame.Quality, nil
}
