package threemf

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
)

// shape is the triangles of a part: a range of a resource's own faces, or all of a component.
type shape struct {
	resource   *resource
	first, end int  // of its faces
	whole      bool // with its components
	transform  affine
	negative   bool
}

func wholeShape(component placement) shape {
	r := component.target
	return shape{resource: r, end: r.faces.Len(), whole: true, transform: component.transform}
}

func (s shape) triangles() int {
	if s.whole {
		return s.resource.triangles
	}
	return s.end - s.first
}

// divide sets the object's parts and their shapes.
func (o *Object) divide(dialect Dialect, notes []partConfig) error {
	r := o.resource
	isRange := func(p partConfig) bool { return p.firstID != "" || p.lastID != "" }
	if len(r.components) == 0 {
		o.omitted = r.omitted
		if slices.ContainsFunc(notes, isRange) {
			return o.divideMesh(dialect, notes)
		}
	}
	// Components that share a mesh have the same id, and their notes come in the same order.
	waiting := map[string][]partConfig{}
	for _, part := range notes {
		waiting[part.id] = append(waiting[part.id], part)
	}
	if len(r.components) == 0 || r.faces.Len() > 0 {
		var own partConfig
		if len(r.components) == 0 && len(notes) == 1 {
			own = notes[0]
		}
		o.addPart(dialect, own, shape{resource: r, end: r.faces.Len(), transform: identity()})
	}
	for _, component := range r.components {
		inner := component.target
		var part partConfig
		if queue := waiting[inner.id]; len(queue) > 0 {
			part = queue[0]
			waiting[inner.id] = queue[1:]
		} else if !inner.isModel {
			part.kind = "support_enforcer"
			o.omitted |= supportObject
		}
		o.addPart(dialect, part, wholeShape(component))
	}
	return nil
}

// divideMesh splits the object's own mesh into ranges. As in PrusaSlicer, a triangle in none of them is not printed.
func (o *Object) divideMesh(dialect Dialect, notes []partConfig) error {
	faces := o.resource.faces.Len()
	covered := 0
	for _, part := range notes {
		first, firstErr := strconv.Atoi(part.firstID)
		last, lastErr := strconv.Atoi(part.lastID)
		if firstErr != nil || lastErr != nil || first < 0 || last < first || last >= faces {
			return fmt.Errorf("a part has the triangles %.20q to %.20q, but the mesh has %d",
				part.firstID, part.lastID, faces)
		}
		covered = addTriangles(covered, last+1-first)
		o.addPart(dialect, part, shape{resource: o.resource, first: first, end: last + 1, transform: identity()})
	}
	if covered < faces {
		o.doubt("some triangles of %s belong to none of its parts, and are left out", o.title())
	}
	return nil
}

func (o *Object) addPart(dialect Dialect, notes partConfig, s shape) {
	kind, known := dialect.partKind(notes.kind)
	part := Part{
		Name:      cmp.Or(notes.entries.get("name"), s.resource.name),
		Kind:      kind,
		Overrides: notes.entries.settings(isPartSetting),
	}
	o.Parts = append(o.Parts, part)
	if !known {
		guess := "prints it"
		if kind != Solid {
			guess = "takes it for a modifier"
		}
		o.doubt("%s has a part of the unknown kind %.40q; Weft %s", o.title(), notes.kind, guess)
	}
	if kind != Solid && kind != Negative {
		return
	}
	if s.whole {
		o.omitted |= s.resource.omitted
	}
	s.negative = kind == Negative
	switch {
	case s.triangles() == 0:
	case s.negative && len(o.shapes) == 0:
		o.doubt("a negative part of %s is listed before every solid part, so it cuts nothing", o.title())
	default:
		o.shapes = append(o.shapes, s)
	}
}

func (o *Object) doubt(format string, args ...any) {
	o.doubts = addWarning(o.doubts, fmt.Sprintf(format, args...))
}

// addWarning appends a warning that is new, while there are few enough to be read.
func addWarning(warnings []string, warning string) []string {
	const most = 20
	if len(warnings) >= most || slices.Contains(warnings, warning) {
		return warnings
	}
	return append(warnings, warning)
}
