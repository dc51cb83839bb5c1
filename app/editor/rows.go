package editor

import (
	"slices"
	"sort"

	"weft/app/editor/buffer"
	"weft/engine/source"
)

// hangingIndent is how many columns further in than its first row a wrapped line goes on.
const hangingIndent = 2

// rows divides a text into the rows that are drawn. A line that fits is one row, and a longer one is
// wrapped. An edit wraps only the lines that it touches again.
type rows struct {
	text    *buffer.Buffer
	columns int   // how many fit in a row; 0 leaves every line whole
	starts  []int // of each row
}

// row is a line, or a part of a wrapped one. It has no line end.
type row struct {
	source.Span
	line   source.Span
	indent int // the column that it starts at
}

func (r row) startsLine() bool { return r.Start == r.line.Start }
func (r row) endsLine() bool   { return r.End == r.line.End }

// wrapAt lays the whole text out again, for a number of columns.
func (r *rows) wrapAt(columns int) {
	r.columns = columns
	r.starts = r.appendStarts(r.starts[:0], 0, r.text.LineCount()-1)
}

// follow catches up with an edit that the text has just had.
func (r *rows) follow(edit source.Edit) {
	first, last := r.text.LineOf(edit.Span.Start), r.text.LineOf(edit.Span.Start+len(edit.Text))
	growth := len(edit.Text) - (edit.Span.End - edit.Span.Start)
	from, to := r.numberOf(r.text.Line(first).Start), r.numberOf(r.text.Line(last).End-growth)+1
	for i := to; i < len(r.starts); i++ {
		r.starts[i] += growth
	}
	r.starts = slices.Replace(r.starts, from, to, r.appendStarts(make([]int, 0, to-from), first, last)...)
}

// appendStarts adds where the rows of some lines start.
func (r *rows) appendStarts(starts []int, firstLine, lastLine int) []int {
	for number := firstLine; number <= lastLine; number++ {
		span := r.text.Line(number)
		starts = append(starts, span.Start)
		if r.columns == 0 {
			continue
		}
		rest := span.Of(r.text.Text())
		length, indent := r.fitting(rest, 0), r.indentAfter(rest)
		for length < len(rest) {
			rest = rest[length:]
			starts = append(starts, span.End-len(rest))
			length = r.fitting(rest, indent)
		}
	}
	return starts
}

// fitting returns how many bytes of text go in a row that starts at a column.
// The row ends after a space, unless that would leave no word in it.
func (r *rows) fitting(text string, column int) int {
	afterSpace, hasWord := 0, false
	for i, char := range text {
		before := column
		column = buffer.Advance(column, char)
		// One space may hang over the edge, so that the next row starts with its word.
		hangs := char == ' ' && before == r.columns
		switch overflows := column > r.columns && column > before && !hangs; {
		case overflows && afterSpace > 0:
			return afterSpace
		case overflows && i > 0:
			return i
		case char != ' ' && char != '\t':
			hasWord = true
		case hasWord:
			afterSpace = i + 1
		}
	}
	return len(text)
}

// indentAfter returns the column at which the later rows of a line start. It leaves them half the width.
func (r *rows) indentAfter(line string) int {
	column, most := 0, r.columns/2
	for _, char := range line {
		if char != ' ' && char != '\t' || column >= most {
			break
		}
		column = buffer.Advance(column, char)
	}
	return min(column+hangingIndent, most)
}

func (r *rows) count() int { return len(r.starts) }

// numberOf returns the row, counted from 0, that holds offset. The place between two rows is in the second.
func (r *rows) numberOf(offset int) int { return sort.SearchInts(r.starts, offset+1) - 1 }

// row returns a row by its number, which is clamped to the text.
func (r *rows) row(number int) row {
	number = min(max(number, 0), len(r.starts)-1)
	line := r.text.LineAt(r.starts[number])
	found := row{Span: source.Span{Start: r.starts[number], End: line.End}, line: line}
	if number+1 < len(r.starts) {
		found.End = min(r.starts[number+1], line.End)
	}
	if !found.startsLine() {
		found.indent = r.indentAfter(line.Of(r.text.Text()))
	}
	return found
}

// column returns the column at which an offset of a row is drawn.
func (r *rows) column(in row, offset int) int {
	column := in.indent
	for _, char := range r.text.Text()[in.Start:offset] {
		column = buffer.Advance(column, char)
	}
	return column
}

// offsetAt returns the place between characters that is nearest to a column of a row.
func (r *rows) offsetAt(in row, column float64) int {
	at := in.indent
	for i, char := range in.Of(r.text.Text()) {
		next := buffer.Advance(at, char)
		if next > at && column < float64(at+next)/2 {
			return in.Start + i
		}
		at = next
	}
	return in.End
}
