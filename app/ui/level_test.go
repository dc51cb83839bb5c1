package ui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"weft/app/language"
)

func TestAPackOpensAsItsFirstLevelAndSavesInPlace(t *testing.T) {
	h := newHarness(t)
	h.openExamplePack()
	h.evaluated()
	tab := h.currentTab()
	if tab.doc.Language != language.Level || tab.latest.Diagnostics.HasErrors() {
		t.Fatalf("%s: %v", tab.doc.Language.Name, tab.latest.Diagnostics)
	}
	h.expect(h.Title(), "lagoon.lua – Weft")
	tab.SetText(tab.doc.Text + "-- mine\n")
	h.workspace.Save(tab.doc)
	h.await("the save", func() bool { return !tab.doc.Modified() })

	// Opening the example again keeps the user's changes, and finds the open tab.
	h.openExamplePack()
	saved, err := os.ReadFile(tab.doc.Path)
	if err != nil || !strings.HasSuffix(string(saved), "-- mine\n") || h.currentTab() != tab {
		t.Errorf("got %v and %q", err, saved)
	}

	// A script that the level loads is watched.
	h.must(os.WriteFile(filepath.Join(filepath.Dir(tab.doc.Path), "patterns.lua"), []byte("gone()"), 0o644))
	h.await("the error", func() bool { return tab.latest.Diagnostics.HasErrors() })
}

func TestALevelIsRestoredAsALevel(t *testing.T) {
	h := newHarness(t)
	h.openExamplePack()
	h.currentTab().SetText("-- unsaved\nw_wall(0, 40)")
	h.stop()
	h.start()
	h.evaluated()
	tab := h.currentTab()
	if tab.doc.Language != language.Level || tab.latest.summary != "1 wall in 60 s" {
		t.Errorf("%s, with %q: %v", tab.doc.Language.Name, tab.latest.summary, tab.latest.Diagnostics)
	}
}

func TestOfTwoLevelsWithOneScriptTheOpenedOneRuns(t *testing.T) {
	h := newHarness(t)
	h.must(os.Mkdir(h.path("Levels"), 0o755))
	h.write("pack.json", "{}")
	h.write("a.lua", "w_wall(0, 40)\n")
	first := h.write("Levels/first.json", `{"luaFile": "a.lua"}`)
	h.open(h.write("Levels/second.json", `{"luaFile": "a.lua"}`))
	h.expect(h.currentTab().doc.Text, "-- @level second\nw_wall(0, 40)\n")
	h.open(first)
	h.expect(h.Title(), "a.lua – Weft")
}
