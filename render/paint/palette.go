// Package paint holds what the three renderers share: colours, lettering, and
// a gg canvas that is sharp at any scale.
package paint

import "image/color"

// Palette is the set of colours of a theme, for the window and the pictures alike.
type Palette struct {
	Dark bool

	Background color.NRGBA // behind a picture and the editor's text
	Panel      color.NRGBA // toolbars, strips and legends
	Rule       color.NRGBA // borders and grids
	Muted      color.NRGBA // secondary text
	Ink        color.NRGBA // text and main lines
	Accent     color.NRGBA // what is selected or under the cursor
	Good       color.NRGBA
	Warning    color.NRGBA
	Error      color.NRGBA

	series [8]color.NRGBA
}

// Light returns the light theme's colours.
func Light() Palette {
	return Palette{
		Background: Hex(0xffffff),
		Panel:      Hex(0xf3f4f7),
		Rule:       Hex(0xdcdfe6),
		Muted:      Hex(0x667085),
		Ink:        Hex(0x1c2230),
		Accent:     Hex(0x2563eb),
		Good:       Hex(0x15803d),
		Warning:    Hex(0xb45309),
		Error:      Hex(0xd02c2c),
		series: [...]color.NRGBA{
			Hex(0xd9620f), Hex(0x0e8a82), Hex(0x8b4fd6), Hex(0xc9387a),
			Hex(0x5a8a12), Hex(0x1a7fb8), Hex(0xa87b00), Hex(0x6b7280),
		},
	}
}

// Dark returns the dark theme's colours.
func Dark() Palette {
	return Palette{
		Dark:       true,
		Background: Hex(0x15181e),
		Panel:      Hex(0x1e222a),
		Rule:       Hex(0x313743),
		Muted:      Hex(0x8f99ab),
		Ink:        Hex(0xe3e7ef),
		Accent:     Hex(0x5b9bff),
		Good:       Hex(0x4ecb8a),
		Warning:    Hex(0xf0b24a),
		Error:      Hex(0xff6b6b),
		series: [...]color.NRGBA{
			Hex(0xff9d5c), Hex(0x4fd1c5), Hex(0xbb9af7), Hex(0xf78fb8),
			Hex(0xa6d86e), Hex(0x6cc4f0), Hex(0xe9c75b), Hex(0xa8b0bf),
		},
	}
}

// Series returns the i-th of a cycle of colours that are easy to tell apart.
func (p Palette) Series(i int) color.NRGBA {
	n := len(p.series)
	return p.series[(i%n+n)%n]
}

// Hex returns the opaque colour 0xRRGGBB.
func Hex(rgb uint32) color.NRGBA {
	return color.NRGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 255}
}

// Mix returns the colour that is the fraction t of the way from a to b.
func Mix(a, b color.NRGBA, t float64) color.NRGBA {
	mix := func(x, y uint8) uint8 { return uint8(float64(x) + (float64(y)-float64(x))*t + 0.5) }
	return color.NRGBA{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: mix(a.A, b.A)}
}

// Fade returns c with an opacity from 0 to 1.
func Fade(c color.NRGBA, opacity float64) color.NRGBA {
	c.A = uint8(255*opacity + 0.5)
	return c
}
