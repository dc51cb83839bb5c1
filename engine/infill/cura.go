package infill

import (
	"math"
	"slices"
	"strings"

	"weft/engine/geom"
	"weft/engine/toolpath"
)

// CuraAngles returns the angles as Cura's infill_angles takes them, and whether any had to be rounded.
// Cura takes whole degrees, and measures them clockwise from +Y.
func (d *Design) CuraAngles() (list string, rounded bool) {
	hasFraction := func(s step) bool { return math.Abs(s.angle-math.Round(s.angle)) > 1e-6 }
	rounded = slices.ContainsFunc(d.sparse.steps, hasFraction)
	fullTurn := 180.0
	if d.settings.pattern == toolpath.Cubic {
		fullTurn = 360 // after half a turn its lines slide the other way
	}
	entries := make([]float64, len(d.sparse.steps))
	for i, s := range d.sparse.steps {
		entries[i] = math.Mod(geom.WrapDegrees(90-math.Round(s.angle)), fullTurn)
	}
	return "[" + strings.Join(repeatingAngles(entries, 0), ", ") + "]", rounded
}

// CuraCaveat says where Cura will not follow the list as the preview does, or is "".
func (d *Design) CuraCaveat() string {
	switch d.settings.pattern {
	case toolpath.Gyroid, toolpath.Concentric:
		return "Cura ignores it for this pattern"
	case toolpath.Honeycomb, toolpath.CrossHatch:
		return "Cura 4 does not have this pattern"
	case toolpath.TriHexagon:
		return "Cura places one set of lines differently"
	}
	return ""
}
