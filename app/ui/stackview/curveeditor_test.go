package stackview

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/internal/studiotest"
	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/engine/infill"
)

// awaitStrip waits until the strip shows the present design, on the axis that it will keep.
func awaitStrip(t testing.TB, s *stackStudio) {
	t.Helper()
	for range 2 { // the first frame to appear may have been under way already
		s.strip.drawnDesign = nil
		s.strip.repaint()
		studiotest.Await(t, "the strip", func() bool { return s.strip.drawnDesign == s.design })
	}
}

// pointOf returns where a place is on the strip.
func pointOf(s *stackStudio, place infill.Place) fyne.Position {
	corner, step := s.strip.drawn.PlaceAt(geom.Point{}), grainOf(s.strip.drawn, geom.Pt(1, 1))
	x, y := (place.Height-corner.Height)/step.Height, (corner.Angle-place.Angle)/step.Angle
	return fyne.NewPos(float32(x), float32(y))
}

// handlePoint returns where the pointer finds an instruction's handle, which may be drawn a whole turn away.
func handlePoint(s *stackStudio, number int) (at fyne.Position, found bool) {
	h, _ := s.design.Curve().Handle(number)
	for _, turns := range []float64{0, -360, 360} {
		at = pointOf(s, infill.Place{Height: h.Height, Angle: h.Angle + turns})
		if hit, found := s.strip.drawn.HandleAt(studio.PointOf(at)); found && hit.Number == number {
			return at, true
		}
	}
	return at, false
}

func commentsOf(text string) (comments []string) {
	for line := range strings.Lines(text) {
		if _, comment, found := strings.Cut(line, "//"); found {
			comments = append(comments, strings.TrimSpace(comment))
		}
	}
	return comments
}

func instructionsOf(s *stackStudio) []string { return strings.Split(s.design.Template(), ", ") }

// dragAtRandom drops a handle somewhere on the plot, and checks that it is there.
func dragAtRandom(t *testing.T, s *stackStudio, host *studiotest.Host, h infill.Handle, random *rand.Rand) {
	from, _ := handlePoint(s, h.Number)
	plan, before := s.design.Plan, host.Text
	lowest, highest := plan.Top(h.First), plan.Top(len(plan.Layers)-1)
	to := pointOf(s, infill.Place{Height: lowest + random.Float64()*(highest-lowest)})
	to.Y = 52 + random.Float32()*(s.strip.surface.Size().Height-122)
	studiotest.Pull(s.strip.surface, from, fyne.NewPos(from.X-30, from.Y+20), to)
	s.strip.surface.DragEnd()
	moved, _ := s.design.Curve().Handle(s.editor.state.Picked)
	dropped, point := s.editor.state.Before.PlaceAt(studio.PointOf(to)), grainOf(s.editor.state.Before, geom.Pt(1, 1))
	// No step is more than five times the grain, or ten for a length of whole layers, nor less than a layer.
	sideways := math.Abs(moved.Height - dropped.Height)
	isAtHeight := sideways <= max(5*usualGrain.X*point.Height, plan.Height) || h.Last < h.First && host.Notice != ""
	isAtAngle := math.Abs(math.Remainder(moved.Angle-dropped.Angle, 360)) <= 2.5*usualGrain.Y*point.Angle
	if !isAtHeight || !isAtAngle {
		t.Fatalf("%s, dropped at %v, is %s at %v", h.Text, dropped, moved.Text, moved.Place)
	}
	if !strings.HasPrefix(host.Text, before[:h.Span.Start]) || before[h.Span.End:] != host.Text[moved.Span.End:] {
		t.Fatalf("dragging %s changed more than that: %q", h.Text, host.Text)
	}
}

// gestureAtRandom makes a gesture, and returns the most instructions that it may take away, and add.
func gestureAtRandom(t *testing.T, s *stackStudio, host *studiotest.Host, random *rand.Rand) (removed, added int) {
	curve := s.design.Curve()
	h := curve.Handles[random.IntN(len(curve.Handles))]
	at, found := handlePoint(s, h.Number)
	switch kind := random.IntN(6); {
	case !found: // it is behind another handle
		return 0, 0
	case kind == 0:
		x := 50 + random.Float32()*(s.strip.surface.Size().Width-72)
		s.strip.surface.OnDoubleClick(fyne.NewPos(x, 45))
		return 1, 2
	case kind == 1:
		studiotest.Click(s.strip.surface, at.SubtractXY(0, 1))
		if !host.Press(fyne.KeyDelete) {
			t.Fatalf("Delete was not taken after a click on %s", h.Text)
		}
		return 2, 1
	case kind == 2:
		s.editor.menuFor(curve, h)[random.IntN(len(infill.Joints()))].Do()
	default:
		dragAtRandom(t, s, host, h, random)
		return 1, 1 + s.editor.state.Picked - h.Number // one plain angle gets a twist after it
	}
	return 1, 1
}

// difference counts the entries of each list that are left once those at the start and the end that agree are gone.
func difference(before, after []string) (removed, added int) {
	for len(before) > 0 && len(after) > 0 && before[0] == after[0] {
		before, after = before[1:], after[1:]
	}
	for len(before) > 0 && len(after) > 0 && before[len(before)-1] == after[len(after)-1] {
		before, after = before[:len(before)-1], after[:len(after)-1]
	}
	return len(before), len(after)
}

