// Package style holds the colours, fonts and wording that the 3D picture and the plots share.
package style

import (
	"image/color"
	"math"

	"weft/engine/infill"
	"weft/engine/source"
	"weft/render/paint"
)

// Margin is the space between lettering and the edge of a picture, in points.
const Margin = 12

// ShortestRun is the shortest run with nothing beneath it that is worth showing, in millimetres.
const ShortestRun = 0.05

// The fonts.
var (
	TitleFont = paint.Font{Size: 13, Bold: true}
	SmallFont = paint.Font{Size: 11}
)

// The colours of beads that show neither an angle nor an instruction.
var (
	WallColour  = paint.Hex(0xc3cad6)
	ShellColour = paint.Hex(0xdfe3ea)
	RingColour  = paint.Hex(0xe9d3ae) // concentric rings, which have no angle
)

var angleColours = [...]uint32{0x55b9ff, 0x9a9cff, 0xdc8bf5, 0xff83a0, 0xffa04a, 0xffd84f, 0x93e06e, 0x3fdcc8}

// AngleColour goes once round the hues in half a turn, since a line at 180° is the line at 0°.
func AngleColour(angle float64) color.NRGBA {
	wrapped := math.Mod(math.Mod(angle, 180)+180, 180)
	whole, fraction := math.Modf(wrapped / 180 * float64(len(angleColours)))
	i := int(whole) % len(angleColours)
	return paint.Mix(paint.Hex(angleColours[i]), paint.Hex(angleColours[(i+1)%len(angleColours)]), fraction)
}

// InstructionColour returns the colour of an instruction by its number, or grey
// for -1. It is bright in both themes, since shading only darkens it.
func InstructionColour(number int) color.NRGBA {
	if number < 0 {
		return WallColour
	}
	return paint.Dark().Series(number)
}

// BandLabel names the instruction that made a band of a design's layers.
func BandLabel(design *infill.Design, band infill.Band) string {
	switch {
	case design.Plan.Recording != nil:
		return "measured in " + design.Slice().Title
	case band.Number < 0:
		return "angle held"
	}
	return band.Text
}

// Millimetres formats a length to a tenth of a millimetre.
func Millimetres(length float64) string { return source.FormatNumber(length, 1) + " mm" }
