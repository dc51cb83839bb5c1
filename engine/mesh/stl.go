package mesh

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"math"

	"weft/engine/internal/meshio"
)

const stlHeaderBytes, stlTriangleBytes = 84, 50

// readSTL tells the two kinds apart by size and content, since a binary file's
// header may start with "solid" too.
func readSTL(j job, file *io.SectionReader) ([]triangle, error) {
	head := make([]byte, min(file.Size(), 1024))
	if _, err := file.ReadAt(head, 0); err != nil {
		return nil, err
	}
	if len(head) < stlHeaderBytes {
		if isText(head) && bytes.Contains(bytes.ToLower(head), []byte("solid")) {
			return readTextSTL(j, file)
		}
		return nil, fmt.Errorf("it is truncated: %d bytes are too few for an STL header", len(head))
	}
	declared := int64(binary.LittleEndian.Uint32(head[stlHeaderBytes-4:]))
	body := file.Size() - stlHeaderBytes
	switch held := body / stlTriangleBytes; {
	case body != declared*stlTriangleBytes && isText(head):
		return readTextSTL(j, file)
	case declared == 0 && body%stlTriangleBytes == 0: // some writers never go back to fill in the count
		declared = held
	case declared > held && declared > meshio.MaxTriangles:
		return nil, fmt.Errorf("its header claims %d triangles, past the limit of 10 million, "+
			"but the file holds only %d; it is truncated or not an STL", declared, held)
	case declared > held:
		return nil, fmt.Errorf("it is truncated: its header claims %d triangles, but the file holds only %d",
			declared, held)
	}
	if declared > meshio.MaxTriangles {
		return nil, meshio.ErrTooManyTriangles
	}
	records := io.NewSectionReader(file, stlHeaderBytes, body)
	return readBinarySTL(j.watch(records), int(declared))
}

// isText reports whether a file starts as text does, in one byte a character or in UTF-16.
func isText(head []byte) bool {
	for i, c := range head {
		switch {
		case c == 0 && i > 0 && head[i-1] == 0:
			return false
		case c != 0 && c < '\t':
			return false
		}
	}
	return true
}

func readBinarySTL(from io.Reader, count int) ([]triangle, error) {
	const normalBytes = 12
	buffered := bufio.NewReaderSize(from, 1<<18)
	triangles := make([]triangle, count)
	var record [stlTriangleBytes]byte
	for i := range triangles {
		if _, err := io.ReadFull(buffered, record[:]); err != nil {
			return nil, err
		}
		for k := range 9 {
			triangles[i][k/3][k%3] = math.Float32frombits(binary.LittleEndian.Uint32(record[normalBytes+4*k:]))
		}
	}
	return triangles, nil
}
