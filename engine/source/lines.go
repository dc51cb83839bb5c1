package source

import (
	"iter"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Position is a place as people count it: from 1, in characters.
type Position struct{ Line, Col int }

// Index turns byte offsets into positions.
type Index struct {
	text   string
	starts []int
}

// NewIndex indexes the lines of text.
func NewIndex(text string) Index {
	index := Index{text: text}
	for start := range Lines(text) {
		index.starts = append(index.starts, start)
	}
	return index
}

// Position locates offset, which is clamped to the text.
func (x Index) Position(offset int) Position {
	offset = min(max(offset, 0), len(x.text))
	line := sort.SearchInts(x.starts, offset+1)
	return Position{line, utf8.RuneCountInString(x.text[x.starts[line-1]:offset]) + 1}
}

// Lines yields each line's starting offset and its text, without the line end.
// A text that ends in a line end has an empty last line.
func Lines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		start := 0
		for line := range strings.SplitSeq(text, "\n") {
			if !yield(start, line) {
				return
			}
			start += len(line) + 1
		}
	}
}

// LineAt returns the span of the line that holds offset, without its line end.
func LineAt(text string, offset int) Span {
	start := strings.LastIndexByte(text[:offset], '\n') + 1
	if rest := strings.IndexByte(text[offset:], '\n'); rest >= 0 {
		return Span{start, offset + rest}
	}
	return Span{start, len(text)}
}

// IsSpace reports whether r separates tokens. It includes the non-breaking and
// zero-width spaces that come with text pasted from a web page.
func IsSpace(r rune) bool {
	return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff'
}

// TrimSpace removes what IsSpace accepts from both ends of text.
func TrimSpace(text string) string { return strings.TrimFunc(text, IsSpace) }

// TrimComment is TrimSpace for text that may end in a comment. It keeps the
// non-breaking spaces after a last letter that is not ASCII: in a code page that
// Weft does not know, such as Shift-JIS, their byte is the rest of that letter.
func TrimComment(text string) string { return TrimSpace(text) + restOfLastLetter(text) }

func restOfLastLetter(text string) string {
	trimmed := strings.TrimRightFunc(text, IsSpace)
	if trimmed == "" || trimmed[len(trimmed)-1] < utf8.RuneSelf {
		return ""
	}
	spaces := text[len(trimmed):]
	return strings.TrimSuffix(spaces, strings.TrimLeft(spaces, "\u00a0"))
}

// trimSpan shrinks a span of text past the spaces at its ends.
func trimSpan(text string, s Span) Span {
	rest := strings.TrimLeftFunc(s.Of(text), IsSpace)
	start := s.End - len(rest)
	return Span{start, start + len(strings.TrimRightFunc(rest, IsSpace))}
}
