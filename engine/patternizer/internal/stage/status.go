package stage

import (
	"math"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/internal/game"
)

// status is the level's settings that Weft plays by.
type status struct {
	speedMult, speedInc, speedMax float64
	delayMult, delayInc, delayMax float64
	sides, sidesMin, sidesMax     float64
	incTime, increments           float64
	incEnabled, randomSides       bool

	playerSpeedMult, swapCooldownMult float64
	swapEnabled                       bool
	radius, spawnDistance             float64
	slant                             arena.Slant

	rotationSpeed, rotationSpeedInc, rotationSpeedMax float64
	fastSpin                                          float64
	pulseSpeed, pulseMin, pulseMax, beatPulseMax      float64
	darkensLastSector                                 bool
}

func newStatus() status {
	return status{
		speedMult:         1,
		delayMult:         1,
		sides:             6,
		sidesMin:          6,
		sidesMax:          6,
		incTime:           15,
		incEnabled:        true,
		randomSides:       true,
		playerSpeedMult:   1,
		swapCooldownMult:  1,
		radius:            arena.PlayerRadius,
		spawnDistance:     arena.SpawnDistance,
		pulseMin:          75,
		pulseMax:          80,
		darkensLastSector: true,
	}
}

func (s *stage) speedMultDM() float64 {
	return single(game.SpeedMult(s.speedMult, s.Difficulty, s.speedMax))
}

func (s *stage) delayMultDM() float64 {
	return single(game.Capped(s.delayMult/math.Pow(s.Difficulty, 0.1), s.delayMax))
}

// defineSettings gives each of the level's settings its getter and its setter.
func (s *stage) defineSettings() {
	s.number("l_", "SpeedMult", &s.speedMult)
	s.number("l_", "SpeedInc", &s.speedInc)
	s.number("l_", "SpeedMax", &s.speedMax)
	s.number("l_", "DelayMult", &s.delayMult)
	s.number("l_", "DelayInc", &s.delayInc)
	s.number("l_", "DelayMax", &s.delayMax)
	s.count("l_", "Sides", &s.sides)
	s.count("l_", "SidesMin", &s.sidesMin)
	s.count("l_", "SidesMax", &s.sidesMax)
	s.number("l_", "IncTime", &s.incTime)
	s.count("l_", "CurrentIncrements", &s.increments)
	s.flag("l_", "IncEnabled", &s.incEnabled)
	s.number("l_", "PlayerSpeedMult", &s.playerSpeedMult)
	s.number("l_", "SwapCooldownMult", &s.swapCooldownMult)
	s.flag("l_", "SwapEnabled", &s.swapEnabled)
	s.number("l_", "RadiusMin", &s.radius)
	s.number("l_", "WallSpawnDistance", &s.spawnDistance)
	s.number("l_", "WallSkewLeft", &s.slant.SkewLeft)
	s.number("l_", "WallSkewRight", &s.slant.SkewRight)
	s.number("l_", "WallAngleLeft", &s.slant.AngleLeft)
	s.number("l_", "WallAngleRight", &s.slant.AngleRight)

	s.number("l_", "Rotation", &s.rotation)
	s.number("l_", "RotationSpeed", &s.rotationSpeed)
	s.number("l_", "RotationSpeedInc", &s.rotationSpeedInc)
	s.number("l_", "RotationSpeedMax", &s.rotationSpeedMax)
	s.number("l_", "FastSpin", &s.fastSpin)
	s.number("l_", "PulseSpeed", &s.pulseSpeed)
	s.number("l_", "PulseMin", &s.pulseMin)
	s.number("l_", "PulseMax", &s.pulseMax)
	s.number("l_", "BeatPulseMax", &s.beatPulseMax)
	s.flag("l_", "DarkenUnevenBackgroundChunk", &s.darkensLastSector)

	s.number("s_", "HueMin", &s.style.HueMin)
	s.number("s_", "HueMax", &s.style.HueMax)
	s.number("s_", "HueInc", &s.style.HueIncrement)
	s.number("s_", "HueIncrement", &s.style.HueIncrement)
	s.flag("s_", "HuePingPong", &s.style.HuePingPong)
	s.number("s_", "PulseMin", &s.style.PulseMin)
	s.number("s_", "PulseMax", &s.style.PulseMax)
	s.number("s_", "PulseInc", &s.style.PulseIncrement)
	s.number("s_", "PulseIncrement", &s.style.PulseIncrement)
	s.number("s_", "MaxSwapTime", &s.style.MaxSwapTime)
	s.count("s_", "BGColorOffset", &s.style.ColourOffset)

	for _, c := range cosmeticNumbers {
		s.number(c.prefix, c.name, new(c.value))
	}
	for _, name := range cosmeticFlags {
		s.flag("l_", name, new(name == "ShowPlayerTrail"))
	}
}

// The cosmetic settings keep what they are given, since scripts read them back, and do nothing else.
var (
	cosmeticNumbers = []struct {
		prefix, name string
		value        float64
	}{
		{"l_", "DelayMin", 0}, {"l_", "CameraShake", 0},
		{"l_", "Pulse", 75}, {"l_", "PulseDirection", 1}, {"l_", "PulseSpeedR", 0},
		{"l_", "PulseDelay", 0}, {"l_", "PulseDelayMax", 0}, {"l_", "PulseInitialDelay", 0},
		{"l_", "BeatPulse", 0}, {"l_", "BeatPulseSpeedMult", 1},
		{"l_", "BeatPulseDelay", 0}, {"l_", "BeatPulseDelayMax", 0}, {"l_", "BeatPulseInitialDelay", 0},
		{"s_", "3dDepth", 15}, {"s_", "3dSkew", 0.18}, {"s_", "3dSpacing", 1}, {"s_", "3dDarkenMult", 1.5},
		{"s_", "3dAlphaMult", 0.5}, {"s_", "3dAlphaFalloff", 3}, {"s_", "3dPerspectiveMult", 1},
		{"s_", "3dPulseMin", 0}, {"s_", "3dPulseMax", 3.2}, {"s_", "3dPulseSpeed", 0.01},
		{"s_", "BGTileRadius", 10000}, {"s_", "BGRotationOffset", 0},
	}
	cosmeticFlags = []string{
		"3dRequired", "ShadersRequired", "TutorialMode", "ManualPulseControl", "ManualBeatPulseControl",
		"ShowPlayerTrail",
	}
)

func (s *stage) number(prefix, name string, value *float64) {
	s.define(prefix+"get"+name, "", "", func(c call) int { return c.returnNumbers(*value) })
	s.define(prefix+"set"+name, "value", "", func(c call) int {
		*value = single(c.number(0))
		return 0
	})
}

func (s *stage) count(prefix, name string, value *float64) {
	s.define(prefix+"get"+name, "", "", func(c call) int { return c.returnNumbers(*value) })
	s.define(prefix+"set"+name, "count", "", func(c call) int {
		*value = float64(c.whole(0))
		return 0
	})
}

func (s *stage) flag(prefix, name string, value *bool) {
	s.define(prefix+"get"+name, "", "", func(c call) int { return c.returnFlag(*value) })
	s.define(prefix+"set"+name, "flag", "", func(c call) int {
		*value = c.flag(0)
		return 0
	})
}
