// Package xmlscan reads the elements and attributes of XML, and passes over its text. It is there
// because encoding/xml takes several seconds over a million triangles, and does not say where
// an attribute's value stands, which an edit in place needs.
//
// A Scanner stands on one tag at a time. Root moves it to the root element, and Children visits
// the children of the element that it stands on. Whatever a visitor does not descend into is
// skipped, with all that is inside it. The root's namespace is the document's own: Name is
// empty for an element of any other, so a switch on it ignores foreign markup.
//
// Nothing is allocated for an ordinary tag. Names and raw values point into the scanner's buffer.
package xmlscan

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"hash/maphash"
	"io"

	"weft/engine/source"
)

const (
	longestTag = 16 << 20
	maxDepth   = 1000
)

var errTruncated = errors.New("it is truncated: its XML stops in the middle")

var nameSeed = maphash.MakeSeed()

// Scanner reads XML in UTF-8.
type Scanner struct {
	tags     *bufio.Scanner
	consumed int      // bytes, up to the end of the tag
	open     []uint64 // a hash of the name of each element that has started and not ended
	err      error
	namespaces
	entities

	// These describe the tag.
	kind         tagKind
	tag          []byte // without its brackets
	prefix, name []byte
	attributes   []attribute
}

type tagKind uint8

const (
	startTag tagKind = iota
	emptyTag         // it closes itself
	endTag
)

// New returns a scanner that stands before the first tag.
func New(from io.Reader) *Scanner {
	s := &Scanner{
		tags:       bufio.NewScanner(from),
		namespaces: namespaces{prefixed: map[string]string{}},
		entities:   entities{declared: map[string]string{}},
	}
	s.tags.Buffer(make([]byte, 1<<16), longestTag)
	s.tags.Split(func(data []byte, atEnd bool) (int, []byte, error) {
		advance, tag, err := splitTags(data, atEnd)
		s.consumed += advance
		return advance, tag, err
	})
	return s
}

// Root calls visit on the root element, which must have the given name. It then reads
// to the end of the stream, where a checksum may yet fail.
func (s *Scanner) Root(name string, visit func() error) error {
	if !s.next() {
		return s.errOr(errors.New("it is not XML: it has no elements"))
	}
	if string(s.name) != name {
		return fmt.Errorf("its XML starts with the element %.40q, not %q", s.name, name)
	}
	s.own = s.Namespace()
	if err := visit(); err != nil {
		return s.errOr(err)
	}
	for s.next() {
		continue
	}
	return s.err
}

// Children calls visit on each child of the element. It leaves the scanner on the element's last tag.
func (s *Scanner) Children(visit func() error) error {
	if s.kind == emptyTag {
		return nil
	}
	depth := len(s.open)
	for {
		isChild := len(s.open) == depth
		if !s.next() {
			return s.err
		}
		if len(s.open) < depth {
			return nil
		}
		if !isChild {
			continue
		}
		if err := visit(); err != nil {
			return err
		}
	}
}

// Each calls visit on each child of the given name.
func (s *Scanner) Each(name string, visit func() error) error {
	return s.Children(func() error {
		if string(s.Name()) != name {
			return nil
		}
		return visit()
	})
}

// Name returns the element's name without its prefix, or nothing if it is of a foreign namespace.
func (s *Scanner) Name() []byte {
	if s.Namespace() != s.own {
		return nil
	}
	return s.name
}

// Prefix returns the prefix of the element's name, without its colon.
func (s *Scanner) Prefix() string { return string(s.prefix) }

// Tag returns where the tag stands in the stream, with its brackets.
func (s *Scanner) Tag() source.Span {
	return source.Span{Start: s.consumed - len(s.tag) - len("<>"), End: s.consumed}
}

// next moves to the next tag of an element. At the end, or at a fault that it keeps in err, it returns false.
func (s *Scanner) next() bool {
	for s.err == nil && s.tags.Scan() {
		tag := s.tags.Bytes()
		switch {
		case len(tag) == 0 || tag[0] == '?':
		case tag[0] == '!':
			s.err = s.declare(tag)
		default:
			s.err = s.readTag(tag)
			return s.err == nil
		}
	}
	switch err := s.tags.Err(); {
	case s.err != nil:
	case errors.Is(err, bufio.ErrTooLong):
		s.err = errors.New("an XML tag is longer than 16 MB")
	case err == nil && len(s.open) > 0:
		s.err = errTruncated
	default:
		s.err = err
	}
	return false
}

// readTag takes in what stands between a tag's brackets.
func (s *Scanner) readTag(tag []byte) error {
	s.tag = tag
	s.unbindFrom(len(s.open))
	if tag[0] == '/' {
		s.attributes = s.attributes[:0]
		return s.readEndTag(bytes.TrimSpace(tag[1:]))
	}
	end := s.readName(tag)
	s.readAttributes(tag, end)
	s.kind = emptyTag
	if tag[len(tag)-1] != '/' {
		s.kind = startTag
		s.open = append(s.open, maphash.Bytes(nameSeed, tag[:end]))
	}
	if len(s.open) > maxDepth {
		return fmt.Errorf("its XML nests deeper than the limit of %d", maxDepth)
	}
	return s.err
}

func (s *Scanner) readEndTag(name []byte) error {
	last := len(s.open) - 1
	if last < 0 || s.open[last] != maphash.Bytes(nameSeed, name) {
		return fmt.Errorf("its XML is damaged: the end of %.40q does not match the element that is open", name)
	}
	s.kind = endTag
	s.open = s.open[:last]
	return nil
}

// errOr prefers the scanner's own error, of which the other is likely a consequence.
func (s *Scanner) errOr(other error) error {
	if s.err != nil {
		return s.err
	}
	return other
}
