package slicer

import (
	"strings"

	"weft/engine/source"
)

// UsualNozzle is the diameter, in mm, that stands in for one that is not known.
const UsualNozzle = 0.4

// LineWidth is the width of a bead of sparse infill, in mm.
type LineWidth struct {
	Millimetres float64
	// GuessedNozzle says that the width follows the nozzle, which was taken to be UsualNozzle.
	GuessedNozzle bool
}

// LineWidth works out the sparse infill's width, which may be a share of something else, or left to the slicer.
func (p Process) LineWidth() (width LineWidth, known bool) {
	for _, key := range []Key{SparseLineWidth, DefaultLineWidth} {
		digits, isShare := strings.CutSuffix(p.Config[key], "%")
		number, isNumber := source.ParseNumber(digits)
		switch {
		case !isNumber:
			return LineWidth{}, false
		case number == 0: // it falls back to the next
		case !isShare:
			return LineWidth{Millimetres: number}, true
		case p.Program == PrusaSlicer:
			height, hasHeight := p.Config.Number(LayerHeight)
			return LineWidth{Millimetres: height * number / 100}, hasHeight
		default:
			return p.nozzleTimes(number / 100), true
		}
	}
	const automatic = 1.125
	return p.nozzleTimes(automatic), true
}

func (p Process) nozzleTimes(share float64) LineWidth {
	if nozzle, known := p.Config.Number(NozzleDiameter); known {
		return LineWidth{Millimetres: nozzle * share}
	}
	return LineWidth{Millimetres: UsualNozzle * share, GuessedNozzle: true}
}
