package sheetview

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/internal/studiotest"
	"weft/app/ui/studio"
	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/sheet"
)

// board is a studio whose frames the test draws, with point 0 at a known place.
type board struct {
	*studiotest.Host
	tb     testing.TB
	port   *viewport
	canvas *paint.Canvas
}

const boardZoom = 10 // points to the centimetre

func openBoard(tb testing.TB, text string) *board {
	h := studiotest.Open(tb, language.Draft, New, text)
	h.SetActive(false)
	b := &board{Host: h, tb: tb, port: h.Studio.(*view).viewport, canvas: paint.NewCanvas(800, 600, 1, paint.Light())}
	b.port.picture.Camera = sheet.Camera{Zoom: boardZoom}
	b.draw()
	return b
}

func (b *board) draw() {
	frame := studio.Frame{Shown: studio.Shown{Result: b.Result(), Cursor: b.Selected.End}, Canvas: b.canvas}
	appeared, err := b.port.painter(nil)(b.tb.Context(), frame)
	if err != nil {
		b.tb.Fatal(err)
	}
	appeared()
}

func placeOf(p geom.Point) fyne.Position {
	return fyne.NewPos(float32(400+p.X*boardZoom), float32(300+p.Y*boardZoom))
}

func (b *board) pull(from geom.Point, through ...geom.Point) {
	var places []fyne.Position
	for _, p := range through {
		places = append(places, placeOf(p))
	}
	studiotest.Pull(b.port.surface, placeOf(from), places...)
}

func (b *board) drag(from geom.Point, through ...geom.Point) {
	b.pull(from, through...)
	b.port.surface.DragEnd()
	b.draw()
}

func (b *board) click(places ...geom.Point) {
	for _, at := range places {
		studiotest.Click(b.port.surface, placeOf(at))
		b.draw()
	}
}

func (b *board) want(text string) {
	b.tb.Helper()
	if b.Text != text {
		b.tb.Errorf("the text is\n%s\nwant\n%s", b.Text, text)
	}
}

const corner = "// @BUST 100\nBUST\n0->1 : BUST/10 < 0 // across\n1->2 : 8 < 90\n"

func TestADragIsLiveOneUndoStepAndAbandonedByEscape(t *testing.T) {
	b := openBoard(t, corner)
	b.pull(geom.Pt(10, 0), geom.Pt(13, 0), geom.Pt(10.7, 0.3))
	moved := strings.Replace(corner, "BUST/10", "BUST/10 + 0.7", 1)
	b.want(moved)
	b.port.surface.DragEnd()
	b.draw()

	b.pull(geom.Pt(10.7, 8), geom.Pt(10.7, 12))
	b.Press(fyne.KeyEscape)
	b.port.surface.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: placeOf(geom.Pt(10.7, 14))}})
	b.port.surface.DragEnd()
	b.want(moved)
	b.Undo()
	b.want(corner)
}

func TestADerivedPointSaysWhichLinesToChange(t *testing.T) {
	text := corner + "3 : foot(2, 0->1+(0, 4))\n"
	b := openBoard(t, text)
	b.drag(geom.Pt(10, 4), geom.Pt(15, 5))
	b.want(text)
	if want := "Point 3 follows from others. Change line 4 (point 2) or line 3 (point 1)."; b.Notice != want {
		t.Errorf("it says %q", b.Notice)
	}
}

func TestADropThatWouldBreakAPieceStopsShort(t *testing.T) {
	const square = "1 : (10, 0)\n2 : (10, 10)\n3 : (0, 10)\npiece P : 0, 1, 2, 3\n"
	b := openBoard(t, square)
	b.drag(geom.Pt(10, 10), geom.Pt(6, 8), geom.Pt(-8, 5))
	b.want(strings.Replace(square, "(10, 10)", "(6, 8)", 1))
	if !strings.Contains(b.Notice, "crosses itself") {
		t.Errorf("it says %q", b.Notice)
	}
}

func TestACurveShowsItsHandlesOnceItIsClicked(t *testing.T) {
	const text = "1 : (20, 0)\ncurve c : 0, 1\n"
	b := openBoard(t, text)
	b.click(geom.Pt(10, 0))
	b.drag(geom.Pt(3.4, 0), geom.Pt(5, -5))
	b.want("1 : (20, 0)\ncurve c : 0<-45, 1\n")
}

