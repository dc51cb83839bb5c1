package sandbox

import (
	"errors"

	lua "github.com/yuin/gopher-lua"
)

const maxPcallDepth = 100

// pcall runs its function on a thread of its own. On an error, gopher-lua closes every upvalue of
// the thread, so closures made outside the pcall would stop sharing their locals.
func (s *Sandbox) pcall(state *lua.LState) int {
	state.CheckAny(1)
	depth, outer := s.pcalls, len(s.watch.running)
	if depth == maxPcallDepth {
		state.RaiseError("pcall nests deeper than the limit of %d", maxPcallDepth)
	}
	if depth == len(s.threads) {
		s.watch.allocate(maxCallDepth * frameBytes)
		thread, _ := s.state.NewThread()
		thread.SetContext(s.watch)
		s.threads = append(s.threads, thread)
	}
	thread := s.threads[depth]
	s.watch.running = append(s.watch.running, thread)
	s.pcalls++
	defer func() {
		thread.SetTop(0)
		s.pcalls--
		s.watch.running = s.watch.running[:outer]
	}()
	state.XMoveTo(thread, state.GetTop())
	err := thread.PCall(thread.GetTop()-1, lua.MultRet, nil)
	if failure, ok := errors.AsType[*lua.ApiError](err); ok {
		s.watch.spend(stepsPerError)
		return push(state, lua.LFalse, failure.Object)
	}
	state.Push(lua.LTrue)
	thread.XMoveTo(state, thread.GetTop())
	return state.GetTop()
}

// xpcall calls its handler after unwinding rather than before. Only the debug library, which is
// absent, could show the difference.
func (s *Sandbox) xpcall(state *lua.LState) int {
	handler := state.CheckFunction(2)
	state.Remove(2)
	results := s.pcall(state)
	if !state.ToBool(1) {
		state.Insert(handler, 2)
		state.Call(1, 1)
	}
	return results
}
