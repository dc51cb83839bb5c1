package sandbox

import (
	"math"
	"math/rand/v2"
	"sort"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// libraryNames are the globals that hold the standard libraries.
var libraryNames = []string{"_G", "math", "string", "table"}

func (s *Sandbox) library(name string) *lua.LTable { return s.state.GetGlobal(name).(*lua.LTable) }

// openLibraries opens base, math, string and table. What reaches outside is
// removed, and what could run long or large in one call is replaced.
func (s *Sandbox) openLibraries() {
	state := s.state
	for _, open := range []lua.LGFunction{lua.OpenBase, lua.OpenMath, lua.OpenString, lua.OpenTable} {
		state.Push(state.NewFunction(open))
		state.Call(0, 0)
	}
	removed := []string{"dofile", "loadfile", "load", "loadstring", "require", "module", "newproxy", "_printregs"}
	for _, name := range removed {
		state.SetGlobal(name, lua.LNil)
	}
	replace := func(library string, functions map[string]lua.LGFunction) *lua.LTable {
		return state.SetFuncs(s.library(library), functions)
	}
	replace("_G", map[string]lua.LGFunction{
		"print":          s.print,
		"pcall":          s.pcall,
		"xpcall":         s.xpcall,
		"collectgarbage": collectGarbage,
	})
	replace("table", map[string]lua.LGFunction{"concat": s.tableConcat, "sort": s.sort, "move": s.move})
	s.patchLibraries()
	replace("string", map[string]lua.LGFunction{
		"rep":    s.stringRep,
		"format": s.format,
		"find":   s.find,
		"match":  s.match,
		"gmatch": s.gmatch,
		"gfind":  s.gmatch,
		"gsub":   s.gsub,
	})
	replace("math", map[string]lua.LGFunction{"random": s.mathRandom, "randomseed": s.mathRandomSeed}).
		RawSetString("huge", lua.LNumber(math.Inf(1)))
}

func push(state *lua.LState, values ...lua.LValue) int {
	for _, value := range values {
		state.Push(value)
	}
	return len(values)
}

// collectGarbage does nothing. gopher-lua's own would run the collector of the whole process.
func collectGarbage(state *lua.LState) int { return push(state, lua.LNumber(0)) }

func (s *Sandbox) print(state *lua.LState) int {
	var text strings.Builder
	for i := 1; i <= state.GetTop() && text.Len() < 1<<10; i++ {
		text.WriteString(s.toString(state, state.Get(i)) + " ")
	}
	s.watch.spend(stepsPerError + text.Len()/scannedBytesPerStep)
	s.game.Print(oneLine(text.String()))
	return 0
}

func (s *Sandbox) sort(state *lua.LState) int {
	table, before := state.CheckTable(1), state.OptFunction(2, nil)
	// It sorts a copy, since the comparison could change the table. The copy is
	// on the stack so that it counts as the state's memory.
	length := table.Len()
	s.watch.allocate(tableBytes + length*slotBytes)
	copied := state.CreateTable(length, 0)
	for i := 1; i <= length; i++ {
		copied.RawSetInt(i, table.RawGetInt(i))
	}
	state.Push(copied)
	values := fieldsOfTable(copied).array
	sort.Slice(values, func(i, j int) bool {
		s.watch.spend(1)
		if before == nil {
			s.watch.spend(commonLength(values[i], values[j]) / scannedBytesPerStep)
			return state.LessThan(values[i], values[j])
		}
		push(state, before, values[i], values[j])
		state.Call(2, 1)
		defer state.Pop(1)
		return state.ToBool(-1)
	})
	for i, value := range values {
		table.RawSetInt(i+1, value)
	}
	return 0
}

// move is table.move, which copies a stretch of one list to a place in another or the same.
func (s *Sandbox) move(state *lua.LState) int {
	from, first, last, to := state.CheckTable(1), state.CheckInt(2), state.CheckInt(3), state.CheckInt(4)
	into := state.OptTable(5, from)
	for i := 0; i <= last-first; i++ {
		offset := i
		if into == from && to > first { // from the end, so that nothing is overwritten before it is read
			offset = last - first - i
		}
		key := lua.LNumber(to + offset)
		s.watch.spend(stepsPerCall)
		s.watch.chargeGrowth(into, key)
		into.RawSet(key, from.RawGet(lua.LNumber(first+offset)))
	}
	return push(state, into)
}

// generator returns the level's random numbers, until the Lua calls math.randomseed.
func (s *Sandbox) generator() *rand.Rand {
	if s.random != nil {
		return s.random
	}
	return s.game.Random()
}

func (s *Sandbox) mathRandomSeed(state *lua.LState) int {
	s.random = rand.New(rand.NewPCG(math.Float64bits(float64(state.CheckNumber(1))), 0))
	return 0
}

func (s *Sandbox) mathRandom(state *lua.LState) int {
	switch state.GetTop() {
	case 0:
		return push(state, lua.LNumber(s.generator().Float64()))
	case 1:
		return pushBetween(state, s.generator(), 1, state.CheckNumber(1))
	}
	return pushBetween(state, s.generator(), state.CheckNumber(1), state.CheckNumber(2))
}

func pushBetween(state *lua.LState, random *rand.Rand, low, high lua.LNumber) int {
	from, to := math.Trunc(float64(low)), math.Trunc(float64(high))
	if from > to {
		state.RaiseError("no whole number lies from %g to %g; put the lower bound first", from, to)
	}
	return push(state, lua.LNumber(from+math.Floor(random.Float64()*(to-from+1))))
}
