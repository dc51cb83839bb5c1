package slicer

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"weft/engine/source"
)

// prusaKeys are PrusaSlicer's names for OrcaSlicer's keys. It has no others that Weft writes.
var prusaKeys = map[Key]Key{
	SparsePattern:    "fill_pattern",
	SparseDensity:    "fill_density",
	SparseDirection:  "fill_angle",
	SparseLineWidth:  "infill_extrusion_width",
	DefaultLineWidth: "extrusion_width",
	LayerHeight:      "layer_height",
	FirstLayerHeight: "first_layer_height",
	WallLoops:        "perimeters",
	BottomLayers:     "bottom_solid_layers",
	TopLayers:        "top_solid_layers",
	BottomThickness:  "bottom_solid_min_thickness",
	TopThickness:     "top_solid_min_thickness",
	SpiralVase:       "spiral_vase",
}

// prusaPatterns are PrusaSlicer's names for those of OrcaSlicer's patterns that it has.
var prusaPatterns = map[string]string{
	"rectilinear":        "rectilinear",
	"alignedrectilinear": "alignedrectilinear",
	"grid":               "grid",
	"triangles":          "triangles",
	"tri-hexagon":        "stars",
	"cubic":              "cubic",
	"line":               "line",
	"concentric":         "concentric",
	"honeycomb":          "honeycomb",
	"3dhoneycomb":        "3dhoneycomb",
	"gyroid":             "gyroid",
	"hilbertcurve":       "hilbertcurve",
	"archimedeanchords":  "archimedeanchords",
	"octagramspiral":     "octagramspiral",
	"adaptivecubic":      "adaptivecubic",
	"supportcubic":       "supportcubic",
	"lightning":          "lightning",
}

// ReadPrusaProject reads PrusaSlicer's Slic3r_PE.config, which has a line "; key = value" for each setting.
func ReadPrusaProject(settings []byte) (Process, error) {
	text, _, err := source.Decode(settings)
	if err != nil {
		return Process{}, err
	}
	config := Config{}
	for _, line := range source.Lines(text) {
		if key, value, isSetting := prusaSetting(line); isSetting {
			config[key] = value
		}
	}
	config[NozzleDiameter], _, _ = strings.Cut(config[NozzleDiameter], ",") // that of the first extruder
	return Process{Program: PrusaSlicer, Config: PrusaSlicer.Import(config)}, nil
}

func prusaSetting(line string) (key Key, value string, isSetting bool) {
	name, value, isSetting := strings.Cut(strings.TrimPrefix(line, ";"), "=")
	return Key(strings.TrimSpace(name)), value, isSetting
}

// editPrusaProject changes the lines of some settings, which are under PrusaSlicer's keys, or adds them.
func editPrusaProject(text string, changes Config) string {
	lineFor := func(key Key) string { return "; " + string(key) + " = " + changes[key] }
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	lacking := maps.Clone(changes)
	for i, line := range lines {
		key, _, isSetting := prusaSetting(line)
		if _, isChanged := changes[key]; isSetting && isChanged {
			lines[i] = lineFor(key)
			delete(lacking, key)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(lacking)) {
		lines = append(lines, lineFor(key))
	}
	return strings.Join(lines, "\n") + "\n"
}

// Import returns settings that are under the program's own keys under OrcaSlicer's.
func (p Program) Import(own Config) Config {
	config := Config{}
	for key, value := range own {
		config[key] = oneLine(value)
	}
	if p != PrusaSlicer {
		return config
	}
	for orca, prusa := range prusaKeys {
		if value, found := config[prusa]; found {
			delete(config, prusa)
			config[orca] = value
		}
	}
	for orca, prusa := range prusaPatterns {
		if config[SparsePattern] == prusa {
			config[SparsePattern] = orca
		}
	}
	return config
}

// Export is the reverse of Import. It leaves out what the program does not have.
func (p Program) Export(config Config) Config {
	own := Config{}
	for key, value := range config {
		switch {
		case !p.Has(key, value):
		case p == PrusaSlicer && key == SparsePattern:
			own[prusaKeys[key]] = prusaPatterns[value]
		case p == PrusaSlicer:
			own[prusaKeys[key]] = value
		default:
			own[key] = value
		}
	}
	return own
}

// Has reports whether a project of the program can hold a setting. One of Bambu Studio
// can hold any, since OrcaSlicer opens it too.
func (p Program) Has(key Key, value string) bool {
	if p != PrusaSlicer {
		return true
	}
	return prusaKeys[key] != "" && (key != SparsePattern || prusaPatterns[value] != "")
}

// NameOf returns what the program calls a key.
func (p Program) NameOf(key Key) Key {
	if p == PrusaSlicer {
		return cmp.Or(prusaKeys[key], key)
	}
	return key
}
