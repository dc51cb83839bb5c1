package meshio

import (
	"bufio"
	"bytes"
	"context"
	"io"

	"golang.org/x/text/encoding/unicode"
)

// Meter reports how much of one or more streams has been read, and stops them when its context ends.
type Meter struct {
	ctx        context.Context
	progress   func(done float64)
	done, size int64
}

// NewMeter returns a meter for streams of so many bytes in all.
func NewMeter(ctx context.Context, size int64, progress func(done float64)) *Meter {
	return &Meter{ctx: ctx, progress: progress, size: size}
}

// Watch returns a reader of the stream that counts towards the meter.
func (m *Meter) Watch(stream io.Reader) io.Reader { return meteredReader{meter: m, from: stream} }

type meteredReader struct {
	meter *Meter
	from  io.Reader
}

func (r meteredReader) Read(into []byte) (int, error) {
	m := r.meter
	if err := m.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := r.from.Read(into)
	m.done += int64(n)
	m.progress(float64(m.done) / float64(max(m.size, m.done, 1)))
	return n, err
}

// AsUTF8 decodes a stream that is UTF-16, with or without a byte order mark, and passes any other on.
// The text must start with ASCII.
func AsUTF8(stream io.Reader) io.Reader {
	buffered := bufio.NewReaderSize(stream, 1<<16)
	head, err := buffered.Peek(4)
	if err != nil { // Peek has taken the error, which the next read might not repeat
		return io.MultiReader(bytes.NewReader(head), failingReader{err})
	}
	if bytes.IndexByte(head, 0) < 0 { // only UTF-16 has zeros
		return buffered
	}
	order := unicode.LittleEndian
	if head[2] == 0 {
		order = unicode.BigEndian
	}
	return unicode.UTF16(order, unicode.UseBOM).NewDecoder().Reader(buffered)
}

type failingReader struct{ err error }

func (r failingReader) Read([]byte) (int, error) { return 0, r.err }
