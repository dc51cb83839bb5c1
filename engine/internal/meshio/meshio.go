// Package meshio has what the readers of STL, OBJ and 3MF share: triangles, their
// limits, quick number parsing, and streams of text that report progress. G-code uses those too.
package meshio

import (
	"errors"
	"fmt"
)

// The limits of every kind of mesh file.
const (
	MaxTriangles = 10_000_000
	MaxVertices  = 3 * MaxTriangles
	MaxTextBytes = 2 << 30 // of a text mesh, and unpacked from a 3MF
)

// What is wrong with a file, in the same words for every kind.
var (
	ErrTooManyTriangles = errors.New("it has more than the limit of 10 million triangles; simplify it")
	ErrTooManyVertices  = errors.New("it has more vertices than the limit of 10 million triangles allows; simplify it")
	ErrNoTriangles      = errors.New("it has no triangles")
	ErrEmpty            = errors.New("the file is empty")
)

// Vertex is a point, in millimetres.
type Vertex [3]float32

// A Triangle runs anticlockwise, seen from outside the solid.
type Triangle [3]Vertex

// Flip makes the triangle face the other way.
func (t *Triangle) Flip() { t[1], t[2] = t[2], t[1] }

// Face is a triangle as three places in a list of vertices.
type Face [3]int32

// Soup is the triangles of a model, with no promise that they make a solid.
type Soup struct {
	Triangles []Triangle
	Volumes   []Volume // they divide the triangles in order, and one at least is not negative
	OnBed     bool     // z = 0 is the bed; otherwise the model's lowest point is put on it
	Warnings  []string
}

// Volume is a run of triangles that is outlined by itself.
type Volume struct {
	First, End int
	Instance   int  // the volumes of one instance of an object are neighbours, and share this number
	Negative   bool // it is cut away from the earlier volumes of its instance
}

// Of returns the volume's share of a soup's triangles.
func (v Volume) Of(triangles []Triangle) []Triangle { return triangles[v.First:v.End] }

// CheckFaces makes sure that each vertex exists. The file counts them from firstNumber.
func CheckFaces(faces *ChunkedList[Face], vertices, firstNumber int) error {
	for i := range faces.Len() {
		for _, number := range faces.At(i) {
			if int(number) >= vertices {
				return fmt.Errorf("a face uses vertex %d, but there are only %d", int(number)+firstNumber, vertices)
			}
		}
	}
	return nil
}
