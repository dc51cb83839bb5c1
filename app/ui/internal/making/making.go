// Package making is the contract for the Make layout, in which a studio has its whole tab and the editor is hidden.
package making

import (
	"fyne.io/fyne/v2"

	"weft/app/document"
)

// Studio is what a studio.Studio must add, to have a Make layout.
type Studio interface {
	// EnterMake returns the layout. It may borrow widgets from the preview and the panels, until LeaveMake.
	EnterMake() fyne.CanvasObject
	LeaveMake()
}

// Host is what a studio.Host adds for such a studio.
type Host interface {
	// ShowScript leaves the Make layout.
	ShowScript()
	// PreferPanel puts a panel in front, but leaves the panels folded if they are.
	PreferPanel(title string)
	// LastBody returns what KeepBody was last given, in any tab or in an earlier run.
	LastBody() document.Body
	KeepBody(body document.Body)
}
