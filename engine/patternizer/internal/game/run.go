package game

import (
	"math"
	"slices"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/source"
)

// Wall is one wall, or the outline of where a character would be called.
type Wall struct {
	Time, Until     float64 // of its front and its back
	Side, Thickness float64
	Span            source.Span
	Char            byte // of an outline
	// Body is set for the walls of a level, which may differ in width, speed and curve. Their Side
	// is in the sides that the level starts with, and their times are when their corners pass.
	Body *arena.Wall
}

// Passing returns when the wall starts and stops blocking its side.
func (w Wall) Passing() (from, to float64) {
	return max(min(w.Time, w.Until), -math.MaxFloat64), min(max(w.Time, w.Until), math.MaxFloat64)
}

// Mark is a wait, or a call that the timeline makes.
type Mark struct {
	Time, Until float64
	Span        source.Span
	Callee      string // "" for a wait
}

// Run is what was put on the timeline under one level. Its times are those at
// which walls appear; each reaches the player equally much later.
type Run struct {
	Level    Level
	Walls    []Wall
	Outlines []Wall // where characters stand that nothing is linked to
	Marks    []Mark
	Cues     []Cue   // in the order that they were played; a level has none
	Unlinked string  // those characters, and any that are called, each once
	Duration float64 // the sum of the waits
	EmptyAt  float64 // when the level would start the next pattern

	Spawnable   bool // #restrict lets the level pick it
	Mirrored    bool
	FixedPivot  bool // #abs fixed its place
	Random      bool // it drew random numbers
	Rewinds     bool // a wait was negative
	Failed      bool // it stopped at an error
	Diagnostics source.Diagnostics
}

// FirstError returns the index of the first error in the diagnostics, or -1.
func (r *Run) FirstError() int {
	return slices.IndexFunc(r.Diagnostics, func(d source.Diagnostic) bool { return d.Severity == source.Error })
}

// Append starts another run when the timeline is empty.
func (r *Run) Append(next *Run) {
	start := r.EmptyAt
	r.appendCues(next.Cues)
	r.Walls = appendDelayed(r.Walls, next.Walls, start)
	r.Outlines = appendDelayed(r.Outlines, next.Outlines, start)
	for _, mark := range next.Marks {
		mark.Time += start
		mark.Until += start
		r.Marks = append(r.Marks, mark)
	}
	r.EmptyAt += next.EmptyAt
	r.Duration += next.Duration
	r.Rewinds = r.Rewinds || next.Rewinds
	r.Failed = next.Failed
	r.Unlinked = JoinUnlinked(r.Unlinked, next.Unlinked)
}

// JoinUnlinked returns the characters of two lists, each once.
func JoinUnlinked(first, second string) string {
	chars := []byte(first + second)
	slices.Sort(chars)
	return string(slices.Compact(chars))
}

func appendDelayed(walls, more []Wall, delay float64) []Wall {
	walls = slices.Grow(walls, len(more))
	for _, wall := range more {
		wall.Time += delay
		wall.Until += delay
		walls = append(walls, wall)
	}
	return walls
}
