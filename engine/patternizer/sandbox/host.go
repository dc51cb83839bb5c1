package sandbox

import (
	"context"
	"iter"

	lua "github.com/yuin/gopher-lua"
)

// Host is a Lua state in which a whole level runs. It has the limits and the libraries of a
// Sandbox, and coroutines too. The caller defines the game's functions.
type Host struct {
	sandbox *Sandbox
	budget  Budget
}

// Line is a place in a script.
type Line struct {
	Script string // the name that it was compiled under
	Number int
}

// NewHost returns a state that stops when ctx ends. It uses only the Print of game.
func NewHost(ctx context.Context, game Game) *Host {
	h := &Host{}
	h.sandbox = newSandbox(ctx, game, &h.budget, (*Sandbox).openCoroutines)
	h.sandbox.library("math").RawSetString("randomseed", lua.LNil)
	return h
}

// State returns the main thread, for making values and reading globals.
func (h *Host) State() *lua.LState { return h.sandbox.state }

// NewFunction returns a Go function as Lua calls it, paying for its arguments.
func (h *Host) NewFunction(function lua.LGFunction) Function {
	return h.State().NewFunction(h.sandbox.watch.metered(function, chargeParsing))
}

// Chunk returns a function that runs a script's top level. It takes no arguments.
func (h *Host) Chunk(script *Script) Function {
	s := h.sandbox
	return h.NewFunction(func(state *lua.LState) int {
		state.SetTop(0)
		push(state, state.NewFunctionFromProto(script.proto), state.NewFunction(s.watch.metered(s.concat, nil)))
		state.Call(1, lua.MultRet)
		return state.GetTop()
	})
}

// Call calls a function from outside Lua, and returns its first result. An error is an *Error.
func (h *Host) Call(function Function, args ...lua.LValue) (lua.LValue, error) {
	state := h.State()
	defer state.SetTop(0)
	state.Push(function)
	push(state, args...)
	if err := h.sandbox.protect(len(args), function.Proto); err != nil {
		return lua.LNil, err
	}
	return state.Get(1), nil
}

// Names lists the global functions, in order.
func (h *Host) Names() []string { return h.sandbox.Names() }

// Spend charges the running Lua for work that a Go function does for it.
func (h *Host) Spend(steps int) { h.sandbox.watch.spend(steps) }

// Stop ends the running Lua with an error that pcall cannot catch.
func (h *Host) Stop(message string) { h.sandbox.watch.stop(message) }

// Refill gives the Lua all its steps again, and returns how many it had used.
func (h *Host) Refill() (used int) {
	used, h.budget.steps = h.budget.steps, 0
	h.sandbox.watch.checkAt = 0
	return used
}

// Callers yields the lines that are running, from the innermost outwards.
func (h *Host) Callers() iter.Seq[Line] { return h.sandbox.watch.callers }

// FailedAt returns the lines that were running at the latest error, from the innermost outwards.
func (h *Host) FailedAt() []Line { return h.sandbox.watch.failedAt }
