// Package editor is a code editor widget. It knows no particular language, and
// draws only the lines in view.
package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"weft/app/editor/buffer"
	"weft/engine/source"
	"weft/render/paint"
)

// Syntax is what the editor is told of a language. Only Marker and Tokens are needed.
type Syntax struct {
	Marker     source.Marker
	Tokens     func(line string) []source.Token
	Complete   func(text string, offset int) (source.Span, []source.Word)
	Partners   func(text string, offset int) []source.Span
	OpensBlock func(line string) bool
	// TokensFrom is used instead of Tokens, if it is not nil. It also returns the state of the next line.
	TokensFrom func(line string, state source.LineState) ([]source.Token, source.LineState)
	// SignMatters says that "+5" and "5" differ, so that changing a number never adds or drops a sign.
	SignMatters bool
}

// Hooks connect the editor to its owner. Only Palette is needed.
type Hooks struct {
	Palette func() paint.Palette
	// Changed follows every change to the text or the selection.
	Changed func()
	// Key gets the keys that the editor has no use for.
	Key func(*fyne.KeyEvent)
	// Refused hears why an edit was not made.
	Refused func(reason string)
	// Background runs a look-up that reads the whole text, then runs what that
	// returns on the UI thread. It may drop a look-up when a newer one comes.
	Background func(lookUp func() (apply func()))
}

// DefaultFontSize is in points.
const DefaultFontSize = 13

const noGoalColumn = -1

// Editor is the widget.
type Editor struct {
	widget.BaseWidget

	text   *buffer.Buffer
	syntax Syntax
	hooks  Hooks

	tokenizer   tokenizer
	view        viewport
	diagnostics source.Diagnostics
	partners    []source.Span
	matches     []source.Span // of the find bar
	completion  completion
	mouse       mouse
	find        *findBar

	focused, shifted bool
	edited           bool // since the owner was last told
	goalColumn       int  // the column that Up and Down try to stay in
}

// New returns an editor that holds text.
func New(text string, syntax Syntax, hooks Hooks) *Editor {
	e := &Editor{text: buffer.New(text), syntax: syntax, hooks: hooks, goalColumn: noGoalColumn}
	e.view = newViewport(e.text)
	e.tokenizer = tokenizer{syntax: syntax}
	e.text.OnEdit = e.followEdit
	e.find = newFindBar(e)
	e.ExtendBaseWidget(e)
	return e
}

// Text returns the whole text.
func (e *Editor) Text() string { return e.text.Text() }

// Selection returns the selection.
func (e *Editor) Selection() buffer.Selection { return e.text.Selection() }

// CursorPosition returns the cursor's line and column.
func (e *Editor) CursorPosition() source.Position {
	cursor := e.Selection().Cursor
	before := e.Text()[e.text.LineAt(cursor).Start:cursor]
	return source.Position{Line: e.text.LineOf(cursor) + 1, Col: source.NewIndex(before).Position(len(before)).Col}
}

// Select selects a span, and scrolls to it.
func (e *Editor) Select(span source.Span) {
	e.completion = completion{}
	e.goalColumn = noGoalColumn
	e.view.rowEnd = 0
	e.text.Select(buffer.Selection{Anchor: span.Start, Cursor: span.End})
	e.view.jumpTo(e.Selection().Span())
	e.afterChange()
}

// SetText changes the text where it differs, without scrolling. Changes in a
// row with the same gesture undo as one.
func (e *Editor) SetText(text string, gesture buffer.Gesture) {
	if e.fits(len(text)) {
		e.text.SetText(text, gesture)
		e.completion = completion{}
		e.afterChange()
	}
}

// Insert types text over the selection, as one undo step.
func (e *Editor) Insert(text string) {
	text = cleaned(text)
	if e.fits(len(e.Text()) - len(e.text.Selected()) + len(text)) {
		e.do(func() { e.text.Insert(text) })
	}
}

