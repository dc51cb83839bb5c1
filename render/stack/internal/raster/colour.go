package raster

import (
	"image/color"
	"math/bits"

	"weft/engine/toolpath"
)

// Colour is red, green and blue packed into one word, so that one multiplication
// scales all three. Each has room to be multiplied by a light and by a pixel's samples.
type Colour uint64

const channelBits = 21

// Pack converts an opaque colour.
func Pack(c color.NRGBA) Colour {
	return Colour(c.R) | Colour(c.G)<<channelBits | Colour(c.B)<<(2*channelBits)
}

// slightlyDarker takes a sixteenth off each channel.
func (c Colour) slightlyDarker() Colour {
	const lowFourBits = 15 | 15<<channelBits | 15<<(2*channelBits)
	return c - c>>4&lowFourBits
}

// resembles reports whether two colours are too close for the eye to tell apart.
func (c Colour) resembles(other Colour) bool {
	const most = 3
	for shift := 0; shift < 3*channelBits; shift += channelBits {
		if difference := int(uint8(c>>shift)) - int(uint8(other>>shift)); difference < -most || difference > most {
			return false
		}
	}
	return true
}

// RoleColours has a colour for each role, in the order of the roles' bits.
type RoleColours [5]Colour

func (c *RoleColours) of(role toolpath.Role) Colour { return c[bits.TrailingZeros8(uint8(role))] }
