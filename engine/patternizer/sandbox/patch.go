package sandbox

import (
	"math"
	"strconv"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// patchLibraries corrects the functions in which gopher-lua departs from LuaJIT.
func (s *Sandbox) patchLibraries() {
	patch := func(library, name string, patched func(state *lua.LState, original lua.LGFunction) int) {
		table := s.library(library)
		original := table.RawGetString(name).(*lua.LFunction).GFunction
		table.RawSetString(name, s.state.NewFunction(func(state *lua.LState) int { return patched(state, original) }))
	}
	// gopher-lua's tostring writes 17 digits rather than 14, and the addresses of objects.
	patch("_G", "tostring", func(state *lua.LState, _ lua.LGFunction) int {
		return push(state, lua.LString(s.toString(state, state.CheckAny(1))))
	})
	// Its tonumber does not read 1e3.
	patch("_G", "tonumber", func(state *lua.LState, original lua.LGFunction) int {
		text, ok := state.CheckAny(1).(lua.LString)
		if ok && state.GetTop() == 1 && !strings.Contains(string(text), "_") {
			number, err := strconv.ParseFloat(strings.TrimSpace(string(text)), 64)
			if err == nil && !math.IsNaN(number) {
				return push(state, lua.LNumber(number))
			}
		}
		return original(state)
	})
	// Its math.log takes no base.
	patch("math", "log", func(state *lua.LState, original lua.LGFunction) int {
		if state.Get(2) == lua.LNil {
			return original(state)
		}
		value, base := float64(state.CheckNumber(1)), float64(state.CheckNumber(2))
		return push(state, lua.LNumber(math.Log2(value)/math.Log2(base)))
	})
	// Given no index, its string.byte returns every byte rather than the first.
	patch("string", "byte", func(state *lua.LState, original lua.LGFunction) int {
		if state.GetTop() == 1 {
			state.Push(lua.LNumber(1))
		}
		return original(state)
	})
	// Its string.sub returns a part that keeps the whole string in memory.
	patch("string", "sub", func(state *lua.LState, original lua.LGFunction) int {
		original(state)
		return push(state, s.watch.substring(textLength(state.Get(1)), state.ToString(-1)))
	})
	// Given no index, its table.remove takes the last slot, even one that was set to nil.
	patch("table", "remove", func(state *lua.LState, original lua.LGFunction) int {
		if state.GetTop() == 1 {
			state.Push(lua.LNumber(state.CheckTable(1).Len()))
		}
		return original(state)
	})
}