func TestRandomGesturesOnTheExamples(t *testing.T) {
	for i, example := range language.Infill.Examples() {
		t.Run(example.Name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(uint64(i), 14))
			s, host := open(t, example.Text)
			s.picture.surface.Hide() // for speed
			var history []string
			for range 25 {
				awaitStrip(t, s)
				before, instructions := host.Text, instructionsOf(s)
				host.Notice = ""
				mostRemoved, mostAdded := gestureAtRandom(t, s, host, random)
				removed, added := difference(instructions, instructionsOf(s))
				if s.design.Diagnostics().HasErrors() || removed > mostRemoved || added > mostAdded ||
					!slices.Equal(commentsOf(host.Text), commentsOf(before)) {
					t.Fatalf("%q became %q, with %v", before, host.Text, s.design.Diagnostics())
				}
				if host.Text != before {
					history = append(history, before)
				}
			}
			if len(history) < 10 {
				t.Errorf("only %d gestures changed anything", len(history))
			}
			for _, want := range slices.Backward(history) {
				if host.Undo(); host.Text != want {
					t.Fatalf("undo gave %q, want %q", host.Text, want)
				}
			}
		})
	}
}

func TestADragIsLiveOnAStillAxisAndEscapeAbandonsIt(t *testing.T) {
	s, host := open(t, "+30/100%")
	awaitStrip(t, s)
	from, _ := handlePoint(s, 0)
	to := pointOf(s, infill.Place{Height: 10, Angle: -10})
	studiotest.Pull(s.strip.surface, from, to)
	awaitStrip(t, s)
	if now, _ := handlePoint(s, 0); host.Text != "-10/50%" || studio.PointOf(now).Dist(studio.PointOf(to)) > 0.1 {
		t.Errorf("the text is %q, and the handle is at %v and not at %v", host.Text, now, to)
	}
	host.Press(fyne.KeyEscape)
	s.strip.surface.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: to.AddXY(50, 0)}})
	s.strip.surface.DragEnd()
	if host.Text != "+30/100%" || s.editor.state.Dragging {
		t.Errorf("after Escape the text is %q", host.Text)
	}
}

func TestTheAxisStretchesToAPointerBeyondIt(t *testing.T) {
	s, host := open(t, "+30/100%")
	awaitStrip(t, s)
	from, _ := handlePoint(s, 0)
	studiotest.Pull(s.strip.surface, from, pointOf(s, infill.Place{Height: 20, Angle: 150}))
	awaitStrip(t, s)
	if _, inView := handlePoint(s, 0); host.Text != "+150/100%" || !inView {
		t.Errorf("the text is %q, and its handle is in view: %v", host.Text, inView)
	}
}

func TestDeleteIsTheEditorsOnceTheSelectionMoves(t *testing.T) {
	s, host := open(t, "+10/50%, +20/50% // end")
	awaitStrip(t, s)
	at, _ := handlePoint(s, 0)
	studiotest.Click(s.strip.surface, at)
	studiotest.Click(s.strip.surface, at.AddXY(100, 0))
	if host.Press(fyne.KeyDelete) || host.Selected.Of(host.Text) != "+20/50%" {
		t.Errorf("the text is %q, with %q selected", host.Text, host.Selected.Of(host.Text))
	}
}

func TestARefusalIsExplained(t *testing.T) {
	s, host := open(t, "+30")
	awaitStrip(t, s)
	s.strip.surface.OnDoubleClick(fyne.NewPos(300, 60))
	if host.Text != "+30" || !strings.Contains(host.Notice, "one layer") || s.editor.state.Note != host.Notice {
		t.Errorf("the text is %q, and the user was told %q", host.Text, host.Notice)
	}
}

// BenchmarkDrag goes from one step of a drag, or from a keystroke that makes the same text, to the picture
// and the strip. On the heavy model a drag's frames are drafts.
func BenchmarkDrag(b *testing.B) {
	twist := language.Infill.Examples()[0].Text
	heavy := strings.NewReplacer("cube 20", "cylinder 200 200", "density 9", "pattern gyroid").Replace(twist)
	turns := []struct {
		angle float64
		text  string
	}{{45, "+45N"}, {35, "+35N"}}
	for _, c := range []struct{ name, text string }{{"Twist", twist}, {"Heavy", heavy}} {
		timeSteps := func(b *testing.B, s *stackStudio, step func(turn int)) {
			for i := 0; b.Loop(); i++ {
				step(i % len(turns))
				studiotest.Await(b, "the pictures", func() bool {
					return s.picture.drawnDesign == s.design && s.strip.drawnDesign == s.design
				})
			}
		}
		ready := func(b *testing.B) (*stackStudio, *studiotest.Host, fyne.Position) {
			s, host := open(b, c.text)
			s.joints.surface.Hide() // as they are behind the Settings
			s.analysis.surface.Hide()
			s.suggestions.Hide()
			measure(b.Context(), s.design) // as long as the Analysis panel's survey, which is under way
			at, _ := handlePoint(s, 0)
			studiotest.Click(s.strip.surface, at) // so that both have the cursor on the instruction
			studiotest.AwaitQuiet(b)
			return s, host, at
		}
		b.Run(c.name+"/Keystroke", func(b *testing.B) {
			s, host, _ := ready(b)
			timeSteps(b, s, func(turn int) { host.SetText(strings.Replace(c.text, "+40N", turns[turn].text, 1)) })
		})
		b.Run(c.name+"/Drag", func(b *testing.B) {
			s, host, from := ready(b)
			studiotest.Pull(s.strip.surface, from)
			timeSteps(b, s, func(turn int) {
				to := fyne.NewPos(from.X, pointOf(s, infill.Place{Angle: turns[turn].angle}).Y)
				s.strip.surface.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: to}})
				if !strings.Contains(host.Text, turns[turn].text) {
					b.Fatalf("the drag gave %q", host.Text)
				}
			})
		})
	}
}
