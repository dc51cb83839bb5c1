// Package ring draws Patternizer runs: the playfield, the timeline strip, and the verdicts.
package ring

import (
	"image/color"

	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/paint"
)

var (
	smallFont = paint.Font{Size: 11}
	labelFont = paint.Font{Size: 11, Bold: true}
	bodyFont  = paint.Font{Size: 12}
	titleFont = paint.Font{Size: 15, Bold: true}
)

func wallColour(p paint.Palette) color.NRGBA { return p.Series(0) }

// sectorColour alternates two tints. An odd count needs a third, so that no two neighbours match.
func sectorColour(p paint.Palette, side, sides int) color.NRGBA {
	strength := 0.04 + 0.08*float64(side%2)
	if side == sides-1 && sides%2 == 1 {
		strength = 0.08
	}
	return paint.Mix(p.Background, wallColour(p), strength)
}

// inFocus reports whether what a span of the text made is to be highlighted for the cursor.
func inFocus(focus, origin source.Span) bool {
	return origin.Start < focus.End && focus.Start < origin.End
}

func wallFill(p paint.Palette, focus source.Span, wall *patternizer.Wall) color.NRGBA {
	if inFocus(focus, wall.Span) {
		return p.Accent
	}
	return wallColour(p)
}
