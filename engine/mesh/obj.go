package mesh

import (
	"bytes"
	"fmt"
	"io"
)

// readOBJ reads the vertices and faces, and passes over the rest.
func readOBJ(j job, file *io.SectionReader) ([]triangle, error) {
	if file.Size() > maxTextBytes {
		return nil, errTextTooLarge
	}
	text := newWordScanner(j, file)
	var (
		vertices chunkedList[vertex]
		faces    chunkedList[face]
	)
	for text.nextLine() {
		switch string(text.next()) {
		case "v":
			v, err := text.vertex()
			if err != nil {
				return nil, err
			}
			vertices.add(v)
			if vertices.count > 3*maxTriangles {
				return nil, errTooManyVertices
			}
		case "f":
			if err := readOBJFace(text, vertices.count, &faces); err != nil {
				return nil, err
			}
		}
	}
	if err := text.err(); err != nil {
		return nil, err
	}
	if err := checkFaces(&faces, vertices.count, 1); err != nil {
		return nil, err
	}
	triangles := make([]triangle, faces.count)
	for i := range triangles {
		for k, number := range faces.at(i) {
			triangles[i][k] = vertices.at(int(number))
		}
	}
	return triangles, nil
}

// readOBJFace cuts a polygon into a fan. Where it is concave, the triangles that
// reach outside it cancel out in the slice.
func readOBJFace(text *wordScanner, vertices int, faces *chunkedList[face]) error {
	var fan face
	corners := 0
	for word := text.next(); len(word) > 0 && word[0] != '#'; word = text.next() {
		digits := word
		if slash := bytes.IndexByte(word, '/'); slash >= 0 {
			digits = word[:slash]
		}
		number, ok := parseIndex(digits)
		if number < 0 { // it counts back from the last vertex so far
			number += vertices + 1
		}
		if !ok || number < 1 || number > 3*maxTriangles {
			return text.errorf("%.40q is not the number of a vertex", word)
		}
		fan[min(corners, 2)] = int32(number - 1)
		corners++
		if corners >= 3 {
			faces.add(fan)
			fan[1] = fan[2]
		}
		if faces.count > maxTriangles {
			return errTooManyTriangles
		}
	}
	if corners < 3 {
		return text.errorf("a face needs three vertices, and this has %d; the file may be truncated", corners)
	}
	return nil
}

// checkFaces makes sure that each vertex exists. The file counts them from firstNumber.
func checkFaces(faces *chunkedList[face], vertices, firstNumber int) error {
	for i := range faces.count {
		for _, number := range faces.at(i) {
			if int(number) >= vertices {
				return fmt.Errorf("a face uses vertex %d, but there are only %d", int(number)+firstNumber, vertices)
			}
		}
	}
	return nil
}
