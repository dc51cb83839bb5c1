package xmlscan

import (
	"bytes"
	"strings"

	"weft/engine/source"
)

// attribute is where a name, with its prefix, and a value stand in the tag.
type attribute struct{ name, value source.Span }

func (s *Scanner) bytesAt(span source.Span) []byte { return s.tag[span.Start:span.End] }

// readName sets the element's prefix and name, and returns where they end in the tag.
func (s *Scanner) readName(tag []byte) (end int) {
	start := 0
	s.prefix = nil
	for ; end < len(tag) && tag[end] > ' ' && tag[end] != '/'; end++ {
		if tag[end] == ':' {
			s.prefix = tag[:end]
			start = end + 1
		}
	}
	s.name = tag[start:end]
	return end
}

// readAttributes reads those from i on, and binds the namespaces that they declare.
func (s *Scanner) readAttributes(tag []byte, i int) {
	s.attributes = s.attributes[:0]
	for {
		var a attribute
		for i < len(tag) && tag[i] <= ' ' {
			i++
		}
		a.name.Start = i
		for i < len(tag) && tag[i] > ' ' && tag[i] != '=' {
			i++
		}
		a.name.End = i
		for i < len(tag) && tag[i] != '"' && tag[i] != '\'' {
			i++
		}
		if i >= len(tag) {
			return
		}
		quote := tag[i]
		i++
		a.value.Start = i
		for i < len(tag) && tag[i] != quote {
			i++
		}
		a.value.End = i
		i++
		s.attributes = append(s.attributes, a)
		if a.name.End-a.name.Start >= len("xmlns") {
			s.bindIfNamespace(s.bytesAt(a.name), s.bytesAt(a.value))
		}
	}
}

// find returns where an attribute's value stands in the tag.
func (s *Scanner) find(name string) (value source.Span, found bool) {
	last := len(name) - 1
	for _, a := range s.attributes {
		// The length and the last letter tell x from y, and v1 from v2, without a call to compare them.
		if a.name.End-a.name.Start != len(name) || s.tag[a.name.End-1] != name[last] {
			continue
		}
		if last == 0 || string(s.bytesAt(a.name)) == name {
			return a.value, true
		}
	}
	return source.Span{}, false
}

// Raw returns an attribute that has no prefix as it is written, until the next tag is read.
func (s *Scanner) Raw(name string) []byte {
	value, _ := s.find(name)
	return s.bytesAt(value)
}

// Text returns the value of an attribute that has no prefix, without the spaces round it.
func (s *Scanner) Text(name string) string { return s.decode(s.Raw(name)) }

// TextIn is Text for an attribute of a namespace. Its customary prefix counts even where it is not declared.
func (s *Scanner) TextIn(namespace, customaryPrefix, name string) string {
	for _, a := range s.attributes {
		prefix, local, _ := bytes.Cut(s.bytesAt(a.name), []byte(":"))
		if string(local) != name {
			continue
		}
		uri := s.resolve(string(prefix))
		if uri == namespace || uri == undeclared && string(prefix) == customaryPrefix {
			return s.decode(s.bytesAt(a.value))
		}
	}
	return ""
}

// Value returns where an attribute's value stands in the stream, between its quotes.
func (s *Scanner) Value(name string) (span source.Span, found bool) {
	value, found := s.find(name)
	inside := s.Tag().Start + len("<")
	return source.Span{Start: inside + value.Start, End: inside + value.End}, found
}

// decode returns what a value stands for. A fault in it ends the scan.
func (s *Scanner) decode(value []byte) string {
	var text strings.Builder
	if err := s.expand(&text, string(value), 0); err != nil {
		s.err = s.errOr(err)
	}
	return strings.ToValidUTF8(strings.TrimSpace(text.String()), "\ufffd")
}
