package ui

import (
	"fmt"
	"path/filepath"
	"strconv"

	"fyne.io/fyne/v2"

	"weft/app/internal/workspace"
	"weft/app/language"
	"weft/app/ui/gallery"
	"weft/app/ui/studio"
)

func (w *window) fileActions() []action {
	return []action{
		{Label: "New", Items: w.newActions()},
		item("Open…", ctrl(fyne.KeyO), w.chooseAndOpen),
		{Label: "Open Recent", Items: w.recentActions()},
		separator,
		item("Save", ctrl(fyne.KeyS), w.onTab(func(t *tab) { w.workspace.Save(t.doc) })),
		item("Save As…", ctrl(fyne.KeyS).Shifted(), w.onTab(func(t *tab) { w.workspace.SaveAs(t.doc) })),
		{Label: "Export", Items: w.exportActions()},
		separator,
		item("Close Tab", ctrl(fyne.KeyW), func() { w.close(w.current) }),
		item("Quit", ctrl(fyne.KeyQ), w.quit),
	}
}

func digit(n int) fyne.KeyName { return fyne.KeyName(strconv.Itoa(n)) }

func (w *window) newActions() []action {
	var actions []action
	for i, lang := range language.All() {
		actions = append(actions, item(lang.Name, ctrl(digit(i+1)), func() { w.workspace.Create(lang) }))
	}
	if t := w.currentTab(); t != nil && t.doc.Language != language.Level {
		another := item("Another Like This", ctrl(fyne.KeyN), func() { w.workspace.Create(t.doc.Language) })
		actions = append(actions, separator, another)
	}
	return actions
}

func (w *window) recentActions() []action {
	var actions []action
	for _, path := range w.workspace.Preferences.Recent {
		label := fmt.Sprintf("%s  (%s)", filepath.Base(path), filepath.Base(filepath.Dir(path)))
		actions = append(actions, action{Label: label, Do: func() { w.open(path) }})
	}
	return actions
}

func (w *window) exportActions() []action {
	t := w.currentTab()
	if t == nil {
		return nil
	}
	var actions []action
	for i, export := range t.doc.Language.Exports {
		a := action{Label: export.Name + "…", Do: func() { t.Export(export, nil) }}
		if i == 0 {
			a.Shortcut = ctrl(fyne.KeyE)
		} else if i < 9 {
			a.Shortcut = ctrl(digit(i + 1)).Shifted()
		}
		actions = append(actions, a)
	}
	return actions
}

func (w *window) editActions() []action {
	standard := func(label string, key fyne.KeyName, shortcut fyne.Shortcut) action {
		return item(label, ctrl(key), w.onTab(func(*tab) { w.sendShortcut(shortcut) }))
	}
	inEditor := func(label string, shortcut studio.Shortcut, do func(*tab)) action {
		return item(label, shortcut, w.onTab(func(t *tab) {
			t.showEditor()
			do(t)
		}))
	}
	clipboard := w.app.Clipboard()
	// This is Control on a Mac too, where Cmd+Space belongs to the system.
	controlSpace := studio.Shortcut{Key: fyne.KeySpace, Modifier: fyne.KeyModifierControl}
	return []action{
		standard("Undo", fyne.KeyZ, &fyne.ShortcutUndo{}),
		standard("Redo", fyne.KeyY, &fyne.ShortcutRedo{}),
		separator,
		standard("Cut", fyne.KeyX, &fyne.ShortcutCut{Clipboard: clipboard}),
		standard("Copy", fyne.KeyC, &fyne.ShortcutCopy{Clipboard: clipboard}),
		standard("Paste", fyne.KeyV, &fyne.ShortcutPaste{Clipboard: clipboard}),
		standard("Select All", fyne.KeyA, &fyne.ShortcutSelectAll{}),
		separator,
		inEditor("Find…", ctrl(fyne.KeyF), func(t *tab) { t.editor.ShowFind() }),
		inEditor("Find Next", ctrl(fyne.KeyG), func(t *tab) { t.editor.FindNext(true) }),
		inEditor("Find Previous", ctrl(fyne.KeyG).Shifted(), func(t *tab) { t.editor.FindNext(false) }),
		inEditor("Replace…", ctrl(fyne.KeyR), func(t *tab) { t.editor.ShowReplace() }),
		inEditor("Go to Line…", ctrl(fyne.KeyL), func(t *tab) { t.editor.ShowGoToLine() }),
		separator,
		inEditor("Complete", controlSpace, func(t *tab) { t.editor.Complete() }),
		inEditor("Toggle Comment", ctrl(fyne.KeySlash), func(t *tab) { t.editor.ToggleComment() }),
		inEditor("Increase Number", studio.Alt(fyne.KeyUp), func(t *tab) { t.editor.Nudge(1) }),
		inEditor("Decrease Number", studio.Alt(fyne.KeyDown), func(t *tab) { t.editor.Nudge(-1) }),
		inEditor("Format Document", ctrl(fyne.KeyF).Shifted(), (*tab).format),
		separator,
		inEditor("Next Problem", plain(fyne.KeyF8), (*tab).goToNextProblem),
		inEditor("Fix Problem", ctrl(fyne.KeyPeriod), (*tab).fixAtCursor),
	}
}

func (w *window) exampleActions() []action {
	actions := []action{item("Gallery", ctrl(fyne.KeyE).Shifted(), w.showGallery), separator}
	for _, lang := range language.All() {
		garments, others := lang.GarmentsAndOthers()
		if len(garments) > 0 {
			actions = append(actions, action{Label: gallery.GarmentsTitle, Items: w.openers(garments)})
		}
		actions = append(actions, action{Label: lang.Name + "s", Items: w.openers(others)})
	}
	return append(actions, action{Label: "Open Hexagon Level Pack", Do: w.openExamplePack})
}

func (w *window) openers(examples []language.Example) (actions []action) {
	for _, example := range examples {
		actions = append(actions, action{Label: example.Title, Do: func() { w.openExample(example) }})
	}
	return actions
}

func (w *window) helpActions() []action {
	return append(w.manual.Actions(),
		item("Language Reference", plain(fyne.KeyF1), w.onTab((*tab).showReference)),
		item("Find an Action…", ctrl(fyne.KeyK), w.showActions),
		separator,
		action{Label: "About Weft", Do: func() { w.Ask(workspace.Notice("Weft "+w.options.Version, about)) }},
	)
}

const about = "A studio for infill templates, Patternizer programs and drafting scripts.\n\n" +
	"Free software under the MIT licence. " +
	"It is lettered in Noto Sans and JetBrains Mono, under the SIL Open Font License."
