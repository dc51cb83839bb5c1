package infill

import (
	"cmp"
	"math"

	"weft/engine/mesh"
	"weft/engine/source"
	"weft/engine/toolpath"
)

// settings is a document's settings, read.
type settings struct {
	source.Settings
	layering              mesh.Layering
	spec                  toolpath.Spec
	pattern, solidPattern toolpath.Pattern
	patternName           string // the slicer's, even where pattern is a stand-in for it
	solidLayers           layerList
}

func readSettings(in source.Input, report *source.Diagnostics) *settings {
	given := acceptedSettings().Resolve(in.Settings(Marker), report)
	patternName := canonical(specOf("pattern"), given.Text("pattern"))
	s := &settings{
		Settings: given,
		layering: mesh.Layering{First: given.Number("first_layer_height"), Height: given.Number("layer_height")},
		spec: toolpath.Spec{
			Width:       given.Number("line_width"),
			LayerHeight: given.Number("layer_height"),
			Density:     given.Number("density") / 100,
			Multiline:   given.Int("multiline"),
			Walls:       given.Int("walls"),
		},
		pattern:      patternNamed(sparsePatterns, cmp.Or(standIns[patternName], patternName)),
		solidPattern: patternNamed(solidPatterns, canonical(specOf("solid_pattern"), given.Text("solid_pattern"))),
		patternName:  patternName,
	}
	s.setFirstLayer(cmp.Or(s.layering.First, s.layering.Height))
	s.solidLayers = s.readSolidLayers(report)
	if s.spec.Density < 1e-6 { // lines would be half a kilometre apart
		s.spec.Density = 0
	}
	return s
}

// setFirstLayer sets that layer's height, and the layers of the shells, which depend on it.
func (s *settings) setFirstLayer(height float64) {
	s.layering.First = height
	s.spec.BottomLayers = s.shellLayers("bottom_layers", s.Number("bottom_thickness")-height+s.layering.Height)
	s.spec.TopLayers = s.shellLayers("top_layers", s.Number("top_thickness"))
}

// shellLayers returns the count that a setting gives, raised to make up a thickness in even layers.
// A shell with no layers stays so, as in the slicer.
func (s *settings) shellLayers(key string, thickness float64) int {
	const slack = 1e-4 // mm
	if s.Int(key) == 0 {
		return 0
	}
	needed := math.Ceil((thickness - slack) / s.layering.Height)
	return max(s.Int(key), int(min(needed, specOf(key).Max)))
}

// has reports whether the text or an override gives a setting.
func (s *settings) has(key string) bool {
	_, given := s.Given(key)
	return given
}

// at returns the place of the first of the keys that the text sets.
func (s *settings) at(keys ...string) source.Span {
	for _, key := range keys {
		if setting, given := s.Given(key); given {
			return setting.At()
		}
	}
	return source.Span{}
}

// solidTemplate compiles the setting of that name.
func (s *settings) solidTemplate(report *source.Diagnostics) *template {
	place := func(source.Span) source.Span { return source.Span{} }
	if setting, given := s.Given("solid_template"); given && !setting.Overrides() {
		place = func(span source.Span) source.Span { return span.Shift(setting.ValueSpan.Start) }
	}
	t := compile(s.Text("solid_template"), place, report)
	enough := len(*report) + maxDiagnostics
	for i := range t.instructions {
		in := &t.instructions[i]
		if in.solid != nil && len(*report) < enough {
			report.Errorf(in.span, "solid_template takes no solid sign, since all its layers are solid; "+
				"remove the %s", in.solid.sign)
		}
		in.solid = nil
	}
	return t
}
