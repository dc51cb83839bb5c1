package mesh

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"

	"weft/engine/internal/meshio"
)

const longestLine = 1 << 20

var errTextTooLarge = errors.New("it is larger than the limit of 2 GB; save it as a binary STL")

// wordScanner reads a text mesh a word at a time, without making strings.
type wordScanner struct {
	lines *bufio.Scanner
	line  int
	rest  []byte
}

func newWordScanner(j job, file *io.SectionReader) *wordScanner {
	lines := bufio.NewScanner(meshio.AsUTF8(j.watch(file)))
	lines.Buffer(make([]byte, 1<<16), longestLine)
	lines.Split(splitLines)
	return &wordScanner{lines: lines}
}

// splitLines ends lines at LF, CRLF or CR.
func splitLines(data []byte, atEnd bool) (advance int, line []byte, err error) {
	for start := 0; start < len(data); start += 256 { // so that a file without LF is not searched whole for each line
		some := data[start:min(start+256, len(data))]
		feed := bytes.IndexByte(some, '\n')
		if feed >= 0 {
			some = some[:feed]
		}
		carriageReturn := bytes.IndexByte(some, '\r')
		i := start + carriageReturn
		switch {
		case carriageReturn < 0 && feed >= 0:
			return start + feed + 1, data[:start+feed], nil
		case carriageReturn < 0:
			continue
		case i+1 == len(data) && !atEnd: // an LF may follow
			return 0, nil, nil
		case i+1 < len(data) && data[i+1] == '\n':
			return i + 2, data[:i], nil
		default:
			return i + 1, data[:i], nil
		}
	}
	if atEnd && len(data) > 0 {
		return len(data), data, nil
	}
	return 0, nil, nil
}

func (w *wordScanner) nextLine() bool {
	w.line++
	more := w.lines.Scan()
	w.rest = w.lines.Bytes()
	return more
}

// next returns the line's next word, which is empty at its end. A backslash joins lines.
func (w *wordScanner) next() []byte {
	// Bytes past ASCII can only be a byte-order mark, non-breaking spaces, or part of a name that is not read.
	isSpace := func(c byte) bool { return c < '!' || c > '~' }
	for {
		rest, start := w.rest, 0
		for start < len(rest) && isSpace(rest[start]) {
			start++
		}
		end := start
		for end < len(rest) && !isSpace(rest[end]) {
			end++
		}
		word := rest[start:end]
		w.rest = rest[end:]
		if string(word) != `\` || !w.nextLine() {
			return word
		}
	}
}

func (w *wordScanner) vertex() (v vertex, err error) {
	for axis := range v {
		word := w.next()
		if len(word) == 0 {
			return v, w.errorf("a vertex needs three numbers; the file may be truncated")
		}
		value, ok := meshio.ParseCoordinate(word)
		if !ok {
			return v, w.errorf("%.40q is not a number", word)
		}
		v[axis] = float32(value)
	}
	return v, nil
}

func (w *wordScanner) errorf(format string, args ...any) error {
	if err := w.err(); err != nil {
		return err
	}
	return fmt.Errorf("line %d: %s", w.line, fmt.Sprintf(format, args...))
}

func (w *wordScanner) err() error {
	if errors.Is(w.lines.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("line %d is longer than 1 MB, so this is not a text mesh", w.line)
	}
	return w.lines.Err()
}
