// Package document opens, saves, watches and recovers the user's files.
package document

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"weft/app/language"
	"weft/engine/source"
)

// Document is a text, and the file that it belongs to.
type Document struct {
	Language *language.Language
	Path     string // "" until it is saved
	Text     string

	name    string // while it has no path
	origin  string // the file that it was imported from
	form    source.Form
	stored  string // the bytes that saved was decoded from; "" where they are not known
	saved   string // the text as it was last read or written
	missing bool   // the file can no longer be read, so the text is the only copy

	linkedFolder string // where a symbolic link in Path leads, if the text's paths start from there
}

// ErrUnknownLanguage comes with a document whose Language the caller must choose.
var ErrUnknownLanguage = errors.New("cannot tell its language")

// New returns an untitled document, which counts as unchanged.
func New(lang *language.Language, name, text string) *Document {
	return &Document{Language: lang, Text: text, name: name, saved: text}
}

// Open reads a document. Where the extension names no language, the text decides.
func Open(path string) (*Document, error) {
	revision, err := readRevision(path)
	if err != nil {
		return nil, err
	}
	d := &Document{Language: language.ForPath(path), Path: path, Text: revision.Text}
	d.Acknowledge(revision)
	if d.Language == nil {
		d.Language = language.Detect(d.Text)
	}
	d.findFolder()
	if d.Language == nil {
		return d, fmt.Errorf("%s: %w", path, ErrUnknownLanguage)
	}
	return d, nil
}

// Imported returns an untitled document whose text an import made of the file at origin.
func Imported(lang *language.Language, origin, text string) *Document {
	d := New(lang, stem(origin)+lang.Extension, text)
	d.origin = origin
	return d
}

// Name returns the file name, or the one suggested for it.
func (d *Document) Name() string {
	if d.Path == "" {
		return d.name
	}
	return filepath.Base(d.Path)
}

// Title returns the name without its extension.
func (d *Document) Title() string { return stem(d.Name()) }

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

// Modified reports whether closing would lose text.
func (d *Document) Modified() bool { return d.Text != d.saved || d.missing }

// SaveAs writes the text to path. What has not been edited keeps the bytes that
// it was read from, unless NeedsConversion says otherwise. If the write fails,
// neither the file nor the document changes.
func (d *Document) SaveAs(path string) error {
	data, _ := d.encode()
	if len(data) > source.MaxDocumentBytes {
		return fmt.Errorf("cannot write %s: it would be larger than the limit of 1 MB, and could not be opened again",
			path)
	}
	if err := writeBytes(path, data); err != nil {
		return err
	}
	_, form, _ := source.Decode(data)
	d.Acknowledge(Revision{Text: d.Text, form: form, stored: string(data)})
	d.Path = path
	d.missing = false
	d.findFolder()
	return nil
}

// NeedsConversion reports whether the text has outgrown its file's encoding, so
// that SaveAs would store all of it anew, the unedited parts too.
func (d *Document) NeedsConversion() bool {
	_, converted := d.encode()
	return converted
}

func (d *Document) encode() (data []byte, converted bool) {
	original := []byte(d.stored)
	if d.stored == "" { // it is new, or was recovered without its file
		original = d.form.Encode(d.saved)
	}
	return source.Rewrite(original, d.Text)
}
