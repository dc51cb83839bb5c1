package editor

import (
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"weft/app/editor/buffer"
	"weft/engine/source"
)

var keys = keymap(runtime.GOOS == "darwin")

// TypedRune implements fyne.Focusable.
func (e *Editor) TypedRune(char rune) {
	if !e.fits(len(e.Text()) - len(e.text.Selected()) + len(string(char))) {
		return
	}
	before := e.completion
	e.do(func() {
		e.text.Type(char)
		e.alignBlockEnd()
		if startsOrContinuesName(char, before) {
			e.completion = before.continued()
		}
	})
}

// alignBlockEnd lines a word such as "end" up with the word that opened its
// block, once it is all that the line holds.
func (e *Editor) alignBlockEnd() {
	text, cursor := e.Text(), e.Selection().Cursor
	line := e.text.LineAt(cursor)
	if e.syntax.Partners == nil || cursor != line.End {
		return
	}
	if tokens := e.tokenizer.tokens(text, line); len(tokens) != 1 || tokens[0].Kind != source.Keyword {
		return
	}
	if partners := e.syntax.Partners(text, cursor); len(partners) > 0 && partners[0].End < line.Start {
		e.text.AlignWith(partners[0].Start)
	}
}

// TypedKey implements fyne.Focusable.
func (e *Editor) TypedKey(event *fyne.KeyEvent) {
	if !e.shifted && e.completionKey(event.Name) {
		return
	}
	if command, ok := keys[chord{0, event.Name}]; ok {
		command(e, e.shifted)
	} else if e.hooks.Key != nil {
		e.hooks.Key(event)
	}
}

// TypedShortcut implements fyne.Shortcutable.
func (e *Editor) TypedShortcut(shortcut fyne.Shortcut) {
	switch s := shortcut.(type) {
	case *fyne.ShortcutUndo:
		e.undo()
	case *fyne.ShortcutRedo:
		e.redo()
	case *fyne.ShortcutCut:
		e.cutText()
	case *fyne.ShortcutCopy:
		e.copyText()
	case *fyne.ShortcutPaste:
		e.paste()
	case *fyne.ShortcutSelectAll:
		e.selectAll()
	case *desktop.CustomShortcut:
		if command, ok := keys[chord{s.Modifier &^ fyne.KeyModifierShift, s.KeyName}]; ok {
			command(e, s.Modifier&fyne.KeyModifierShift != 0)
		}
	}
}

// KeyDown implements desktop.Keyable. Fyne does not say whether Shift is held with a plain key.
func (e *Editor) KeyDown(event *fyne.KeyEvent) { e.shifted = e.shifted || isShift(event) }

// KeyUp implements desktop.Keyable.
func (e *Editor) KeyUp(event *fyne.KeyEvent) { e.shifted = e.shifted && !isShift(event) }

func isShift(event *fyne.KeyEvent) bool {
	return event.Name == desktop.KeyShiftLeft || event.Name == desktop.KeyShiftRight
}

// AcceptsTab implements fyne.Tabbable.
func (e *Editor) AcceptsTab() bool { return true }

func (e *Editor) moveTo(offset int, extend bool) { e.do(func() { e.placeCursor(offset, extend) }) }

func (e *Editor) placeCursor(offset int, extend bool) {
	selection := buffer.At(offset)
	if extend {
		selection.Anchor = e.Selection().Anchor
	}
	e.text.Select(selection)
}

// step moves by one character, or collapses a selection to its edge.
func (e *Editor) step(motion buffer.Motion, edge int, extend bool) {
	if extend || e.Selection().Span().Empty() {
		edge = motion(e.text, e.Selection().Cursor)
	}
	e.moveTo(edge, extend)
}

func (e *Editor) newLine(bool) { e.do(func() { e.text.NewLine(e.syntax.OpensBlock) }) }

func (e *Editor) tab(shift bool) {
	if shift {
		e.do(e.text.Outdent)
	} else {
		e.do(e.text.Indent)
	}
}

func (e *Editor) escape(bool) {
	e.find.close()
	e.moveTo(e.Selection().Cursor, false)
}
