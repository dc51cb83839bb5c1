package editor

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"weft/app/editor/buffer"
	"weft/engine/source"
	"weft/render/paint"
)

// fenced is toy, but for the lines from one that holds a backtick to the next, which are a comment.
func fenced(scanned *int) Syntax {
	syntax := toy
	syntax.TokensFrom = func(line string, state source.LineState) ([]source.Token, source.LineState) {
		*scanned++
		tokens := toy.Tokens(line)
		if state != 0 {
			tokens = []source.Token{{Kind: source.Comment, Span: source.Span{End: len(line)}}}
		}
		if strings.Contains(line, "`") {
			state = 1 - state
		}
		return tokens, state
	}
	return syntax
}

func TestCarriedStateFollowsEveryEdit(t *testing.T) {
	syntax := fenced(new(int))
	e := open(t, "", syntax)
	rapid.Check(t, func(t *rapid.T) {
		piece := rapid.StringOfN(rapid.RuneFrom([]rune("`\n\n1")), 0, 8, -1)
		e.SetText(piece.Draw(t, "text"), "")
		for range 10 {
			offsets := rapid.IntRange(0, len(e.Text()))
			e.text.Select(buffer.Selection{Anchor: offsets.Draw(t, "from"), Cursor: offsets.Draw(t, "to")})
			e.Insert(piece.Draw(t, "typed"))
			if rapid.Bool().Draw(t, "undo") {
				e.text.Undo()
			}
			var want []source.Token
			var state source.LineState
			last := rapid.IntRange(0, e.text.LineCount()-1).Draw(t, "line")
			for number := range last + 1 {
				want, state = syntax.TokensFrom(e.text.Line(number).Of(e.Text()), state)
			}
			if got := e.tokenizer.tokens(e.Text(), e.text.Line(last)); !slices.Equal(got, want) {
				t.Fatalf("line %d of %q has %v, not %v", last, e.Text(), got, want)
			}
		}
	})
}

func TestAKeystrokeScansOnlyTheLinesInView(t *testing.T) {
	scanned := 0
	e := open(t, "`\n"+strings.Repeat("1 swap\n", 5000), fenced(&scanned))
	e.Select(source.Span{Start: len(e.Text()) - 1, End: len(e.Text()) - 1})
	e.draw(paint.NewCanvas(480, 400, 1, paint.Light()))
	scanned = 0
	e.TypedRune('x')
	for glyph := range e.glyphs() {
		if glyph.kind != source.Comment {
			t.Fatalf("%q is not coloured as a comment", glyph.text)
		}
	}
	if scanned > 100 {
		t.Errorf("scanned %d lines", scanned)
	}
}

func TestBracketsInsideACarriedCommentAreSkipped(t *testing.T) {
	const text = "( `\n) `\n)"
	got := (&tokenizer{syntax: fenced(new(int))}).partners(text, 0)
	if want := []source.Span{{End: 1}, {Start: len(text) - 1, End: len(text)}}; !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestBracesMatchOnlyBraces(t *testing.T) {
	everyByte := func(line string) (tokens []source.Token) {
		for i := range line {
			tokens = append(tokens, source.Token{Kind: source.Bracket, Span: source.Span{Start: i, End: i + 1}})
		}
		return tokens
	}
	for text, want := range map[string]int{"{[]}": 2, "{]": 0, "[}": 0} {
		if got := (&tokenizer{syntax: Syntax{Tokens: everyByte}}).partners(text, 0); len(got) != want {
			t.Errorf("%s gives %v", text, got)
		}
	}
}

func TestANumberNeverBecomesAComment(t *testing.T) {
	e := open(t, "x-1", Syntax{Marker: "--", Tokens: func(line string) []source.Token {
		return []source.Token{{Kind: source.Number, Span: source.Span{Start: 2, End: len(line)}}}
	}})
	e.Select(source.Span{Start: 3, End: 3})
	e.Nudge(-5)
	expect(t, e.Text(), "x-0")
}
