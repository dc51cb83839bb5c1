package style

import (
	"image/color"
	"math"

	"weft/engine/infill"
	"weft/engine/source"
	"weft/render/paint"
)

// angleColours go once round the hues in half a turn, since a line at 180° is the line at 0°.
var angleColours = [...]uint32{0x55b9ff, 0x9a9cff, 0xdc8bf5, 0xff83a0, 0xffa04a, 0xffd84f, 0x93e06e, 0x3fdcc8}

func AngleColour(angle float64) color.NRGBA {
	whole, part := math.Modf(math.Mod(math.Mod(angle, 180)+180, 180) / 180 * float64(len(angleColours)))
	i := int(whole) % len(angleColours)
	return paint.Mix(paint.Hex(angleColours[i]), paint.Hex(angleColours[(i+1)%len(angleColours)]), part)
}

// InstructionColour is bright in both themes, since shading only darkens it.
func InstructionColour(number int) color.NRGBA {
	if number < 0 {
		return WallColour
	}
	return paint.Dark().Series(number)
}

// RingColour is for concentric rings, which have no angle.
var RingColour = paint.Hex(0xe9d3ae)

var (
	WallColour  = paint.Hex(0xc3cad6)
	ShellColour = paint.Hex(0xdfe3ea)
)

const Inset = 12 // of lettering from the picture's edge, in points

var (
	TitleFont = paint.Font{Size: 13, Bold: true}
	SmallFont = paint.Font{Size: 11}
)

func Millimetres(length float64) string { return source.FormatNumber(length, 1) + " mm" }

func BandLabel(band infill.Band) string {
	if band.Number < 0 {
		return "angle held"
	}
	return band.Text
}
