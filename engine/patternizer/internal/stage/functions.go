package stage

import (
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// defineFunctions gives the Lua all that the game does.
func (s *stage) defineFunctions() {
	s.defineWalls()
	s.defineTimelines()
	s.defineScripts()
	s.defineUtilities()
	s.defineRandom()
	s.definePlayer()
	s.defineSettings()
	s.defineStyles()
	s.defineCustomWalls()
	s.defineCosmetics()
}

func (s *stage) defineUtilities() {
	s.reading("u_getDifficultyMult", "Gives the difficulty multiplier.", func() float64 { return s.Difficulty })
	s.reading("u_getSpeedMultDM", "Gives the speed multiplier, with the difficulty and the cap.", s.speedMultDM)
	s.reading("u_getDelayMultDM", "Gives the delay multiplier, with the difficulty and the cap.", s.delayMultDM)
	s.reading("l_getLevelTime", "Gives the seconds played.", func() float64 { return s.played / framesPerSecond })
	s.action("l_resetTime", "", "Sets the level's clock back to 0.", func(call) {
		s.clock = clock{pause: openingPause}
	})
	s.action("u_haltTime", "frames", "Stops the level's clock, while walls move on.", func(c call) {
		s.pause += c.finite(0, "a pause")
	})
	s.action("l_enableRndSideChanges", "flag", "Says whether increments pick a new side count.", func(c call) {
		s.randomSides = c.flag(0)
	})
	s.action("u_forceIncrement", "", "Reverses and speeds up the rotation.", func(call) { s.reverseRotation() })
	s.define("u_isFastSpinning", "", "Tells whether the spin of an increment is on.", func(c call) int {
		return c.returnFlag(s.spinLeft > 0)
	})
	s.action("u_log", "text", "Shows text as a hint, once for each line.", func(c call) { s.print(c.text(0)) })
}

func (s *stage) defineRandom() {
	between := func(c call, low, high int) int {
		if low > high {
			s.warnHere("no whole number lies from %d to %d, and the game may then give any number at all", low, high)
		}
		return c.returnNumbers(s.between(float64(low), float64(high)))
	}
	s.reading("u_rndReal", "Picks a number from 0 to 1.", func() float64 { return s.random.Float64() })
	s.define("u_rndIntUpper", "high", "Picks a whole number from 1 to high.", func(c call) int {
		return between(c, 1, c.whole(0))
	})
	s.define("u_rndInt", "low, high", "Picks a whole number from low to high.", func(c call) int {
		return between(c, c.whole(0), c.whole(1))
	})
	pick := func(c call, bounds, lowArg, highArg int) int {
		switch bounds {
		case 0:
			return c.returnNumbers(s.random.Float64())
		case 1:
			return between(c, 1, c.whole(highArg))
		}
		return between(c, c.whole(lowArg), c.whole(highArg))
	}
	s.define("u_rndSwitch", "mode, low, high", "Is u_rndReal, u_rndIntUpper or u_rndInt, for a mode of 0, 1 or 2.",
		func(c call) int { return pick(c, c.whole(0), 1, 2) })
	s.reading("u_getAttemptRandomSeed", "Gives the seed.", func() float64 { return float64(s.Seed) })
	if s.lua == nil {
		return
	}
	state := s.lua.State()
	state.SetField(state.GetGlobal("math"), "random", s.lua.NewFunction(func(state *lua.LState) int {
		c := call{state: state, first: 1}
		switch {
		case c.value(1) != lua.LNil:
			return pick(c, 2, 0, 1)
		case c.value(0) != lua.LNil:
			return pick(c, 1, 0, 0)
		}
		return pick(c, 0, 0, 0)
	}))
}

// definePlayer defines what ties a level's walls to one player, where a verdict is on all players at once.
func (s *stage) definePlayer() {
	const help = " A level that calls it has no verdict."
	s.reading("u_getPlayerAngle", "Gives where the player is."+help, func() float64 {
		s.withholdHere("it reads the player's position")
		return s.playerAngle
	})
	s.action("u_setPlayerAngle", "radians", "Moves the player."+help, func(c call) {
		s.withholdHere("it moves the player")
		s.playerAngle = c.number(0)
	})
	s.action("u_swapPlayer", "playSound", "Swaps the player."+help, func(call) {
		s.withholdHere("it moves the player")
	})
	for _, name := range []string{"u_isKeyPressed", "u_isMouseButtonPressed"} {
		s.define(name, "code", "Tells whether that is down, which in Weft it never is."+help, func(c call) int {
			s.withholdHere("it reads the keys")
			return c.returnFlag(false)
		})
	}
}

const ignored = "Weft accepts this, and it does nothing."

// cosmetics are the functions that change nothing that Weft shows.
var cosmetics = strings.Fields(`
	a_setMusic a_setMusicSegment a_setMusicSeconds a_playSound a_playPackSound a_syncMusicToDM a_setMusicPitch
	a_overrideBeepSound a_overrideIncrementSound a_overrideSwapSound a_overrideDeathSound u_playSound u_playPackSound
	e_messageAdd e_messageAddImportant e_messageAddImportantSilent e_clearMessages
	m_messageAdd m_messageAddImportant m_messageAddImportantSilent m_clearMessages
	l_addTracked l_removeTracked l_clearTracked l_overrideScore l_forceSetPulse l_forceSetBeatPulse
	u_setFlashEffect u_setFlashColor steam_unlockAchievement
	shdr_setUniformF shdr_setUniformFVec2 shdr_setUniformFVec3 shdr_setUniformFVec4
	shdr_setUniformI shdr_setUniformIVec2 shdr_setUniformIVec3 shdr_setUniformIVec4
	shdr_setActiveFragmentShader shdr_resetActiveFragmentShader shdr_resetAllActiveFragmentShaders`)

func (s *stage) defineCosmetics() {
	for _, name := range cosmetics {
		s.action(name, "", ignored, func(call) {})
	}
	for _, constant := range []struct {
		name  string
		value lua.LValue
	}{
		{"shdr_getShaderId", lua.LNumber(0)},
		{"shdr_getDependencyShaderId", lua.LNumber(0)},
		{"u_getWidth", lua.LNumber(1920)},
		{"u_getHeight", lua.LNumber(1080)},
		{"u_inMenu", lua.LFalse},
		{"u_isHeadless", lua.LFalse},
		{"l_getOfficial", lua.LTrue},
		{"u_getVersionMajor", lua.LNumber(2)},
		{"u_getVersionMinor", lua.LNumber(1)},
		{"u_getVersionMicro", lua.LNumber(7)},
		{"u_getVersionString", lua.LString("2.1.7")},
	} {
		help := "In Weft, gives " + constant.value.String() + "."
		if strings.HasPrefix(constant.name, "shdr_") {
			help = ignored
		}
		s.define(constant.name, "", help, func(c call) int {
			c.state.Push(constant.value)
			return 1
		})
	}
}
