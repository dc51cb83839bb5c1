package infill

import (
	"math"
	"slices"
	"strings"
)

// CuraAngles returns the angles as Cura's infill_angles takes them, which is in
// whole degrees, and whether any had to be rounded.
func (d *Design) CuraAngles() (list string, rounded bool) {
	hasFraction := func(s step) bool { return math.Abs(s.angle-math.Round(s.angle)) > 1e-6 }
	rounded = slices.ContainsFunc(d.sparse.steps, hasFraction)
	return "[" + strings.Join(repeatingAngles(d.sparse.angles(), 0), ", ") + "]", rounded
}
