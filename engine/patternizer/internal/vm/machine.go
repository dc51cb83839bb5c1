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
	// maxCopied bounds what clone, roll and calls copy, since each counts as one step.
	maxCopied = 500_000_000
)

// MaxMessages keeps a pasted novel from costing a message and a suggestion for each word.
const MaxMessages = 1000

// machine plays one pattern once, in two phases. First the program runs, and
// schedules rings and calls on the timeline. Then the timeline is played, which makes the walls.
type machine struct {
	ctx     context.Context
	program *Program
	outcome *Outcome // filled in as it goes

	code      []Instruction // the body, or one preprocessor statement
	next      int           // the index in code of the instruction to run
	steps     int
	checkAt   int                // the count of steps at which to call checkLimits
	afterStep func(*Instruction) // if not nil, is called after each step of the body

	stack      []float64
	base       int       // values below it are outside the innermost bracket, and can only be read
	outerBases []int     // one for each open bracket
	copied     int       // values, counted against maxCopied
	scratch    []float64 // for roll

	setup
	pivot
	timeline
	sides, wallSpeed, idealThickness float64
	random                           *rand.Rand // nil until it is needed

	lua      *sandbox.Sandbox // nil until it is needed
	luaGame  sandbox.Game
	budget   *sandbox.Budget
	origin   source.Span        // the ring or call that any new wall belongs to
	reported map[reportKey]bool // so that a loop says each thing once
}

type reportKey struct {
	start int // of the span
	topic string
}

func (m *machine) halt() { m.next = math.MaxInt }

// current returns the running instruction. It is wrong after a jump or a halt, which change m.next.
func (m *machine) current() *Instruction { return &m.code[m.next-1] }

// fail stops the run with an error. Only the first is reported, since a fault inside a call also
// fails the call.
func (m *machine) fail(at source.Span, format string, args ...any) {
	m.halt()
	if !m.outcome.Failed {
		m.outcome.Failed = true
		m.outcome.Diagnostics.Errorf(at, format, args...)
	}
}

// failAtLimit fails at a limit, after which no more patterns are run.
func (m *machine) failAtLimit(at source.Span, format string, args ...any) {
	m.fail(at, format, args...)
	m.outcome.HitLimit = true
}

// firstReport reports whether this is the first message on a topic at a span, and remembers it.
func (m *machine) firstReport(at source.Span, topic string) bool {
	key := reportKey{start: at.Start, topic: topic}
	if m.reported[key] || len(m.reported) >= MaxMessages {
		return false
	}
	if m.reported == nil {
		m.reported = map[reportKey]bool{}
	}
	m.reported[key] = true
	return true
}

func (m *machine) generator() *rand.Rand {
	if m.random == nil {
		m.random = m.outcome.Level.Generator(game.ProgramStream)
		m.outcome.Random = true
	}
	return m.random
}

func (m *machine) rnd(in *Instruction) {
	high := math.Trunc(m.pop()) // the game cuts off any fraction
	low := math.Trunc(m.pop())
	switch {
	case !isFinite(low) || !isFinite(high):
		m.fail(in.Span, "rnd needs finite numbers, but got %s and %s; look for a division by 0",
			display.Number(low), display.Number(high))
	case low > high:
		m.fail(in.Span, "rnd got %s as its lower bound and %s as its upper; swap them",
			display.Number(low), display.Number(high))
	default:
		m.push(low + math.Floor(m.generator().Float64()*(high-low+1)))
	}
}
