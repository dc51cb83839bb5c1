package stage

import (
	"image/color"
	"slices"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/source"
)

// Film is what a level did. Its times are seconds from when the level's clock starts.
type Film struct {
	Sides     int     // as it starts, and so is SpeedMult
	SpeedMult float64 // with the difficulty
	Seconds   float64 // how long it was played

	Walls      []Wall // in the order that they were made
	Frames     []Frame
	Rules      []arena.Rules
	Increments []float64
	Plays      []*Play // of the Patternizer library

	Failure     *Remark // the error that ended it, or nil
	Withheld    *Remark // why it can have no verdict, or nil
	Diagnostics source.Diagnostics
	Files       []string // those that it read or looked for, but for the edited one
	RanEdited   bool     // the edited script is one that it runs
}

// Remark is a message about a place in the level's scripts.
type Remark struct {
	Time    float64
	Origin  *Origin
	Message string
}

// Origin is where in the author's scripts something comes from.
type Origin struct {
	Span source.Span // the innermost line or pattern of the edited script; empty if none led to it
	Path string      // the innermost script of the level's own pack, or else of any
	File string      // what messages call that
	Line int         // in that; 0 if there is none
	Play *Play       // nil unless the Patternizer library made it
}

// Wall is a wall that the game moves.
type Wall struct {
	*arena.Wall
	Hue    float64 // its modifier, in degrees
	Origin *Origin
}

// Frame is how the playfield looks from a time on.
type Frame struct {
	Time, Rotation          float64
	Sides                   int
	Radius                  float64 // of the player's circle
	Main, Wall, Player, Cap color.NRGBA
	Sectors                 []color.NRGBA // they repeat round the field
	DarkenLast              bool          // of an odd number of sectors
	Custom                  []Quad
}

// Quad is a custom wall in one frame.
type Quad struct {
	Corners [4][2]float32
	Colour  color.NRGBA
	Origin  *Origin
}

func (s *stage) finish() Film {
	s.film.Seconds = max(s.now(), 0)
	if !s.ended {
		s.film.Seconds = s.Seconds
	}
	s.remarkOnWhatIsLeftOut()
	return s.film
}

// filmSoFar returns a film that later ticks leave as it is. Of its slices they only append to
// the originals, but they can remove walls, so those are copied.
func (s *stage) filmSoFar() *Film {
	film := s.film
	film.Seconds = max(s.now(), 0)
	film.Plays = nil
	film.Diagnostics = nil
	film.Walls = slices.Clone(film.Walls)
	for i := range film.Walls {
		film.Walls[i].Wall = new(*film.Walls[i].Wall)
	}
	return &film
}
