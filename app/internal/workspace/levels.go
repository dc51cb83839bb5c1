package workspace

import (
	"path/filepath"
	"slices"
	"strings"

	"weft/app/language"
	"weft/engine/patternizer"
	"weft/engine/source"
)

// openLevel opens the script of a pack, of a level's JSON, or any script in a pack, to be run as
// a level. The document is nil if that fails, which has then been reported.
func (w *Workspace) openLevel(path string) (opened *Document, isLevel bool) {
	if strings.EqualFold(filepath.Ext(path), language.Level.Extension) {
		if !patternizer.InPack(path) {
			return nil, false
		}
		return w.OpenScript(path), true
	}
	script, level, err := patternizer.LocateLevel(path)
	if err != nil {
		w.Fail(err)
		return nil, true
	}
	if script == "" {
		return nil, false
	}
	d := w.OpenScript(script)
	if d == nil {
		return nil, true
	}
	// Only a script that several levels share needs a line to say which.
	chooses := slices.ContainsFunc(d.Language.Given(d.Text), func(s source.Setting) bool { return s.Is("level") })
	if level != "" || chooses && !patternizer.IsPack(path) {
		w.replaceText(d, d.Language.Set(d.Text, "level", level))
	}
	return d, true
}

// OpenScript shows a script of a pack, and returns its document; or reports why it cannot, and returns nil.
func (w *Workspace) OpenScript(path string) *Document {
	if d := w.documentAt(path); d != nil {
		w.view.Show(d)
		return d
	}
	doc, err := w.disk.Open(path)
	if doc == nil {
		w.Fail(err)
		return nil
	}
	doc.Language = language.Level
	return w.showOpened(doc)
}
