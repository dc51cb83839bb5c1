package threemf

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"weft/engine/internal/meshio"
	"weft/engine/internal/threemf/xmlscan"
	"weft/engine/source"
)

const usualRoot = "3d/3dmodel.model"

var errNesting = fmt.Errorf("its components contain themselves, or nest deeper than the limit of %d", source.MaxNesting)

// readModels reads the root model, and every other that its build needs.
func readModels(ctx context.Context, a *archive) (*models, error) {
	root, err := a.findRoot()
	if err != nil {
		return nil, err
	}
	m := &models{ctx: ctx, archive: a, root: root, loaded: map[string]bool{}, resources: map[resourceID]*resource{}}
	switch missing := a.byName[root] == nil; {
	case missing && a.holdsGCode():
		return m, nil
	case missing && root == usualRoot:
		return nil, errors.New("it is a zip archive, but not a 3MF: it lacks its part 3D/3dmodel.model")
	}
	if err := m.load(root); err != nil {
		return nil, err
	}
	for i := range m.build {
		if err := m.link(&m.build[i], 1); err != nil {
			return nil, err
		}
	}
	return m, nil
}

// findRoot looks up which member holds the build.
func (a *archive) findRoot() (string, error) {
	root := usualRoot
	relationships := a.member("_rels/.rels")
	if relationships == nil || relationships.UncompressedSize64 == 0 {
		return root, nil
	}
	err := a.scan(relationships, "Relationships", func(xml *xmlscan.Scanner) error {
		return xml.Each("Relationship", func() error {
			if strings.HasSuffix(xml.Text("Type"), "/3dmodel") {
				root = normalName(xml.Text("Target"))
			}
			return nil
		})
	})
	return root, err
}

// link finds the resource that a placement names, and those of its components. It counts their
// triangles, since components that repeat one another can make a small file unfold into billions.
func (m *models) link(p *placement, depth int) error {
	if depth > source.MaxNesting {
		return errNesting
	}
	if err := m.load(p.id.member); err != nil {
		return err
	}
	r := m.resources[p.id]
	if r == nil {
		return fmt.Errorf("it uses object %.40q, which %s does not have", p.id.id, p.id.member)
	}
	p.target = r
	if r.linked {
		return nil
	}
	r.triangles = r.faces.Len()
	for i := range r.components {
		if err := m.link(&r.components[i], depth+1); err != nil {
			return err
		}
		inner := r.components[i].target
		r.nesting = max(r.nesting, inner.nesting+1)
		r.omitted |= inner.omittedWhenPlaced()
		if inner.isModel && inner.triangles > 0 {
			r.filled = append(r.filled, &r.components[i])
			r.triangles = addTriangles(r.triangles, inner.triangles)
		}
	}
	if r.nesting >= source.MaxNesting { // a chain can grow from one that was linked earlier
		return errNesting
	}
	r.linked = true
	return meshio.CheckFaces(&r.faces, r.vertices.Len(), 0)
}

// addTriangles adds two counts, and stops one past the limit, so that no sum overflows.
func addTriangles(a, b int) int { return min(a+b, meshio.MaxTriangles+1) }

// omittedWhenPlaced returns what is lost where the resource is placed, and no slicer says what it is for.
func (r *resource) omittedWhenPlaced() omissions {
	if !r.isModel {
		return supportObject
	}
	return r.omitted
}
