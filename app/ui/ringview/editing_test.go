package ringview

import (
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"weft/app/language"
	"weft/app/ui/internal/studiotest"
	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/engine/source"
)

// Its gap is on side 0 in the first and third rings, which come at 0 and 2/3 s.
const unmirrored = "-- @mirror 1\n" + unfair

func openForEditing(t testing.TB, text string) (*studiotest.Host, *view) {
	host, v := open(t, text)
	host.Do("Edit Rings")
	awaitPictures(t, v)
	return host, v
}

func awaitPictures(t testing.TB, v *view) {
	t.Helper()
	studiotest.Await(t, "the pictures", func() bool {
		held := v.editing.held() != nil
		return v.strip.drawn.Run == v.run && v.strip.drawn.Held == held &&
			v.field.drawn.Run == v.run && (held || v.clock.playing || v.field.drawn.Time == v.clock.now())
	})
}

// onStrip returns the point of the strip for a time and a side.
func onStrip(v *view, time float64, side int) fyne.Position {
	plot := v.strip.drawn.Plot()
	down := (float64(side) + 0.5) / float64(v.run.Level.Sides)
	return position(geom.Pt(v.strip.drawn.X(time), plot.Min.Y+down*plot.Size().Y))
}

// onField returns the point of the playfield for a time and a side.
func onField(v *view, time float64, side int) fyne.Position {
	size := studio.PointOf(v.field.surface.Size())
	centre, turn := size.Mul(0.5), 0.0
	if v.field.rotates {
		turn = 36 * v.field.drawn.Time
	}
	origin := v.field.drawn.PlaceAlong(size, centre, side)
	outwards := geom.Direction(turn + float64(side)*360/float64(v.run.Level.Sides))
	return position(centre.Add(outwards.Mul((time - origin.Time) / origin.PerPoint)))
}

func TestTheMouseEditsOnlyWhenItIsAskedTo(t *testing.T) {
	host, v := open(t, unmirrored)
	poke := func(surface *studio.Surface, at fyne.Position) {
		studiotest.Click(surface, at)
		studiotest.Pull(surface, at, at.AddXY(30, 0))
		surface.DragEnd()
	}
	poke(v.strip.surface, onStrip(v, 0.05, 1))
	if host.Text != unmirrored || host.Selected.Of(host.Text) != "p:_|." || v.clock.now() < 0.1 {
		t.Fatalf("with editing off: got %q, at %v", host.Text, v.clock.now())
	}

	host.Do("Edit Rings")
	host.Do("Play")
	studiotest.Click(v.field.surface, onField(v, 0.7, 1))
	if host.Text != unmirrored || v.clock.playing {
		t.Fatalf("while the walls move: got %q", host.Text)
	}

	host.Do("Play It Yourself")
	poke(v.field.surface, onField(v, 0.7, 1))
	poke(v.strip.surface, onStrip(v, 0.05, 1))
	if host.Text != unmirrored || v.editing.on {
		t.Errorf("in a game: got %q", host.Text)
	}
}

func TestEditingKeepsSeekingAndSelecting(t *testing.T) {
	host, v := openForEditing(t, unmirrored)
	ruler := fyne.NewPos(onStrip(v, 0.05, 1).X, 10)
	studiotest.Pull(v.strip.surface, ruler, onStrip(v, 0.4, 1))
	v.strip.surface.DragEnd()
	if math.Abs(v.clock.now()-0.4) > 0.001 {
		t.Errorf("a drag from the ruler went to %v", v.clock.now())
	}
	v.strip.surface.OnSecondaryClick(onStrip(v, 0.05, 1), fyne.Position{})
	if host.Text != unmirrored || host.Selected.Of(host.Text) != "p:_|." {
		t.Errorf("a right click selected %q of %q", host.Selected.Of(host.Text), host.Text)
	}
}

func TestHoverShowsWhatAClickDoes(t *testing.T) {
	host, v := openForEditing(t, unmirrored)
	at := onStrip(v, 0.05, 1)
	v.strip.surface.OnHover(at)
	studiotest.Await(t, "the highlight", func() bool { return v.strip.drawn.Highlight != nil })
	if host.Notice != "Click to open: “_|.” becomes “__|.”, in all 3 rings that it makes." ||
		len(v.strip.drawn.Highlight.Walls) != 3 {
		t.Errorf("said %q, and showed %+v", host.Notice, v.strip.drawn.Highlight)
	}
	studiotest.Pull(v.strip.surface, at, at.AddXY(2, 1)) // an unsteady click
	v.strip.surface.DragEnd()
	if host.Selected.Of(host.Text) != "__|." {
		t.Errorf("got %q", host.Text)
	}
	v.strip.surface.OnLeave()
	studiotest.Await(t, "the highlight to go", func() bool { return v.strip.drawn.Highlight == nil })
}

