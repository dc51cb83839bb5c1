package workspace

import (
	"os"

	"weft/app/document"
)

// Disk holds the user's documents.
type Disk interface {
	Open(path string) (*document.Document, error)
	// Reread is Document.ChangedOnDisk.
	Reread(*document.Document) (revision document.Revision, changed bool, err error)
	Save(doc *document.Document, path string) error
	Stamp(path string) Stamp
	SameFile(a, b string) bool
	// Watch replaces the set of files for which Workspace.FileChanged is to be called.
	Watch(paths []string)
}

// Stamp tells one version of a file from another, even where it cannot be read.
// The zero Stamp is that of a missing file.
type Stamp struct {
	exists         bool
	size, modified int64
}

// SystemDisk is the real disk.
type SystemDisk struct{ *document.Watcher }

// Open implements Disk.
func (SystemDisk) Open(path string) (*document.Document, error) { return document.Open(path) }

// Reread implements Disk.
func (SystemDisk) Reread(doc *document.Document) (document.Revision, bool, error) {
	return doc.ChangedOnDisk()
}

// Save implements Disk.
func (SystemDisk) Save(doc *document.Document, path string) error { return doc.SaveAs(path) }

// SameFile implements Disk.
func (SystemDisk) SameFile(a, b string) bool { return document.SameFile(a, b) }

// Stamp implements Disk.
func (SystemDisk) Stamp(path string) Stamp {
	info, err := os.Stat(path)
	if err != nil {
		return Stamp{}
	}
	return Stamp{exists: true, size: info.Size(), modified: info.ModTime().UnixNano()}
}
