package eval

import (
	"weft/engine/patternizer/internal/vm"
	"weft/engine/patternizer/sandbox"
)

// The limits of one evaluation, over all its patterns.
const (
	maxTotalSteps = 2 * vm.MaxSteps
	maxTotalWalls = 4 * vm.MaxWalls // with outlines and events
)

// What starting a run is counted as, and building a Lua state for it.
const (
	stepsPerRun      = 1000
	stepsPerLuaState = 20_000
)

// workload is the work that one evaluation has done so far.
type workload struct {
	lua          sandbox.Budget
	steps, walls int
	stopped      bool // a limit has been reported, so no more patterns are run
}

func (w *workload) add(run *vm.Outcome) {
	w.steps += run.Steps + stepsPerRun + luaSteps(run)
	w.walls += len(run.Walls) + len(run.Outlines) + run.Events
	w.stopped = w.stopped || run.HitLimit
}

func luaSteps(run *vm.Outcome) int {
	if run.UsesLua {
		return stepsPerLuaState
	}
	return 0
}

func (w *workload) overLimit() bool {
	return w.stopped || w.steps > maxTotalSteps || w.walls > maxTotalWalls
}