func TestEscapeAbandonsADrag(t *testing.T) {
	host, v := openForEditing(t, unmirrored)
	window := v.strip.drawn.Span()
	studiotest.Pull(v.strip.surface, onStrip(v, 0.4, 1), onStrip(v, 0.9, 1))
	awaitPictures(t, v)
	if !strings.Contains(host.Text, "210 thsleep") || v.strip.drawn.Span() != window {
		t.Errorf("got %q, in %v", host.Text, v.strip.drawn.Span())
	}
	host.Press(fyne.KeyEscape)
	v.strip.surface.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: onStrip(v, 1, 1)}})
	v.strip.surface.DragEnd()
	awaitPictures(t, v)
	if host.Text != unmirrored || host.Undo() {
		t.Errorf("got %q", host.Text)
	}
}

func TestASecondButtonDoesNotLeaveADragUnfinished(t *testing.T) {
	host, v := openForEditing(t, unmirrored)
	to := onStrip(v, 0.9, 1)
	studiotest.Pull(v.strip.surface, onStrip(v, 0.4, 1), to)
	v.strip.surface.OnDrag(studio.Drag{At: to, Secondary: true})
	v.strip.surface.DragEnd()
	if host.Press(fyne.KeyEscape) || !strings.Contains(host.Text, "210 thsleep") {
		t.Errorf("the gesture was still live, or gave %q", host.Text)
	}
}

func TestLuaWallsSayWhyTheyStay(t *testing.T) {
	const text = "#(0 90)cWall 1 sleep"
	host, v := openForEditing(t, text)
	at := onStrip(v, 0.1, 0)
	for _, try := range []func(){
		func() { studiotest.Click(v.strip.surface, at) },
		func() { studiotest.Pull(v.strip.surface, at, at.AddXY(50, 0)) },
	} {
		v.strip.surface.OnHover(at)
		host.Notice = ""
		try()
		if host.Text != text || !strings.Contains(host.Notice, "made by Lua") {
			t.Errorf("got %q, and said %q", host.Text, host.Notice)
		}
	}
}

func TestTheButtonByTheVerdictMends(t *testing.T) {
	host, v := open(t, unfair)
	button := v.verdicts.mendButton
	studiotest.Await(t, "the button", button.Visible)
	label := button.Face().Label
	button.Tapped(nil)
	mended := strings.Replace(unfair, "60", "69", 1)
	if label != "Lengthen the wait to 69" || host.Text != mended || v.run.Killer() != nil {
		t.Errorf("%q gave %q", label, host.Text)
	}
	studiotest.Await(t, "the button to go", func() bool { return !button.Visible() })

	host.SetText("0 40 p:|.")
	studiotest.Await(t, "the analysis", func() bool {
		return v.verdicts.analysis.mend.run == v.run && !button.Visible()
	})
	host.Do("Mend with the Least Wait")
	if !strings.HasPrefix(host.Notice, "No wait can mend it") {
		t.Errorf("a closed ring: said %q", host.Notice)
	}
}

func TestTheToolbarWritesSettingsAtTheTop(t *testing.T) {
	const text = "-- @pattern a\n-- @args 1\nsleep"
	host, _ := open(t, text)
	host.Do("More Sides")
	if want := "-- @sides 7\n" + text; host.Text != want || language.Patternizer.Set(text, "sides", "7") != want {
		t.Errorf("got %q", host.Text)
	}
}

func TestTheToolbarFitsTheSmallestWindow(t *testing.T) {
	name := strings.Repeat("W", 50)
	_, v := open(t, "-- @show "+name+"\n-- @pattern "+name)
	v.setSpeed(0.25)
	if width := v.toolbar.content.(*container.Scroll).Content.MinSize().Width; width > 780 {
		t.Errorf("it needs %v points", width)
	}
}

// waitText matches what a drag may write or take away: a number, with the words that make it a wait or add it to one.
var waitText = regexp.MustCompile(`^[-\d. ]*(i)?( ?\+ | thsleep\s+)?[-\d. ]*$`)

func shapesOf(walls []patternizer.Wall) (shapes [][2]float64) {
	for _, wall := range walls {
		shapes = append(shapes, [2]float64{wall.Side, wall.Thickness})
	}
	return shapes
}

// target is a wall of a ring, in one of the pictures.
type target struct {
	surface *studio.Surface
	wall    int
	time    float64
	side    int
	pointAt func(v *view, time float64, side int) fyne.Position
}

func (to target) check(t *testing.T, host *studiotest.Host, v *view, by float64) {
	t.Helper()
	before, from := v.run, to.pointAt(v, to.time, to.side)
	to.surface.OnHover(from)
	aimed := v.editing.aim
	if aimed.ring == nil || aimed.place.Side != to.side {
		t.Fatalf("at %v s on side %d the pointer found %+v", to.time, to.side, aimed)
	}
	if by == 0 {
		studiotest.Click(to.surface, from)
		checkToggled(t, before, v.run, aimed)
	} else {
		studiotest.Pull(to.surface, from, from.AddXY(9, 9), to.pointAt(v, to.time+by, to.side))
		to.surface.DragEnd()
		checkMoved(t, before, v.run, to.wall, by, snap*aimed.place.PerPoint, host.Notice)
	}
}

