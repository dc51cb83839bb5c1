// Package workspace is the life of the open documents: opening, saving, closing,
// quitting, changes by other programs, and recovery after a crash. It knows no
// window. The user, the view, the disk and the passing of time are interfaces,
// so that a test can play all four.
//
// It keeps two promises. Typed text is in its file or in recovery, unless the
// user chose to discard it. Another program's change is never overwritten unasked.
//
// Anything may happen between a question and its answer, so an answer counts
// only for the text and the file that it was about. Each step that asks looks
// again afterwards, and asks anew if either has changed.
//
// Everything here belongs to one goroutine, the one that Scheduler calls back on.
package workspace

import (
	"slices"

	"weft/app/document"
	"weft/engine/source"
)

// Workspace holds the open documents.
type Workspace struct {
	// Preferences may be changed freely; call KeepSoon afterwards.
	Preferences document.Preferences

	user      User
	view      View
	disk      Disk
	scheduler Scheduler
	autosaver *autosaver

	documents []*Document
	discarded discards // by the user, on quitting
}

// Document is an open document. Change its text with Workspace.Edit.
type Document struct {
	*document.Document
	Cursor int
	Making bool // its tab is in the Make layout

	references        []string // the files that the text refers to
	askingAboutChange bool     // by another program
	closed            bool
}

// New returns a workspace with no documents. Restore comes next.
func New(user User, view View, disk Disk, store Store, scheduler Scheduler) *Workspace {
	w := &Workspace{
		Preferences: store.LoadPreferences(),
		user:        user,
		view:        view,
		disk:        disk,
		scheduler:   scheduler,
	}
	w.autosaver = &autosaver{store: store, scheduler: scheduler, collect: w.snapshot, warn: w.warnNotKept}
	return w
}

// Documents returns the open documents, in the order of their tabs.
func (w *Workspace) Documents() []*Document { return slices.Clone(w.documents) }

// Edit takes in what the user has typed.
func (w *Workspace) Edit(d *Document, text string) {
	d.Text = text
	w.KeepSoon()
}

// KeepSoon has the unsaved text and the preferences written in a moment.
func (w *Workspace) KeepSoon() { w.autosaver.soon() }

func (w *Workspace) add(doc *document.Document, cursor int) *Document {
	d := &Document{Document: doc, Cursor: cursor}
	w.documents = append(w.documents, d)
	w.view.Added(d)
	w.updateWatches()
	w.KeepSoon()
	return d
}

// replaceText changes a document's text for the user, who can undo it.
func (w *Workspace) replaceText(d *Document, text string) {
	w.Edit(d, text)
	w.view.Changed(d)
}

// documentAt returns the open document of the file at path, or nil.
func (w *Workspace) documentAt(path string) *Document {
	for _, d := range w.documents {
		if w.isFileOf(d, path) {
			return d
		}
	}
	return nil
}

func (w *Workspace) isFileOf(d *Document, path string) bool {
	return d.Path == path || w.disk.SameFile(d.Path, path)
}

// Fail tells the user of an error.
func (w *Workspace) Fail(err error) {
	w.user.Ask(Notice("That did not work", source.Sentence(err.Error())))
}
