package source

import (
	"bytes"
	"cmp"
	"slices"
	"unicode/utf8"
)

// Rewrite returns the bytes that store text in a file that held original.
// Whatever was not edited is copied byte for byte, so stray bytes, mixed line
// ends and a missing byte order mark all survive.
//
// Where such a file could not hold text, or would not read back as text, all of
// it is encoded afresh, as Form.Encode does, and converted is true.
func Rewrite(original []byte, text string) (data []byte, converted bool) {
	oldText, form, _ := Decode(original)
	fresh := form.Encode(text)
	// UTF-8 with one kind of line end has only one way to store a text, so there is nothing to keep.
	if form.Encoding == plainUTF8 && bytes.Equal(form.Encode(oldText), original) {
		return fresh, false
	}
	spliced, fits := newSplicer(original, oldText, form).splice(text)
	if !fits {
		return fresh, true
	}
	if readBack, _, _ := Decode(spliced); readBack == text {
		return spliced, false
	}
	return fresh, !bytes.Equal(fresh, spliced)
}

// splicer builds a new file from parts of the original, and newly encoded text.
type splicer struct {
	form     Form
	original []byte
	oldText  string
	offsets  []int // in original, of each byte of oldText and of its end

	data []byte
	fits bool // the encoding has had every character so far
}

func newSplicer(original []byte, oldText string, form Form) *splicer {
	s := &splicer{form: form, original: original, oldText: oldText, fits: true}
	s.offsets = make([]int, 0, len(oldText)+1)
	previous := rune(0)
	for offset, char := range form.Encoding.characters(original) {
		if previous != '\r' || char != '\n' { // CRLF is one character of the text
			for range len(string(char)) {
				s.offsets = append(s.offsets, offset)
			}
		}
		previous = char
	}
	s.offsets = append(s.offsets, len(original))
	return s
}

func (s *splicer) splice(text string) (data []byte, fits bool) {
	s.data = slices.Clone(s.original[:s.offsets[0]]) // the byte order mark
	for _, part := range compareLines(s.oldText, text) {
		s.appendEdited(part.old, part.new.Of(text))
	}
	s.data = append(s.data, s.original[s.offsets[len(s.oldText)]:]...) // the end-of-file mark
	return s.data, s.fits
}

// appendEdited appends text, which has taken the place of a span of the old text.
func (s *splicer) appendEdited(old Span, text string) {
	edit := Difference(old.Of(s.oldText), text)
	replaced := Span{old.Start + edit.Span.Start, old.Start + edit.Span.End}
	s.appendBytes(s.bytesOf(Span{old.Start, replaced.Start}))
	s.appendReplacement(replaced, edit.Text)
	s.appendBytes(s.bytesOf(Span{replaced.End, old.End}))
}

// appendReplacement appends text in place of a span. There may be several edits
// in it with untouched characters between them, so each character that the span
// had too takes its old bytes, in order.
func (s *splicer) appendReplacement(replaced Span, text string) {
	unused := map[rune][]Span{}
	for i, char := range replaced.Of(s.oldText) {
		if char == '\n' || char >= utf8.RuneSelf { // other characters have only one spelling
			start := replaced.Start + i
			unused[char] = append(unused[char], Span{start, start + utf8.RuneLen(char)})
		}
	}
	for _, char := range text {
		if spans := unused[char]; len(spans) > 0 {
			s.appendBytes(s.bytesOf(spans[0]))
			unused[char] = spans[1:]
		} else if char == '\n' {
			s.appendBytes(s.encode(cmp.Or(s.form.LineEnd, "\n")))
		} else {
			s.data = append(s.data, s.encode(string(char))...)
		}
	}
}

func (s *splicer) bytesOf(old Span) []byte {
	return s.original[s.offsets[old.Start]:s.offsets[old.End]]
}

func (s *splicer) encode(text string) []byte {
	data, fits := s.form.Encoding.appendText(nil, text)
	s.fits = s.fits && fits
	return data
}

func (s *splicer) appendBytes(data []byte) {
	// A CR that came to stand before an LF would read as one line end, not two.
	if cr := s.encode("\r"); bytes.HasSuffix(s.data, cr) && bytes.HasPrefix(data, s.encode("\n")) {
		s.data = append(s.data, cr...)
	}
	s.data = append(s.data, data...)
}
