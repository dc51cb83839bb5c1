package keyboard

import (
	"testing"

	"fyne.io/fyne/v2"
)

func TestEachLayoutReachesTheItemThatItsUserMeans(t *testing.T) {
	const ctrl, alt, shift = fyne.KeyModifierShortcutDefault, fyne.KeyModifierAlt, fyne.KeyModifierShift
	items := fyne.NewMenu("")
	for label, keys := range map[string]shortcut{
		"comment": {KeyName: "/", Modifier: ctrl}, "fix": {KeyName: ".", Modifier: ctrl},
		"larger": {KeyName: "=", Modifier: ctrl}, "smaller": {KeyName: "-", Modifier: ctrl},
		"export 2": {KeyName: "2", Modifier: ctrl | shift}, "export 7": {KeyName: "7", Modifier: ctrl | shift},
		"new": {KeyName: "1", Modifier: ctrl}, "paste": {KeyName: "V", Modifier: ctrl},
		"play": {KeyName: "P", Modifier: alt}, "zoom": {KeyName: "Z", Modifier: alt},
		"top up": {KeyName: ".", Modifier: alt}, "bottom up": {KeyName: ".", Modifier: alt | shift},
		"next": {KeyName: fyne.KeyPageDown, Modifier: ctrl}, "previous": {KeyName: fyne.KeyPageUp, Modifier: ctrl},
	} {
		items.Items = append(items.Items, &fyne.MenuItem{Label: label, Shortcut: &keys, Action: func() {}})
	}
	menu := fyne.NewMainMenu(fyne.NewMenu("File", &fyne.MenuItem{ChildMenu: items}))

	const leftToFyne = ""
	for _, c := range []struct {
		layout string
		press  Press
		want   string
	}{
		{"American", Press{ctrl, '/', '/', '?', 'a'}, "comment"},
		{"American", Press{ctrl | shift, '7', '7', '&', 'a'}, "export 7"},
		{"American", Press{alt | shift, '.', '.', '>', 'a'}, "bottom up"},
		{"American", Press{ctrl, 'V', 'v', 'V', 'a'}, leftToFyne},
		{"German", Press{ctrl | shift, '7', '7', '/', 'a'}, "comment"},
		{"German", Press{ctrl | shift, '2', '2', '"', 'a'}, "export 2"},
		{"German", Press{ctrl, '/', '-', '_', 'a'}, "smaller"},
		{"German", Press{ctrl, ']', '+', '*', 'a'}, "larger"},
		{"German", Press{alt, 'Y', 'z', 'Z', 'a'}, "zoom"},
		{"French", Press{ctrl, '1', '&', '1', 'q'}, "new"},
		{"French", Press{ctrl, '6', '-', '6', 'q'}, "smaller"},
		{"French", Press{ctrl | shift, '.', ':', '/', 'q'}, "comment"},
		{"Russian", Press{alt, 'P', 'з', 0, 'ф'}, "play"},
		{"Russian", Press{alt, '.', 'ю', 0, 'ф'}, "top up"},
		{"Russian", Press{ctrl, '/', '.', ',', 'ф'}, "comment"},
		{"Russian", Press{ctrl, 'V', 'м', 0, 'ф'}, leftToFyne},
		{"any", Press{Modifier: fyne.KeyModifierControl, American: '\t'}, "next"},
		{"any", Press{Modifier: fyne.KeyModifierControl | shift, American: '\t'}, "previous"},
		{"any", Press{Modifier: ctrl}, leftToFyne},
	} {
		got := leftToFyne
		if item := MenuItem(menu, c.press); item != nil {
			got = item.Label
		}
		if got != c.want {
			t.Errorf("%s %+v: got %q, want %q", c.layout, c.press, got, c.want)
		}
	}
}
