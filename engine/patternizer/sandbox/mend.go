package sandbox

import (
	"math"
	"strconv"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// mendLibraries corrects the functions in which gopher-lua departs from Lua 5.1.
func (s *Sandbox) mendLibraries() {
	mend := func(library, name string, mended func(state *lua.LState, original lua.LGFunction) int) {
		table := s.library(library)
		original := table.RawGetString(name).(*lua.LFunction).GFunction
		table.RawSetString(name, s.state.NewFunction(func(state *lua.LState) int { return mended(state, original) }))
	}
	// It writes 17 digits rather than 14.
	mend("_G", "tostring", func(state *lua.LState, _ lua.LGFunction) int {
		return push(state, lua.LString(s.describe(state, state.CheckAny(1))))
	})
	// It does not read 1e3.
	mend("_G", "tonumber", func(state *lua.LState, original lua.LGFunction) int {
		if text, ok := state.CheckAny(1).(lua.LString); ok && state.GetTop() == 1 && !strings.Contains(string(text), "_") {
			if number, err := strconv.ParseFloat(strings.TrimSpace(string(text)), 64); err == nil && !math.IsNaN(number) {
				return push(state, lua.LNumber(number))
			}
		}
		return original(state)
	})
	// With no index, it gives every byte.
	mend("string", "byte", func(state *lua.LState, original lua.LGFunction) int {
		if state.GetTop() == 1 {
			state.Push(lua.LNumber(1))
		}
		return original(state)
	})
	// Its result shares the memory of the whole string.
	mend("string", "sub", func(state *lua.LState, original lua.LGFunction) int {
		original(state)
		return push(state, s.watch.substring(textLength(state.Get(1)), state.ToString(-1)))
	})
	// With no index, it takes an item that was set to nil for the last.
	mend("table", "remove", func(state *lua.LState, original lua.LGFunction) int {
		if state.GetTop() == 1 {
			state.Push(lua.LNumber(state.CheckTable(1).Len()))
		}
		return original(state)
	})
}
