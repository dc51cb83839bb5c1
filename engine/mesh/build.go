package mesh

import (
	"fmt"

	"weft/engine/source"
)

// assemble returns the triangles of every item of the build. It counts them first,
// since components that repeat one another can make a small file unfold into billions.
func (m *threeMF) assemble() (triangleSoup, error) {
	whole := &object{components: m.build}
	if err := m.count(whole, 0); err != nil {
		return triangleSoup{}, err
	}
	triangles, err := m.place(make([]triangle, 0, whole.size), whole, identity())
	mesh := triangleSoup{triangles: triangles}
	if m.hasNegative {
		mesh.warnings = append(mesh.warnings,
			"its negative parts are not cut away here; export the finished object from the slicer as an STL")
	}
	return mesh, err
}

// count sets the size of an object and of its components, and loads the parts that they are in.
func (m *threeMF) count(o *object, depth int) error {
	if depth > source.MaxNesting {
		return fmt.Errorf("its components contain themselves, or nest deeper than the limit of %d", source.MaxNesting)
	}
	if o.counted || o.leftOut {
		return nil
	}
	size := o.faces.count
	for _, component := range o.components {
		if err := m.load(component.object.part); err != nil {
			return err
		}
		inner := m.objects[component.object]
		if inner == nil {
			return fmt.Errorf("it uses object %.40q, which %s does not have",
				component.object.id, component.object.part)
		}
		if err := m.count(inner, depth+1); err != nil {
			return err
		}
		size += inner.size
		if size > maxTriangles {
			return errTooManyTriangles
		}
	}
	o.size = size
	o.counted = true
	return checkFaces(&o.faces, o.vertices.count, 0)
}

// place appends the triangles of an object and of its components, transformed.
func (m *threeMF) place(triangles []triangle, o *object, by affine) ([]triangle, error) {
	err := m.progress.ctx.Err()
	if o.size == 0 {
		return triangles, err
	}
	mirrored := by.determinant() < 0
	for i := range o.faces.count {
		var t triangle
		for k, number := range o.faces.at(i) {
			t[k] = by.apply(o.vertices.at(int(number)))
		}
		if mirrored {
			t.flip()
		}
		triangles = append(triangles, t)
	}
	for i := 0; i < len(o.components) && err == nil; i++ {
		component := &o.components[i]
		triangles, err = m.place(triangles, m.objects[component.object], component.transform.then(by))
	}
	return triangles, err
}
