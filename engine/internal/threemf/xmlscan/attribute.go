package xmlscan

import (
	"bytes"
	"strings"

	"weft/engine/source"
)

type attribute struct {
	name  []byte // with its prefix
	value []byte // as it is written
	start int    // of the value, from the tag's name
}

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
		for i < len(tag) && tag[i] <= ' ' {
			i++
		}
		start := i
		for i < len(tag) && tag[i] > ' ' && tag[i] != '=' {
			i++
		}
		name := tag[start:i]
		for i < len(tag) && tag[i] != '"' && tag[i] != '\'' {
			i++
		}
		if i == len(tag) {
			return
		}
		quote := tag[i]
		i++
		start = i
		for i < len(tag) && tag[i] != quote {
			i++
		}
		s.attributes = append(s.attributes, attribute{name: name, value: tag[start:i], start: start})
		if len(name) >= len("xmlns") {
			s.bindIfNamespace(name, tag[start:i])
		}
		i = min(i+1, len(tag))
	}
}

func (s *Scanner) find(name string) *attribute {
	for i := range s.attributes {
		if string(s.attributes[i].name) == name {
			return &s.attributes[i]
		}
	}
	return nil
}

// Raw returns an attribute that has no prefix as it is written, until the next tag is read.
func (s *Scanner) Raw(name string) []byte {
	if found := s.find(name); found != nil {
		return found.value
	}
	return nil
}

// Text returns the value of an attribute that has no prefix, without the spaces round it.
func (s *Scanner) Text(name string) string { return s.decode(s.Raw(name)) }

// TextIn is Text for an attribute of a namespace. Its customary prefix counts even where it is not declared.
func (s *Scanner) TextIn(namespace, customaryPrefix, name string) string {
	for _, a := range s.attributes {
		prefix, local, _ := bytes.Cut(a.name, []byte(":"))
		if string(local) != name {
			continue
		}
		uri := s.resolve(string(prefix))
		if uri == namespace || uri == undeclared && string(prefix) == customaryPrefix {
			return s.decode(a.value)
		}
	}
	return ""
}

// Value returns where an attribute's value stands in the stream, between its quotes.
func (s *Scanner) Value(name string) (span source.Span, found bool) {
	a := s.find(name)
	if a == nil {
		return source.Span{}, false
	}
	start := s.Tag().Start + len("<") + a.start
	return source.Span{Start: start, End: start + len(a.value)}, true
}

// decode returns what a value stands for. A fault in it ends the scan.
func (s *Scanner) decode(value []byte) string {
	var text strings.Builder
	if err := s.expand(&text, string(value), 0); err != nil {
		s.err = s.errOr(err)
	}
	return strings.ToValidUTF8(strings.TrimSpace(text.String()), "\ufffd")
}
