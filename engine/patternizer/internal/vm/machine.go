// Package vm is the Patternizer language's table of words, and the stack machine
// that runs them. A Job takes a compiled Program to the walls and waits of a game.Run.
package vm

import (
	"context"
	"math"
	"math/rand/v2"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

// The limits of one run.
const (
	MaxSteps  = 9_999_999
	MaxStack  = 100_000
	maxEvents = 200_000
	MaxWalls  = 200_000
	// maxMoved bounds what clone, roll and calls copy, since each counts as one step.
	maxMoved = 500_000_000
)

// MaxMessages keeps a pasted novel from costing a message and a suggestion for each word.
const MaxMessages = 1000

// machine plays one pattern once.
type machine struct {
	code   []Instruction
	next   int // the index in code of the instruction to run
	stack  []float64
	floor  int // values below it are outside the innermost bracket
	steps  int
	lookAt int // the count of steps at which to look up from the work

	floors  []int
	moved   int
	scratch []float64

	setup
	pivot
	sides, wallSpeed, idealThickness float64
	timeline

	ctx     context.Context
	program *Program
	run     *Outcome
	random  *rand.Rand
	lua     *sandbox.Sandbox // nil until Lua is needed
	game    sandbox.Game
	budget  *sandbox.Budget
	blamed  source.Span        // what made the walls that Lua places now
	noted   map[noteKey]bool   // so that a loop says each thing once
	watch   func(*Instruction) // if not nil, hears of each step of the body
}

type noteKey struct {
	start int
	topic string
}

func (m *machine) halt() { m.next = math.MaxInt }

// current returns the running instruction. It must come before any jump or halt.
func (m *machine) current() *Instruction { return &m.code[m.next-1] }

func (m *machine) fail(at source.Span, format string, args ...any) {
	if m.halt(); !m.run.Failed { // a fault inside a call also fails the call
		m.run.Failed = true
		m.run.Diagnostics.Errorf(at, format, args...)
	}
}

// exceed fails at a limit, after which no more patterns are run.
func (m *machine) exceed(at source.Span, format string, args ...any) {
	m.fail(at, format, args...)
	m.run.HitLimit = true
}

// firstNote reports whether nothing has been said yet on a topic at a span.
func (m *machine) firstNote(at source.Span, topic string) bool {
	key := noteKey{at.Start, topic}
	if m.noted[key] || len(m.noted) >= MaxMessages {
		return false
	}
	if m.noted == nil {
		m.noted = map[noteKey]bool{}
	}
	m.noted[key] = true
	return true
}

func (m *machine) generator() *rand.Rand {
	if m.random == nil {
		m.random, m.run.Random = m.run.Level.Generator(game.ProgramStream), true
	}
	return m.random
}

func (m *machine) rnd(in *Instruction) {
	high, low := m.pop(), m.pop()
	switch {
	case !isWhole(low) || !isWhole(high):
		m.fail(in.Span, "rnd needs whole numbers, but got %s and %s; use floor or ceil", display.Number(low), display.Number(high))
	case low > high:
		m.fail(in.Span, "rnd got %s as its lower bound and %s as its upper; swap them", display.Number(low), display.Number(high))
	default:
		m.push(low + math.Floor(m.generator().Float64()*(high-low+1)))
	}
}
