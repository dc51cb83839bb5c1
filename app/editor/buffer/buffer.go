// Package buffer is the editor's text model: text, selection and undo, with no widget.
package buffer

import (
	"slices"
	"sort"
	"unicode/utf8"

	"weft/engine/source"
)

// Selection runs from where it was begun to where the cursor is, in bytes.
type Selection struct{ Anchor, Cursor int }

// At returns a plain cursor.
func At(offset int) Selection { return Selection{offset, offset} }

// Span returns the selected range.
func (s Selection) Span() source.Span {
	return source.Span{Start: min(s.Anchor, s.Cursor), End: max(s.Anchor, s.Cursor)}
}

func (s Selection) movedBy(edit source.Edit) Selection {
	return Selection{Anchor: edit.Move(s.Anchor), Cursor: edit.Move(s.Cursor)}
}

// Buffer is a text being edited. It keeps the text as one string: at the 1 MB
// limit a copy takes a fraction of a millisecond, and a snapshot costs nothing.
type Buffer struct {
	// OnEdit, if set, hears of every change to the text, undo and redo included.
	OnEdit func(source.Edit)

	text      string
	starts    []int // of each line
	selection Selection
	history   history
	proposal  *proposal // nil unless a change is still being made
}

// New returns a buffer that holds text, with the cursor at its start.
func New(text string) *Buffer {
	return &Buffer{text: text, starts: append([]int{0}, lineStarts(text, 0)...)}
}

// lineStarts lists the offsets that follow each line end in text, which stands at base.
func lineStarts(text string, base int) []int {
	var starts []int
	for start := range source.Lines(text) {
		starts = append(starts, base+start)
	}
	return starts[1:]
}

// Text returns the whole text.
func (b *Buffer) Text() string { return b.text }

// LineCount is at least 1.
func (b *Buffer) LineCount() int { return len(b.starts) }

// LineOf returns the line, counted from 0, that holds offset.
func (b *Buffer) LineOf(offset int) int { return sort.SearchInts(b.starts, offset+1) - 1 }

// Line returns a line's span, without its line end. The number is clamped to the text.
func (b *Buffer) Line(number int) source.Span {
	number = min(max(number, 0), len(b.starts)-1)
	if number == len(b.starts)-1 {
		return source.Span{Start: b.starts[number], End: len(b.text)}
	}
	return source.Span{Start: b.starts[number], End: b.starts[number+1] - 1}
}

// LineAt returns the span of the line that holds offset.
func (b *Buffer) LineAt(offset int) source.Span { return b.Line(b.LineOf(offset)) }

// Selection returns the selection.
func (b *Buffer) Selection() Selection { return b.selection }

// Selected returns the selected text.
func (b *Buffer) Selected() string { return b.selection.Span().Of(b.text) }

// Select moves the selection, which also ends the undo step under way.
func (b *Buffer) Select(s Selection) {
	b.selection = b.clampSelection(s)
	b.history.gesture = ""
}

func (b *Buffer) clampSelection(s Selection) Selection {
	return Selection{Anchor: b.clamp(s.Anchor), Cursor: b.clamp(s.Cursor)}
}

// clamp moves an offset into the text, and to the start of a character.
func (b *Buffer) clamp(offset int) int {
	offset = min(max(offset, 0), len(b.text))
	for offset > 0 && offset < len(b.text) && !utf8.RuneStart(b.text[offset]) {
		offset--
	}
	return offset
}

// edit changes the text, and leaves the selection at after.
func (b *Buffer) edit(edit source.Edit, after Selection, gesture Gesture) {
	b.Accept()
	before := b.selection
	if edit.Span.Of(b.text) == edit.Text {
		b.selection = b.clampSelection(after)
		return
	}
	made := newChange(b.text, edit)
	b.splice(edit)
	b.selection = b.clampSelection(after)
	b.history.record(made, before, b.selection, gesture)
}

// SetText changes only what differs, and keeps the selection in its place.
func (b *Buffer) SetText(text string, gesture Gesture) {
	edit := source.Difference(b.text, text)
	b.edit(edit, b.selection.movedBy(edit), gesture)
}

func (b *Buffer) splice(edit source.Edit) {
	first, last := b.LineOf(edit.Span.Start), b.LineOf(edit.Span.End)
	growth := len(edit.Text) - (edit.Span.End - edit.Span.Start)
	for i := last + 1; i < len(b.starts); i++ {
		b.starts[i] += growth
	}
	b.starts = slices.Replace(b.starts, first+1, last+1, lineStarts(edit.Text, edit.Span.Start)...)
	b.text = edit.Apply(b.text)
	if b.OnEdit != nil {
		b.OnEdit(edit)
	}
}
