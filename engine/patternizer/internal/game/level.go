// Package game is Weft's model of Open Hexagon: a level's settings, and the
// walls and waits that are played under them. It knows nothing of the language
// that made them.
package game

import (
	"math"
	"math/rand/v2"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/survival"
)

// The bounds of the multipliers of speed and difficulty.
const (
	MinMultiplier = 0.001
	MaxMultiplier = 1000
)

// The bounds of a level's side count.
const (
	MinSides = 3
	MaxSides = 360
)

const (
	// SecondsPerTurn is how long a full turn takes at the usual player speed.
	SecondsPerTurn = 360.0 / 567
	// FocusPace is how much of its speed the player keeps in focus.
	FocusPace = 277.5 / 567
	// UsualWallSpeed is in units a second, at a multiplier of 1.
	UsualWallSpeed = 300
	// UsualTolerance is what the library adds to a wall's thickness unless told otherwise.
	UsualTolerance = 4
	// MaxSeed is the greatest seed.
	MaxSeed = math.MaxInt32
)

// Level is the settings that a pattern is played under.
type Level struct {
	Sides  int
	Mirror int // 1 or -1; 0 leaves it to the seed
	Seed   int
	Options
}

// Options are the settings that stay the same while a pattern is tried on other sides, mirrors and seeds.
type Options struct {
	Speed        float64 // the level's own multiplier
	SpeedMax     float64 // the cap on SpeedMult; 0 for none
	Difficulty   float64
	PlayerSpeed  float64 // a multiplier
	Swap         bool
	SwapCooldown float64 // a multiplier
	Abs          float64 // the absolute pivot; negative leaves it to the seed
	Tolerance    float64

	SpeedMult float64 // what the function of that name makes of the first three
}

// SpeedMult returns the multiplier that walls move by. A cap that is not positive is none.
func SpeedMult(speed, difficulty, limit float64) float64 {
	return Capped(speed*math.Pow(difficulty, 0.65), limit)
}

// Capped applies one of a level's caps. A cap that is not positive is none.
func Capped(value, limit float64) float64 {
	if limit > 0 {
		return min(value, limit)
	}
	return value
}

// WallSpeed is in units a second.
func (l Level) WallSpeed() float64 { return UsualWallSpeed * l.SpeedMult }

// TurnSpeed is the player's, in sides a second.
func (l Level) TurnSpeed() float64 { return 1 / l.IdealDelay() }

// Rules returns what the player can do, for a course that is tried at TurnSpeed.
func (l Level) Rules() []arena.Rules {
	if l.Swap {
		return []arena.Rules{{Pace: 1, Cooldown: arena.Cooldown(l.SwapCooldown)}}
	}
	return []arena.Rules{{Pace: 1}}
}

// IdealDelay is the seconds that the player takes to turn by one side.
func (l Level) IdealDelay() float64 { return SecondsPerTurn / l.PlayerSpeed / float64(l.Sides) }

// Stream is a sequence of random numbers. Each random choice has its own, so
// that fixing one choice leaves the others as they were.
type Stream uint64

// The streams.
const (
	mirrorStream Stream = iota
	absStream
	ProgramStream
	PoolStream
)

// Generator returns one of the seed's streams, from its start.
func (l Level) Generator(stream Stream) *rand.Rand {
	// The multiplier spreads small seeds over all the bits.
	const golden = 0x9e3779b97f4a7c15
	return rand.New(rand.NewPCG(uint64(l.Seed)*golden, uint64(stream+1)*golden))
}

// PickMirror returns 1 or -1: the setting, or else the seed's choice.
func (l Level) PickMirror() float64 {
	if l.Mirror == 0 {
		return float64(1 - 2*l.Generator(mirrorStream).IntN(2))
	}
	return float64(l.Mirror)
}

// PickAbs returns the absolute pivot: the setting, or else the seed's choice.
func (l Level) PickAbs() float64 {
	if l.Abs < 0 {
		return float64(l.Generator(absStream).IntN(l.Sides))
	}
	return survival.Wrap(l.Abs, float64(l.Sides))
}
