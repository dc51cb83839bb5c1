package editor

import (
	"iter"
	"unicode/utf8"

	"weft/app/editor/buffer"
	"weft/engine/geom"
	"weft/engine/source"
)

// glyph is one character in view.
type glyph struct {
	char rune
	text string
	at   geom.Point // its cell's top left corner
	kind source.TokenKind
}

// glyphs yields the characters in view, other than spaces.
func (e *Editor) glyphs() iter.Seq[glyph] {
	return func(yield func(glyph) bool) {
		v := &e.view
		left, cell := v.textLeft(), v.cellWidth()
		first, last := v.lines()
		for number := first; number <= last; number++ {
			span := e.text.Line(number)
			line := span.Of(e.Text())
			tokens := e.tokenizer.tokens(e.Text(), span)
			column := 0
			for i, char := range line {
				x := left + float64(column)*cell
				column = buffer.Advance(column, char)
				if x > v.size.X {
					break
				}
				if x < 0 || source.IsSpace(char) {
					continue
				}
				for len(tokens) > 0 && tokens[0].Span.End <= i {
					tokens = tokens[1:]
				}
				_, size := utf8.DecodeRuneInString(line[i:])
				g := glyph{char: char, text: line[i : i+size], at: geom.Pt(x, v.top(number)), kind: source.Plain}
				if len(tokens) > 0 && tokens[0].Span.Start <= i {
					g.kind = tokens[0].Kind
				}
				if !yield(g) {
					return
				}
			}
		}
	}
}
