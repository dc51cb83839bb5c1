//go:build cgo

package launch

import (
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"

	"weft/app/internal/keyboard"
)

// followKeyboardLayout sees a window's keys before Fyne does, and runs the menu
// items that Fyne would miss or mistake on a keyboard other than the American.
// If Fyne's window is not of the kind expected, its own handling stays.
func followKeyboardLayout(window fyne.Window) {
	native := glfwWindow(window)
	if native == nil {
		return
	}
	var toFyne glfw.KeyCallback
	toFyne = native.SetKeyCallback(
		func(w *glfw.Window, key glfw.Key, scancode int, action glfw.Action, mods glfw.ModifierKey) {
			var item *fyne.MenuItem
			if action != glfw.Release && mods&(glfw.ModControl|glfw.ModAlt|glfw.ModSuper) != 0 {
				item = keyboard.MenuItem(window.MainMenu(), describePress(key, scancode, mods))
			}
			if item == nil {
				toFyne(w, key, scancode, action, mods)
				return
			}
			// Fyne opens its menu on the release of Alt, unless it has seen another key since.
			toFyne(w, key, scancode, glfw.Release, mods)
			item.Action()
		})
}

func describePress(key glfw.Key, scancode int, mods glfw.ModifierKey) keyboard.Press {
	press := keyboard.Press{Modifier: modifiers(mods)}
	switch {
	case key == glfw.KeyTab:
		press.American = '\t'
	case key > glfw.KeySpace && key <= glfw.KeyGraveAccent: // GLFW numbers these by their American characters
		press.American = rune(key)
		press.Plain = characterOf(key)
		press.Shifted = shiftedCharacter(scancode)
		press.HomeRow = characterOf(glfw.KeyA)
	case key == glfw.KeyKPAdd:
		press.Plain = '+'
	}
	return press
}

// characterOf returns what a key types in the layout of the moment.
func characterOf(key glfw.Key) rune {
	char, _ := utf8.DecodeRuneInString(glfw.GetKeyName(key, 0))
	return char
}

func modifiers(mods glfw.ModifierKey) (modifier fyne.KeyModifier) {
	for held, bit := range map[glfw.ModifierKey]fyne.KeyModifier{
		glfw.ModShift:   fyne.KeyModifierShift,
		glfw.ModControl: fyne.KeyModifierControl,
		glfw.ModAlt:     fyne.KeyModifierAlt,
		glfw.ModSuper:   fyne.KeyModifierSuper,
	} {
		if mods&held != 0 {
			modifier |= bit
		}
	}
	return modifier
}
