package workspace

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"weft/engine/source"
)

// saveRequest is a save under way, with what the user has agreed to so far.
type saveRequest struct {
	document   *Document
	path       string
	mayReplace Stamp // the version of the file that may be overwritten
	mayConvert bool
	then       func() // follows success
}

// Save writes a document, asking where if it has no file.
func (w *Workspace) Save(d *Document) { w.save(d, func() {}) }

// SaveAs asks where to write a document.
func (w *Workspace) SaveAs(d *Document) { w.saveAs(d, func() {}) }

func (w *Workspace) save(d *Document, then func()) {
	if d.Path == "" {
		w.saveAs(d, then)
		return
	}
	w.confirmAndWrite(saveRequest{document: d, path: d.Path, then: then})
}

func (w *Workspace) saveAs(d *Document, then func()) {
	file := NewFile{
		Action:     "Save",
		Name:       d.Name(),
		Kind:       d.Language.Name,
		Extensions: []string{d.Language.Extension, ".txt"},
	}
	w.choosePath(file, func(path string, mayReplace Stamp) {
		if w.isFileOf(d, path) {
			mayReplace = Stamp{} // the dialog did not mention another program's changes
		}
		w.confirmAndWrite(saveRequest{document: d, path: path, mayReplace: mayReplace, then: then})
	})
}

// choosePath asks where to write, and adds the first extension to a name that has none of them.
func (w *Workspace) choosePath(file NewFile, chosen func(path string, mayReplace Stamp)) {
	w.user.ChooseWhereToSave(file, func(path string) {
		if slices.Contains(file.Extensions, strings.ToLower(filepath.Ext(path))) {
			chosen(path, w.disk.Stamp(path))
			return
		}
		path += file.Extensions[0]
		stamp := w.disk.Stamp(path)
		if !stamp.exists {
			chosen(path, stamp)
			return
		}
		// The dialog asked only about the name as it was typed.
		w.user.Ask(replaceQuestion(path, func() { chosen(path, stamp) }))
	})
}

func replaceQuestion(path string, replace func()) Question {
	return Question{
		Title:   "Replace the file?",
		Message: path + " already exists.",
		Answers: []Answer{cancel, {"Replace", replace}},
	}
}

// confirmAndWrite asks about whatever the save would destroy. Each answer leads back here.
func (w *Workspace) confirmAndWrite(r saveRequest) {
	d := r.document
	if d.closed {
		return
	}
	ownFile := w.isFileOf(d, r.path)
	if !ownFile && w.documentAt(r.path) != nil {
		w.Fail(fmt.Errorf("%s is open in another tab; close that first, or choose another name", filepath.Base(r.path)))
		return
	}
	stamp := w.disk.Stamp(r.path)
	unconfirmed := stamp.exists && stamp != r.mayReplace
	replace := func() {
		r.mayReplace = stamp
		w.confirmAndWrite(r)
	}
	otherChanges := ""
	if ownFile {
		otherChanges = w.describeOtherChanges(d)
	}
	switch {
	case unconfirmed && !ownFile:
		w.user.Ask(replaceQuestion(r.path, replace))
	case unconfirmed && otherChanges != "":
		w.user.Ask(Question{
			Title:   "Overwrite the other changes?",
			Message: otherChanges,
			Answers: []Answer{cancel, {"Overwrite", replace}},
		})
	case !r.mayConvert && d.NeedsConversion():
		w.askToConvert(r)
	default:
		w.write(r)
	}
}

// describeOtherChanges says why a document's file may not be as Weft left it, or returns "".
func (w *Workspace) describeOtherChanges(d *Document) string {
	_, changed, err := w.reread(d)
	switch {
	case err != nil:
		return fmt.Sprintf("%s.\n\nAnother program may have changed it.", source.Sentence(err.Error()))
	case changed:
		return fmt.Sprintf("Another program has changed %s since it was opened.", d.Name())
	}
	return ""
}

func (w *Workspace) askToConvert(r saveRequest) {
	r.mayConvert = true
	w.user.Ask(Question{
		Title: "Change the file's encoding?",
		Message: fmt.Sprintf("The text no longer fits the old encoding of %s. Converting stores every character "+
			"as you see it here, so any that look wrong will stay wrong.", r.document.Name()),
		Answers: []Answer{cancel, {"Convert and Save", func() { w.confirmAndWrite(r) }}},
	})
}

func (w *Workspace) write(r saveRequest) {
	d := r.document
	saved := *d.Document // a copy, so that a failure leaves the text's paths as they were
	saved.Text = d.MovedTo(r.path)
	if err := w.disk.Save(&saved, r.path); err != nil {
		const advice = ".\n\nYour text is still here, and Save As can put it somewhere else."
		w.user.Ask(Notice("The file was not saved", source.Sentence(err.Error())+advice))
		return
	}
	*d.Document = saved
	w.Preferences.Remember(r.path)
	w.view.Changed(d)
	w.updateWatches()
	w.autosaver.now()
	w.user.Notify("Saved " + r.path)
	r.then()
}
