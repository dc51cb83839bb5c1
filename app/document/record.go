package document

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"

	"weft/app/language"
	"weft/engine/source"
)

// formatVersion is that of the preferences and recovery files. Every release
// must read every earlier version; testdata keeps a sample of each.
const formatVersion = 1

// Record is a document as it is stored between runs.
type Record struct {
	Language string `json:"language"`
	Path     string `json:"path,omitempty"`
	Name     string `json:"name,omitempty"`
	Cursor   int    `json:"cursor,omitempty"`
	Making   bool   `json:"make,omitempty"` // its tab is in the Make layout
	// Text is nil where the file at Path holds it.
	Text *string `json:"text,omitempty"`
	// Saved is what Text was edited from, and nil where they are the same.
	Saved *string `json:"saved,omitempty"`
	source.Form
}

// Record returns all that Restore needs, unsaved text included.
func (d *Document) Record(cursor int) Record {
	record := d.SavedRecord(cursor)
	record.Text = new(d.Text)
	record.Saved = new(d.saved)
	record.Form = d.form
	return record
}

// SavedRecord returns a record of the document without its unsaved changes.
func (d *Document) SavedRecord(cursor int) Record {
	record := Record{Language: d.Language.ID, Path: d.Path, Cursor: cursor}
	if d.Path == "" {
		record.Name = d.name
		record.Text = new(d.saved)
	}
	return record
}

// Restore opens a recorded document.
func (r Record) Restore() (*Document, error) {
	lang := language.ByID(r.Language)
	if lang == nil {
		return nil, fmt.Errorf("this version of Weft has no language %q", r.Language)
	}
	if r.Text == nil {
		d, err := Open(r.Path)
		if d == nil {
			return nil, err
		}
		d.Language = lang
		d.findFolder()
		return d, nil
	}
	d := New(lang, r.Name, *r.Text)
	d.Path = r.Path
	d.form = r.Form
	if r.Saved != nil {
		d.saved = *r.Saved
	}
	d.restoreBytes()
	d.findFolder()
	return d, nil
}

// restoreBytes takes the bytes that a record lacks from the file, if that is as it was.
func (d *Document) restoreBytes() {
	revision, err := readRevision(d.Path)
	if err != nil {
		return
	}
	if revision.Text == d.saved {
		d.Acknowledge(revision)
	} else {
		d.rereadLegacyText(revision)
	}
}

var errNewerFormat = errors.New("a newer version of Weft wrote it")

// readStored reads a preferences or recovery file.
func readStored[T any](path string) (T, error) {
	var header struct{ Version int }
	var stored T
	data, err := os.ReadFile(path)
	if err == nil {
		err = json.Unmarshal(data, &header)
	}
	if err == nil && header.Version > formatVersion {
		err = errNewerFormat
	}
	if err == nil {
		err = json.Unmarshal(data, &stored)
	}
	return stored, err
}

func writeStored[T any](path string, stored T) error {
	data, err := json.MarshalIndent(stored, "", "  ")
	if err != nil {
		return err
	}
	return writeBytes(path, append(data, '\n'))
}
