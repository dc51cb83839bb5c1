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
		first, last := v.rowsInView()
		var tokens []source.Token // of the row's line, less those that have been passed
		for number := first; number <= last; number++ {
			in := v.rows.row(number)
			if in.startsLine() || number == first {
				tokens = e.tokenizer.tokens(e.Text(), in.line)
			}
			text, column := in.Of(e.Text()), in.indent
			for i, char := range text {
				x := left + float64(column)*cell
				column = buffer.Advance(column, char)
				if x > v.size.X {
					break
				}
				if x < 0 || source.IsSpace(char) {
					continue
				}
				inLine := in.Start + i - in.line.Start
				for len(tokens) > 0 && tokens[0].Span.End <= inLine {
					tokens = tokens[1:]
				}
				_, size := utf8.DecodeRuneInString(text[i:])
				g := glyph{char: char, text: text[i : i+size], at: geom.Pt(x, v.top(number)), kind: source.Plain}
				if len(tokens) > 0 && tokens[0].Span.Start <= inLine {
					g.kind = tokens[0].Kind
				}
				if !yield(g) {
					return
				}
			}
		}
	}
}
