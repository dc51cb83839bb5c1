package source

import (
	"bytes"
	"errors"
	"iter"
	"strings"
)

// Form is how a file stored its text, so that saving can store it the same way.
type Form struct {
	Encoding Encoding `json:"encoding,omitempty"`
	LineEnd  string   `json:"line_end,omitempty"` // "" means "\n"
}

// dosEndOfFile is the mark that DOS tools put after a file's text.
const dosEndOfFile = "\x1a"

var errNotText = errors.New("it is not a text file")

// Decode turns a file's bytes into UTF-8 text with "\n" line ends.
func Decode(data []byte) (string, Form, error) {
	encoding := detectEncoding(data)
	text := strings.TrimSuffix(encoding.decode(data), dosEndOfFile)
	if strings.Contains(text, "\x00") {
		return "", Form{Encoding: encoding}, errNotText
	}
	return UnifyLineEnds(text), Form{Encoding: encoding, LineEnd: commonestLineEnd(text)}, nil
}

func (e Encoding) decode(data []byte) string {
	if e == plainUTF8 {
		return string(data)
	}
	var text strings.Builder
	for _, char := range e.characters(data) {
		text.WriteRune(char)
	}
	return text.String()
}

// characters yields each character after the byte order mark, with its offset in data.
func (e Encoding) characters(data []byte) iter.Seq2[int, rune] {
	return func(yield func(int, rune) bool) {
		rest := bytes.TrimPrefix(data, e.byteOrderMark())
		for len(rest) > 0 {
			char, size := e.decodeRune(rest)
			if !yield(len(data)-len(rest), char) {
				return
			}
			rest = rest[size:]
		}
	}
}

func commonestLineEnd(text string) string {
	pairs := strings.Count(text, "\r\n")
	returns := strings.Count(text, "\r") - pairs
	feeds := strings.Count(text, "\n") - pairs
	switch {
	case pairs > feeds && pairs >= returns:
		return "\r\n"
	case returns > feeds:
		return "\r"
	}
	return ""
}

// UnifyLineEnds turns CRLF and CR into "\n".
func UnifyLineEnds(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

// Encode returns the bytes that store text in this form. Text that would not
// read back whole from Windows-1252 is stored as UTF-8 instead.
func (f Form) Encode(text string) []byte {
	text = f.withLineEnds(text)
	if f.Encoding == plainUTF8 {
		return []byte(text)
	}
	data, fits := f.Encoding.appendText(f.Encoding.byteOrderMark(), text)
	if !fits || f.Encoding == Windows1252 && detectEncoding(data) != Windows1252 {
		return []byte(text)
	}
	return data
}

func (f Form) withLineEnds(text string) string {
	if f.LineEnd == "" {
		return text
	}
	return strings.ReplaceAll(text, "\n", f.LineEnd)
}
