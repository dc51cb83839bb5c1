// Package slicer reads and writes the process settings of OrcaSlicer, Bambu Studio and
// PrusaSlicer. All three are held under OrcaSlicer's keys, and PrusaSlicer's are
// translated on the way in and out.
package slicer

import (
	"maps"
	"strings"

	"weft/engine/source"
)

// Program is a slicer.
type Program int

// The slicers.
const (
	OrcaSlicer Program = iota
	BambuStudio
	PrusaSlicer
)

func (p Program) String() string {
	return [...]string{"OrcaSlicer", "Bambu Studio", "PrusaSlicer"}[p]
}

// Key is the name of one of the slicer's settings.
type Key string

// The keys that more than one table uses.
const (
	SparseTemplate   Key = "sparse_infill_rotate_template"
	SolidTemplate    Key = "solid_infill_rotate_template"
	SparseDirection  Key = "infill_direction"
	SolidDirection   Key = "solid_infill_direction"
	SparsePattern    Key = "sparse_infill_pattern"
	SolidPattern     Key = "internal_solid_infill_pattern"
	SparseDensity    Key = "sparse_infill_density"
	SparseLineWidth  Key = "sparse_infill_line_width"
	DefaultLineWidth Key = "line_width"
	NozzleDiameter   Key = "nozzle_diameter"
	LayerHeight      Key = "layer_height"
	FirstLayerHeight Key = "initial_layer_print_height"
	WallLoops        Key = "wall_loops"
	BottomLayers     Key = "bottom_shell_layers"
	TopLayers        Key = "top_shell_layers"
	BottomThickness  Key = "bottom_shell_thickness"
	TopThickness     Key = "top_shell_thickness"
	RaftLayers       Key = "raft_layers"
	SpiralVase       Key = "spiral_mode"
	AlignToModel     Key = "align_infill_direction_to_model"
)

// Config is settings as the slicer writes them, each on one line. Of a setting
// with a value for each extruder, it holds the first.
type Config map[Key]string

// Number returns a setting that is a plain number.
func (c Config) Number(key Key) (float64, bool) { return source.ParseNumber(c[key]) }

// IsOn reports whether a switch is on.
func (c Config) IsOn(key Key) bool { return c[key] == "1" || c[key] == "true" }

// Process is the settings that a print is sliced with: those of a preset, with
// all that it inherits, or those of a project. It never changes.
type Process struct {
	Program Program
	Config  Config
	Name    string // of the preset
	// Ancestors names the presets that it inherits from, the nearest first.
	Ancestors []string
	// Missing is the ancestor that could not be found, if any. Config then lacks whatever that one holds.
	Missing string

	// unsaved is what a project has changed in its preset, as it stores it.
	unsaved jsonObject
}

// With returns the process with some settings changed.
func (p Process) With(changes Config) Process {
	config := Config{}
	maps.Copy(config, p.Config)
	maps.Copy(config, changes)
	p.Config = config
	return p
}

// oneLine keeps a value from spilling into the lines of a document around it.
func oneLine(value string) string {
	return strings.Join(strings.FieldsFunc(value, source.IsSpace), " ")
}
