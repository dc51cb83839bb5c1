package document

import (
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"weft/app/language"
)

var errFolderInUse = errors.New("the folder is not empty, and an export replaces nothing in it; " +
	"choose a new name, or delete the folder first")

// writeFolder makes a folder of files, whole or not at all. Nothing may be at path but an empty folder.
func writeFolder(path string, files []language.File) error {
	target, err := followLinks(filepath.Clean(path))
	if err != nil {
		return err
	}
	old, err := os.Stat(target)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return stage(filepath.Dir(target), files, func(staged string) error { return os.Rename(staged, target) })
	case err != nil:
		return err
	case !old.IsDir():
		return errors.New("it is a file, and this export makes a folder")
	}
	entries, err := os.ReadDir(target)
	if err != nil {
		return err
	}
	if len(entries) > 0 {
		return errFolderInUse
	}
	// The folder itself stays, since it has its own permissions, and a shell may be in it.
	return stage(target, files, func(staged string) error { return moveEntries(staged, target) })
}

// stage writes files to a temporary folder in parent, for publish to move into place.
func stage(parent string, files []language.File, publish func(staged string) error) error {
	staged := filepath.Join(parent, ".weft-"+rand.Text()[:10]+".tmp")
	if err := os.Mkdir(staged, 0o777); err != nil {
		return err
	}
	defer os.RemoveAll(staged)
	for _, file := range files {
		if err := createIn(staged, file); err != nil {
			return err
		}
	}
	if err := publish(staged); err != nil {
		return err
	}
	syncFolder(parent)
	return nil
}

func createIn(folder string, file language.File) error {
	name, err := filepath.Localize(file.Path)
	if err != nil {
		return err
	}
	path := filepath.Join(folder, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	created, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer created.Close()
	return fill(created, func(w io.Writer) error {
		_, err := w.Write(file.Data)
		return err
	})
}

// moveEntries moves all that one folder holds into another, or else none of it.
func moveEntries(from, to string) error {
	entries, err := os.ReadDir(from)
	if err != nil {
		return err
	}
	for i, entry := range entries {
		if err := os.Rename(filepath.Join(from, entry.Name()), filepath.Join(to, entry.Name())); err != nil {
			for _, moved := range entries[:i] {
				_ = os.RemoveAll(filepath.Join(to, moved.Name())) // the first error is the one to report
			}
			return err
		}
	}
	return nil
}
