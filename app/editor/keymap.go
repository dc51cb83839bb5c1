package editor

import (
	"fyne.io/fyne/v2"

	"weft/app/editor/buffer"
)

// chord is a key with its modifiers, other than Shift, which commands take as an argument.
type chord struct {
	modifier fyne.KeyModifier
	key      fyne.KeyName
}

type command func(e *Editor, shift bool)

func moving(motion buffer.Motion) command {
	return func(e *Editor, shift bool) { e.moveTo(motion(e.text, e.Selection().Cursor), shift) }
}

func deleting(motion buffer.Motion) command {
	return func(e *Editor, _ bool) { e.do(func() { e.text.Delete(motion) }) }
}

func movingRows(rows int) command { return func(e *Editor, shift bool) { e.moveRows(rows, shift) } }

func paging(pages int) command {
	return func(e *Editor, shift bool) {
		rows := pages * max(e.view.wholeRows()-1, 1)
		e.view.scrollBy(0, float64(rows)*e.view.lineHeight())
		e.moveRows(rows, shift)
	}
}

func nudging(steps int) command {
	return func(e *Editor, shift bool) {
		if shift {
			e.Nudge(10 * steps)
		} else {
			e.Nudge(steps)
		}
	}
}

// keymap returns the keys of a Mac, or those of every other system.
func keymap(mac bool) map[chord]command {
	const alt = fyne.KeyModifierAlt
	primary, word := fyne.KeyModifierControl, fyne.KeyModifierControl
	if mac {
		primary, word = fyne.KeyModifierSuper, alt
	}
	keys := map[chord]command{
		{0, fyne.KeyLeft}:      func(e *Editor, shift bool) { e.step(buffer.Left, e.Selection().Span().Start, shift) },
		{0, fyne.KeyRight}:     func(e *Editor, shift bool) { e.step(buffer.Right, e.Selection().Span().End, shift) },
		{0, fyne.KeyUp}:        movingRows(-1),
		{0, fyne.KeyDown}:      movingRows(1),
		{0, fyne.KeyPageUp}:    paging(-1),
		{0, fyne.KeyPageDown}:  paging(1),
		{0, fyne.KeyHome}:      (*Editor).home,
		{0, fyne.KeyEnd}:       (*Editor).end,
		{0, fyne.KeyBackspace}: deleting(buffer.Left),
		{0, fyne.KeyDelete}:    deleting(buffer.Right),
		{0, fyne.KeyReturn}:    (*Editor).newLine,
		{0, fyne.KeyEnter}:     (*Editor).newLine,
		{0, fyne.KeyTab}:       (*Editor).tab,
		{0, fyne.KeyEscape}:    (*Editor).escape,

		{word, fyne.KeyLeft}:      moving(buffer.WordLeft),
		{word, fyne.KeyRight}:     moving(buffer.WordRight),
		{word, fyne.KeyBackspace}: deleting(buffer.WordLeft),
		{word, fyne.KeyDelete}:    deleting(buffer.WordRight),
		{primary, fyne.KeyHome}:   moving(buffer.TextStart),
		{primary, fyne.KeyEnd}:    moving(buffer.TextEnd),
		{primary, fyne.KeyUp}:     nudging(1),
		{primary, fyne.KeyDown}:   nudging(-1),
		{alt, fyne.KeyUp}:         nudging(1),
		{alt, fyne.KeyDown}:       nudging(-1),

		// Without Shift, this arrives as fyne.ShortcutUndo.
		{primary, fyne.KeyZ}: func(e *Editor, _ bool) { e.redo() },
	}
	if mac {
		keys[chord{primary, fyne.KeyLeft}] = (*Editor).home
		keys[chord{primary, fyne.KeyRight}] = (*Editor).end
		keys[chord{primary, fyne.KeyUp}] = moving(buffer.TextStart)
		keys[chord{primary, fyne.KeyDown}] = moving(buffer.TextEnd)
		keys[chord{primary, fyne.KeyBackspace}] = deleting(buffer.LineStart)
	}
	return keys
}
