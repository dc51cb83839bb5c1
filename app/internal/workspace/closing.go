package workspace

import (
	"fmt"
	"slices"
)

// discards holds the text of each document as it was when the user chose not to save it.
type discards map[*Document]string

// wouldLose reports whether a document has unsaved text that the user has not given up.
func (given discards) wouldLose(d *Document) bool {
	text, discarded := given[d]
	return d.Modified() && (!discarded || text != d.Text)
}

// Close closes a document, once its changes are saved or given up.
func (w *Workspace) Close(d *Document) {
	inQuestion := func(other *Document) bool { return other == d }
	w.confirmLoss(inQuestion, discards{}, func() { w.remove(d) })
}

func (w *Workspace) remove(d *Document) {
	if d.closed {
		return
	}
	d.closed = true
	w.documents = slices.DeleteFunc(w.documents, func(other *Document) bool { return other == d })
	w.view.Removed(d)
	w.updateWatches()
	w.KeepSoon()
}

// Quit asks about each changed document in turn. Nothing is given up until the last answer.
func (w *Workspace) Quit() {
	given := discards{}
	inQuestion := func(*Document) bool { return true }
	w.confirmLoss(inQuestion, given, func() {
		w.discarded = given
		w.view.Close()
	})
}

// confirmLoss calls then, once none of the documents in question would lose text.
// After each answer it starts again from the first, which may have changed meanwhile.
func (w *Workspace) confirmLoss(inQuestion func(*Document) bool, given discards, then func()) {
	at := slices.IndexFunc(w.documents, func(d *Document) bool {
		if !inQuestion(d) {
			return false
		}
		_, _, _ = w.reread(d) // if its file has just been deleted, the text is the only copy
		return given.wouldLose(d)
	})
	if at < 0 {
		then()
		return
	}
	d := w.documents[at]
	text := d.Text
	lookAgain := func() { w.confirmLoss(inQuestion, given, then) }
	discard := func() {
		given[d] = text
		lookAgain()
	}
	w.view.Show(d)
	w.user.Ask(Question{
		Title:   "Save your changes?",
		Message: fmt.Sprintf("The changes to %s will be lost if you do not.", d.Name()),
		Answers: []Answer{cancel, {"Don't Save", discard}, {"Save", func() { w.save(d, lookAgain) }}},
	})
}
