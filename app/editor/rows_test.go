package editor

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"weft/app/editor/buffer"
	"weft/engine/source"
)

// openNarrow opens an editor that has room for a number of columns.
func openNarrow(t *testing.T, text string, columns int) *Editor {
	e := open(t, text, toy)
	e.resizeTo(columns)
	return e
}

func (e *Editor) resizeTo(columns int) {
	width := e.view.gutter() + textInset + scrollBarReach + (float64(columns)+0.5)*e.view.cellWidth()
	e.Resize(fyne.NewSize(float32(width), 400))
}

// picture returns the rows as they are drawn, with a | after each.
func (e *Editor) picture() (drawn string) {
	for number := range e.view.rows.count() {
		in := e.view.rows.row(number)
		drawn += strings.Repeat(" ", in.indent) + in.Of(e.Text()) + "|"
	}
	return drawn
}

func TestLinesWrapAtSpaces(t *testing.T) {
	for text, want := range map[string]string{
		"one two three four\n\nx": "one two |  three |  four||x|",
		"0123456789":              "0123456789|",
		"01234 6789 abc":          "01234 6789 |  abc|",
		"0123456789abcdefghijk":   "0123456789|  abcdefgh|  ijk|",
		"  ab cdefg hi":           "  ab cdefg |    hi|",
		"        abcdefgh":        "        ab|     cdefg|     h|",
		"\tab\tcdef":              "\tab\t|     cdef|",
		"a漢字漢字漢字":                 "a漢字漢字|  漢字|",
		"012345678e\u0301x":       "012345678e\u0301|  x|",
	} {
		expect(t, openNarrow(t, text, 10).picture(), want)
	}
}

func TestWrappingCanBeTurnedOffAndOn(t *testing.T) {
	e := openNarrow(t, "one two three four five six", 10)
	e.press(fyne.KeyEnd, fyne.KeyEnd)
	e.SetWrap(false)
	if e.view.rows.count() != 1 || e.view.scroll.X == 0 {
		t.Errorf("got %q, scrolled by %v", e.picture(), e.view.scroll)
	}
	e.SetWrap(true)
	if e.view.rows.count() != 4 || e.view.scroll.X != 0 || len(e.view.scrollBars()) > 0 {
		t.Errorf("got %q, scrolled by %v", e.picture(), e.view.scroll)
	}
}

func TestKeysMoveByRows(t *testing.T) {
	e := openNarrow(t, "0123456789abcdefghijk\nxyz", 10)
	for _, step := range []struct {
		key         fyne.KeyName
		offset, row int
	}{
		{fyne.KeyEnd, 10, 0},
		{fyne.KeyDown, 18, 1},
		{fyne.KeyDown, 21, 2},
		{fyne.KeyDown, 25, 3},
		{fyne.KeyUp, 21, 2},
		{fyne.KeyUp, 18, 1},
		{fyne.KeyHome, 10, 1},
		{fyne.KeyHome, 0, 0},
		{fyne.KeyDown, 10, 1},
		{fyne.KeyEnd, 18, 1},
		{fyne.KeyEnd, 21, 2},
	} {
		e.press(step.key)
		if cursor := e.Selection().Cursor; cursor != step.offset || e.view.rowOf(cursor) != step.row {
			t.Fatalf("got offset %d on row %d, want %v", cursor, e.view.rowOf(cursor), step)
		}
	}
}

