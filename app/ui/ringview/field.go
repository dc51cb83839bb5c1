package ringview

import (
	"context"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/studio"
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
	f.surface.OnClick = f.click
}

func (f *field) paint() {
	// The painter runs on another goroutine, so it gets copies of the state.
	playhead := f.clock.playhead
	rotates := f.rotates
	focus := f.focus
	player, playerTime, message := f.game.picture()
	f.surface.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		run := runOf(frame.Shown)
		picture := ring.Field{Run: run, Time: playerTime, Rotates: rotates, Player: player}
		if player == nil {
			picture.Time = clampPlayhead(run, playhead)
			picture.Focus = focus.of(frame.Shown)
		}
		picture.Draw(frame.Canvas)
		picture.DrawCaption(frame.Canvas, hasSeveralPatterns(frame.Shown), message)
		return func() {
			f.drawn = picture
			f.strip.movePlayhead()
			f.clock.scheduleTick()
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
