package ui

import (
	"cmp"
	"strings"

	"weft/app/ui/internal/control"
	"weft/engine/source"
)

func (t *tab) showReference() {
	lang := t.doc.Language
	var rows []searchRow
	for _, word := range lang.Reference() {
		insert := func() { t.Insert(word.Name) }
		key, hasAt := strings.CutPrefix(word.Name, "@")
		if spec, isSetting := lang.Settings.Find(key); isSetting && hasAt {
			insert = func() { t.goToSetting(spec.Key, spec.Default) }
		}
		rows = append(rows, searchRow{
			name:   word.Name,
			note:   word.Usage,
			group:  word.Group,
			help:   word.Help,
			isCode: true,
			do:     insert,
		})
	}
	t.window.showSearchList(lang.Name+" reference", "Search the words, signs and settings", "Insert", rows)
}

// goToSetting selects a setting's value, first adding its line if the text has none.
func (t *tab) goToSetting(key, value string) {
	given := func() (source.Setting, bool) {
		return t.doc.Language.Settings.Resolve(t.doc.Language.Given(t.doc.Text), new(source.Diagnostics)).Given(key)
	}
	if _, found := given(); !found {
		t.setSetting(key, cmp.Or(value, "?"))
	}
	setting, _ := given()
	t.goTo(setting.ValueSpan)
}

// showActions lists every menu item, so that each can be reached by typing its name.
func (w *window) showActions() {
	var rows []searchRow
	var add func(group string, actions []action)
	add = func(group string, actions []action) {
		for _, a := range actions {
			if a.Do != nil {
				note := control.ShortcutName(a.Shortcut)
				rows = append(rows, searchRow{name: a.Label, note: note, group: group, do: a.Do})
			}
			add(group+" › "+a.Label, a.Items)
		}
	}
	for _, m := range w.menus() {
		add(m.title, m.actions)
	}
	w.showSearchList("Actions", "Type part of an action's name", "Run", rows)
}
