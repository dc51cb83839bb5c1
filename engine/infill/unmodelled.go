package infill

import (
	"weft/engine/internal/slicer"
	"weft/engine/source"
)

// unmodelled is a setting of the slicer that changes the infill, in a way that Weft does not show.
type unmodelled struct {
	key     slicer.Key
	applies func(value string) bool
	effect  string
}

const combinedInfill = "combined infill is printed on only some layers, so 0, 90 can come out all one way"

var unmodelledSettings = []unmodelled{
	{"infill_combination", isSwitchedOn, combinedInfill},
	{slicer.SpiralVase, isSwitchedOn, "a spiral vase has no infill"},
	{"bottom_layer_direction", isAtLeast(0), "the bottom surface has that angle, and not the solid template's"},
	{"top_layer_direction", isAtLeast(0), "the top surface has that angle, and not the solid template's"},
	{"infill_rotate_step", isNotZero, "some patterns turn by that much on each layer"},
	{"symmetric_infill_y_axis", isSwitchedOn, "some patterns are mirrored"},
	{"precise_z_height", isSwitchedOn, "the heights of the last layers are changed to fit the model"},
	{"interlocking_beam", isSwitchedOn, "beams take the place of infill where two filaments meet"},
	{"xy_contour_compensation", isNotZero, "the outlines are moved by that much"},
	{"xy_hole_compensation", isNotZero, "the outlines of holes are moved by that much"},

	// These are PrusaSlicer's.
	{"infill_every_layers", isAtLeast(2), combinedInfill},
	{"automatic_infill_combination", isSwitchedOn, combinedInfill},
	{"solid_infill_every_layers", isAtLeast(1), "one layer in so many is solid"},
	{"infill_only_where_needed", isSwitchedOn, "there is infill only under the top surfaces"},
	{"xy_size_compensation", isNotZero, "the outlines are moved by that much"},
}

func isSwitchedOn(value string) bool { return value == "true" || isNotZero(value) }

func isNotZero(value string) bool {
	number, _ := source.ParseNumber(value)
	return number != 0
}

func isAtLeast(least float64) func(string) bool {
	return func(value string) bool {
		number, isNumber := source.ParseNumber(value)
		return isNumber && number >= least
	}
}

// keysLeftOut returns the keys of a process that change its infill, and that a document's text cannot hold.
func keysLeftOut(process slicer.Process) []slicer.Key {
	var keys []slicer.Key
	for _, f := range processFields {
		if _, status := f.in(process); status == refused {
			keys = append(keys, f.key)
		}
	}
	for _, setting := range unmodelledSettings {
		if setting.applies(process.Config[setting.key]) {
			keys = append(keys, setting.key)
		}
	}
	for _, key := range []slicer.Key{slicer.RaftLayers, slicer.AlignToModel} {
		if isSwitchedOn(process.Config[key]) {
			keys = append(keys, key)
		}
	}
	return keys
}
