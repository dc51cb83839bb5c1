package style

import (
	"image/color"
	"math"
)

// Ink is one colour of a style, which may follow its hue and its pulse.
type Ink struct {
	Value     []float64 `json:"value"` // red, green, blue and alpha, each to 255
	Pulse     []float64 `json:"pulse"` // the same, added in proportion to the pulse
	Dynamic   bool      `json:"dynamic"`
	HueShift  float64   `json:"hue_shift"`
	IsMain    bool      `json:"main"`             // the hue at full strength
	AddsHue   bool      `json:"dynamic_offset"`   // or the value plus the hue,
	Weakening float64   `json:"offset"`           // divided by this
	Darkness  float64   `json:"dynamic_darkness"` // or else the hue divided by this
}

type channels [4]float64

func channelsOf(values []float64) channels {
	c := channels{3: 255}
	copy(c[:], values)
	return c
}

func (c channels) colour() color.NRGBA {
	byteOf := func(value float64) uint8 {
		if value > 0 { // and not NaN
			return uint8(min(value, 255))
		}
		return 0
	}
	return color.NRGBA{R: byteOf(c[0]), G: byteOf(c[1]), B: byteOf(c[2]), A: byteOf(c[3])}
}

func (ink *Ink) at(hue, pulse float64) color.NRGBA {
	c := channelsOf(ink.Value)
	if ink.Dynamic {
		c = ink.withHue(c, fullHue(hue+ink.HueShift))
	}
	for i, step := range channelsOf(ink.Pulse) {
		c[i] += step * pulse
	}
	return c.colour()
}

func (ink *Ink) withHue(value, hue channels) channels {
	for i := range 3 {
		switch {
		case ink.IsMain:
		case ink.AddsHue && ink.Weakening != 0:
			hue[i] = math.Mod(value[i]+hue[i]/ink.Weakening, 256) // the game adds bytes
		case ink.AddsHue:
			hue[i] = value[i]
		case ink.Darkness != 0:
			hue[i] /= ink.Darkness
		}
	}
	return hue
}

// fullHue returns the brightest colour of a hue in degrees.
func fullHue(degrees float64) channels {
	sixths := 6 * (degrees/360 - math.Floor(degrees/360))
	ramp := func(value float64) float64 { return 255 * min(max(value, 0), 1) }
	return channels{ramp(math.Abs(sixths-3) - 1), ramp(2 - math.Abs(sixths-2)), ramp(2 - math.Abs(sixths-4)), 255}
}

// Darken divides a colour's brightness.
func Darken(c color.NRGBA, by float64) color.NRGBA {
	return channels{float64(c.R) / by, float64(c.G) / by, float64(c.B) / by, float64(c.A)}.colour()
}

// ShiftHue returns the colour of a wall that has a hue modifier, in degrees. The game turns the
// colour's chroma in YIQ, drops its brightness, and lets each channel wrap round.
func ShiftHue(c color.NRGBA, degrees float64) color.NRGBA {
	if degrees == 0 {
		return c
	}
	r, g, b := float64(c.R), float64(c.G), float64(c.B)
	i, q := 0.596*r-0.274*g-0.322*b, 0.211*r-0.523*g+0.312*b
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	i, q = i*cos-q*sin, i*sin+q*cos
	wrap := func(value float64) uint8 { return uint8(int(value)) }
	return color.NRGBA{R: wrap(0.956*i + 0.621*q), G: wrap(-0.272*i - 0.647*q), B: wrap(-1.106*i + 1.703*q), A: 255}
}
