package patternizer

import (
	"context"

	"weft/engine/patternizer/internal/rewrite"
	"weft/engine/source"
)

// Ring is one ring of a run, through which its text can be changed.
type Ring struct {
	Time, Until float64 // of its front and its back

	run   *Run
	index int
}

// Change is an edit that gives a ring another shape or time.
type Change struct {
	Edit  source.Edit // of the run's Text; it is empty if that is to stay as it is
	Note  string      // what it does, in a sentence or two
	Walls []Wall      // those that it adds or takes away
	Adds  bool        // it closes a side, and does not open one
}

func (r *Run) timeline() rewrite.Timeline {
	return rewrite.Timeline{Document: r.document, Run: &r.inner.Run}
}

// Text returns the text that a pattern's run was made from. It is "" for a level.
func (r *Run) Text() string {
	if r.document == nil {
		return ""
	}
	return r.document.Text
}

// RingAt returns the ring at a time on a side, or else within slack seconds of it, or nil. A level has none.
// The error says why what is there cannot be edited.
func (r *Run) RingAt(time, slack float64, side int) (*Ring, error) {
	if r.document == nil {
		return nil, nil
	}
	index, err := r.timeline().RingAt(time, slack, side)
	return r.ring(index), err
}

// ring returns nil if the run has no such ring.
func (r *Run) ring(index int) *Ring {
	if index < 0 || index >= len(r.inner.Cues) || !r.inner.Cues[index].IsRing() {
		return nil
	}
	cue := r.inner.Cues[index]
	return &Ring{Time: cue.Time, Until: cue.Until, run: r, index: index}
}

// In returns the same ring in a run of the text after a Change, or nil if that has fewer rings.
func (r *Ring) In(changed *Run) *Ring { return changed.ring(r.index) }

// Toggle rewrites the ring's P-string so that a closed side opens, or an open one closes.
func (r *Ring) Toggle(side int) (Change, error) {
	change, err := r.run.timeline().ToggleSide(r.index, side)
	return Change{Edit: change.Edit, Note: change.Note, Walls: publicWalls(change.Walls), Adds: change.Closes}, err
}

// Mover returns a function that changes the wait before the ring, so that it comes at a time, give or take snap
// seconds. The ring stops short where the wait would be negative.
func (r *Ring) Mover() (func(time, snap float64) Change, error) {
	wait, err := r.run.timeline().WaitBefore(r.index)
	if err != nil {
		return nil, err
	}
	return func(time, snap float64) Change {
		change := wait.MoveTo(time, snap)
		return Change{Edit: change.Edit, Note: change.Note}
	}, nil
}

// Mend returns the least waits that make an unbeatable pattern beatable, as a fix of the run's Text. Where there
// is no fix, closed is a wall of the ring that has no gap, if that is the reason. It may solve the run many times.
func (r *Run) Mend(ctx context.Context) (fix *source.Fix, closed *Wall) {
	if r.document == nil || r.Killer() == nil {
		return nil, nil
	}
	mend := r.inner.Mend
	if mend == nil {
		mend = new(r.timeline().Mend(ctx))
	}
	return mend.Fix, (*Wall)(mend.Closed)
}
