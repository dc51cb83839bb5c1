package editor

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"weft/engine/source"
	"weft/render/paint"
)

var toyToken = regexp.MustCompile(`([-+]?\d[\d.]*)|([()\[\]])|(for|end)\b|\w+`)

// toy is a language of numbers, brackets, and one block that does not nest.
var toy = Syntax{
	Marker: "//",
	Tokens: func(line string) (tokens []source.Token) {
		for _, m := range toyToken.FindAllStringSubmatchIndex(line, -1) {
			token := source.Token{Kind: source.Function, Span: source.Span{Start: m[0], End: m[1]}}
			for group, kind := range []source.TokenKind{source.Number, source.Bracket, source.Keyword} {
				if m[2+2*group] >= 0 {
					token.Kind = kind
				}
			}
			tokens = append(tokens, token)
		}
		return tokens
	},
	Complete: func(text string, offset int) (source.Span, []source.Word) {
		start := strings.LastIndexAny(text[:offset], " \n") + 1
		return source.Span{Start: start, End: offset}, []source.Word{{Name: "sleep"}, {Name: "swap"}, {Name: "thsleep"}}
	},
	Partners: func(text string, _ int) []source.Span {
		opening, closing := strings.Index(text, "for"), strings.Index(text, "end")
		if opening < 0 || closing < 0 {
			return nil
		}
		return []source.Span{{Start: opening, End: opening + 3}, {Start: closing, End: closing + 3}}
	},
	OpensBlock: func(line string) bool { return strings.HasSuffix(line, "for") },
}

func open(t testing.TB, text string, syntax Syntax) *Editor {
	t.Helper()
	app := test.NewTempApp(t)
	e := New(text, syntax, Hooks{Palette: paint.Light})
	window := app.NewWindow("")
	window.SetPadded(false)
	window.SetContent(e.Pane())
	window.Resize(fyne.NewSize(480, 400))
	e.focus()
	return e
}

func (e *Editor) press(names ...fyne.KeyName) {
	for _, name := range names {
		e.TypedKey(&fyne.KeyEvent{Name: name})
	}
}

func (e *Editor) spot(offset int) fyne.Position {
	at := e.view.place(offset)
	return fyne.NewPos(float32(at.X+1), float32(at.Y+5))
}

func (e *Editor) pressMouse(offset int, modifier fyne.KeyModifier) {
	e.MouseDown(&desktop.MouseEvent{
		PointEvent: fyne.PointEvent{Position: e.spot(offset)},
		Button:     desktop.MouseButtonPrimary,
		Modifier:   modifier,
	})
}

func (e *Editor) dragTo(at fyne.Position) {
	e.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: at}})
}

func expect(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestClicksSelectByWordThenByLine(t *testing.T) {
	e := open(t, "one two three\nfour", toy)
	e.pressMouse(5, 0)
	e.pressMouse(5, 0)
	expect(t, e.text.Selected(), "two")
	e.dragTo(e.spot(10))
	expect(t, e.text.Selected(), "two three")
	e.pressMouse(5, 0)
	expect(t, e.text.Selected(), "one two three\n")
	e.pressMouse(16, fyne.KeyModifierShift)
	expect(t, e.text.Selected(), "one two three\nfo")
}

func TestUpAndDownKeepTheirColumn(t *testing.T) {
	e := open(t, "abcdef\nx\nabcdef", toy)
	e.Select(source.Span{Start: 4, End: 4})
	e.KeyDown(&fyne.KeyEvent{Name: desktop.KeyShiftLeft})
	e.press(fyne.KeyDown, fyne.KeyDown)
	expect(t, e.text.Selected(), "ef\nx\nabcd")
}

func TestTheCursorStaysInViewBothWays(t *testing.T) {
	e := open(t, strings.Repeat("x\n", 500)+strings.Repeat("y", 300), toy)
	e.SetWrap(false)
	for _, key := range []fyne.KeyName{fyne.KeyEnd, fyne.KeyHome} {
		e.TypedShortcut(&desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault})
		if at := e.view.place(e.Selection().Cursor); at.X < e.view.gutter() || at.X > 480 || at.Y < 0 || at.Y > 380 {
			t.Errorf("after %s the cursor is at %v", key, at)
		}
	}
	e.press(fyne.KeyPageDown)
	if first, _ := e.view.rowsInView(); first < 15 || e.CursorPosition().Line < 16 {
		t.Errorf("a page down shows line %d, with the cursor at %v", first, e.CursorPosition())
	}
}

