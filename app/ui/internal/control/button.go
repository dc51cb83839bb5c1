// Package control has the buttons of the toolbars. Each kind has a look of its own, so that it can be
// told at a glance what is in view, what is switched on, and what the main action is.
package control

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/studio"
)

// Face is what a button shows. The label or the icon may be left out.
type Face struct {
	Label string
	Icon  fyne.Resource
	Tip   string // what it does, in a sentence; the action's shortcut is added to it
}

// kind decides a button's look.
type kind int

const (
	plain   kind = iota // flat
	menu                // flat, with an arrow
	toggle              // round and outlined, and tinted while it is on
	tab                 // underlined while its panel is in front
	segment             // raised out of its switch's trough while it is chosen
	primary             // filled with the accent colour
)

// Button is a toolbar's button, of any kind.
type Button struct {
	widget.DisableableWidget

	// OnFocus, if set, follows the gain of the keyboard.
	OnFocus func()

	face   Face
	kind   kind
	action studio.Action

	checked, hovered, focused bool
}

func newButton(kind kind, face Face, action studio.Action) *Button {
	b := &Button{face: face, kind: kind, action: action}
	b.ExtendBaseWidget(b)
	return b
}

// Plain returns a button that does something once.
func Plain(face Face, action studio.Action) *Button { return newButton(plain, face, action) }

// Main returns the button of the main action. There should be one in view at a time.
func Main(face Face, action studio.Action) *Button { return newButton(primary, face, action) }

// Toggle returns a button that is lit while its action is checked. See Update.
func Toggle(face Face, action studio.Action) *Button { return newButton(toggle, face, action) }

// Segment returns one choice of a Switch, which is raised while its action is checked. See Update.
func Segment(face Face, action studio.Action) *Button { return newButton(segment, face, action) }

// Tab returns the tab of a panel, which is underlined while its action is checked. See Update.
func Tab(face Face, action studio.Action) *Button { return newButton(tab, face, action) }

// Menu returns a button that drops down the actions of the moment.
func Menu(face Face, actions func() []studio.Action) *Button {
	b := newButton(menu, face, studio.Action{})
	b.action.Do = func() {
		on := fyne.CurrentApp().Driver().CanvasForObject(b)
		widget.ShowPopUpMenuAtRelativePosition(studio.Menu("", actions()), on, fyne.NewPos(0, b.Size().Height), b)
	}
	return b
}

// Face returns what the button shows.
func (b *Button) Face() Face { return b.face }

// SetFace changes what the button shows. Like Update, it costs nothing when there is no change.
func (b *Button) SetFace(face Face) {
	if face != b.face {
		b.face = face
		b.Refresh()
	}
}

// SetLabel is SetFace for the label alone.
func (b *Button) SetLabel(label string) {
	b.SetFace(Face{Label: label, Icon: b.face.Icon, Tip: b.face.Tip})
}

// SetEnabled greys the button out, or brings it back.
func (b *Button) SetEnabled(enabled bool) {
	if enabled {
		b.Enable()
	} else {
		b.Disable()
	}
}

// Checked reports whether the button is lit or raised.
func (b *Button) Checked() bool { return b.checked && !b.Disabled() }

// Update asks the button's action whether it is checked.
func (b *Button) Update() {
	if b.action.Checked != nil && b.action.Checked() != b.checked {
		b.checked = !b.checked
		b.Refresh()
	}
}

// Tapped implements fyne.Tappable.
func (b *Button) Tapped(*fyne.PointEvent) {
	HideTip(b)
	if !b.Disabled() && b.action.Do != nil {
		b.action.Do()
	}
}

// MouseIn implements desktop.Hoverable.
func (b *Button) MouseIn(*desktop.MouseEvent) {
	b.hovered = true
	b.Refresh()
	ShowTipSoon(b, b.tip())
}

// MouseMoved implements desktop.Hoverable.
func (b *Button) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (b *Button) MouseOut() {
	b.hovered = false
	b.Refresh()
	HideTip(b)
}

func (b *Button) tip() string {
	if b.face.Tip == "" || b.action.Shortcut.Key == "" {
		return b.face.Tip
	}
	return b.face.Tip + " (" + ShortcutName(b.action.Shortcut) + ")"
}

// FocusGained implements fyne.Focusable.
func (b *Button) FocusGained() {
	b.focused = true
	b.Refresh()
	if b.OnFocus != nil {
		b.OnFocus()
	}
}

// FocusLost implements fyne.Focusable.
func (b *Button) FocusLost() {
	b.focused = false
	b.Refresh()
}

// TypedRune implements fyne.Focusable.
func (b *Button) TypedRune(rune) {}

// TypedKey implements fyne.Focusable.
func (b *Button) TypedKey(event *fyne.KeyEvent) {
	if event.Name == fyne.KeySpace || event.Name == fyne.KeyReturn || event.Name == fyne.KeyEnter {
		b.Tapped(nil)
	}
}
