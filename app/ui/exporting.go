package ui

import (
	"path/filepath"

	"weft/app/internal/viewer"
	"weft/app/internal/workspace"
	"weft/app/language"
	"weft/app/ui/studio"
	"weft/engine/source"
)

func exportOptions() language.ExportOptions { return language.ExportOptions{Palette: studio.Palette()} }

func (t *tab) Export(export language.Export, done func(path string)) {
	if t.refuseForErrors() {
		return
	}
	if export.Check != nil && t.upToDate() && t.latest.Result != nil {
		if err := export.Check(t.latest.Result); err != nil {
			t.Fail(err)
			return
		}
	}
	t.window.workspace.Export(t.doc, export, exportOptions(), done)
}

func (t *tab) OpenExport(export language.Export) {
	if t.refuseForErrors() {
		return
	}
	w := t.window
	path, err := w.viewerFiles.Add(t.doc.Title() + export.Extension)
	if err != nil {
		t.Fail(err)
		return
	}
	w.workspace.ExportTo(path, t.doc, export, exportOptions(), func(err error) {
		if err != nil {
			w.viewerFiles.Remove(path)
			w.workspace.ReportJob(err)
			return
		}
		t.openInViewer(path, export)
	})
}

// openInViewer never says that it has succeeded: all that the system reports is failure.
func (t *tab) openInViewer(path string, export language.Export) {
	w := t.window
	t.Notify("Opening " + filepath.Base(path) + " in the system's viewer…")
	w.scheduler.Background(func() error { return viewer.Open(path) }, func(err error) {
		if err == nil {
			return
		}
		w.viewerFiles.Remove(path)
		t.Notify("")
		w.Ask(workspace.Question{
			Title:   "No viewer could be started",
			Message: source.Sentence(err.Error()) + ".\n\nYou can export the file, and print it from another program.",
			Answers: []workspace.Answer{{Label: "Cancel"}, {Label: "Export…", Do: func() { t.Export(export, nil) }}},
		})
	})
}

// refuseForErrors spares the user a file dialog where the export is known to fail, and reports whether it is.
func (t *tab) refuseForErrors() bool {
	if !t.upToDate() || !t.latest.Diagnostics.HasErrors() {
		return false
	}
	t.window.Ask(workspace.Question{
		Title:   "There is an error to fix first",
		Message: "An export would not match the text.",
		Answers: []workspace.Answer{{Label: "Show the Error", Do: t.goToFirstError}},
	})
	return true
}
