package patternizer

import (
	"iter"
	"unsafe"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/eval"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/leveldoc"
	"weft/engine/patternizer/survival"
	"weft/engine/source"
)

// Run is what a pattern, a pool of them, or a whole level did. A pattern's times are those at
// which walls appear; each reaches the player equally much later. A level's are its own clock's.
type Run struct {
	Name     string
	Level    Level
	Plays    []Play // one, but for a pool
	Walls    Track
	Outlines Track // where characters stand that nothing is linked to
	Marks    []Mark
	End      float64 // when the timeline is empty and the last wall has passed

	Spawnable bool
	Course    *survival.Course
	Solution  *survival.Solution

	level    *leveldoc.Result // nil for a pattern
	duration float64
	failed   bool
	inner    *eval.Run
	document *document.Document // nil for a level
}

// Play is one pattern's turn in a run.
type Play struct {
	Pattern  *Pattern
	Start    float64
	Mirrored bool
}

// Mark is a wait, or a call that the timeline makes.
type Mark struct {
	Time, Until float64
	Span        source.Span
	Callee      string // "" for a wait
}

func (d *Document) newRun(inner *eval.Run) *Run {
	r := &Run{
		Name:      inner.Name,
		Level:     newLevel(inner.Level),
		Walls:     newTrack(inner.Walls),
		Outlines:  newTrack(inner.Outlines),
		Marks:     publicMarks(inner.Marks),
		Spawnable: inner.Spawnable,
		Course:    inner.Judgement.Course,
		Solution:  inner.Judgement.Solution,
		inner:     inner,
		document:  &d.inner,
		duration:  inner.Duration,
		failed:    inner.Failed,
	}
	r.End = max(inner.EmptyAt, r.Walls.index.End(), r.Outlines.index.End())
	for _, play := range inner.Plays {
		r.Plays = append(r.Plays, Play{
			Pattern:  d.Patterns[play.Pattern.Index],
			Start:    play.Start,
			Mirrored: play.Mirrored,
		})
	}
	return r
}

// Failed reports whether an error cut the run short.
func (r *Run) Failed() bool { return r.failed }

// Unlinked returns the characters that the verdict leaves out, since nothing is linked to them.
func (r *Run) Unlinked() string {
	if r.inner == nil {
		return ""
	}
	return r.inner.Unlinked
}

// SwapWouldSave reports whether the run is unbeatable only because swap is off.
func (r *Run) SwapWouldSave() bool {
	if r.level != nil {
		return r.level.SwapWouldSave
	}
	return r.inner != nil && r.inner.SwapWouldSave
}

// AllowsSwap reports whether the player may swap at any time of the run.
func (r *Run) AllowsSwap() bool {
	if r.level != nil {
		return r.level.AllowsSwap()
	}
	return r.Level.options.Swap
}

// Summary gives the run's size.
func (r *Run) Summary() string {
	if r.level != nil && r.level.HasCustomWalls() && len(r.Walls.All) == 0 {
		return Seconds(r.duration) + " of custom walls"
	}
	return source.Plural(len(r.Walls.All), "wall") + " in " + Seconds(r.duration)
}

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
func (w Wall) Passing() (from, to float64) { return game.Wall(w).Passing() }

// Track is walls in the order that they appear.
type Track struct {
	All []Wall

	index game.Track
}

func newTrack(walls []game.Wall) Track {
	return Track{All: publicWalls(walls), index: game.NewTrack(walls)}
}

// Between yields the walls that are passing at any time from one to the other.
// A long timeline costs it little more than a short one.
func (t *Track) Between(start, end float64) iter.Seq[*Wall] {
	return func(yield func(*Wall) bool) {
		for wall := range t.index.Between(start, end) {
			if !yield((*Wall)(wall)) {
				return
			}
		}
	}
}

// A run may hold 200,000 walls and marks, so they are shared and not copied.
// The conversions of the pointers compile only while the structs have the same fields.

func publicWalls(walls []game.Wall) []Wall {
	return unsafe.Slice((*Wall)(unsafe.SliceData(walls)), len(walls))
}
func publicMarks(marks []game.Mark) []Mark {
	return unsafe.Slice((*Mark)(unsafe.SliceData(marks)), len(marks))
}

func innerWalls(walls []Wall) []game.Wall {
	return unsafe.Slice((*game.Wall)(unsafe.SliceData(walls)), len(walls))
}
