package vm

import (
	"context"
	"math"
	"slices"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/sandbox"
)

// Job is one pattern, to be played once under one level.
type Job struct {
	Program *Program
	Args    []float64 // on the stack at the start, bottom first
	Lua     Lua
	Level   game.Level
	Budget  *sandbox.Budget // of Lua's steps, which several jobs may share
}

// Outcome is what a job put on the timeline, and the state that it left the machine in.
type Outcome struct {
	game.Run
	Stack    []float64
	Steps    int
	Events   int
	Missing  int  // how many values an underflow lacked
	HitLimit bool // the error that stopped it was a limit
	UsesLua  bool
}

// Play runs the preprocessor, the body and then the timeline.
func (j Job) Play(ctx context.Context) *Outcome { return j.prepare(ctx).finish(j.Args) }

// PlayIfSpawnable is Play, but stops after the preprocessor if #restrict excludes the pattern.
func (j Job) PlayIfSpawnable(ctx context.Context) *Outcome {
	m := j.prepare(ctx)
	if !m.spawnable {
		return m.outcome
	}
	return m.finish(j.Args)
}

// RunBody is Play without the timeline, so its outcome has no rings.
func (j Job) RunBody(ctx context.Context) *Outcome {
	m := j.prepare(ctx)
	m.runBody(j.Args)
	m.outcome.Steps = m.steps
	return m.outcome
}

// setup is what the level and the preprocessor decide before the body runs.
type setup struct {
	spawnable              bool
	abs, mirror, tolerance float64
	fixedPivot             bool // #abs gave abs
}

func (s *setup) setRestrict(value float64)  { s.spawnable = value != 0 }
func (s *setup) setTolerance(value float64) { s.tolerance = value }

func (s *setup) setAbs(value float64) {
	s.abs = value
	s.fixedPivot = true
}

func (s *setup) setMirror(value float64) {
	s.mirror = 1
	if value == -1 {
		s.mirror = -1
	}
}

// prepare loads the Lua and runs the preprocessor.
func (j Job) prepare(ctx context.Context) *machine {
	level := j.Level
	m := &machine{
		ctx:     ctx,
		program: j.Program,
		budget:  j.Budget,
		setup: setup{
			spawnable: true,
			abs:       level.PickAbs(),
			mirror:    level.PickMirror(),
			tolerance: level.Tolerance,
		},
		sides:          float64(level.Sides),
		wallSpeed:      level.WallSpeed(),
		idealThickness: level.IdealDelay() * level.WallSpeed(),
		outcome:        &Outcome{Run: game.Run{Level: level, Failed: j.Program.Broken || j.Lua.Broken}},
	}
	m.luaGame = sandbox.Game{Sides: level.Sides, SpeedMult: level.SpeedMult, Wall: m.addWall}
	if !m.outcome.Failed {
		m.loadLua(j.Lua.Scripts)
	}
	for _, s := range j.Program.Statements {
		if !m.outcome.Failed {
			m.preprocess(s)
		}
	}
	if m.fixedPivot {
		m.abs = math.Floor(m.wrap(m.abs * m.mirror))
	}
	m.outcome.Spawnable = m.spawnable
	m.outcome.FixedPivot = m.fixedPivot
	m.outcome.Mirrored = m.mirror < 0
	m.outcome.Missing = 0 // no argument could mend an underflow in the preprocessor
	return m
}

// preprocess runs a statement, whose value is the bottom of the stack that it leaves.
func (m *machine) preprocess(s Statement) {
	m.execute(s.Code)
	if !m.outcome.Failed && len(m.stack) > 0 {
		value := m.stack[0]
		s.Word.statement(&m.setup, value)
		if !isFinite(m.abs) || !isFinite(m.tolerance) {
			m.fail(s.Span, "%s must be a finite number, not %s; look for a division by 0",
				s.Word.Name, display.Number(value))
		}
	}
	m.stack = m.stack[:0]
}

func (m *machine) runBody(args []float64) {
	if !m.outcome.Failed {
		m.stack = append(slices.Grow(m.stack, 16), args...)
		m.execute(m.program.Body)
	}
}

// finish runs the body and the timeline of a prepared machine.
func (m *machine) finish(args []float64) *Outcome {
	m.runBody(args)
	m.playTimeline()
	m.outcome.Stack = m.stack
	m.outcome.EmptyAt = m.now
	m.outcome.Steps = m.steps
	m.outcome.Events = m.eventCount
	return m.outcome
}
