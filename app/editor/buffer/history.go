package buffer

import (
	"slices"
	"strings"

	"weft/engine/source"
)

// Gesture names what the user is doing. Edits in a row with the same gesture
// undo as one step; the empty gesture is always a step of its own.
type Gesture string

const (
	typing   Gesture = "typing"
	deleting Gesture = "deleting"
)

// maxHistoryBytes is where the oldest steps begin to be forgotten.
const maxHistoryBytes = 64 << 20

type change struct {
	at                int
	removed, inserted string
}

// newChange clones its strings, so that history does not keep each old text alive.
func newChange(text string, edit source.Edit) change {
	return change{at: edit.Span.Start, removed: strings.Clone(edit.Span.Of(text)), inserted: strings.Clone(edit.Text)}
}

func (c change) size() int { return len(c.removed) + len(c.inserted) }

func (c change) forwards() source.Edit {
	return source.Edit{Span: source.Span{Start: c.at, End: c.at + len(c.removed)}, Text: c.inserted}
}

func (c change) backwards() source.Edit {
	return change{at: c.at, removed: c.inserted, inserted: c.removed}.forwards()
}

type step struct {
	changes       []change
	before, after Selection
}

type history struct {
	done, undone []step
	gesture      Gesture // of the last step, while it can still grow
	bytes        int     // in done and undone
}

func (h *history) record(c change, before, after Selection, gesture Gesture) {
	h.forget(h.undone)
	h.undone = nil
	if gesture == "" || gesture != h.gesture {
		h.done = append(h.done, step{before: before})
	}
	last := &h.done[len(h.done)-1]
	last.changes = append(last.changes, c)
	last.after = after
	h.gesture = gesture
	h.bytes += c.size()
	for h.bytes > maxHistoryBytes && len(h.done) > 1 {
		h.forget(h.done[:1])
		h.done = slices.Delete(h.done, 0, 1)
	}
}

func (h *history) forget(steps []step) {
	for _, s := range steps {
		for _, c := range s.changes {
			h.bytes -= c.size()
		}
	}
}

// Undo takes back the last step, and reports whether there was one.
func (b *Buffer) Undo() bool {
	b.Accept()
	s, ok := moveLast(&b.history.done, &b.history.undone)
	if ok {
		for _, c := range slices.Backward(s.changes) {
			b.splice(c.backwards())
		}
		b.Select(s.before)
	}
	return ok
}

// Redo makes the last undone step again, and reports whether there was one.
func (b *Buffer) Redo() bool {
	b.Accept()
	s, ok := moveLast(&b.history.undone, &b.history.done)
	if ok {
		for _, c := range s.changes {
			b.splice(c.forwards())
		}
		b.Select(s.after)
	}
	return ok
}

func moveLast(from, to *[]step) (step, bool) {
	if len(*from) == 0 {
		return step{}, false
	}
	last := (*from)[len(*from)-1]
	*from = (*from)[:len(*from)-1]
	*to = append(*to, last)
	return last, true
}
