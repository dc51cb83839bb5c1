package threemf

import "strings"

// Dialect is the family of programs that wrote a 3MF.
type Dialect int

// The dialects. All but Plain are a slicer's project.
const (
	Plain Dialect = iota // from CAD
	Orca                 // OrcaSlicer and Bambu Studio
	Prusa
)

// layout names the members in which a slicer keeps what the 3MF format has no place for.
type layout struct {
	settings     string // of the whole project
	config       string // of its objects and parts
	layerProfile string
	heightRanges string
}

var layouts = map[Dialect]layout{
	Orca: {
		settings:     "Metadata/project_settings.config",
		config:       "Metadata/model_settings.config",
		layerProfile: "Metadata/layer_heights_profile.txt",
		heightRanges: "Metadata/layer_config_ranges.xml",
	},
	Prusa: {
		settings:     "Metadata/Slic3r_PE.config",
		config:       "Metadata/Slic3r_PE_model.config",
		layerProfile: "Metadata/Slic3r_PE_layer_heights_profile.txt",
		heightRanges: "Metadata/Prusa_Slicer_layer_config_ranges.xml",
	},
}

// partKinds has OrcaSlicer's subtypes, and then PrusaSlicer's volume types.
var partKinds = map[string]PartKind{
	"":                 Solid,
	"normal_part":      Solid,
	"negative_part":    Negative,
	"modifier_part":    Modifier,
	"support_blocker":  Support,
	"support_enforcer": Support,

	"ModelPart":         Solid,
	"NegativeVolume":    Negative,
	"ParameterModifier": Modifier,
	"SupportBlocker":    Support,
	"SupportEnforcer":   Support,
}

// partKind looks up a slicer's word for a kind of part. PrusaSlicer prints a part of a kind
// that it does not know. OrcaSlicer has one word for plastic, so any other is taken for none.
func (d Dialect) partKind(word string) (kind PartKind, known bool) {
	kind, known = partKinds[word]
	if !known && d == Orca {
		kind = Modifier
	}
	return kind, known
}

func isObjectSetting(key string) bool { return key != "" && key != "name" }

// isPartSetting tells a part's settings from the slicer's notes on its name, kind, place and origin.
func isPartSetting(key string) bool {
	switch key {
	case "name", "matrix", "volume_type", "modifier", "uuid", "mesh_shared":
		return false
	}
	return !strings.HasPrefix(key, "source_")
}

func (a *archive) dialect() Dialect {
	for _, dialect := range [...]Dialect{Orca, Prusa} {
		if a.member(layouts[dialect].settings) != nil || a.member(layouts[dialect].config) != nil {
			return dialect
		}
	}
	return Plain
}
