package sandbox

import (
	"sync"

	lua "github.com/yuin/gopher-lua"
)

const (
	// A level may make a coroutine for each ring, so their stacks start small.
	coroutineCallDepth   = 200
	coroutineStackValues = 128
	maxResumeDepth       = 100
)

// openCoroutines opens gopher-lua's library, and brings its threads under the watchdog.
func (s *Sandbox) openCoroutines() {
	s.state.Push(s.state.NewFunction(lua.OpenCoroutine))
	s.state.Call(0, 0)
	library := s.library("coroutine")
	original := func(name string) lua.LGFunction { return library.RawGetString(name).(Function).GFunction }
	c := coroutines{Sandbox: s, newThread: original("create"), switchTo: original("resume"), yield: original("yield")}
	s.setFunctions(library, map[string]lua.LGFunction{
		"create":  c.create,
		"resume":  c.resume,
		"wrap":    c.wrap,
		"yield":   c.checkedYield,
		"status":  original("status"),
		"running": original("running"),
	})
	s.state.Push(s.state.NewFunctionFromProto(yieldWrapper().proto))
	s.state.Call(0, 0)
	sortKeys(library)
}

// yieldWrapper keeps "return coroutine.yield()" from being a tail call of Go, which gopher-lua cannot resume.
var yieldWrapper = sync.OnceValue(func() *Script {
	script, err := Compile("(coroutine)", `
		local yield = coroutine.yield
		local function pass(...) return ... end
		function coroutine.yield(...) return pass(yield(...)) end`)
	if err != nil {
		panic(err)
	}
	return script
})

// coroutines holds gopher-lua's own functions.
type coroutines struct {
	*Sandbox
	newThread, switchTo, yield lua.LGFunction
}

func (c coroutines) create(state *lua.LState) int {
	c.watch.allocate(coroutineCallDepth*frameBytes + coroutineStackValues*slotBytes)
	function, options := state.CheckFunction(1), state.Options
	state.Options.CallStackSize = coroutineCallDepth
	state.Options.RegistrySize = coroutineStackValues
	state.Options.RegistryGrowStep = coroutineStackValues
	c.newThread(state)
	state.Options = options
	thread := state.Get(-1).(*lua.LState)
	thread.SetContext(c.watch)
	thread.Push(function) // until it starts, only this shows the collector what it holds
	return 1
}

func (c coroutines) resume(state *lua.LState) int {
	thread, depth := state.CheckThread(1), len(c.watch.running)
	if depth > maxResumeDepth {
		state.RaiseError("coroutines nest deeper than the limit of %d", maxResumeDepth)
	}
	if thread.Parent != nil && !thread.Dead { // it is waiting for one that it resumed
		return push(state, lua.LFalse, lua.LString("cannot resume a running coroutine"))
	}
	c.watch.running = append(c.watch.running, thread)
	defer func() { c.watch.running = c.watch.running[:depth] }()
	return c.switchTo(state)
}

func (c coroutines) wrap(state *lua.LState) int {
	c.create(state)
	thread := state.Get(-1)
	resume := c.watch.metered(func(state *lua.LState) int {
		state.Insert(thread, 1)
		results := c.resume(state)
		if !state.ToBool(-results) {
			state.Error(state.Get(-1), 0)
		}
		return results - 1
	}, nil)
	return push(state, state.NewClosure(resume, thread))
}

func (c coroutines) checkedYield(state *lua.LState) int {
	if state.Parent == nil && state != c.state {
		// pcall has a thread of its own, and would catch an ordinary error without a word.
		c.watch.stop("Weft cannot yield from inside pcall, though the game can")
	}
	return c.yield(state)
}
