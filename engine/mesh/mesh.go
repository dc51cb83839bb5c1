// Package mesh reads STL, OBJ and 3MF files, and slices them and a few plain
// shapes into the outlines of layers. Lengths are in millimetres.
package mesh

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"strings"

	"weft/engine/source"
)

const (
	maxTriangles = 10_000_000
	maxTextBytes = 2 << 30 // of a text mesh, and unpacked from a 3MF
)

var (
	errTooManyTriangles = errors.New("it has more than the limit of 10 million triangles; simplify it")
	errTooManyVertices  = errors.New("it has more vertices than the limit of 10 million triangles allows; simplify it")
	errNoTriangles      = errors.New("it has no triangles")
)

type vertex [3]float32

// A triangle runs anticlockwise, seen from outside the solid.
type triangle [3]vertex

// face is a triangle as three places in a list of vertices.
type face [3]int32

func (t *triangle) flip() { t[1], t[2] = t[2], t[1] }

// triangleSoup is the triangles of a file, with no promise that they make a solid.
type triangleSoup struct {
	triangles []triangle
	warnings  []string
}

// Extensions returns those of the files that SliceFile reads.
func Extensions() []string { return []string{".stl", ".3mf", ".obj"} }

// job is a piece of long work that can be watched and cancelled.
type job struct {
	ctx      context.Context
	progress func(done float64)
}

// part returns the job that is the stretch from start to end of this one.
func (j job) part(start, end float64) job {
	return job{j.ctx, func(done float64) { j.progress(start + (end-start)*done) }}
}

// SliceFile reads a mesh and slices it. Progress hears how far it has come,
// from 0 to 1, on any goroutine. The errors name the file.
func SliceFile(ctx context.Context, path string, layering Layering, progress func(done float64)) (*Sliced, error) {
	file, size, err := source.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	whole := job{ctx, progress}
	mesh, err := read(whole.part(0, 0.4), strings.ToLower(filepath.Ext(path)), io.NewSectionReader(file, 0, size))
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, err)
	}
	sliced, err := mesh.slice(whole.part(0.4, 1), layering)
	if err != nil {
		return nil, fmt.Errorf("cannot slice %s: %w", path, err)
	}
	return sliced, nil
}

func read(j job, extension string, file *io.SectionReader) (mesh triangleSoup, err error) {
	switch {
	case file.Size() == 0:
		err = errors.New("the file is empty")
	case extension == ".3mf":
		mesh, err = read3MF(j, file)
	case extension == ".obj":
		mesh.triangles, err = readOBJ(j, file)
	default:
		mesh.triangles, err = readSTL(j, file)
	}
	if err == nil && len(mesh.triangles) == 0 {
		err = errNoTriangles
	}
	return mesh, err
}

// bounds returns the corners of the box around the triangles.
func (s triangleSoup) bounds() (low, high vertex, err error) {
	low, high = s.triangles[0][0], s.triangles[0][0]
	for i := range s.triangles {
		for _, v := range &s.triangles[i] {
			for axis, value := range v {
				switch {
				case value > low[axis] && value < high[axis]: // the common case, which needs no other test
				case math.IsNaN(float64(value)) || math.IsInf(float64(value), 0):
					return low, high, fmt.Errorf("triangle %d has a coordinate that is not a finite number", i+1)
				default:
					low[axis] = min(low[axis], value)
					high[axis] = max(high[axis], value)
				}
			}
		}
	}
	return low, high, nil
}

// progressReader reports how much of a stream has been read, and ends with its job.
type progressReader struct {
	job
	from       io.Reader
	done, size int64
}

func (r *progressReader) Read(into []byte) (int, error) {
	if err := r.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := r.from.Read(into)
	r.done += int64(n)
	r.progress(float64(r.done) / float64(max(r.size, r.done, 1)))
	return n, err
}