func TestAJumpShowsTheStartOfALongLineInTheMiddle(t *testing.T) {
	e := open(t, strings.Repeat(strings.Repeat("y", 90)+"\n", 200), toy)
	line := e.text.Line(100)
	e.Select(line)
	if at := e.view.place(line.Start); at.X < e.view.gutter() || at.Y < 150 || at.Y > 250 {
		t.Errorf("the line starts at %v", at)
	}
}

func TestBlocksIndentAndLineUp(t *testing.T) {
	e := open(t, "", toy)
	for _, line := range []string{"4 for", "1", "end"} {
		test.Type(e, line)
		e.press(fyne.KeyReturn)
	}
	expect(t, e.Text(), "4 for\n    1\nend\n")
}

func TestBracketsMatchAcrossLines(t *testing.T) {
	e := open(t, "(1 [2]\n(3)) (", toy)
	for offset, want := range map[int][]source.Span{
		0:  {{Start: 0, End: 1}, {Start: 10, End: 11}},
		11: {{Start: 10, End: 11}, {Start: 0, End: 1}},
		13: nil,
	} {
		e.Select(source.Span{Start: offset, End: offset})
		if !slices.Equal(e.partners, want) {
			t.Errorf("at %d: got %v, want %v", offset, e.partners, want)
		}
	}
}

func TestCompletionNeverEatsALineBreak(t *testing.T) {
	e := open(t, "", toy)
	test.Type(e, "sl")
	e.press(fyne.KeyReturn)
	test.Type(e, "sl")
	e.press(fyne.KeyTab)
	test.Type(e, " sl")
	e.press(fyne.KeyDown, fyne.KeyReturn)
	expect(t, e.Text(), "sl\nsleep thsleep")
}

func TestADraggedNumberIsOneUndoStep(t *testing.T) {
	e := open(t, "a 0.95 b", toy)
	e.pressMouse(3, fyne.KeyModifierShortcutDefault)
	for _, steps := range []float32{3, 1000, 10} {
		e.dragTo(e.spot(3).AddXY(steps*pointsPerNudge+1, 0))
	}
	e.DragEnd()
	expect(t, e.Text(), "a 1.05 b")
	e.undo()
	expect(t, e.Text(), "a 0.95 b")
}

func TestNudgingKeepsWhatASignMeans(t *testing.T) {
	for _, c := range []struct {
		text        string
		signMatters bool
		steps       int
		want        string
	}{
		{"1", false, -3, "-2"},
		{"-1", false, 3, "2"},
		{"1", true, -3, "0"},
		{"-1", true, 3, "+2"},
		{"-0.1", true, 1, "+0.0"},
		{"+9", false, 1, "+10"},
	} {
		syntax := toy
		syntax.SignMatters = c.signMatters
		e := open(t, c.text, syntax)
		e.Nudge(c.steps)
		expect(t, e.Text(), c.want)
	}
}

func TestFindReplaceAndGoToLine(t *testing.T) {
	e := open(t, "Ab ab\nab cd", toy)
	e.ShowReplace()
	test.Type(e.find.query, "ab")
	expect(t, e.find.count.Text, "1 of 3")
	e.FindNext(false)
	expect(t, e.find.count.Text, "3 of 3")
	e.find.replacement.SetText("x")
	e.find.replace()
	expect(t, e.Text(), "Ab ab\nx cd")
	e.find.replaceAll()
	expect(t, e.Text(), "x x\nx cd")
	e.undo()
	expect(t, e.Text(), "Ab ab\nx cd")
	e.ShowGoToLine()
	test.Type(e.find.line, "2:3")
	e.find.line.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	expect(t, fmt.Sprint(e.CursorPosition()), "{2 3}")
}