func checkToggled(t *testing.T, before, after *patternizer.Run, aimed aim) {
	t.Helper()
	count := func(run *patternizer.Run) (walls int) {
		for _, wall := range run.Walls.All {
			if wall.Time == aimed.ring.Time && wall.Until == aimed.ring.Until && int(wall.Side) == aimed.place.Side {
				walls++
			}
		}
		return walls
	}
	shown, growth := len(aimed.toggle.Walls), 1
	if !aimed.toggle.Adds {
		growth = -1
	}
	if aimed.refusal != nil {
		growth = 0
	}
	edit := source.Difference(before.Text(), after.Text())
	if count(after)-count(before) != growth || len(after.Walls.All)-len(before.Walls.All) != growth*shown ||
		after.End > before.End+1 || strings.ContainsAny(edit.Text+edit.Span.Of(before.Text()), " \n:") {
		t.Errorf("%s gave %q", aimed.toggle.Note, after.Text())
	}
}

func checkMoved(t *testing.T, before, after *patternizer.Run, wall int, by, snap float64, notice string) {
	t.Helper()
	edit := source.Difference(before.Text(), after.Text())
	if !slices.Equal(shapesOf(before.Walls.All), shapesOf(after.Walls.All)) ||
		!waitText.MatchString(edit.Text) || !waitText.MatchString(edit.Span.Of(before.Text())) {
		t.Fatalf("a drag gave %q, by %+v", after.Text(), edit)
	}
	moved := after.Walls.All[wall].Time - before.Walls.All[wall].Time
	stoppedShort := by < moved && moved <= 1e-9 && strings.Contains(notice, "short")
	if math.Abs(moved-by) > snap*1.01 && !stoppedShort {
		t.Errorf("the ring moved by %v s, not %v, in %q", moved, by, after.Text())
	}
}

func TestRandomGesturesOnTheExamples(t *testing.T) {
	for i, example := range language.Patternizer.Examples() {
		t.Run(example.Name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(uint64(i), 1))
			host, v := openForEditing(t, example.Text)
			history := []string{host.Text}
			for tries := 0; tries < 16 && len(v.run.Walls.All) > 0; tries++ {
				to := target{surface: v.strip.surface, wall: random.IntN(len(v.run.Walls.All)), pointAt: onStrip}
				wall := v.run.Walls.All[to.wall]
				to.time, to.side = wall.Time+0.02, int(wall.Side)
				if ring, _ := v.run.RingAt(to.time, 0, to.side); ring == nil || ring.Time != wall.Time {
					continue // it is Lua's, or behind another
				}
				if random.IntN(2) == 0 {
					to.surface, to.pointAt = v.field.surface, onField
					v.field.rotates = random.IntN(2) == 0
					v.clock.pauseAt(to.time - 100/v.run.Level.WallSpeed())
					studiotest.Await(t, "the field", func() bool { return v.field.drawn.Rotates == v.field.rotates })
					awaitPictures(t, v)
				}
				by := (random.Float64() - 0.4) * 0.25
				if random.IntN(2) == 0 {
					by, to.side = 0, random.IntN(v.run.Level.Sides)
				}
				to.check(t, host, v, by)
				if problems := host.Result().Diagnostics(); problems.HasErrors() {
					t.Fatalf("%q has %v", host.Text, problems)
				}
				if host.Text != history[len(history)-1] {
					history = append(history, host.Text)
				}
				awaitPictures(t, v)
			}
			if len(history) < 6 {
				t.Errorf("only %d gestures changed the text", len(history)-1)
			}
			for _, want := range slices.Backward(history[:len(history)-1]) {
				if !host.Undo() || host.Text != want {
					t.Fatalf("undo gave %q, want %q", host.Text, want)
				}
			}
		})
	}
}

// BenchmarkDrag goes from one step of a drag, or from one key that makes the same change, to both new pictures.
func BenchmarkDrag(b *testing.B) {
	text := language.Patternizer.Examples()[0].Text
	const side, sides = 40.0 / 63 / 6, 2 // seconds, and how many of them the wait swings by
	b.Run("keystroke", func(b *testing.B) {
		host, v := openForEditing(b, text)
		for i := 0; b.Loop(); i++ {
			host.SetText(strings.Replace(text, "1 i +", strconv.Itoa(2+i%sides)+" i +", 1))
			awaitPictures(b, v)
		}
	})
	b.Run("drag", func(b *testing.B) {
		_, v := openForEditing(b, text)
		second := v.run.Walls.All[v.run.Level.Sides].Time + 0.02
		studiotest.Pull(v.strip.surface, onStrip(v, second, 0))
		for i := 0; b.Loop(); i++ {
			before, to := v.run, onStrip(v, second+float64(1+i%sides)*side, 0)
			v.strip.surface.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: to}})
			awaitPictures(b, v)
			if v.run == before {
				b.Fatal("the drag changed nothing")
			}
		}
	})
}