// fits reports whether the text may grow to a size, and tells the owner if not.
func (e *Editor) fits(size int) bool {
	fits := size <= max(source.MaxDocumentBytes, len(e.Text()))
	if !fits && e.hooks.Refused != nil {
		e.hooks.Refused("That would make the document larger than the limit of 1 MB.")
	}
	return fits
}

// SetDiagnostics marks problems in the current text. They must be in text order.
func (e *Editor) SetDiagnostics(diagnostics source.Diagnostics) {
	if len(diagnostics)+len(e.diagnostics) > 0 {
		e.diagnostics = append(e.diagnostics[:0], diagnostics...)
		e.Refresh()
	}
}

// SetFontSize sets the size of the text, in points.
func (e *Editor) SetFontSize(size float64) {
	e.view.font.Size = size
	e.view.fitRows()
	e.view.reveal(e.Selection().Cursor)
	e.Refresh()
}

// SetWrap says whether a line that is too long for the editor goes on in further rows. At first it does.
func (e *Editor) SetWrap(on bool) {
	e.view.wraps = on
	e.goalColumn = noGoalColumn
	e.view.fitRows()
	e.view.reveal(e.Selection().Cursor)
	e.Refresh()
}

// focus gives the editor the keyboard.
func (e *Editor) focus() { focus(e, e) }

// do runs a command of the user's, and keeps the cursor in view.
func (e *Editor) do(command func()) {
	e.completion = completion{}
	e.goalColumn = noGoalColumn
	e.view.rowEnd = 0
	command()
	e.view.reveal(e.Selection().Cursor)
	e.afterChange()
}

// afterChange brings everything that depends on the text and the cursor up to date.
func (e *Editor) afterChange() {
	if e.hooks.Changed != nil {
		e.hooks.Changed()
	}
	if e.edited {
		e.edited = false
		e.find.search()
	}
	e.lookUp()
	e.Refresh()
}

// followEdit keeps the marks on their text until fresh ones arrive.
func (e *Editor) followEdit(edit source.Edit) {
	e.edited = true
	e.partners = nil
	e.view.follow(edit)
	e.tokenizer.forgetAfter(edit.Span.Start)
	for i := range e.diagnostics {
		span := &e.diagnostics[i].Span
		span.Start, span.End = edit.Move(span.Start), edit.Move(span.End)
	}
}

// lookUp finds the matching brackets or block words, and the completions, at the cursor.
func (e *Editor) lookUp() {
	// The work may run on another goroutine, so it takes copies.
	text, selection := e.Text(), e.Selection()
	syntax, wanted := e.syntax, e.completion.trigger
	tokenizer := e.tokenizer.clone()
	work := func() func() {
		partners := tokenizer.partners(text, selection.Cursor)
		span, words := syntax.completions(text, selection.Cursor, wanted)
		return func() {
			if text != e.Text() || selection != e.Selection() || wanted != e.completion.trigger {
				return // the user has moved on
			}
			changed := len(partners)+len(e.partners)+len(words)+len(e.completion.words) > 0
			e.partners = partners
			e.completion = completion{trigger: wanted, span: span, words: words}
			if changed {
				e.Refresh()
			}
		}
	}
	if e.hooks.Background == nil {
		work()()
		return
	}
	e.hooks.Background(work)
}

// FocusGained implements fyne.Focusable.
func (e *Editor) FocusGained() {
	e.focused = true
	e.Refresh()
}

// FocusLost implements fyne.Focusable.
func (e *Editor) FocusLost() {
	e.focused = false
	e.shifted = false
	e.completion = completion{}
	e.Refresh()
}

// focus gives target the keyboard, in the window that shows beside.
func focus(beside fyne.CanvasObject, target fyne.Focusable) {
	if on := fyne.CurrentApp().Driver().CanvasForObject(beside); on != nil {
		on.Focus(target)
	}
}
