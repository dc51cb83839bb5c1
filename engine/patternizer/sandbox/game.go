package sandbox

import (
	lua "github.com/yuin/gopher-lua"
)

// UsualThickness is the game's THICKNESS.
const UsualThickness = 40

// Shape is the walls that one of the game's functions makes around a side.
type Shape struct{ near, opposite bool }

// ShapeOf returns what a character makes until Lua links it to something else.
func ShapeOf(char byte) Shape {
	switch char {
	case '.', 'c', '1':
		return Shape{near: true}
	case 'o':
		return Shape{opposite: true}
	case 'r':
		return Shape{near: true, opposite: true}
	}
	return Shape{}
}

// Place makes the shape's walls in a game.
func (shape Shape) Place(game *Game, side, thickness float64) (err error) {
	if shape.near {
		err = game.Wall(side, thickness)
	}
	if shape.opposite && err == nil {
		err = game.Wall(side+game.halfSides(), thickness)
	}
	return err
}

func (g *Game) halfSides() float64 { return float64((g.Sides + 1) / 2) }

// Linkable reports whether a character may stand in a P-string, and so be linked.
func Linkable(char byte) bool {
	letter := 'a' <= char && char <= 'z' || 'A' <= char && char <= 'Z'
	digit := '0' <= char && char <= '9'
	return letter || digit || char == '.' || char == '_'
}

// openGame defines the game's functions, and the library's PT.
func (s *Sandbox) openGame() {
	state := s.state
	constant := func(value float64) lua.LGFunction {
		return func(state *lua.LState) int { return push(state, lua.LNumber(value)) }
	}
	state.SetGlobal("THICKNESS", lua.LNumber(UsualThickness))
	s.setFunctions(state.G.Global, map[string]lua.LGFunction{
		"w_wall":           s.wall,
		"cWall":            s.forwardWall(0, "w_wall"),
		"oWall":            s.forwardWall(s.game.halfSides(), "cWall"),
		"rWall":            s.forwardWall(0, "cWall", "oWall"),
		"l_getSides":       constant(float64(s.game.Sides)),
		"getHalfSides":     constant(s.game.halfSides()),
		"u_getSpeedMultDM": constant(s.game.SpeedMult),
		"u_rndInt": func(state *lua.LState) int {
			return pushBetween(state, s.game.Random(), state.CheckNumber(1), state.CheckNumber(2))
		},
	})

	for i, name := range wallMakerNames {
		s.wallMakers[i] = state.GetGlobal(name)
	}

	// PT.link is both a method and the table of what is linked.
	s.links = state.NewTable()
	for _, link := range []struct{ chars, global string }{{".c1", "cWall"}, {"o", "oWall"}, {"r", "rWall"}} {
		function := state.NewFunction(s.watch.metered(s.forwardWall(0, link.global), chargeParsing))
		for _, char := range link.chars {
			s.defaultLinks[char] = function
			s.links.RawSetString(string(char), function)
		}
	}
	s.links.Metatable = s.setFunctions(state.NewTable(), map[string]lua.LGFunction{"__call": s.link})
	pt := s.setFunctions(state.NewTable(), map[string]lua.LGFunction{"include": s.include, "unlink": s.unlink})
	pt.RawSetString("link", s.links)
	sortKeys(pt)
	state.SetGlobal("PT", pt)
}

// setFunctions puts functions of the game in a table, and returns the table.
func (s *Sandbox) setFunctions(table *lua.LTable, functions map[string]lua.LGFunction) *lua.LTable {
	for name, function := range functions {
		table.RawSetString(name, s.state.NewFunction(s.watch.metered(function, chargeParsing)))
	}
	return table
}

// wallMakerNames are the globals that walls are made through. Levels redefine them.
var wallMakerNames = [...]string{"w_wall", "cWall", "oWall", "rWall"}

func (s *Sandbox) checkWall(state *lua.LState) (side, thickness float64) {
	if state.Get(2) == lua.LNil {
		return float64(state.CheckNumber(1)), s.Thickness()
	}
	return float64(state.CheckNumber(1)), float64(state.CheckNumber(2))
}

func (s *Sandbox) wall(state *lua.LState) int {
	if err := s.game.Wall(s.checkWall(state)); err != nil {
		state.RaiseError("%v", err)
	}
	return 0
}

// forwardWall returns a function that passes its side, moved on by some, and its thickness
// to whatever some globals are when it is called.
func (s *Sandbox) forwardWall(moved float64, globals ...string) lua.LGFunction {
	return func(state *lua.LState) int {
		side, thickness := s.checkWall(state)
		for _, name := range globals {
			function := state.GetGlobal(name)
			if function == lua.LNil {
				state.RaiseError("attempt to call global '%s' (a nil value)", name)
			}
			push(state, function, lua.LNumber(side+moved), lua.LNumber(thickness))
			state.Call(2, 0)
		}
		return 0
	}
}

func (s *Sandbox) link(state *lua.LState) int {
	state.Remove(1) // the table of links, which __call puts before PT
	s.links.RawSetString(checkChar(state), state.CheckFunction(3))
	return 0
}

// unlink gives a character its default again.
func (s *Sandbox) unlink(state *lua.LState) int {
	char := checkChar(state)
	s.links.RawSetString(char, lua.LNil)
	if original := s.defaultLinks[char[0]]; original != nil {
		s.links.RawSetString(char, original)
	}
	return 0
}

func (s *Sandbox) include(state *lua.LState) int {
	s.watch.allocate(entryBytes)
	s.included[checkName(state)] = state.CheckFunction(3)
	return 0
}

// checkName returns the first argument of a method of PT.
func checkName(state *lua.LState) string {
	if state.Get(1).Type() != lua.LTTable {
		state.RaiseError("call PT's methods with a colon, as in PT:link")
	}
	return state.CheckString(2)
}

func checkChar(state *lua.LState) string {
	char := checkName(state)
	if len(char) != 1 || !Linkable(char[0]) {
		state.RaiseError("%q cannot be linked; use one letter, digit, . or _", char)
	}
	return char
}
