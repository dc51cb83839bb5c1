package infill

import (
	"maps"
	"slices"
	"sync"

	"weft/engine/internal/slicer"
	"weft/engine/source"
)

// patternAliases are, for each of the two settings, the slicers' other names for a pattern that Weft draws.
var patternAliases = map[string]map[string]string{
	"pattern": {"zig-zag": "rectilinear", "stars": "tri-hexagon"},
	"solid_pattern": {
		"zig-zag":            "rectilinear",
		"alignedrectilinear": "rectilinear",
		"monotonicline":      "monotonic",
	},
}

// standIns are the slicers' sparse patterns that Weft does not draw, each with the one that it draws in its place.
// A document can name them, so that they go back to the slicer as they came.
var standIns = map[string]string{
	"line":              "rectilinear",
	"crosszag":          "rectilinear",
	"lockedzag":         "rectilinear",
	"lightning":         "rectilinear",
	"hilbertcurve":      "rectilinear",
	"archimedeanchords": "concentric",
	"octagramspiral":    "concentric",
	"adaptivecubic":     "cubic",
	"supportcubic":      "cubic",
	"quartercubic":      "grid",
	"2dlattice":         "grid",
	"lateral-lattice":   "grid",
	"3dhoneycomb":       "honeycomb",
	"2dhoneycomb":       "honeycomb",
	"lateral-honeycomb": "honeycomb",
	"tpmsd":             "gyroid",
	"tpmsfk":            "gyroid",
}

// acceptedSettings is Settings with the names above, which a document may have but the form does not offer.
var acceptedSettings = sync.OnceValue(func() source.SettingSpecs {
	specs := Settings()
	for i := range specs {
		spec := &specs[i]
		spec.Choices = slices.Concat(spec.Choices, slices.Sorted(maps.Keys(patternAliases[spec.Key])))
		if spec.Key == "pattern" {
			spec.Choices = slices.Concat(spec.Choices, slices.Sorted(maps.Keys(standIns)))
		}
	}
	return specs
})

func specOf(key string) source.SettingSpec {
	spec, _ := acceptedSettings().Find(key)
	return spec
}

// checkPattern warns where the picture is of a stand-in.
func (d *Design) checkPattern() {
	name := d.settings.patternName
	standIn, isStandIn := standIns[name]
	if !isStandIn {
		return
	}
	at := d.settings.at("pattern")
	d.diagnostics.Warnf(at, "Weft cannot draw %s, so the picture and the figures are of %s; an export keeps %[1]s",
		name, standIn)
	if _, isOwnTurn := d.sparse.ownDirection(name); !isOwnTurn && slicer.IgnoresTemplate(name) {
		d.diagnostics.Warnf(at, "the slicer ignores a template for %s; choose another pattern to turn it", name)
	}
}