func TestTheMouseWorksOnLaterRows(t *testing.T) {
	e := openNarrow(t, "one two three 15 six", 10)
	e.MouseDown(&desktop.MouseEvent{
		PointEvent: fyne.PointEvent{Position: e.spot(4).AddXY(60, 0)},
		Button:     desktop.MouseButtonPrimary,
	})
	if cursor := e.Selection().Cursor; cursor != 8 || e.view.rowOf(cursor) != 0 {
		t.Errorf("a click past the first row went to %d, on row %d", cursor, e.view.rowOf(cursor))
	}
	e.dragTo(e.spot(18))
	expect(t, e.text.Selected(), "three 15 s")
	boxes := slices.Collect(e.view.boxes(e.Selection().Span()))
	if len(boxes) != 2 || boxes[1].Min != e.view.place(17) {
		t.Errorf("the selection is drawn as %v", boxes)
	}
	from := e.spot(15)
	e.pressMouse(15, fyne.KeyModifierShortcutDefault)
	e.dragTo(from.AddXY(90*pointsPerNudge+1, 0))
	expect(t, e.picture(), "one two |  three |  105 six|")
}

func TestLaterRowsHaveColoursAndCompletions(t *testing.T) {
	e := openNarrow(t, "one two three 15 ", 10)
	for glyph := range e.glyphs() {
		if isDigit := glyph.char <= '9'; isDigit != (glyph.kind == source.Number) {
			t.Errorf("%c is coloured as kind %v", glyph.char, glyph.kind)
		}
	}
	e.press(fyne.KeyEnd, fyne.KeyEnd)
	test.Type(e, "sl")
	if box := e.completionBox(); box.Min.Y != e.view.top(3) {
		t.Errorf("the list is at %v, for %q", box, e.picture())
	}
}

func TestScrollingAndResizingKeepThePlaceInALongLine(t *testing.T) {
	e := openNarrow(t, strings.Repeat("word ", 2000), 30)
	e.press(fyne.KeyPageDown, fyne.KeyPageDown)
	if first, _ := e.view.rowsInView(); first < 30 || !e.view.spanInView().Touches(e.Selection().Cursor) {
		t.Errorf("two pages down show row %d, with the cursor at %d", first, e.Selection().Cursor)
	}
	e.Select(source.Span{Start: 5000, End: 5004})
	before := e.view.spanInView()
	e.resizeTo(20)
	after := e.view.spanInView()
	if !before.Touches(5000) || max(after.Start-before.Start, before.Start-after.Start) > 60 {
		t.Errorf("%v was in view, and now %v is", before, after)
	}
	bar := e.view.scrollBars()[0]
	bar.centreThumbOn(bar.track.Max)
	if e.view.spanInView().End != len(e.Text()) {
		t.Errorf("the end of the scroll bar shows %v", e.view.spanInView())
	}
}

func TestOffsetsAndPositionsMapToEachOtherThroughEdits(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"a", "word", "averyveryverylongword", " ", " ", "     ", "\t", "\n", "漢字", "é", "xe\u0301"}
	e := open(t, "", toy)
	for range 400 {
		var typed string
		for range random.IntN(12) {
			typed += pieces[random.IntN(len(pieces))]
		}
		start := random.IntN(len(e.Text()) + 1)
		e.Select(source.Span{Start: start, End: start + random.IntN(50)})
		switch random.IntN(10) {
		case 0:
			e.undo()
		case 1:
			e.resizeTo(fewestColumns + random.IntN(30))
		case 2:
			e.SetWrap(random.IntN(4) > 0)
		default:
			e.Insert(typed)
		}
		fresh := rows{text: e.text}
		fresh.wrapAt(e.view.rows.columns)
		if !slices.Equal(e.view.rows.starts, fresh.starts) {
			t.Fatalf("the rows of %q start at %v, want %v", e.Text(), e.view.rows.starts, fresh.starts)
		}
		for offset, char := range e.Text() + "\n" {
			isAccent := buffer.Advance(0, char) == 0 // the cursor does not stop before one
			if got := e.view.offsetAt(e.spot(offset)); got != offset && !isAccent {
				t.Fatalf("offset %d of %q comes back as %d", offset, e.picture(), got)
			}
			if x := e.view.place(offset).X; e.view.wraps && (x < e.view.gutter() || x > e.view.size.X) {
				t.Fatalf("offset %d of %q is out of sight, at %v", offset, e.picture(), x)
			}
		}
	}
}
