// Package style works out a level's colours from its style file, as they change with time.
package style

import (
	"encoding/json"
	"image/color"
	"math"
)

// Style is a style file, with how far its hue and its pulse have come.
type Style struct {
	ID             string  `json:"id"`
	HueMin         float64 `json:"hue_min"`
	HueMax         float64 `json:"hue_max"`
	HueIncrement   float64 `json:"hue_increment"` // degrees a frame
	HuePingPong    bool    `json:"hue_ping_pong"`
	PulseMin       float64 `json:"pulse_min"`
	PulseMax       float64 `json:"pulse_max"`
	PulseIncrement float64 `json:"pulse_increment"`
	MaxSwapTime    float64 `json:"max_swap_time"` // frames, in which the background's colours move on twice

	Main       Ink   `json:"main"`
	Player     *Ink  `json:"player_color"` // nil for the main colour, as is Wall
	Wall       *Ink  `json:"wall_color"`
	Cap        Cap   `json:"cap_color"`
	Background []Ink `json:"colors"`

	ColourOffset float64 `json:"-"` // moves the background's colours on by so many sides

	hue, pulse, swapTime float64
}

// New returns a style with the game's values for what a file leaves out.
func New() Style { return Style{HueMax: 360, MaxSwapTime: 100} }

// Plain returns a style for a level whose own is missing.
func Plain() Style {
	s := New()
	s.Main = Ink{Value: []float64{235, 235, 240, 255}}
	s.Background = []Ink{{Value: []float64{34, 38, 52, 255}}, {Value: []float64{46, 52, 70, 255}}}
	return s
}

// Start puts the hue at its beginning.
func (s *Style) Start() { s.hue = s.HueMin }

// Advance moves on by some frames. The hue and the background also go by a rate that the difficulty gives.
func (s *Style) Advance(frames, rate float64) {
	s.swapTime += frames * rate
	if s.swapTime > s.MaxSwapTime {
		s.swapTime = 0
	}
	s.hue += s.HueIncrement * frames * rate
	switch outside := s.hue < s.HueMin || s.hue > s.HueMax; {
	case outside && s.HuePingPong:
		s.hue = min(max(s.hue, s.HueMin), s.HueMax)
		s.HueIncrement = -s.HueIncrement
	case s.hue < s.HueMin:
		s.hue = s.HueMax
	case s.hue > s.HueMax:
		s.hue = s.HueMin
	}
	s.pulse += s.PulseIncrement * frames
	if s.pulse < s.PulseMin || s.pulse > s.PulseMax {
		s.pulse = min(max(s.pulse, s.PulseMin), s.PulseMax)
		s.PulseIncrement = -s.PulseIncrement
	}
}

// Colour returns an ink as it is now, or the main colour for nil.
func (s *Style) Colour(ink *Ink) color.NRGBA {
	if ink == nil {
		ink = &s.Main
	}
	return ink.at(s.hue, s.pulse)
}

// Sector returns the background's colour behind a side.
func (s *Style) Sector(side int) color.NRGBA {
	count := len(s.Background)
	if count == 0 {
		return color.NRGBA{}
	}
	moved := 0
	if turns := math.Floor(2*s.swapTime/s.MaxSwapTime) + s.ColourOffset; math.Abs(turns) < math.MaxInt32 {
		moved = int(turns)
	}
	return s.Colour(&s.Background[((side+moved)%count+count)%count])
}

// CapColour returns the colour inside the centre's polygon.
func (s *Style) CapColour() color.NRGBA {
	switch {
	case s.Cap.Ink != nil:
		return s.Colour(s.Cap.Ink)
	case s.Cap.Darkness != 0:
		return Darken(s.Colour(nil), s.Cap.Darkness)
	}
	return s.Sector(s.Cap.Index)
}

// Shade is how much the game darkens the centre, and the last of an odd number of sectors.
const Shade = 1.4

// Cap says where the centre's colour comes from. The zero Cap takes the first sector's.
type Cap struct {
	Ink      *Ink    // its own
	Darkness float64 // or, if this is not 0, the main colour darkened by it
	Index    int     // or else a sector's
}

// UnmarshalJSON reads a word or an object.
func (c *Cap) UnmarshalJSON(data []byte) error {
	var word string
	if json.Unmarshal(data, &word) == nil {
		switch word {
		case "main":
			c.Darkness = 1
		case "main_darkened":
			c.Darkness = Shade
		}
		return nil
	}
	object := struct {
		Ink
		Legacy bool    `json:"legacy"`
		Index  float64 `json:"index"`
	}{Legacy: true}
	err := json.Unmarshal(data, &object)
	c.Index = int(math.Mod(object.Index, math.MaxInt16))
	if !object.Legacy {
		c.Ink = &object.Ink
	}
	return err
}
