// Package studio is the contract between the window and each language's
// preview, with the widgets that the previews share. Unless a comment says
// otherwise, everything here belongs to the UI thread.
package studio

import (
	"runtime"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/engine/source"
)

// Studio is one language's side of a tab. There is one for each open document.
type Studio interface {
	// Preview returns all that stands to the right of the editor: toolbar, picture and strip.
	Preview() fyne.CanvasObject
	// Panels returns the tabs that join Settings and Problems, below the editor.
	Panels() []Panel
	// Actions returns the Preview menu: everything that the toolbar can do, and more.
	Actions() []Action
	// Show brings the widgets up to date. The surfaces are already redrawing.
	Show(shown Shown)
	// SetActive says whether the tab is in view. An inactive studio uses no CPU.
	// A tab that closes is first made inactive.
	SetActive(active bool)
}

// Shown is what a studio pictures: the last result without errors, or, until
// there has been one, the latest result with them.
type Shown struct {
	Result language.Result // never nil; the same value for as long as only the cursor moves
	Cursor int             // a byte offset in the result's text
}

// Panel is a tab below the editor, about 420 by 220 at the least. It must scroll if it needs more.
type Panel struct {
	Title   string
	Content fyne.CanvasObject
}

// Action is a menu item. The zero Action is a separator.
type Action struct {
	Label    string
	Shortcut Shortcut
	Do       func()
	Checked  func() bool // for a toggle or a choice; call Host.ActionsChanged when it changes
	Items    []Action    // a submenu
}

// Shortcut is a key with its modifiers. Studios have Alt with a letter, digit
// or full stop or comma to themselves, with or without Shift.
type Shortcut struct {
	Key      fyne.KeyName
	Modifier fyne.KeyModifier
}

// Alt returns the shortcut of Alt and key. On a Mac, where Option alone types
// such signs as | and [, it takes Control as well.
func Alt(key fyne.KeyName) Shortcut {
	if runtime.GOOS == "darwin" {
		return Shortcut{key, fyne.KeyModifierAlt | fyne.KeyModifierControl}
	}
	return Shortcut{key, fyne.KeyModifierAlt}
}

// Shifted returns the shortcut with Shift held as well.
func (s Shortcut) Shifted() Shortcut {
	s.Modifier |= fyne.KeyModifierShift
	return s
}

// Host is the tab that a studio stands in.
type Host interface {
	Window() fyne.Window
	// NewSurface returns a picture that follows what is shown, and ends with the tab.
	NewSurface() *Surface

	// Input returns the text as it is now, and its folder.
	Input() source.Input
	// Selection returns what is selected in the editor; it is empty at a plain cursor.
	Selection() source.Span
	// Select selects a span of the shown result's text, and focuses the editor.
	Select(span source.Span)
	// SetText changes the text as one undo step, and keeps the cursor where it was.
	SetText(text string)
	// Insert types text over the selection.
	Insert(text string)

	// Notify shows a passing message in the status line.
	Notify(message string)
	// Fail shows an error in a dialog.
	Fail(err error)
	// ShowPanel brings one of the studio's panels to the front, and unfolds them. It is for when the user asks.
	ShowPanel(title string)
	// ActionsChanged makes the menu ask for Actions again.
	ActionsChanged()

	// ChooseFile asks for a file to read, in the native dialog.
	ChooseFile(title string, extensions []string, chosen func(path string))
	// Export asks for a path and writes the export there, with progress. Done may be nil.
	Export(export language.Export, done func(path string))
	// OpenExport writes the export to a temporary file, and opens it in the system's viewer.
	OpenExport(export language.Export)
}
