package threemf

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"weft/engine/internal/meshio"
	"weft/engine/internal/threemf/xmlscan"
)

// maxObjects bounds the objects and components of a 3MF, which cost memory even when empty.
const maxObjects = 1_000_000

var errTooManyObjects = errors.New("it has more than the limit of 1 million objects and components")

var millimetresPer = map[string]float64{
	"": 1, "micron": 0.001, "millimeter": 1, "centimeter": 10, "inch": 25.4, "foot": 304.8, "meter": 1000,
}

// resourceID identifies a resource: each model member numbers its own.
type resourceID struct{ member, id string }

// resource is an <object> element: a mesh, or components.
type resource struct {
	resourceID
	name       string
	isModel    bool // as against a support, or of the type "other"
	vertices   meshio.ChunkedList[meshio.Vertex]
	faces      meshio.ChunkedList[meshio.Face]
	components []placement
	omitted    omissions // once it is linked, those of its components too

	// Linking sets these.
	linked    bool
	filled    []*placement // the components that have triangles to print
	triangles int          // with those of its components, up to one past the limit
	nesting   int          // the levels of components below it
}

// placement is a build item or a component.
type placement struct {
	id        resourceID
	target    *resource // once it is linked
	transform affine
	printable bool
}

// models is what the model members of an archive hold.
type models struct {
	ctx        context.Context
	archive    *archive
	root       string // the member that has the build
	loaded     map[string]bool
	resources  map[resourceID]*resource
	inOrder    []*resource
	build      []placement
	extensions []string // those that are required, and not known

	objects, faces, vertices int // counted against the limits
}

// modelReader reads one model member.
type modelReader struct {
	*models
	xml    *xmlscan.Scanner
	member string
	unit   float64 // in millimetres
}

// load reads a model member, once.
func (m *models) load(name string) error {
	if m.loaded[name] {
		return nil
	}
	m.loaded[name] = true
	member := m.archive.byName[name]
	if member == nil {
		return fmt.Errorf("the archive lacks its part %s", name)
	}
	if err := m.checkTriangleCount(member); err != nil {
		return err
	}
	return m.archive.scan(member, "model", func(xml *xmlscan.Scanner) error {
		reader := &modelReader{models: m, xml: xml, member: name}
		return reader.readModel()
	})
}

func (r *modelReader) readModel() error {
	r.unit = millimetresPer[r.xml.Text("unit")]
	if r.unit == 0 {
		return fmt.Errorf("%.40q is not a unit of 3MF", r.xml.Text("unit"))
	}
	for prefix := range strings.FieldsSeq(r.xml.Text("requiredextensions")) {
		if err := r.require(prefix); err != nil {
			return err
		}
	}
	return r.xml.Children(func() error {
		switch name := string(r.xml.Name()); {
		case name == "resources":
			return r.xml.Each("object", r.readObject)
		case name == "build" && r.member == r.root:
			return r.readPlacements("item", &r.build)
		}
		return nil
	})
}

func (r *modelReader) readObject() error {
	object := &resource{
		resourceID: resourceID{member: r.member, id: readID(r.xml, "id")},
		name:       r.xml.Text("name"),
		isModel:    !slices.Contains([]string{"support", "solidsupport", "other"}, r.xml.Text("type")),
	}
	if r.xml.TextIn(sliceNamespace, "s", "slicestackid") != "" {
		object.omitted |= sliceStack
	}
	r.resources[object.resourceID] = object
	r.inOrder = append(r.inOrder, object)
	if err := r.countObject(); err != nil {
		return err
	}
	return r.xml.Children(func() error {
		switch string(r.xml.Name()) {
		case "mesh":
			return r.readMesh(object)
		case "components":
			return r.readPlacements("component", &object.components)
		}
		object.omitted |= shapeOf(r.xml.Namespace())
		return nil
	})
}

func (r *modelReader) readPlacements(element string, list *[]placement) error {
	return r.xml.Each(element, func() error {
		id := resourceID{member: r.member, id: readID(r.xml, "objectid")}
		if elsewhere := r.xml.TextIn(productionNamespace, "p", "path"); elsewhere != "" {
			id.member = normalName(elsewhere)
		}
		transform, err := parseAffine(r.xml.Text("transform"), r.unit)
		if err != nil {
			return err
		}
		switchedOff := slices.Contains([]string{"0", "false"}, r.xml.Text("printable"))
		*list = append(*list, placement{id: id, transform: transform, printable: !switchedOff})
		return r.countObject()
	})
}

func (m *models) countObject() error {
	m.objects++
	if m.objects > maxObjects {
		return errTooManyObjects
	}
	return nil
}

func readID(xml *xmlscan.Scanner, attribute string) string { return normalID(xml.Text(attribute)) }

// normalID spells an id so that "7", "07" and "+7" are the same.
func normalID(id string) string {
	if number, err := strconv.Atoi(id); err == nil {
		return strconv.Itoa(number)
	}
	return id
}
