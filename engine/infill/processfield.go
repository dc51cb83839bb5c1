package infill

import (
	"cmp"
	"slices"
	"strings"

	"weft/engine/internal/slicer"
	"weft/engine/source"
)

// processField is one of the slicer's settings that Weft has too. Imports and exports both go by this table.
// The two templates are not in it, since each stands for several keys.
type processField struct {
	key     slicer.Key
	setting string
	// optional says that a process without the key does without the feature, as Weft does by default.
	optional bool
}

var processFields = []processField{
	{key: slicer.SparsePattern, setting: "pattern"},
	{key: slicer.SparseDensity, setting: "density"},
	{key: "fill_multiline", setting: "multiline", optional: true},
	{key: slicer.LayerHeight, setting: "layer_height"},
	{key: slicer.FirstLayerHeight, setting: "first_layer_height"},
	{key: slicer.SparseLineWidth, setting: "line_width"},
	{key: slicer.WallLoops, setting: "walls"},
	{key: slicer.BottomLayers, setting: "bottom_layers"},
	{key: slicer.TopLayers, setting: "top_layers"},
	{key: slicer.BottomThickness, setting: "bottom_thickness"},
	{key: slicer.TopThickness, setting: "top_thickness"},
	{key: slicer.SolidPattern, setting: "solid_pattern", optional: true},
	{key: extraSolidsKey, setting: "solid_layers", optional: true},
}

const extraSolidsKey slicer.Key = "extra_solid_infills"

// fieldStatus says whether Weft can take a field from a process.
type fieldStatus int

const (
	taken   fieldStatus = iota
	unknown             // the process does not say
	refused             // it has a value that the setting does not take
)

// in returns the field's value in a process, as Weft's setting has it. Unless that is taken, it is the default.
func (f processField) in(process slicer.Process) (value string, status fieldStatus) {
	spec := specOf(f.setting)
	value, known := process.Config[f.key]
	if f.key == slicer.SparseLineWidth {
		var width slicer.LineWidth
		width, known = process.LineWidth()
		value = source.FormatNumber(width.Millimetres, 4)
	}
	switch {
	case (!known || value == "") && f.optional:
		return spec.Default, taken
	case !known || value == "":
		return spec.Default, unknown
	case !spec.Accepts(value) || f.key == extraSolidsKey && !isLayerList(value):
		return spec.Default, refused
	}
	return canonical(spec, value), taken
}

// of returns the field's value in a document, spelled as in does.
func (f processField) of(s *settings) string { return canonical(specOf(f.setting), s.Text(f.setting)) }

// shownIn is of, with a first layer that is left to layer_height worked out.
func (f processField) shownIn(s *settings) string {
	if f.key == slicer.FirstLayerHeight && !s.has(f.setting) {
		return source.FormatNumber(s.layering.Height, 6)
	}
	return f.of(s)
}

// canonical spells a value in one way, so that equal values compare equal.
func canonical(spec source.SettingSpec, value string) string {
	switch number, isNumber := spec.Number(value); {
	case spec.Kind == source.ChoiceSetting:
		value = strings.ToLower(value)
		return cmp.Or(patternAliases[spec.Key][value], value)
	case spec.Kind != source.TextSetting && isNumber:
		return source.FormatNumber(number, 6)
	}
	return strings.ReplaceAll(value, " ", "")
}

// forSlicer returns the field's value in a design, as a program stores it.
func (f processField) forSlicer(d *Design, program slicer.Program) string {
	value := f.shownIn(d.settings)
	switch {
	case f.key == slicer.SparseDensity:
		return value + "%"
	case f.key == extraSolidsKey:
		return d.solidLayerList()
	case value == "rectilinear" && program == slicer.BambuStudio:
		return "zig-zag"
	}
	return value
}

// bearsOnInfill reports whether Weft reads a key, to show it or to warn of it.
func bearsOnInfill(key slicer.Key) bool {
	others := []slicer.Key{
		slicer.SparseTemplate, slicer.SolidTemplate, slicer.SparseDirection, slicer.SolidDirection,
		slicer.DefaultLineWidth, slicer.RaftLayers, slicer.AlignToModel,
	}
	return slices.Contains(others, key) ||
		slices.ContainsFunc(processFields, func(f processField) bool { return f.key == key }) ||
		slices.ContainsFunc(unmodelledSettings, func(u unmodelled) bool { return u.key == key })
}
