package mesh

import (
	"bytes"
	"io"

	"weft/engine/internal/meshio"
)

// readOBJ reads the vertices and faces, and passes over the rest.
func readOBJ(j job, file *io.SectionReader) ([]triangle, error) {
	if file.Size() > meshio.MaxTextBytes {
		return nil, errTextTooLarge
	}
	text := newWordScanner(j, file)
	var (
		vertices meshio.ChunkedList[vertex]
		faces    meshio.ChunkedList[meshio.Face]
	)
	for text.nextLine() {
		switch string(text.next()) {
		case "v":
			v, err := text.vertex()
			if err != nil {
				return nil, err
			}
			vertices.Add(v)
			if vertices.Len() > meshio.MaxVertices {
				return nil, meshio.ErrTooManyVertices
			}
		case "f":
			if err := readOBJFace(text, vertices.Len(), &faces); err != nil {
				return nil, err
			}
		}
	}
	if err := text.err(); err != nil {
		return nil, err
	}
	if err := meshio.CheckFaces(&faces, vertices.Len(), 1); err != nil {
		return nil, err
	}
	triangles := make([]triangle, faces.Len())
	for i := range triangles {
		for k, number := range faces.At(i) {
			triangles[i][k] = vertices.At(int(number))
		}
	}
	return triangles, nil
}

// readOBJFace cuts a polygon into a fan. Where it is concave, the triangles that
// reach outside it cancel out in the slice.
func readOBJFace(text *wordScanner, vertices int, faces *meshio.ChunkedList[meshio.Face]) error {
	var fan meshio.Face
	corners := 0
	for word := text.next(); len(word) > 0 && word[0] != '#'; word = text.next() {
		digits := word
		if slash := bytes.IndexByte(word, '/'); slash >= 0 {
			digits = word[:slash]
		}
		number, ok := meshio.ParseIndex(digits)
		if number < 0 { // it counts back from the last vertex so far
			number += vertices + 1
		}
		if !ok || number < 1 || number > meshio.MaxVertices {
			return text.errorf("%.40q is not the number of a vertex", word)
		}
		fan[min(corners, 2)] = int32(number - 1)
		corners++
		if corners >= 3 {
			faces.Add(fan)
			fan[1] = fan[2]
		}
		if faces.Len() > meshio.MaxTriangles {
			return meshio.ErrTooManyTriangles
		}
	}
	if corners < 3 {
		return text.errorf("a face needs three vertices, and this has %d; the file may be truncated", corners)
	}
	return nil
}
