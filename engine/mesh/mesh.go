// Package mesh reads STL, OBJ and 3MF files, and slices them and a few plain
// shapes into the outlines of layers. Lengths are in millimetres.
package mesh

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"weft/engine/internal/meshio"
	"weft/engine/internal/threemf"
	"weft/engine/source"
)

type (
	vertex   = meshio.Vertex
	triangle = meshio.Triangle
)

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

// watch returns a reader of the whole file that reports to the job, and ends with it.
func (j job) watch(file *io.SectionReader) io.Reader {
	return meshio.NewMeter(j.ctx, file.Size(), j.progress).Watch(io.NewSectionReader(file, 0, file.Size()))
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
	soup, err := read(whole.part(0, 0.4), strings.ToLower(filepath.Ext(path)), io.NewSectionReader(file, 0, size))
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, err)
	}
	sliced, err := slice(whole.part(0.4, 1), soup, layering)
	if err != nil {
		return nil, fmt.Errorf("cannot slice %s: %w", path, err)
	}
	return sliced, nil
}

// SliceObject slices one object of a 3MF that has been read, without touching the disk. The object is
// an index in its Objects, or -1 for all the printable ones as one model, as SliceFile has them.
func SliceObject(
	ctx context.Context, file *threemf.File, object int, layering Layering, progress func(done float64),
) (*Sliced, error) {
	var sliced *Sliced
	soup, err := file.Assemble(ctx, object)
	if err == nil {
		sliced, err = slice(job{ctx, progress}, soup, layering)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot slice %s: %w", file.Path, err)
	}
	return sliced, nil
}

// ProjectSettings returns the slicer's settings that a project 3MF holds, as
// JSON, or nil where it holds none.
func ProjectSettings(filePath string) ([]byte, error) {
	stored, err := threemf.ReadOrcaSettings(filePath)
	if bytes.IndexByte(stored, 0) < 0 { // only UTF-16 has zeros
		return stored, err
	}
	return io.ReadAll(meshio.AsUTF8(bytes.NewReader(stored)))
}

func read(j job, extension string, file *io.SectionReader) (soup meshio.Soup, err error) {
	switch {
	case file.Size() == 0:
		err = meshio.ErrEmpty
	case extension == ".3mf":
		return read3MF(j, file)
	case extension == ".obj":
		soup.Triangles, err = readOBJ(j, file)
	default:
		soup.Triangles, err = readSTL(j, file)
	}
	if err == nil && len(soup.Triangles) == 0 {
		err = meshio.ErrNoTriangles
	}
	soup.Volumes = []meshio.Volume{{End: len(soup.Triangles)}}
	return soup, err
}

func read3MF(j job, data *io.SectionReader) (meshio.Soup, error) {
	file, err := threemf.Decode(j.ctx, data, j.progress)
	if err != nil {
		return meshio.Soup{}, err
	}
	return file.Assemble(j.ctx, threemf.AllObjects)
}
