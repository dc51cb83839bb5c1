package sandbox

import (
	"context"
	"fmt"
	"slices"

	lua "github.com/yuin/gopher-lua"
)

// The limits are counts, and never look at the clock or the process's heap, so
// that a script has the same outcome on every machine and under any load.
//
// Work is counted in steps. A plain instruction is one step, and anything that
// can take much longer is charged in proportion: see cost.go.
//
// Memory is counted as a garbage collector would. Each allocation is added to a
// total, and when that could have passed the limit, what the state can still
// reach is measured: see memory.go.
const (
	maxSteps       = 20_000_000
	maxMemory      = 256 << 20
	maxStringBytes = 1 << 20

	stepsPerCancelCheck = 1 << 12
	// minBytesPerMeasure keeps a state that is just under the limit from being measured all the time.
	minBytesPerMeasure = maxMemory / 8
)

// Budget is the steps that Lua has used. Sandboxes that share one stop together,
// and must run one after another.
type Budget struct{ steps int }

// watchdog stops Lua that passes a limit. gopher-lua has no instruction hook,
// but it calls its context's Done before every instruction, which serves as one.
type watchdog struct {
	context.Context
	budget   *Budget
	running  []*lua.LState // the main thread, then one for each pcall and coroutine under way
	checkAt  int           // the count of steps at which to call check
	failure  *Error        // the limit that was passed; nil until then
	failedAt []Line        // the callers at the latest error

	measure      func(stepsLeft int) usage // finds what the state can reach
	untilMeasure int                       // how many more bytes may be allocated before that
	held         int                       // bytes in the buffers of built-in functions that have not returned
	onError      func(*lua.LState)         // raise, bound once so that installing it does not allocate
}

func newWatchdog(ctx context.Context, budget *Budget, main *lua.LState, measure func(int) usage) *watchdog {
	w := &watchdog{
		Context:      ctx,
		budget:       budget,
		running:      []*lua.LState{main},
		measure:      measure,
		untilMeasure: maxMemory,
	}
	w.onError = w.raise
	return w
}

// Done charges for the next instruction. It never reports through its channel:
// at a limit it unwinds the Lua itself.
func (w *watchdog) Done() <-chan struct{} {
	w.chargeInstruction(w.running[len(w.running)-1])
	return nil
}

// spend counts steps, and unwinds the Lua if a limit has been passed.
func (w *watchdog) spend(steps int) {
	w.budget.steps += steps
	if w.budget.steps >= w.checkAt {
		w.check()
	}
}

func (w *watchdog) check() {
	switch {
	case w.budget.steps > maxSteps:
		w.stop(fmt.Sprintf("it ran past the limit of %d million steps; look for an endless loop", maxSteps/1_000_000))
	case w.Err() != nil:
		w.stop(w.Err().Error())
	case w.failure != nil:
		w.stop(w.failure.message)
	}
	w.checkAt = min(w.budget.steps+stepsPerCancelCheck, maxSteps+1)
}

// allocate charges for new tables, entries or closures of that size.
func (w *watchdog) allocate(bytes int) {
	w.spend(bytes / objectBytesPerStep)
	w.countMemory(bytes)
}

// allocateString charges for new text of that size.
func (w *watchdog) allocateString(bytes int) {
	w.spend(1 + bytes/stringBytesPerStep)
	w.countMemory(bytes)
}

func (w *watchdog) countMemory(bytes int) {
	w.untilMeasure -= bytes
	if w.untilMeasure >= 0 {
		return
	}
	reachable := w.measure(maxSteps - w.budget.steps)
	w.spend(reachable.steps)
	inUse := reachable.bytes + w.held + bytes
	if inUse > maxMemory {
		w.stop(fmt.Sprintf("it used more than the limit of %d MB of memory; look for a table that never stops growing",
			maxMemory>>20))
	}
	w.untilMeasure = max(maxMemory-inUse, minBytesPerMeasure)
}

// checkLength must be called before a string of that many bytes is made.
func (w *watchdog) checkLength(bytes float64) {
	if bytes > maxStringBytes {
		w.stop(fmt.Sprintf("a string would pass the limit of %d MB", maxStringBytes>>20))
	}
}

// stop unwinds the Lua. Every later step does so again, with the first message,
// so that pcall cannot carry on.
func (w *watchdog) stop(message string) {
	if w.failure == nil {
		w.failure = &Error{message: message, Runaway: true}
		w.recordCallers()
		if len(w.failedAt) > 0 {
			w.failure.Script, w.failure.Line = w.failedAt[0].Script, w.failedAt[0].Number
		}
	}
	w.checkAt = 0
	throw(lua.LString(w.failure.message))
}

// callers yields the lines of Lua that are running, from the innermost. Built-in functions have none.
func (w *watchdog) callers(yield func(Line) bool) {
	for _, thread := range slices.Backward(w.running) {
		for frame := fieldsOfThread(thread).currentFrame; frame != nil; frame = frame.Parent {
			proto := frame.Fn.Proto
			if proto == nil || frame.Pc == 0 || proto.DbgSourcePositions[frame.Pc-1] <= 0 {
				continue
			}
			if !yield(Line{Script: proto.SourceName, Number: proto.DbgSourcePositions[frame.Pc-1]}) {
				return
			}
		}
	}
}

// recordCallers keeps the innermost lines for the report of an error.
func (w *watchdog) recordCallers() {
	const most = 64
	w.failedAt = w.failedAt[:0]
	for line := range w.callers {
		w.failedAt = append(w.failedAt, line)
		if len(w.failedAt) == most {
			break
		}
	}
}

// enterCall starts every call of a function. It routes the thread's errors to
// raise, which must be done anew because each protected call undoes it.
func (w *watchdog) enterCall(thread *lua.LState, args int) {
	thread.Panic = w.onError
	w.spend(stepsPerCall + args/valuesPerStep)
}

// raise throws the error that is on top of a thread's stack.
func (w *watchdog) raise(thread *lua.LState) {
	value := thread.Get(-1)
	w.spend(stepsPerError + fieldsOfThread(thread).reg.top)
	if message, ok := value.(lua.LString); ok {
		w.allocateString(2 * len(message)) // it was copied to put the line before it
		value = lua.LString(nameCulprit(thread, string(message)))
	}
	w.recordCallers()
	throw(value)
}

// throw unwinds to the nearest protected call. Given no stack trace, gopher-lua
// would write one, at a cost that grows with the square of the depth.
func throw(value lua.LValue) {
	panic(&lua.ApiError{Type: lua.ApiErrorRun, Object: value, StackTrace: "none"})
}
