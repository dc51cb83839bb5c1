package xmlscan

import "bytes"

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
		return 0, nil, errTruncated
	}
	return start, nil, nil
}

// unparsed lists the markup within which quotes and brackets mean nothing.
var unparsed = [...]struct{ opening, closing string }{{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}}

// tagLength measures the tag that data starts with, or is 0 if its end is not there.
func tagLength(data []byte) int {
	if len(data) > 1 && (data[1] == '!' || data[1] == '?') {
		return declarationLength(data)
	}
	// The quick way, for the tags that come in millions.
	if end := bytes.IndexByte(data, '>'); end > 2 && data[end-1] == '/' {
		outsideQuotes := bytes.IndexByte(data[:end], '\'') < 0 && bytes.Count(data[:end], []byte{'"'})%2 == 0
		if outsideQuotes {
			return end + 1
		}
	}
	return lengthThrough(data, '>')
}

func declarationLength(data []byte) int {
	for _, marks := range unparsed {
		inside, found := bytes.CutPrefix(data, []byte(marks.opening))
		if !found {
			continue
		}
		if end := bytes.Index(inside, []byte(marks.closing)); end >= 0 {
			return len(marks.opening) + end + len(marks.closing)
		}
		return 0
	}
	if bytes.HasPrefix(data, []byte("<!DOCTYPE")) {
		// The declarations in its square brackets then come as tags of their own, and its last "]>" as text.
		return lengthThrough(data, '[')
	}
	return lengthThrough(data, '>')
}

// lengthThrough measures data through the first stop or '>' that is outside quotes, or is 0 if there is none.
func lengthThrough(data []byte, stop byte) int {
	var quote byte
	for i, c := range data {
		switch {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
		case c == '>' || c == stop:
			return i + 1
		}
	}
	return 0
}
