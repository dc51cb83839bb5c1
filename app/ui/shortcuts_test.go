package ui

import (
	"slices"
	"testing"

	"weft/app/language"
	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
)

// sameThing lists the names that one action goes by in the different languages.
var sameThing = [][]string{
	{"3D Stack", "Construction"}, // the first view, and so on
	{"Exploded Stack", "Pieces"},
	{"One Layer", "Pages"},
	{"Corner", "Cloth"},
	{"Build the Part", "Play"},
	{"Back to the Start", "From the Start"},
	{"Top Layer Up", "Forwards", "Next Line"},
	{"Top Layer Down", "Backwards", "Previous Line"},
	{"Check the Pool", "Check the Pack"},
	{"Next Instruction", "Debug the Pattern at the Cursor"}, // a level's pattern is stepped through in a tab of its own
}

func meanTheSame(a, b string) bool {
	return a == b || slices.ContainsFunc(sameThing, func(names []string) bool {
		return slices.Contains(names, a) && slices.Contains(names, b)
	})
}

// withShortcuts returns the actions that have one, from every depth of a menu.
func withShortcuts(actions []action) (found []action) {
	for _, a := range actions {
		if a.Shortcut.Key != "" {
			found = append(found, a)
		}
		found = append(found, withShortcuts(a.Items)...)
	}
	return found
}

func TestAShortcutMeansOneThingInEveryTab(t *testing.T) {
	h := newHarness(t)
	meanings := map[studio.Shortcut]string{}
	for _, lang := range append(language.All(), language.Level) {
		h.workspace.CreateWith(lang, "", 0)
		var all []action
		for _, m := range h.menus() {
			all = append(all, m.actions...)
		}
		inThisTab := map[studio.Shortcut]bool{}
		for _, a := range withShortcuts(all) {
			earlier, known := meanings[a.Shortcut]
			isExport := slices.ContainsFunc(h.exportActions(), func(e action) bool { return e.Label == a.Label })
			if inThisTab[a.Shortcut] || known && !isExport && !meanTheSame(earlier, a.Label) {
				t.Errorf("%s is both %q and %q", control.ShortcutName(a.Shortcut), earlier, a.Label)
			}
			inThisTab[a.Shortcut] = true
			meanings[a.Shortcut] = a.Label
		}
	}
}
