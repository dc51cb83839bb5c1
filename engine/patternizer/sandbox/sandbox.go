// Package sandbox runs a level's Lua with no way out to files, processes or the
// network, and with limits on its steps and memory. The same script always has
// the same outcome.
package sandbox

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	lua "github.com/yuin/gopher-lua"
)

// Game is the level as its Lua sees it.
type Game struct {
	Sides     int
	SpeedMult float64 // with the difficulty
	Random    func() *rand.Rand
	Wall      func(side, thickness float64) error
	Print     func(text string)
}

// Sandbox is one Lua state. It is for one goroutine.
type Sandbox struct {
	game         Game
	state        *lua.LState
	threads      []*lua.LState // for pcall, by depth
	watch        *watchdog
	links        *lua.LTable   // by character
	defaultLinks [128]Function // what each character is linked to at first
	included     map[string]Function
	wallMakers   [len(wallMakerNames)]lua.LValue // what those globals are at first
	pcalls       int                             // how many are under way
	random       *rand.Rand                      // nil until Lua seeds its own

	serials    map[lua.LValue]int // what tostring gives in place of addresses
	lastSerial int
}

// Function is a Lua function of a sandbox.
type Function = *lua.LFunction

const (
	maxCallDepth   = 4096
	maxStackValues = 1 << 18
)

// gopher-lua fills a table's array up to any index below this one, so at its
// default, one assignment could take gigabytes. It has no such option per state.
func init() { lua.MaxArrayIndex = 1 << 20 }

// New returns a sandbox whose Lua draws on budget, and stops when ctx ends.
func New(ctx context.Context, game Game, budget *Budget) *Sandbox {
	return newSandbox(ctx, game, budget, (*Sandbox).openGame)
}

func newSandbox(ctx context.Context, game Game, budget *Budget, openMore func(*Sandbox)) *Sandbox {
	s := &Sandbox{game: game, included: map[string]Function{}, serials: map[lua.LValue]int{}}
	s.state = lua.NewState(lua.Options{
		SkipOpenLibs:     true,
		CallStackSize:    maxCallDepth,
		RegistrySize:     512,
		RegistryGrowStep: 1 << 13,
		RegistryMaxSize:  maxStackValues,
	})
	s.watch = newWatchdog(ctx, budget, s.state, s.measure)
	s.openLibraries()
	s.meterLibraries()
	s.openBit()
	openMore(s)
	for _, name := range libraryNames {
		sortKeys(s.library(name))
	}
	s.state.SetContext(s.watch)
	return s
}

// Load runs a script's top level.
func (s *Sandbox) Load(script *Script) error {
	defer s.state.SetTop(0)
	s.state.Push(s.state.NewFunctionFromProto(script.proto))
	s.state.Push(s.state.NewFunction(s.watch.metered(s.concat, nil)))
	return s.protect(1, script.proto)
}

// Named returns the included or global function of that name, or nil.
func (s *Sandbox) Named(name string) Function {
	if function, ok := s.included[name]; ok {
		return function
	}
	function, _ := s.state.G.Global.RawGetString(name).(Function)
	return function
}

// Includes reports whether the Lua has passed name to PT:include.
func (s *Sandbox) Includes(name string) bool { return s.included[name] != nil }

// Names lists what Named finds, in order.
func (s *Sandbox) Names() []string {
	var names []string
	for name := range s.included {
		names = append(names, name)
	}
	s.state.G.Global.ForEach(func(key, value lua.LValue) {
		if name, ok := key.(lua.LString); ok && value.Type() == lua.LTFunction {
			names = append(names, string(name))
		}
	})
	slices.Sort(names)
	return slices.Compact(names)
}

// Linked returns the function that a character is linked to, or nil.
func (s *Sandbox) Linked(char byte) Function {
	function, _ := s.links.RawGetString(string(rune(char))).(Function)
	return function
}

// Relinked reports whether a character may no longer do what ShapeOf says.
func (s *Sandbox) Relinked(char byte) bool {
	for i, name := range wallMakerNames {
		if s.state.G.Global.RawGetString(name) != s.wallMakers[i] {
			return true
		}
	}
	return s.Linked(char) != s.defaultLinks[char]
}

// Reseeded reports whether the Lua has called math.randomseed, which the game lacks.
func (s *Sandbox) Reseeded() bool { return s.random != nil }

// Thickness returns the value of THICKNESS, which Lua may change.
func (s *Sandbox) Thickness() float64 {
	if number, ok := s.state.G.Global.RawGetString("THICKNESS").(lua.LNumber); ok {
		return float64(number)
	}
	return UsualThickness
}

// Do calls a function, and drops what it returns.
func (s *Sandbox) Do(function Function, args ...float64) error {
	defer s.state.SetTop(0)
	return s.invoke(function, args)
}

// Call calls a function that must return only numbers.
func (s *Sandbox) Call(function Function, args ...float64) ([]float64, error) {
	defer s.state.SetTop(0)
	if err := s.invoke(function, args); err != nil {
		return nil, err
	}
	results := make([]float64, s.state.GetTop())
	for i := range results {
		number, ok := s.state.Get(i + 1).(lua.LNumber)
		if !ok {
			message := fmt.Sprintf("it returned a %s value, but the stack holds only numbers", s.state.Get(i+1).Type())
			return nil, errorIn(function.Proto, message)
		}
		results[i] = float64(number)
	}
	return results, nil
}

func (s *Sandbox) invoke(function Function, args []float64) error {
	s.state.Push(function)
	for _, arg := range args {
		s.state.Push(lua.LNumber(arg))
	}
	return s.protect(len(args), function.Proto)
}

// protect calls the function that is on the stack below its arguments.
func (s *Sandbox) protect(args int, proto *lua.FunctionProto) (err error) {
	s.watch.held = 0
	s.watch.failedAt = s.watch.failedAt[:0]
	defer func() {
		if fault := recover(); fault != nil { // gopher-lua itself can panic while it handles an error
			err = errorIn(proto, oneLine(fmt.Sprint("Lua cannot run this: ", fault)))
		}
	}()
	err = s.state.PCall(args, lua.MultRet, nil)
	if s.watch.failure != nil {
		return s.watch.failure
	}
	if failure, ok := errors.AsType[*lua.ApiError](err); ok {
		return runtimeError(s.rawString(failure.Object), proto)
	}
	return err
}
