package document

import (
	"fmt"

	"weft/engine/source"
)

// Revision is what another program has made of a document's file.
type Revision struct {
	Text   string
	form   source.Form
	stored string // the file's bytes
}

func readRevision(path string) (Revision, error) {
	data, err := source.ReadFile(path, source.MaxDocumentBytes)
	if err != nil {
		return Revision{}, err
	}
	text, form, err := source.Decode(data)
	if err != nil {
		return Revision{}, fmt.Errorf("cannot read %s: %w", path, err)
	}
	return Revision{Text: text, form: form, stored: string(data)}, nil
}

// ChangedOnDisk returns the file's text, where that is not what Weft last read or wrote.
func (d *Document) ChangedOnDisk() (revision Revision, changed bool, err error) {
	if d.Path == "" {
		return Revision{}, false, nil
	}
	revision, err = readRevision(d.Path)
	d.missing = err != nil
	if err != nil {
		return Revision{}, false, err
	}
	d.findFolder() // a link may lead somewhere else by now
	if revision.Text != d.saved {
		return revision, true, nil
	}
	d.Acknowledge(revision) // its encoding or its line ends may have changed
	return revision, false, nil
}

// Acknowledge records that the file now holds the revision. The text is left to the caller.
func (d *Document) Acknowledge(revision Revision) {
	d.saved = revision.Text
	d.form = revision.form
	d.stored = revision.stored
}
