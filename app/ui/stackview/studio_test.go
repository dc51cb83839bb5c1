package stackview

import (
	"context"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/internal/studiotest"
	"weft/app/ui/studio"
	"weft/render/paint"
	"weft/render/stack"
)

func TestMain(m *testing.M) { studiotest.Main(m) }

// open returns a studio that has drawn its first pictures.
func open(t testing.TB, text string) (*stackStudio, *studiotest.Host) {
	host := studiotest.Open(t, language.Infill, New, text)
	s := host.Studio.(*stackStudio)
	studiotest.Await(t, "the pictures", func() bool { return s.picture.drawn != nil && s.strip.drawnDesign != nil })
	return s, host
}

func everyAction(actions []studio.Action) []studio.Action {
	var all []studio.Action
	for _, action := range actions {
		all = append(append(all, action), everyAction(action.Items)...)
	}
	return all
}

func TestNoTwoActionsShareAShortcut(t *testing.T) {
	s, _ := open(t, "0")
	taken := map[studio.Shortcut]string{}
	for _, action := range everyAction(s.Actions()) {
		if other, twice := taken[action.Shortcut]; twice && action.Shortcut.Key != "" {
			t.Errorf("%s and %s share a shortcut", other, action.Label)
		}
		taken[action.Shortcut] = action.Label
	}
}

func TestAClickOnABeadSelectsItsInstruction(t *testing.T) {
	s, host := open(t, "0#50, 10#50")
	before := s.picture.drawn
	host.Do("View", "Front")
	studiotest.Await(t, "the front view", func() bool { return s.picture.drawn != before })
	studiotest.AwaitQuiet(t)
	size := s.picture.surface.Size()
	s.picture.surface.OnClick(fyne.NewPos(size.Width/2, size.Height/2-2))
	if host.Selected.Of(host.Text) != "10#50" || host.Notice != "Layer 51 at 10.2 mm: 10°" {
		t.Errorf("selected %q, and said %q", host.Selected.Of(host.Text), host.Notice)
	}
}

func TestTheStripsHandles(t *testing.T) {
	s, host := open(t, "0#50, 10#50")
	studiotest.AwaitQuiet(t)
	strip := s.strip.surface
	at := func(layer int, y float32) fyne.Position {
		return fyne.NewPos(48+(strip.Size().Width-68)*(float32(layer)+0.5)/100, y)
	}
	plot, track := float32(50), strip.Size().Height-25
	for _, step := range []struct{ from, to, first, last int }{
		{99, 70, 0, 70},
		{5, 20, 20, 70},
		{68, 10, 10, 10},
		{40, 300, 10, 99},
	} {
		strip.OnPress(at(step.from, track))
		strip.OnDrag(studio.Drag{At: at(step.to, track)})
		if first, last := s.view.Range(100); first != step.first || last != step.last {
			t.Errorf("after %+v the range is %d to %d", step, first, last)
		}
	}
	strip.OnClick(at(60, plot))
	if host.Selected.Of(host.Text) != "10#50" {
		t.Errorf("a click on the plot selected %q", host.Selected.Of(host.Text))
	}
	host.Do("Layers", "Only the Instruction at the Cursor")
	if first, last := s.view.Range(100); first != 50 || last != 99 {
		t.Errorf("the instruction's range is %d to %d", first, last)
	}
}

func TestPlayBuildsThePartAndThenRests(t *testing.T) {
	s, host := open(t, "// @model box 9 9 0.4\n0")
	host.Do("Build the Part")
	studiotest.Await(t, "a start", func() bool { return s.view.Built > 0 })
	host.SetActive(false)
	if s.playing {
		t.Error("it plays on out of view")
	}
	host.SetActive(true)
	host.Do("Build the Part")
	studiotest.Await(t, "the end", func() bool { return !s.playing })
	studiotest.AwaitQuiet(t)
	if s.view.Built != 1 {
		t.Errorf("at the end, %v is built", s.view.Built)
	}
}

func TestAFrameIsDraftedInMotionAndRefinedAtRest(t *testing.T) {
	s, _ := open(t, "+30")
	var e progressiveRenderer
	frame, canvas := stack.NewFrame(s.design, s.view, stack.Full), paint.NewCanvas(90, 90, 1, paint.Light())
	expect := func(ctx context.Context, moving bool, want stack.Quality) {
		t.Helper()
		if _, got, err := e.draw(ctx, canvas, frame, moving); got != want || err != nil {
			t.Errorf("got quality %v and %v, want %v", got, err, want)
		}
	}
	superseded, cancel := context.WithCancel(t.Context())
	cancel()
	expect(t.Context(), false, stack.Full)
	expect(t.Context(), false, stack.Refined)
	expect(superseded, false, stack.Refined) // from the copy that it kept
	s.view.Azimuth, e.fullTime = 7, time.Second
	frame = stack.NewFrame(s.design, s.view, stack.Full)
	expect(superseded, true, stack.Draft)
	expect(t.Context(), false, stack.Refined)
}

func TestAJointFromThePalette(t *testing.T) {
	s, host := open(t, "+45/10")
	s.joints.surface.OnClick(fyne.NewPos(110, 30))
	if host.Text != "+45N10" {
		t.Errorf("the text is %q", host.Text)
	}
}

// failureRecorder expects to be told of a failure.
type failureRecorder struct {
	studio.Host
	failure error
}

func (h *failureRecorder) Fail(err error) { h.failure = err }

func TestOnlyWhatTheTextSaysIsCopied(t *testing.T) {
	s, host := open(t, "+90M")
	clipboard := fyne.CurrentApp().Clipboard()
	host.Do("Copy for OrcaSlicer…")
	if clipboard.Content() != "90, 180, 270, 0" || host.Window().Canvas().Overlays().Top() == nil {
		t.Errorf("copied %q, or showed nothing", clipboard.Content())
	}
	host.Do("Copy Angles for Cura")
	if clipboard.Content() != "[0, 90]" {
		t.Errorf("copied %q", clipboard.Content())
	}
	told := &failureRecorder{Host: host}
	s.host, host.Text = told, "+90X"
	host.Do("Copy for OrcaSlicer…")
	if told.failure == nil || clipboard.Content() != "[0, 90]" {
		t.Errorf("a stale design was copied as %q", clipboard.Content())
	}
}

func TestEveryActionCopesWithNoModel(t *testing.T) {
	s, host := open(t, "// @model missing.stl")
	told := &failureRecorder{Host: host}
	s.host = told
	for _, action := range everyAction(s.Actions()) {
		if action.Do != nil {
			action.Do()
		}
	}
	studiotest.AwaitQuiet(t)
	if told.failure == nil || s.playing {
		t.Errorf("it offered to copy nothing, or is building it")
	}
}
