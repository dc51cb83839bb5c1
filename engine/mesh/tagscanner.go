package mesh

import (
	"bufio"
	"bytes"
	"errors"
	"html"
	"io"
)

const longestTag = 16 << 20

var errTruncatedXML = errors.New("it is truncated: its XML stops in the middle")

// tagScanner reads XML a tag at a time, without namespaces or text. It is there
// because encoding/xml takes several seconds over a million triangles.
type tagScanner struct {
	scanner    *bufio.Scanner
	name       []byte // without its prefix
	closing    bool
	attributes []attribute
	depth      int
}

type attribute struct{ name, value []byte }

func newTagScanner(from io.Reader) *tagScanner {
	scanner := bufio.NewScanner(from)
	scanner.Buffer(make([]byte, 1<<16), longestTag)
	scanner.Split(splitTags)
	return &tagScanner{scanner: scanner}
}

// splitTags yields what stands between the brackets of each tag.
func splitTags(data []byte, atEnd bool) (advance int, tag []byte, err error) {
	start := bytes.IndexByte(data, '<')
	if start < 0 {
		return len(data), nil, nil
	}
	if length := tagLength(data[start:]); length > 0 {
		return start + length, data[start+1 : start+length-1], nil
	}
	if atEnd {
		return 0, nil, errTruncatedXML
	}
	return start, nil, nil
}

// tagLength measures the tag that data starts with, or is 0 if its end is not there.
func tagLength(data []byte) int {
	if len(data) > 1 && data[1] == '!' {
		for _, marks := range [...][2]string{{"<!--", "-->"}, {"<![CDATA[", "]]>"}} {
			if !bytes.HasPrefix(data, []byte(marks[0])) {
				continue
			}
			if end := bytes.Index(data, []byte(marks[1])); end >= 0 {
				return end + len(marks[1])
			}
			return 0
		}
	}
	// The quick way, for the tags that come in millions.
	if end := bytes.IndexByte(data, '>'); end > 2 && data[end-1] == '/' {
		outsideQuotes := bytes.IndexByte(data[:end], '\'') < 0 && bytes.Count(data[:end], []byte{'"'})%2 == 0
		if outsideQuotes {
			return end + 1
		}
	}
	var quote byte
	for i, c := range data {
		switch {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
		case c == '>':
			return i + 1
		}
	}
	return 0
}

// next reads the next tag, passing over comments and declarations. It reports whether there was one.
func (t *tagScanner) next() bool {
	for t.scanner.Scan() {
		tag := t.scanner.Bytes()
		if len(tag) == 0 || tag[0] == '!' || tag[0] == '?' {
			continue
		}
		t.closing = tag[0] == '/'
		switch {
		case t.closing:
			tag = tag[1:]
			t.depth--
		case tag[len(tag)-1] != '/':
			t.depth++
		}
		t.name, tag = cutName(tag)
		t.readAttributes(tag)
		return true
	}
	return false
}

func (t *tagScanner) readAttributes(text []byte) {
	t.attributes = t.attributes[:0]
	for len(text) > 0 {
		var name []byte
		name, text = cutName(text)
		open := 0
		for open < len(text) && text[open] != '"' && text[open] != '\'' {
			open++
		}
		if open == len(text) {
			return
		}
		end := open + 1
		for end < len(text) && text[end] != text[open] {
			end++
		}
		t.attributes = append(t.attributes, attribute{name: name, value: text[open+1 : end]})
		text = text[min(end+1, len(text)):]
	}
}

// cutName splits the first name from text, and drops its namespace prefix.
func cutName(text []byte) (name, rest []byte) {
	start := 0
	for i, c := range text {
		switch {
		case c == ':' || c <= ' ' && i == start:
			start = i + 1
		case c <= ' ' || c == '=' || c == '/':
			return text[start:i], text[i:]
		}
	}
	return text[start:], nil
}

// raw returns an attribute as it is written, until the next tag is read.
func (t *tagScanner) raw(name string) []byte {
	for i := range t.attributes {
		if string(t.attributes[i].name) == name {
			return t.attributes[i].value
		}
	}
	return nil
}

func (t *tagScanner) text(name string) string {
	return html.UnescapeString(string(bytes.TrimSpace(t.raw(name))))
}

func (t *tagScanner) err() error {
	switch err := t.scanner.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		return errors.New("an XML tag is longer than 16 MB")
	case err == nil && t.depth > 0:
		return errTruncatedXML
	default:
		return err
	}
}