// dragAPoint drags a random point a little way along a direction that it can go in, and checks where it ends.
func (b *board) dragAPoint(random *rand.Rand) {
	before := b.port.pattern
	point := before.Main.Points[random.IntN(len(before.Main.Points))]
	handle, _, _ := b.port.scene.HandleAt(studio.PointOf(placeOf(point.At)))
	reached := func(r *draft.Result) geom.Point {
		for i, p := range before.Main.Points {
			if p.Span == handle.Span && p.At == handle.At {
				return r.Main.Points[i].At
			}
		}
		return handle.At // it is hidden by a note, or is a curve's
	}
	// A fine move finds a place that the point can take, which the mouse must then reach as well.
	wish := handle.At.Add(geom.Direction(random.Float64() * 360).Mul(0.5 + 2*random.Float64()))
	target := handle.At
	if move, ok := handle.MoveTo(wish, 0.4); ok {
		fine := draft.Evaluate(b.tb.Context(), source.Input{Text: move.Text})
		if fine.Diagnostics.HasErrors() {
			b.drag(point.At, wish)
			return
		}
		target = reached(fine)
	}
	b.drag(point.At, wish, point.At.Add(target.Sub(handle.At)))
	edit := source.Difference(before.Text(), b.Text)
	isInItsLine := handle.Span.Touches(edit.Span.Start) && handle.Span.Touches(edit.Span.End)
	if b.Text != before.Text() && !isInItsLine {
		b.tb.Errorf("a drag changed %q, which is not in its line", edit.Span.Of(before.Text()))
	}
	if at := reached(b.port.pattern.Result); at.Dist(target) > 0.3 {
		b.tb.Errorf("%s was dropped at %v, and is at %v", handle.Span.Of(before.Text()), target, at)
	}
}

// useATool clicks about the draft with a random tool, and checks that it only adds.
func (b *board) useATool(random *rand.Rand) {
	before := b.port.pattern
	b.port.tools.choose(toolIcons[1+random.IntN(len(toolIcons)-1)].tool)
	for range 4 {
		at := before.Main.Points[random.IntN(len(before.Main.Points))].At
		if seams := before.Main.Pieces; len(seams) > 0 && random.IntN(3) > 0 {
			side := seams[0].Seam.Edge(random.IntN(len(seams[0].Seam)))
			at = side.A.Lerp(side.B, random.Float64()).Add(geom.Pt(random.NormFloat64(), random.NormFloat64()).Mul(0.4))
		}
		text := b.port.tools.current().Base()
		b.click(at)
		if s := b.port.tools.current(); s.Base() != text {
			break
		}
	}
	b.port.tools.choose(nil)
	b.draw()
	for i, old := range before.Main.Points {
		stays := func(p draft.Point) bool { return p.ID == old.ID && p.At == old.At }
		if !slices.ContainsFunc(b.port.pattern.Main.Points, stays) {
			b.tb.Errorf("a tool moved the point with the index %d:\n%s", i, b.Text)
		}
	}
	rest := b.Text
	for line := range strings.Lines(before.Text()) {
		var found bool
		if _, rest, found = strings.Cut(rest, strings.TrimSpace(line)); !found && !strings.Contains(line, "|") {
			b.tb.Fatalf("a tool changed the line %q:\n%s", line, b.Text)
		}
	}
}

func TestRandomGesturesOnTheExamples(t *testing.T) {
	changes := 0
	for seed, example := range language.Draft.Examples() {
		random := rand.New(rand.NewPCG(uint64(seed), 14))
		b := openBoard(t, example.Text)
		texts := []string{b.Text}
		for i := range 24 {
			if i%2 == 0 {
				b.dragAPoint(random)
			} else {
				b.useATool(random)
			}
			if b.Result().Diagnostics().HasErrors() {
				t.Fatalf("%s has errors: %v\n%s", example.Name, b.Result().Diagnostics(), b.Text)
			}
			if b.Text != texts[len(texts)-1] {
				texts = append(texts, b.Text)
			}
		}
		changes += len(texts) - 1
		for last := len(texts) - 2; last >= 0; last-- {
			b.Undo()
			b.want(texts[last])
		}
	}
	if changes < 120 {
		t.Errorf("only %d gestures changed anything", changes)
	}
}

// BenchmarkDrag times one step of a drag beside a keystroke that makes the same change, each up to its frame.
func BenchmarkDrag(b *testing.B) {
	example := language.Draft.Examples()[8] // the T-shirt
	start := func() (*board, geom.Point) {
		board := openBoard(b, example.Text)
		return board, board.port.pattern.Main.Points[2].At
	}
	b.Run("drag", func(b *testing.B) {
		board, hem := start()
		board.pull(hem)
		for i := 0; b.Loop(); i++ {
			to := placeOf(hem.Add(geom.Pt(0, float64(1+i%2))))
			board.port.surface.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: to}})
			board.draw()
		}
		if board.Text == example.Text {
			b.Fatal("the drag changed nothing")
		}
	})
	b.Run("keystroke", func(b *testing.B) {
		board, _ := start()
		end := strings.Index(example.Text, "LENGTH < 90") + len("LENGTH")
		board.Select(source.Span{Start: end, End: end})
		for i := 0; b.Loop(); i++ {
			board.SetText(example.Text[:end] + []string{" + 1cm", " + 2cm"}[i%2] + example.Text[end:])
			board.draw()
		}
	})
}
