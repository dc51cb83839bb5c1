package buffer

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"weft/engine/source"
)

// Motion says where a key leads from an offset.
type Motion func(b *Buffer, from int) int

// Left steps over one character, with its accents.
func Left(b *Buffer, from int) int {
	rest := strings.TrimRightFunc(b.text[:from], isAccent)
	_, size := utf8.DecodeLastRuneInString(rest)
	return len(rest) - size
}

// Right steps over one character, with its accents.
func Right(b *Buffer, from int) int {
	_, size := utf8.DecodeRuneInString(b.text[from:])
	return b.skipRight(from+size, isAccent)
}

// WordLeft goes to the start of the word or run of signs before the cursor.
func WordLeft(b *Buffer, from int) int {
	from = b.skipLeft(from, source.IsSpace)
	last, _ := utf8.DecodeLastRuneInString(b.text[:from])
	return b.skipLeft(from, sameClassAs(last))
}

// WordRight goes to the end of the word or run of signs after the cursor.
func WordRight(b *Buffer, from int) int {
	from = b.skipRight(from, source.IsSpace)
	next, _ := utf8.DecodeRuneInString(b.text[from:])
	return b.skipRight(from, sameClassAs(next))
}

// LineStart goes to the line's first word, and from there to its very start.
func LineStart(b *Buffer, from int) int {
	line := b.LineAt(from)
	if text := line.Start + len(indentation(line.Of(b.text))); text != from {
		return text
	}
	return line.Start
}

// LineEnd goes to the end of the line.
func LineEnd(b *Buffer, from int) int { return b.LineAt(from).End }

// TextStart goes to the start of the text.
func TextStart(*Buffer, int) int { return 0 }

// TextEnd goes to the end of the text.
func TextEnd(b *Buffer, _ int) int { return len(b.text) }

// WordAt returns what a double click at offset selects.
func (b *Buffer) WordAt(offset int) source.Span {
	char, size := utf8.DecodeRuneInString(b.text[offset:])
	before, sizeBefore := utf8.DecodeLastRuneInString(b.text[:offset])
	if sizeBefore > 0 && (size == 0 || char == '\n' || !isWordRune(char) && isWordRune(before)) {
		char = before
	}
	inWord := sameClassAs(char)
	return source.Span{Start: b.skipLeft(offset, inWord), End: b.skipRight(offset, inWord)}
}

func (b *Buffer) skipLeft(from int, skip func(rune) bool) int {
	return len(strings.TrimRightFunc(b.text[:from], skip))
}

func (b *Buffer) skipRight(from int, skip func(rune) bool) int {
	return len(b.text) - len(strings.TrimLeftFunc(b.text[from:], skip))
}

// sameClassAs returns a test for the class of char: word, space or sign. A line end is in none.
func sameClassAs(char rune) func(rune) bool {
	return func(r rune) bool {
		return r != '\n' && isWordRune(r) == isWordRune(char) && source.IsSpace(r) == source.IsSpace(char)
	}
}

func isWordRune(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || isAccent(r)
}

func isAccent(r rune) bool { return r >= 0x300 && unicode.In(r, unicode.Mn, unicode.Me) }
