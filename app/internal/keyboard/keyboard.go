// Package keyboard finds the menu item that a key press means, on any layout.
//
// Fyne names a key by what it types without Shift. That fails where a sign needs
// Shift, as / does on a German keyboard, and where the letters are not Latin.
package keyboard

import (
	"strings"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// Press is a key that went down with Ctrl, Alt or Cmd. A character is 0 where it is not known.
type Press struct {
	Modifier fyne.KeyModifier
	American rune // what the key in this place types on an American keyboard
	Plain    rune // what it types in the user's layout
	Shifted  rune // and with Shift
	HomeRow  rune // what the key in the place of A types, which tells the layout's alphabet
}

type shortcut = desktop.CustomShortcut

// MenuItem returns the item to run for a press, or nil where the press is best left to Fyne.
func MenuItem(menu *fyne.MainMenu, press Press) *fyne.MenuItem {
	if menu == nil || press.isControlLetter() {
		return nil
	}
	for _, meaning := range press.meanings() {
		for _, top := range menu.Items {
			if item := find(top, usualForm(meaning)); item != nil {
				return item
			}
		}
	}
	return nil
}

// isControlLetter reports a press such as Ctrl+V. Fyne gets these right in every
// alphabet, and sends the editing ones to whichever field has the keyboard.
func (p Press) isControlLetter() bool {
	isLetter := isLatinLetter(p.Plain) || !p.isLatin() && isLatinLetter(p.American)
	return isLetter && p.Modifier&fyne.KeyModifierAlt == 0
}

func (p Press) isLatin() bool {
	return !unicode.In(p.HomeRow, unicode.Letter, unicode.Mark) || unicode.Is(unicode.Latin, p.HomeRow)
}

func isLatinLetter(char rune) bool { return char <= unicode.MaxASCII && unicode.IsLetter(char) }

// meanings lists the shortcuts that a press may stand for, the likeliest first.
func (p Press) meanings() []shortcut {
	if p.American == '\t' {
		return []shortcut{{KeyName: fyne.KeyTab, Modifier: p.Modifier}}
	}
	var meanings []shortcut
	add := func(char rune, modifier fyne.KeyModifier) {
		if char > ' ' && char <= unicode.MaxASCII {
			name := fyne.KeyName(strings.ToUpper(string(char)))
			meanings = append(meanings, shortcut{KeyName: name, Modifier: modifier})
		}
	}
	if !p.isLatin() { // such a keyboard has the American characters on its keys as well
		add(p.American, p.Modifier)
	}
	if p.Modifier&fyne.KeyModifierShift != 0 && (unicode.IsPunct(p.Shifted) || unicode.IsSymbol(p.Shifted)) {
		add(p.Shifted, p.Modifier&^fyne.KeyModifierShift) // Shift only served to reach the sign
	}
	if unicode.IsDigit(p.American) { // on a French keyboard the digits need Shift, but keep their places
		add(p.American, p.Modifier)
	}
	add(p.Plain, p.Modifier)
	return meanings
}

// usualForm turns the second shortcut that programs have for something into the one in the menu.
func usualForm(s shortcut) shortcut {
	const primary = fyne.KeyModifierShortcutDefault
	switch s {
	case shortcut{KeyName: fyne.KeyTab, Modifier: fyne.KeyModifierControl}:
		return shortcut{KeyName: fyne.KeyPageDown, Modifier: primary}
	case shortcut{KeyName: fyne.KeyTab, Modifier: fyne.KeyModifierControl | fyne.KeyModifierShift}:
		return shortcut{KeyName: fyne.KeyPageUp, Modifier: primary}
	case shortcut{KeyName: fyne.KeyPlus, Modifier: primary}:
		return shortcut{KeyName: fyne.KeyEqual, Modifier: primary}
	}
	return s
}

func find(menu *fyne.Menu, wanted shortcut) *fyne.MenuItem {
	for _, item := range menu.Items {
		if has, ok := item.Shortcut.(*shortcut); ok && *has == wanted && item.Action != nil {
			return item
		}
		if item.ChildMenu == nil {
			continue
		}
		if found := find(item.ChildMenu, wanted); found != nil {
			return found
		}
	}
	return nil
}
