package slicer

import (
	"slices"
	"strings"

	"weft/engine/geom"
	"weft/engine/source"
)

// UsualDirection is that of nearly every stock preset, and stands in for one that is not known.
const UsualDirection = 45

// OwnTurns returns what a pattern adds to the direction where there is no template: an
// entry for each layer, after which it starts over.
func OwnTurns(pattern string) []float64 {
	switch pattern {
	case "", "rectilinear", "zig-zag", "zigzag", "crosszag", "lockedzag", "line", "monotonic", "monotonicline":
		return []float64{0, 90}
	case "honeycomb":
		return []float64{0, 60, 120}
	}
	return []float64{0}
}

// IsSafeToTurn reports whether OrcaSlicer says that a template may turn a sparse pattern.
func IsSafeToTurn(pattern string) bool {
	return slices.Contains([]string{"rectilinear", "line", "zigzag", "crosszag", "lockedzag"}, pattern)
}

// IgnoresTemplate reports whether OrcaSlicer lays a sparse pattern the same way whatever the template says.
func IgnoresTemplate(pattern string) bool {
	return pattern == "adaptivecubic" || pattern == "supportcubic"
}

// SparseAngles returns the template that turns the sparse infill. Where the process
// has none, that is the list of the angles that its pattern takes by itself.
func (p Process) SparseAngles() string {
	if template := p.Config[SparseTemplate]; template != "" {
		return template
	}
	return angleList(p.Direction(SparseDirection), OwnTurns(p.Config[SparsePattern]))
}

// SolidAngles is SparseAngles for the solid infill.
func (p Process) SolidAngles() string {
	if template := p.Config[SolidTemplate]; template != "" {
		return template
	}
	direction := p.Direction(SolidDirection)
	if p.Program != OrcaSlicer { // the others have one direction for both
		direction = p.Direction(SparseDirection)
	}
	// Before it had templates, OrcaSlicer had a switch for this.
	if p.Config["rotate_solid_infill_direction"] == "0" || p.Config[SolidPattern] == "alignedrectilinear" {
		return angleList(direction, []float64{0})
	}
	return angleList(direction, OwnTurns("monotonic"))
}

// Direction returns one of the two directions, or UsualDirection where the process does not say.
func (p Process) Direction(key Key) float64 {
	if direction, known := p.Config.Number(key); known {
		return direction
	}
	return UsualDirection
}

func angleList(direction float64, turns []float64) string {
	angles := make([]string, len(turns))
	for i, turn := range turns {
		angles[i] = source.FormatNumber(geom.WrapDegrees(direction+turn), 6)
	}
	return strings.Join(angles, ", ")
}
