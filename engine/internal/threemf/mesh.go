package threemf

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"

	"weft/engine/internal/meshio"
)

func (r *modelReader) readMesh(to *resource) error {
	return r.xml.Children(func() error {
		switch string(r.xml.Name()) {
		case "vertices":
			return r.xml.Each("vertex", func() error { return r.readVertex(to) })
		case "triangles":
			return r.xml.Each("triangle", func() error { return r.readFace(to) })
		}
		to.omitted |= shapeOf(r.xml.Namespace())
		return nil
	})
}

func (r *modelReader) readVertex(to *resource) error {
	var v meshio.Vertex
	for axis, name := range [...]string{"x", "y", "z"} {
		value, ok := meshio.ParseCoordinate(r.xml.Raw(name))
		if !ok { // it may be written with references
			value, ok = meshio.ParseCoordinate([]byte(r.xml.Text(name)))
		}
		if !ok {
			return fmt.Errorf("a vertex has %s=%.40q, which is not a number", name, r.xml.Raw(name))
		}
		v[axis] = float32(value * r.unit)
	}
	to.vertices.Add(v)
	r.vertices++
	if r.vertices > meshio.MaxVertices {
		return meshio.ErrTooManyVertices
	}
	return nil
}

func (r *modelReader) readFace(to *resource) error {
	var f meshio.Face
	for k, name := range [...]string{"v1", "v2", "v3"} {
		number, ok := meshio.ParseIndex(r.xml.Raw(name))
		if !ok {
			number, ok = meshio.ParseIndex([]byte(r.xml.Text(name)))
		}
		if !ok || number < 0 || number > meshio.MaxVertices {
			return fmt.Errorf("a triangle has %s=%.40q, which is not the number of a vertex", name, r.xml.Raw(name))
		}
		f[k] = int32(number)
	}
	to.faces.Add(f)
	r.faces++
	if r.faces > meshio.MaxTriangles {
		return meshio.ErrTooManyTriangles
	}
	return nil
}

// checkTriangleCount counts the triangles of a member that is large enough to have too
// many, which is several times quicker than reading them.
func (m *models) checkTriangleCount(member *zip.File) error {
	const shortestTriangle = len(`<triangle v1="0" v2="1" v3="2"/>`)
	if member.UncompressedSize64 < uint64(shortestTriangle*(meshio.MaxTriangles-m.faces)) {
		return nil
	}
	stream, err := member.Open()
	if err != nil {
		return err
	}
	defer stream.Close()
	opening := []byte("<triangle ")
	buffer := make([]byte, 1<<18)
	count := m.faces
	kept := 0 // bytes from the end of the last read, in case a tag is split between two
	for m.ctx.Err() == nil {
		n, err := io.ReadFull(stream, buffer[kept:])
		count += bytes.Count(buffer[:kept+n], opening)
		if count > meshio.MaxTriangles {
			return meshio.ErrTooManyTriangles
		}
		if err != nil { // the end, or damage that the reading will report
			break
		}
		kept = len(opening) - 1
		copy(buffer, buffer[len(buffer)-kept:])
	}
	return nil
}