func TestClipboard(t *testing.T) {
	e := open(t, "one\ntwo", toy)
	e.cutText()
	expect(t, e.Text(), "two")
	e.paste()
	fyne.CurrentApp().Clipboard().SetContent("é\r\n\x00")
	e.paste()
	expect(t, e.Text(), "one\né\ntwo")
	refused := ""
	e.hooks.Refused = func(reason string) { refused = reason }
	e.Insert(strings.Repeat("x", source.MaxDocumentBytes))
	if e.Text() != "one\né\ntwo" || !strings.Contains(refused, "1 MB") {
		t.Errorf("a paste past the limit left %d bytes, and said %q", len(e.Text()), refused)
	}
}

func TestMacKeysUseCommandAndOption(t *testing.T) {
	mac, e := keymap(true), open(t, "one two\nthree", toy)
	mac[chord{fyne.KeyModifierSuper, fyne.KeyRight}](e, false)
	mac[chord{fyne.KeyModifierAlt, fyne.KeyLeft}](e, true)
	expect(t, e.text.Selected(), "two")
}

func TestOnlyVisibleLinesAreColoured(t *testing.T) {
	syntax, scanned := toy, 0
	syntax.Tokens = func(line string) []source.Token {
		scanned++
		return toy.Tokens(line)
	}
	e := open(t, strings.Repeat("1 swap\n", 5000), syntax)
	scanned = 0
	e.draw(paint.NewCanvas(480, 400, 1, paint.Light()))
	if scanned < 20 || scanned > 21 {
		t.Errorf("scanned %d lines to draw 20", scanned)
	}
}

func TestDiagnosticsAreMarkedAndFollowEdits(t *testing.T) {
	e := open(t, "1 swop", toy)
	red := func() (count int) {
		canvas := paint.NewCanvas(480, 400, 1, paint.Light())
		e.draw(canvas)
		for pixel := range slices.Chunk(canvas.Pixels.Pix, 4) {
			if want := paint.Light().Error; pixel[0] == want.R && pixel[1] == want.G && pixel[2] == want.B {
				count++
			}
		}
		return count
	}
	before := red()
	e.SetDiagnostics(source.Diagnostics{{Span: source.Span{Start: 2, End: 6}}})
	if after := red(); after < before+50 {
		t.Errorf("%d red pixels with an error, and %d without", after, before)
	}
	test.Type(e, "22")
	expect(t, e.diagnostics[0].Span.Of(e.Text()), "swop")
}

// BenchmarkKeystroke is all that the UI thread does for a key: the edit, and drawing the editor.
func BenchmarkKeystroke(b *testing.B) {
	const line = "12 for r 40 (1 2)wall swap 0.5 sleep end\n"
	const nearlyAMegabyte = source.MaxDocumentBytes/len(line) - 1
	words := strings.ReplaceAll(line, "\n", " ")
	// The toy's regular expression would take all the time on a long line.
	uncoloured := Syntax{Tokens: func(string) []source.Token { return nil }}
	for _, c := range []struct {
		name, text string
		syntax     Syntax
	}{
		{"50 lines", strings.Repeat(line, 50), toy},
		{"5000 lines", strings.Repeat(line, 5000), toy},
		{"1 MB of lines", strings.Repeat(line, nearlyAMegabyte), toy},
		{"1 MB of long lines", strings.Repeat(words+words+line, nearlyAMegabyte/3), uncoloured},
		{"a line of 1 MB", strings.Repeat(words, nearlyAMegabyte), uncoloured},
	} {
		b.Run(c.name, func(b *testing.B) {
			e := open(b, c.text, c.syntax)
			e.hooks.Background = func(func() func()) {}
			middle := len(c.text) / 2
			e.Select(source.Span{Start: middle, End: middle})
			picture := test.WidgetRenderer(e).Objects()[0].(*canvas.Raster)
			for i := 0; b.Loop(); i++ {
				if i%2 == 0 {
					e.TypedRune('x')
				} else {
					e.press(fyne.KeyBackspace)
				}
				picture.Generator(480, 400)
			}
		})
	}
}
