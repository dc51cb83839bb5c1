package workspace

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"weft/app/document"
	"weft/engine/source"
)

// SetReferences says which files a document's text refers to, so that they are watched.
func (w *Workspace) SetReferences(d *Document, paths []string) {
	if !slices.Equal(paths, d.references) {
		d.references = paths
		w.updateWatches()
	}
}

func (w *Workspace) updateWatches() {
	var paths []string
	for _, d := range w.documents {
		paths = append(paths, d.references...)
		if d.Path != "" {
			paths = append(paths, d.Path)
		}
	}
	w.disk.Watch(paths)
}

// FileChanged hears of a change to a watched file.
func (w *Workspace) FileChanged(path string) {
	for _, d := range w.Documents() {
		if d.Path == path {
			w.checkFile(d)
		}
		if slices.Contains(d.references, path) {
			w.view.ReferenceChanged(d)
		}
	}
}

// CheckFiles takes in what other programs have done to the documents' files.
func (w *Workspace) CheckFiles() {
	for _, d := range w.Documents() {
		w.checkFile(d)
	}
}

func (w *Workspace) checkFile(d *Document) {
	if d.askingAboutChange || d.closed {
		return
	}
	revision, changed, _ := w.reread(d)
	switch {
	case !changed:
	case len(revision.Text) > source.MaxDocumentBytes: // text can be larger than the file that it is decoded from
		w.user.Notify("Another program made " + d.Name() + " larger than the limit of 1 MB, so it was not reloaded.")
	case !d.Modified() || revision.Text == d.Text:
		w.reload(d, revision)
	default:
		w.askToReload(d, revision)
	}
}

// reread looks at a document's file. One that cannot be read leaves the text
// unsaved, and the user is told.
func (w *Workspace) reread(d *Document) (revision document.Revision, changed bool, err error) {
	wasModified := d.Modified()
	revision, changed, err = w.disk.Reread(d.Document)
	if d.Modified() == wasModified {
		return revision, changed, err
	}
	w.view.Changed(d)
	w.KeepSoon()
	if errors.Is(err, fs.ErrNotExist) {
		w.user.Notify(d.Name() + " has been deleted or moved. Save to write it again.")
	} else if err != nil {
		w.user.Notify(source.Sentence(err.Error()) + ".")
	}
	return revision, changed, err
}

func (w *Workspace) askToReload(d *Document, revision document.Revision) {
	text := d.Text
	ifStillSo := func(do func()) func() {
		return func() {
			d.askingAboutChange = false
			if d.closed {
				return
			}
			if now, changed, _ := w.reread(d); changed && now == revision && d.Text == text {
				do()
			}
			w.checkFile(d)
		}
	}
	reload := func() { w.reload(d, revision) }
	keep := func() {
		d.Acknowledge(revision)
		w.view.Changed(d)
		w.KeepSoon()
	}
	d.askingAboutChange = true
	w.user.Ask(Question{
		Title: "The file has changed",
		Message: fmt.Sprintf(
			"Another program changed %s, and you have edits here too. Undo brings them back after a reload.", d.Name()),
		// It can come up in the middle of typing, so both Escape and a stray Return keep the edits.
		Answers: []Answer{{"Reload", ifStillSo(reload)}, {"Keep My Edits", ifStillSo(keep)}},
		Escape:  1,
	})
}

func (w *Workspace) reload(d *Document, revision document.Revision) {
	d.Acknowledge(revision)
	w.replaceText(d, revision.Text)
	w.user.Notify("Reloaded " + d.Name() + ", which another program changed.")
}
