package mesh

import (
	"bytes"
	"errors"
	"fmt"
	"io"
)

// maxObjects bounds the objects and components of a 3MF, which cost memory even when empty.
const maxObjects = 1_000_000

var millimetresPer = map[string]float64{
	"": 1, "micron": 0.001, "millimeter": 1, "centimeter": 10, "inch": 25.4, "foot": 304.8, "meter": 1000,
}

// objectName identifies an object: each part of the archive numbers its own.
type objectName struct{ part, id string }

// placement is a build item or a component.
type placement struct {
	object    objectName
	transform affine
}

type object struct {
	vertices   chunkedList[vertex]
	faces      chunkedList[face]
	components []placement
	leftOut    bool // supports, modifiers and the like
	size       int  // in triangles, once counted
	counted    bool
}

// threeMF is a 3MF file as it is read.
type threeMF struct {
	archive
	progress               *progressReader
	objects                map[objectName]*object
	loaded                 map[string]bool
	root                   string
	build                  []placement
	items, faces, vertices int                // counted against the limits
	unprinted              map[[2]string]bool // by the ids of an object and of its component
	hasNegative            bool
}

func read3MF(j job, file *io.SectionReader) (triangleSoup, error) {
	opened, err := openArchive(file)
	if err != nil {
		return triangleSoup{}, err
	}
	m := &threeMF{
		archive:   opened,
		progress:  &progressReader{job: j, size: opened.unpacked},
		objects:   map[objectName]*object{},
		loaded:    map[string]bool{},
		root:      "3d/3dmodel.model",
		unprinted: map[[2]string]bool{},
	}
	if err := errors.Join(m.findRoot(), m.findUnprinted()); err != nil {
		return triangleSoup{}, err
	}
	if err := m.load(m.root); err != nil {
		return triangleSoup{}, err
	}
	return m.assemble()
}

// load reads a model part, once.
func (m *threeMF) load(part string) error {
	if m.loaded[part] {
		return nil
	}
	m.loaded[part] = true
	if err := m.checkTriangleCount(part); err != nil {
		return err
	}
	unit := 1.0
	id, current := "", &object{} // the object whose tags are being read
	return m.scan(part, m.progress, func(tag *tagScanner) (err error) {
		if tag.closing {
			return nil
		}
		switch string(tag.name) {
		case "vertex":
			return m.addVertex(current, tag, unit)
		case "triangle":
			return m.addFace(current, tag)
		case "model":
			unit = millimetresPer[tag.text("unit")]
			if unit == 0 {
				return fmt.Errorf("%.40q is not a unit of 3MF", tag.text("unit"))
			}
		case "object":
			kind := tag.text("type")
			id = tag.text("id")
			current = &object{leftOut: kind == "support" || kind == "solidsupport" || kind == "other"}
			m.objects[objectName{part, id}] = current
			m.items++
		case "component":
			if !m.unprinted[[2]string{id, tag.text("objectid")}] {
				current.components, err = m.appendPlacement(current.components, tag, part, unit)
			}
		case "item":
			if printable := tag.text("printable"); part == m.root && printable != "0" && printable != "false" {
				m.build, err = m.appendPlacement(m.build, tag, part, unit)
			}
		}
		if m.items > maxObjects {
			return errors.New("it has more than the limit of 1 million objects and components")
		}
		return err
	})
}

// checkTriangleCount counts the triangles of a part that is large enough to have too
// many, which is several times quicker than reading them.
func (m *threeMF) checkTriangleCount(name string) error {
	const shortestTriangle = len(`<triangle v1="0" v2="1" v3="2"/>`)
	part, opening := m.parts[name], []byte("<triangle ")
	if part == nil || part.UncompressedSize64 < uint64(shortestTriangle*(maxTriangles-m.faces)) {
		return nil
	}
	stream, err := part.Open()
	if err != nil {
		return err
	}
	defer stream.Close()
	buffer := make([]byte, 1<<18)
	count := m.faces
	kept := 0 // bytes from the end of the last read, in case a tag is split between two
	for m.progress.ctx.Err() == nil {
		n, err := io.ReadFull(stream, buffer[kept:])
		count += bytes.Count(buffer[:kept+n], opening)
		if count > maxTriangles {
			return errTooManyTriangles
		}
		if err != nil { // the end, or damage that the reading will report
			break
		}
		kept = len(opening) - 1
		copy(buffer, buffer[len(buffer)-kept:])
	}
	return nil
}

func (m *threeMF) addVertex(to *object, tag *tagScanner, unit float64) error {
	var v vertex
	for axis, name := range [...]string{"x", "y", "z"} {
		value, ok := parseCoordinate(tag.raw(name))
		if !ok {
			return fmt.Errorf("a vertex has %s=%.40q, which is not a number", name, tag.raw(name))
		}
		v[axis] = float32(value * unit)
	}
	to.vertices.add(v)
	m.vertices++
	if m.vertices > 3*maxTriangles {
		return errTooManyVertices
	}
	return nil
}

func (m *threeMF) addFace(to *object, tag *tagScanner) error {
	var f face
	for k, name := range [...]string{"v1", "v2", "v3"} {
		number, ok := parseIndex(tag.raw(name))
		if !ok || number < 0 || number > 3*maxTriangles {
			return fmt.Errorf("a triangle has %s=%.40q, which is not the number of a vertex", name, tag.raw(name))
		}
		f[k] = int32(number)
	}
	to.faces.add(f)
	m.faces++
	if m.faces > maxTriangles {
		return errTooManyTriangles
	}
	return nil
}

func (m *threeMF) appendPlacement(to []placement, tag *tagScanner, part string, unit float64) ([]placement, error) {
	if elsewhere := tag.text("path"); elsewhere != "" {
		part = partName(elsewhere)
	}
	by, err := parseAffine(tag.text("transform"), unit)
	m.items++
	return append(to, placement{objectName{part, tag.text("objectid")}, by}), err
}
