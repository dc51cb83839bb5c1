package buffer

import (
	"flag"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1") // -rapid.seed on the command line still wins
	os.Exit(m.Run())
}

// marked makes a buffer of a text in which ‹ is the anchor, if there is one, and › the cursor.
func marked(text string) *Buffer {
	cursor := strings.Index(strings.Replace(text, "‹", "", 1), "›")
	anchor := strings.Index(strings.Replace(text, "›", "", 1), "‹")
	if anchor < 0 {
		anchor = cursor
	}
	b := New(strings.NewReplacer("‹", "", "›", "").Replace(text))
	b.Select(Selection{anchor, cursor})
	return b
}

func (b *Buffer) marked() string {
	span, text := b.selection.Span(), b.text
	if span.Empty() {
		return text[:span.Start] + "›" + text[span.Start:]
	}
	return text[:span.Start] + "‹" + span.Of(text) + "›" + text[span.End:]
}

func TestCommands(t *testing.T) {
	move := func(m Motion) func(*Buffer) { return func(b *Buffer) { b.Select(At(m(b, b.selection.Cursor))) } }
	comment := func(b *Buffer) { b.ToggleComment("//") }
	word := func(b *Buffer) {
		span := b.WordAt(b.selection.Cursor)
		b.Select(Selection{span.Start, span.End})
	}
	for _, c := range []struct {
		before string
		do     func(*Buffer)
		after  string
	}{
		{"ae\u0301›b", move(Left), "a›e\u0301b"},
		{"›e\u0301b", move(Right), "e\u0301›b"},
		{"0->12 ›x", move(WordLeft), "0->›12 x"},
		{"a›\n  Грудь+2", move(WordRight), "a\n  Грудь›+2"},
		{"  ab›", move(LineStart), "  ›ab"},
		{"  ›ab", move(LineStart), "›  ab"},
		{"a BUST›/2", word, "a ‹BUST›/2"},
		{"a b›c", func(b *Buffer) { b.Delete(WordLeft) }, "a ›c"},
		{"  4 for›", func(b *Buffer) { b.NewLine(func(string) bool { return true }) }, "  4 for\n      ›"},
		{"  ab›", func(b *Buffer) { b.NewLine(nil) }, "  ab\n  ›"},
		{"‹a\n\nb\n›c", (*Buffer).Indent, "‹    a\n\n    b\n›c"},
		{"‹     a\n\tb›", (*Buffer).Outdent, "‹ a\nb›"},
		{"‹a\n  // b›", comment, "‹// a\n  // // b›"},
		{"‹// a\n\n  //b›", comment, "‹a\n\n  b›"},
		{"›", comment, "// ›"},
		{"// @walls 2›", comment, "// // @walls 2›"},
		{"// // @walls 2›", comment, "// @walls 2›"},
		{"a\nb›\nc", func(b *Buffer) { b.SetText("new\na\nb\nc", "") }, "new\na\nb›\nc"},
	} {
		b := marked(c.before)
		c.do(b)
		if b.marked() != c.after {
			t.Errorf("%q: got %q, want %q", c.before, b.marked(), c.after)
		}
	}
}

func TestUndoGoesByWord(t *testing.T) {
	b := New("")
	for _, char := range "+30, +45N10  x" {
		b.Type(char)
	}
	var steps []string
	for b.Undo() {
		steps = append(steps, b.Text())
	}
	if want := []string{"+30, +45N10  ", "+30, ", ""}; !slices.Equal(steps, want) {
		t.Errorf("got %q, want %q", steps, want)
	}
}

func TestColumns(t *testing.T) {
	b := New("a\t布e\u0301x")
	for offset, column := range map[int]int{1: 1, 2: 4, 5: 6, 8: 7} {
		if got := b.Column(offset); got != column {
			t.Errorf("offset %d is at column %d, want %d", offset, got, column)
		}
		if got := b.OffsetAt(0, float64(column)); got != offset {
			t.Errorf("column %d is at offset %d, want %d", column, got, offset)
		}
	}
}

func TestFindAndReplace(t *testing.T) {
	b := New("Ж.ж. ж+")
	if got := b.Replaced(b.Find(Query{Text: "ж."}), "$1"); got != "$1$1 ж+" {
		t.Errorf("got %q", got)
	}
	if got := b.Find(Query{Text: "Ж", MatchCase: true}); len(got) != 1 {
		t.Errorf("got %v", got)
	}
}

func TestAnyRunOfEditsUndoesAndRedoes(t *testing.T) {
	char := rapid.SampledFrom([]rune("ab /\n\té布\u0301"))
	text := rapid.StringOfN(char, 0, 30, -1)
	motion := rapid.SampledFrom([]Motion{Left, Right, WordLeft, WordRight, LineStart, LineEnd, TextStart, TextEnd})
	rapid.Check(t, func(t *rapid.T) {
		original := text.Draw(t, "text")
		b := New(original)
		offset := func() int { return rapid.IntRange(0, len(b.text)).Draw(t, "offset") }
		t.Repeat(map[string]func(*rapid.T){
			"type":    func(t *rapid.T) { b.Type(char.Draw(t, "char")) },
			"paste":   func(t *rapid.T) { b.Insert(text.Draw(t, "text")) },
			"set":     func(t *rapid.T) { b.SetText(text.Draw(t, "text"), "form") },
			"delete":  func(t *rapid.T) { b.Delete(motion.Draw(t, "motion")) },
			"select":  func(*rapid.T) { b.Select(Selection{offset(), offset()}) },
			"align":   func(*rapid.T) { b.AlignWith(offset()) },
			"break":   func(*rapid.T) { b.NewLine(nil) },
			"indent":  func(*rapid.T) { b.Indent() },
			"outdent": func(*rapid.T) { b.Outdent() },
			"comment": func(*rapid.T) { b.ToggleComment("//") },
			"undo":    func(*rapid.T) { b.Undo() },
			"redo":    func(*rapid.T) { b.Redo() },
			"": func(t *rapid.T) {
				if !utf8.ValidString(b.text) || !slices.Equal(b.starts, New(b.text).starts) {
					t.Fatalf("%q has line starts %v", b.text, b.starts)
				}
			},
		})
		final, steps := b.Text(), 0
		for b.Undo() {
			steps++
		}
		if b.Text() != original {
			t.Fatalf("undid to %q, want %q", b.Text(), original)
		}
		for range steps {
			b.Redo()
		}
		if b.Text() != final {
			t.Fatalf("redid to %q, want %q", b.Text(), final)
		}
	})
}
