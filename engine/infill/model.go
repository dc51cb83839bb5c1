package infill

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"weft/engine/mesh"
	"weft/engine/source"
)

// shape is a model that needs no file.
type shape struct {
	name  string
	sizes []string
	slice func(sizes [3]float64, layering mesh.Layering) (*mesh.Sliced, error)
}

var shapes = []shape{
	{"cube", []string{"SIZE"}, func(s [3]float64, l mesh.Layering) (*mesh.Sliced, error) {
		return mesh.Box(mesh.Size{X: s[0], Y: s[0], Z: s[0]}, l)
	}},
	{"box", []string{"X", "Y", "Z"}, func(s [3]float64, l mesh.Layering) (*mesh.Sliced, error) {
		return mesh.Box(mesh.Size{X: s[0], Y: s[1], Z: s[2]}, l)
	}},
	{"cylinder", []string{"DIAMETER", "HEIGHT"}, func(s [3]float64, l mesh.Layering) (*mesh.Sliced, error) {
		return mesh.Cylinder(s[0], s[1], l)
	}},
	{"sphere", []string{"DIAMETER"}, func(s [3]float64, l mesh.Layering) (*mesh.Sliced, error) {
		return mesh.Sphere(s[0], l)
	}},
}

// model is the model setting, read: a shape with its sizes, or a file.
type model struct {
	shape *shape
	sizes [3]float64
	path  string

	project *project // where the file is a 3MF
	object  int      // of that
}

func parseModel(in source.Input, s *settings, report *source.Diagnostics) (m model, ok bool) {
	value, at := s.Text("model"), s.at("model")
	if path := in.Path(value); slices.Contains(mesh.Extensions(), strings.ToLower(filepath.Ext(path))) {
		return model{path: path}, true
	}
	words := strings.FieldsFunc(strings.ToLower(value), source.IsSpace)
	var names, usages []string
	for i := range shapes {
		if len(words) > 0 && words[0] == shapes[i].name {
			m.shape = &shapes[i]
		}
		names = append(names, shapes[i].name)
		usages = append(usages, shapes[i].usage())
	}
	if m.shape == nil {
		name := strings.Join(words[:min(len(words), 1)], "")
		at.End = min(at.End, at.Start+len(name))
		report.Unknownf(at, name, names, "model must be %s, or an STL, 3MF, OBJ or G-code file, not %.60q",
			strings.Join(usages, ", "), value)
		return m, false
	}
	if err := m.readSizes(words[1:]); err != nil {
		report.Errorf(at, "%v", err)
		return m, false
	}
	return m, true
}

func (m model) isMeshFile() bool { return m.shape == nil && m.project == nil }

func (s *shape) usage() string { return s.name + " " + strings.Join(s.sizes, " ") }

func (m *model) readSizes(words []string) error {
	words = strings.FieldsFunc(strings.ReplaceAll(strings.Join(words, " "), "mm", " "), func(r rune) bool {
		return r == ' ' || r == 'x' || r == '×'
	})
	if len(words) != len(m.shape.sizes) {
		return fmt.Errorf("a %s takes %s in mm: %s",
			m.shape.name, source.Plural(len(m.shape.sizes), "size"), m.shape.usage())
	}
	for i, word := range words {
		size, ok := source.ParseNumber(strings.TrimSuffix(word, ","))
		if !ok || size < 0.001 {
			return fmt.Errorf("a size of a %s must be a number from 0.001 to 10000 mm, not %.20q", m.shape.name, word)
		}
		m.sizes[i] = size
	}
	return nil
}
