package control

import (
	"runtime"
	"strings"

	"fyne.io/fyne/v2"

	"weft/app/ui/studio"
)

// ShortcutName spells a shortcut out, as "Alt+Shift+M".
func ShortcutName(shortcut studio.Shortcut) string {
	name, super := "", "Super+"
	if runtime.GOOS == "darwin" {
		super = "Cmd+"
	}
	for _, modifier := range []struct {
		bit  fyne.KeyModifier
		name string
	}{
		{fyne.KeyModifierControl, "Ctrl+"},
		{fyne.KeyModifierSuper, super},
		{fyne.KeyModifierAlt, "Alt+"},
		{fyne.KeyModifierShift, "Shift+"},
	} {
		if shortcut.Modifier&modifier.bit != 0 {
			name += modifier.name
		}
	}
	keyNames := strings.NewReplacer(string(fyne.KeyPageUp), "PageUp", string(fyne.KeyPageDown), "PageDown")
	return name + keyNames.Replace(string(shortcut.Key))
}
