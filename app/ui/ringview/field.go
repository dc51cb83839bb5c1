package ringview

import (
	"context"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/studio"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/ring"
)

// field is the playfield.
type field struct {
	*view
	surface *studio.Surface
	rotates bool
	drawn   ring.Field // the picture on the screen, which clicks are tested against
	focus   *focusCache
}

func (f *field) init(v *view) {
	*f = field{view: v, surface: v.host.NewSurface(), focus: &focusCache{}}
	f.surface.Least = fyne.NewSize(200, 200)
}

func (f *field) paint() {
	// The painter runs on another goroutine, so it gets copies of the state.
	playhead := f.clock.playhead
	rotates := f.rotates
	focus := f.focus
	highlight, held := f.editing.shown, f.editing.held()
	player, playerTime, message := f.game.picture()
	f.surface.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		run := runOf(frame.Shown)
		picture := ring.Field{Run: run, Time: playerTime, Rotates: rotates, Player: player}
		if player == nil {
			picture.Time = clampPlayhead(run, playhead)
			picture.Focus = focus.of(frame.Shown)
			picture.Highlight = highlight.on(run)
		}
		if held != nil {
			picture.Time = held.time
		}
		picture.Draw(frame.Canvas)
		picture.DrawCaption(frame.Canvas, hasSeveralPatterns(frame.Shown), message)
		return func() {
			f.drawn = picture
			f.strip.movePlayhead()
			f.clock.scheduleTick()
			f.editing.look()
		}, nil
	})
}

func (f *field) click(at fyne.Position) {
	if f.drawn.Run == nil {
		return
	}
	if span, found := f.drawn.SpanAt(studio.PointOf(f.surface.Size()), studio.PointOf(at)); found {
		f.host.Select(span)
	}
}

func (f *field) drag(studio.Drag) {}

func (f *field) pointer() *studio.Pointer { return &f.surface.Pointer }

// placeAt finds nothing while the walls move, since a click could hit any of them.
func (f *field) placeAt(at fyne.Position) (*patternizer.Run, ring.Place) {
	if f.drawn.Run == nil || f.clock.playing {
		return nil, ring.Place{}
	}
	place, isInView := f.drawn.PlaceAt(studio.PointOf(f.surface.Size()), studio.PointOf(at))
	if !isInView {
		return nil, ring.Place{}
	}
	return f.drawn.Run, place
}

func (f *field) timeAlong(at fyne.Position, side int) float64 {
	return f.drawn.PlaceAlong(studio.PointOf(f.surface.Size()), studio.PointOf(at), side).Time
}

func hasSeveralPatterns(shown studio.Shown) bool {
	program, ok := shown.Result.(language.PatternizerResult)
	return !ok || len(program.Patterns) > 1
}

// focusCache spares each frame of an animation from reading the text again. Only the painter uses it.
type focusCache struct {
	shown studio.Shown
	span  source.Span
}

func (c *focusCache) of(shown studio.Shown) source.Span {
	if c.shown != shown {
		*c = focusCache{shown: shown, span: focusOf(shown)}
	}
	return c.span
}
