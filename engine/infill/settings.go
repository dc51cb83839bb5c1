package infill

import (
	"weft/engine/mesh"
	"weft/engine/source"
	"weft/engine/toolpath"
)

// Settings returns the table of settings.
func Settings() source.SettingSpecs {
	const number, integer, choice = source.NumberSetting, source.IntegerSetting, source.ChoiceSetting
	return source.SettingSpecs{
		{
			Key:     "model",
			Label:   "Model",
			Default: "cube 20",
			Files:   mesh.Extensions(),
			Choices: []string{"cube 20", "box 60 30 20", "cylinder 30 40", "sphere 30"},
			Help: "cube S, box X Y Z, cylinder DIAMETER HEIGHT or sphere DIAMETER, in mm; " +
				"or an STL, 3MF or OBJ file.",
		},
		{
			Key:     "pattern",
			Label:   "Pattern",
			Kind:    choice,
			Default: "rectilinear",
			Choices: patternNames(sparsePatterns),
			Help:    "The sparse pattern that the template turns.",
		},
		{
			Key:     "density",
			Label:   "Density",
			Kind:    number,
			Default: "15",
			Unit:    "%",
			Max:     100,
			Help:    "How much of the inside is plastic.",
		},
		{
			Key:     "multiline",
			Label:   "Multiline",
			Kind:    integer,
			Default: "1",
			Min:     1,
			Max:     10,
			Help:    "How many beads lie side by side in each sparse line.",
		},
		{
			Key:     "direction",
			Label:   "Direction",
			Kind:    number,
			Default: "0",
			Unit:    "°",
			Min:     -360,
			Max:     360,
			Step:    5,
			Help:    "Added to every angle of both templates.",
		},
		{
			Key:     "layer_height",
			Label:   "Layer height",
			Kind:    number,
			Default: "0.2",
			Unit:    "mm",
			Min:     0.001,
			Max:     10,
			Step:    0.02,
			Help:    "The height of every layer but the first.",
		},
		{
			Key:   "first_layer_height",
			Label: "First layer height",
			Kind:  number,
			Unit:  "mm",
			Min:   0.001,
			Max:   10,
			Step:  0.02,
			Help:  "The height of the first layer; without it, that is layer_height.",
		},
		{
			Key:     "line_width",
			Label:   "Line width",
			Kind:    number,
			Default: "0.45",
			Unit:    "mm",
			Min:     0.05,
			Max:     20,
			Step:    0.05,
			Help:    "The width of a bead.",
		},
		{
			Key:     "walls",
			Label:   "Walls",
			Kind:    integer,
			Default: "2",
			Max:     1000,
			Help:    "How many beads run around each outline.",
		},
		{
			Key:     "bottom_layers",
			Label:   "Bottom layers",
			Kind:    integer,
			Default: "3",
			Max:     1000,
			Help:    "The solid layers under the infill, and the count that B stands for.",
		},
		{
			Key:     "top_layers",
			Label:   "Top layers",
			Kind:    integer,
			Default: "4",
			Max:     1000,
			Help:    "The solid layers over the infill, and the count that T stands for.",
		},
		{
			Key:     "solid_template",
			Label:   "Solid template",
			Default: "45, 135",
			Help:    "The template that turns the shells. It takes no solid signs.",
		},
		{
			Key:     "solid_pattern",
			Label:   "Solid pattern",
			Kind:    choice,
			Default: "monotonic",
			Choices: patternNames(solidPatterns),
			Help:    "The pattern of the shells, and of the solid sign S.",
		},
		{
			Key:     "seed",
			Label:   "Seed",
			Kind:    integer,
			Default: "1",
			Max:     1<<31 - 1,
			Help:    "Picks the random angles of the joints ~ and ^.",
		},
		{
			Key:     "filament_diameter",
			Label:   "Filament diameter",
			Kind:    number,
			Default: "1.75",
			Unit:    "mm",
			Min:     0.5,
			Max:     10,
			Step:    0.05,
			Help:    "For the estimate of filament length.",
		},
		{
			Key:     "filament_density",
			Label:   "Filament density",
			Kind:    number,
			Default: "1.24",
			Unit:    "g/cm³",
			Min:     0.1,
			Max:     25,
			Step:    0.01,
			Help:    "For the estimate of weight; the default is that of PLA.",
		},
	}
}

// settings is a document's settings, read.
type settings struct {
	source.Settings
	layering              mesh.Layering
	spec                  toolpath.Spec
	pattern, solidPattern toolpath.Pattern
}

func readSettings(in source.Input, report *source.Diagnostics) *settings {
	given := Settings().Resolve(in.Settings(Marker), report)
	s := &settings{
		Settings: given,
		layering: mesh.Layering{First: given.Number("first_layer_height"), Height: given.Number("layer_height")},
		spec: toolpath.Spec{
			Width:        given.Number("line_width"),
			LayerHeight:  given.Number("layer_height"),
			Density:      given.Number("density") / 100,
			Multiline:    given.Int("multiline"),
			Walls:        given.Int("walls"),
			BottomLayers: given.Int("bottom_layers"),
			TopLayers:    given.Int("top_layers"),
		},
		pattern:      patternNamed(sparsePatterns, given.Text("pattern")),
		solidPattern: patternNamed(solidPatterns, given.Text("solid_pattern")),
	}
	if s.layering.First == 0 {
		s.layering.First = s.layering.Height
	}
	if s.spec.Density < 1e-6 { // lines would be half a kilometre apart
		s.spec.Density = 0
	}
	return s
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
