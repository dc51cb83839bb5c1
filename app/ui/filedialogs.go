package ui

import (
	"path/filepath"

	"fyne.io/fyne/v2/widget"

	"weft/app/internal/workspace"
)

// FileDialogs are the system's own. Each call waits for the user, off the UI
// thread, and returns "" when they cancel.
type FileDialogs interface {
	Open(FileRequest) (string, error)
	Save(FileRequest) (string, error)
}

// FileRequest describes a file dialog.
type FileRequest struct {
	Title  string
	Folder string
	Name   string // suggested for saving
	Kinds  []FileKind
}

// FileKind is one of a dialog's filters.
type FileKind struct {
	Name       string
	Extensions []string // with their dots; none means every file
}

// askForFile shows a file dialog. The system would let the user go on typing in
// the window meanwhile, so a note covers it until the dialog closes.
func (w *window) askForFile(ask func(FileRequest) (string, error), request FileRequest, chosen func(path string)) {
	request.Folder = w.startFolder()
	var path string
	showDialog := func() (err error) {
		path, err = ask(request)
		return err
	}
	finish := func(err error) {
		if err != nil {
			w.workspace.Fail(err)
		} else if path != "" {
			chosen(path)
		}
	}
	w.modals.whenFree(func() {
		note := widget.NewLabel("Choose a file, or cancel, in the other window.")
		w.modals.show(widget.NewModalPopUp(inset(note, 10), w.Canvas()))
		w.scheduler.Background(showDialog, func(err error) { w.modals.close(func() { finish(err) }) })
	})
}

// ChooseWhereToSave implements workspace.User.
func (w *window) ChooseWhereToSave(file workspace.NewFile, chosen func(path string)) {
	kind := FileKind{Name: file.Kind, Extensions: file.Extensions}
	request := FileRequest{Title: file.Action, Name: file.Name, Kinds: []FileKind{kind}}
	w.askForFile(w.options.Dialogs.Save, request, chosen)
}

func (w *window) startFolder() string {
	if t := w.currentTab(); t != nil && t.doc.Path != "" {
		return filepath.Dir(t.doc.Path)
	}
	if recent := w.workspace.Preferences.Recent; len(recent) > 0 {
		return filepath.Dir(recent[0])
	}
	return ""
}
