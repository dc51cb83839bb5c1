package workspace

import (
	"context"
	"time"

	"weft/app/document"
	"weft/engine/source"
)

// User is who answers the workspace's questions, at once or at any later time.
type User interface {
	// Ask puts a question. Exactly one of its answers is to be given.
	Ask(Question)
	// ChooseWhereToSave calls chosen unless the user cancels. Where a file has that
	// path already, the user has agreed to replace it.
	ChooseWhereToSave(file NewFile, chosen func(path string))
	// Notify shows a passing message.
	Notify(message string)
}

// Question is something that the user must answer before they go on.
type Question struct {
	Title, Message string
	Answers        []Answer // the last is the one suggested
	Escape         int      // the index of the answer that is safe to give by accident
}

// Answer is one of a question's buttons.
type Answer struct {
	Label string
	Do    func() // may be nil
}

// Give does what the answer says.
func (a Answer) Give() {
	if a.Do != nil {
		a.Do()
	}
}

var cancel = Answer{Label: "Cancel"}

// Notice returns a question whose only answer is OK.
func Notice(title, message string) Question {
	return Question{Title: title, Message: message, Answers: []Answer{{Label: "OK"}}}
}

// NewFile describes a file that is about to be written, for the dialog that asks where.
type NewFile struct {
	Action     string // "Save" or "Export"
	Name       string // the one suggested
	Kind       string // "Drafting script"
	Extensions []string
}

// View shows the documents.
type View interface {
	Added(*Document)
	Removed(*Document)
	// Changed follows a change to a document's text, path or saved state that did not come from Edit.
	Changed(*Document)
	// ReferenceChanged says that a file that the text refers to has changed.
	ReferenceChanged(*Document)

	// Show brings a document to the front.
	Show(*Document)
	// InFront returns the document in view, or nil.
	InFront() *Document
	// RememberLayout records the sizes of the window and its panes.
	RememberLayout(*document.Preferences)
	// Close closes the window. Workspace.ShutDown follows.
	Close()
}

// Scheduler runs things later. Work runs on another goroutine, and all else on the workspace's own.
type Scheduler interface {
	After(delay time.Duration, do func())
	// Background runs work that the user need not know of.
	Background(work func() error, done func(error))
	// Job runs work with a progress bar and a Cancel button. Done gets context.Canceled if that is pressed.
	Job(work func(context.Context, source.Progress) error, done func(error))
}
