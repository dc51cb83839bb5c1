package editor

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"weft/app/editor/buffer"
	"weft/engine/source"
)

// undo takes back the last step.
func (e *Editor) undo() { e.do(func() { e.text.Undo() }) }

// redo makes the last undone step again.
func (e *Editor) redo() { e.do(func() { e.text.Redo() }) }

// selectAll selects the whole text.
func (e *Editor) selectAll() {
	e.text.Select(buffer.Selection{Cursor: len(e.Text())})
	e.completion = completion{}
	e.afterChange()
}

// ToggleComment comments the selected lines out, or back in.
func (e *Editor) ToggleComment() { e.do(func() { e.text.ToggleComment(string(e.syntax.Marker)) }) }

// copyText puts the selection on the clipboard, or else the cursor's line.
func (e *Editor) copyText() {
	if span := e.spanToCopy(); !span.Empty() {
		fyne.CurrentApp().Clipboard().SetContent(span.Of(e.Text()))
	}
}

// cutText is copyText, and removes what it copied.
func (e *Editor) cutText() {
	e.copyText()
	e.do(func() { e.text.Replace(e.spanToCopy(), "", "") })
}

// paste inserts the clipboard's text.
func (e *Editor) paste() {
	if text := fyne.CurrentApp().Clipboard().Content(); text != "" {
		e.Insert(text)
	}
}

func (e *Editor) spanToCopy() source.Span {
	if span := e.Selection().Span(); !span.Empty() {
		return span
	}
	return e.text.WholeLineAt(e.Selection().Cursor)
}

// cleaned returns text as a document can hold it.
func cleaned(text string) string {
	return strings.ToValidUTF8(strings.ReplaceAll(source.UnifyLineEnds(text), "\x00", ""), "\ufffd")
}

// TappedSecondary implements fyne.SecondaryTappable, with the context menu.
func (e *Editor) TappedSecondary(event *fyne.PointEvent) {
	menu := fyne.NewMenu("",
		fyne.NewMenuItem("Undo", e.undo),
		fyne.NewMenuItem("Redo", e.redo),
		fyne.NewMenuItemSeparator(),
		fyne.NewMenuItem("Cut", e.cutText),
		fyne.NewMenuItem("Copy", e.copyText),
		fyne.NewMenuItem("Paste", e.paste),
		fyne.NewMenuItem("Select All", e.selectAll),
		fyne.NewMenuItemSeparator(),
		fyne.NewMenuItem("Toggle Comment", e.ToggleComment),
	)
	widget.ShowPopUpMenuAtPosition(menu, fyne.CurrentApp().Driver().CanvasForObject(e), event.AbsolutePosition)
}
