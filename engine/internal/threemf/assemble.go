package threemf

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"weft/engine/internal/meshio"
	"weft/engine/source"
)

// AllObjects stands for every printable instance of every object, as one model.
const AllObjects = -1

// onBedWithin is how far from the bed, in mm, an object still counts as standing on it.
const onBedWithin = 0.01

var (
	errOnlyGCode = errors.New("it holds G-code and no model")
	errBelowBed  = errors.New("it lies wholly below the bed, where nothing is printed; raise it in the slicer")
)

// assembler places objects in a soup.
type assembler struct {
	meshio.Soup
	ctx context.Context
}

// copyOf is an object in one of its places.
type copyOf struct {
	object    *Object
	transform affine
}

// Assemble returns the solid and negative parts of an object, where the build places them.
// The object is an index in Objects, or AllObjects.
func (f *File) Assemble(ctx context.Context, object int) (meshio.Soup, error) {
	copies, err := f.choose(object)
	if err != nil {
		return meshio.Soup{}, err
	}
	count := 0
	for _, c := range copies {
		for _, s := range c.object.shapes {
			count = addTriangles(count, s.triangles())
		}
		if count > meshio.MaxTriangles {
			return meshio.Soup{}, meshio.ErrTooManyTriangles
		}
	}
	a := assembler{ctx: ctx}
	a.Triangles = make([]meshio.Triangle, 0, count)
	a.OnBed = f.Dialect != Plain
	a.Warnings = f.warningsAbout(copies)
	for number, c := range copies {
		if err := a.addCopy(c, number); err != nil {
			return meshio.Soup{}, err
		}
	}
	switch {
	case count == 0:
		return meshio.Soup{}, f.whyNoTriangles(copies, a.Warnings)
	case len(a.Triangles) == 0:
		return meshio.Soup{}, errBelowBed
	}
	return a.Soup, nil
}

func (f *File) choose(object int) ([]copyOf, error) {
	if object != AllObjects {
		o, err := f.object(object)
		if err != nil {
			return nil, err
		}
		return []copyOf{{object: o, transform: o.instances[o.shownInstance()].transform}}, nil
	}
	var copies []copyOf
	for i := range f.Objects {
		for _, instance := range f.Objects[i].instances {
			if instance.printable {
				copies = append(copies, copyOf{object: &f.Objects[i], transform: instance.transform})
			}
		}
	}
	return copies, nil
}

func (f *File) object(index int) (*Object, error) {
	switch {
	case len(f.Objects) == 0 && f.HoldsGCode:
		return nil, errOnlyGCode
	case index < 0 || index >= len(f.Objects):
		return nil, fmt.Errorf("it has %s, and none is number %d", source.Plural(len(f.Objects), "object"), index+1)
	}
	return &f.Objects[index], nil
}

// warningsAbout says what the reading dropped or guessed.
func (f *File) warningsAbout(copies []copyOf) []string {
	var warnings []string
	omitted := f.omitted
	for _, c := range copies {
		omitted |= c.object.omitted
		for _, doubt := range c.object.doubts {
			warnings = addWarning(warnings, doubt)
		}
	}
	for _, namespace := range f.extensions {
		warnings = append(warnings, extensionClause(namespace))
	}
	return append(omitted.clauses(), warnings...)
}

func (f *File) whyNoTriangles(copies []copyOf, warnings []string) error {
	hasSolid := func(c copyOf) bool {
		return slices.ContainsFunc(c.object.Parts, func(p Part) bool { return p.Kind == Solid })
	}
	switch {
	case len(f.Objects) == 0 && f.HoldsGCode:
		return errOnlyGCode
	case len(f.Objects) > 0 && len(copies) == 0:
		return errors.New("every object in it is switched off; make one printable in the slicer")
	case len(warnings) > 0:
		return fmt.Errorf("it has no triangles to print: %s", strings.Join(warnings, "; "))
	case len(copies) == 0:
		return errors.New("it has no triangles to print: its build places no object")
	case !slices.ContainsFunc(copies, hasSolid):
		return errors.New("it has no solid part, only modifiers or supports")
	}
	return meshio.ErrNoTriangles
}

func (a *assembler) addCopy(c copyOf, number int) error {
	firstVolume := len(a.Volumes)
	for _, s := range c.object.shapes {
		volume := meshio.Volume{First: len(a.Triangles), Instance: number, Negative: s.negative}
		if err := a.place(s, s.transform.then(c.transform)); err != nil {
			return err
		}
		volume.End = len(a.Triangles)
		a.Volumes = append(a.Volumes, volume)
	}
	if a.OnBed && len(a.Volumes) > firstVolume {
		a.settle(c.object, firstVolume)
	}
	return nil
}

// place appends the triangles of a shape, transformed.
func (a *assembler) place(s shape, by affine) error {
	r := s.resource
	mirrored := by.determinant() < 0
	for i := s.first; i < s.end; i++ {
		var t meshio.Triangle
		for k, number := range r.faces.At(i) {
			t[k] = by.apply(r.vertices.At(int(number)))
		}
		if mirrored {
			t.Flip()
		}
		a.Triangles = append(a.Triangles, t)
	}
	if !s.whole {
		return a.ctx.Err()
	}
	for _, component := range r.filled {
		if err := a.place(wholeShape(*component), component.transform.then(by)); err != nil {
			return err
		}
	}
	return a.ctx.Err()
}

// settle lowers the last copy if it floats above the bed, as PrusaSlicer does, and removes it if it lies wholly below.
func (a *assembler) settle(o *Object, firstVolume int) {
	low, high := float32(math.Inf(1)), float32(math.Inf(-1))
	for _, volume := range a.Volumes[firstVolume:] {
		if volume.Negative {
			continue
		}
		for _, t := range volume.Of(a.Triangles) {
			low = min(low, t[0][2], t[1][2], t[2][2])
			high = max(high, t[0][2], t[1][2], t[2][2])
		}
	}
	first := a.Volumes[firstVolume].First
	switch {
	case low < 0 && high <= 0:
		a.Warnings = addWarning(a.Warnings, o.title()+" lies wholly below the bed, and is left out")
		a.Triangles = a.Triangles[:first]
		a.Volumes = a.Volumes[:firstVolume]
	case low > onBedWithin:
		a.Warnings = addWarning(a.Warnings, fmt.Sprintf("%s floats %s mm above the bed; Weft lowers it, "+
			"but a slicer that leaves it there counts its layers from the bed",
			o.title(), source.FormatNumber(float64(low), 2)))
		for i := first; i < len(a.Triangles); i++ {
			for k := range 3 {
				a.Triangles[i][k][2] -= low
			}
		}
	}
}
