package document

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/pkg/xattr"

	"weft/engine/source"
)

// writeAtomic gives the file at path what write produces, or else leaves it as
// it was. It stays the same file to the user: links to it, its owner and its
// permissions are all kept.
func writeAtomic(path string, write func(io.Writer) error) error {
	if err := writeThroughLinks(path, write); err != nil {
		return cannotWrite(path, err)
	}
	return nil
}

// cannotWrite drops the path in a system error, which may be a temporary file's, and would only confuse.
func cannotWrite(path string, err error) error {
	return fmt.Errorf("cannot write %s: %w", path, source.Reason(err))
}

func writeBytes(path string, data []byte) error {
	return writeAtomic(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

func writeThroughLinks(path string, write func(io.Writer) error) error {
	target, err := followLinks(path)
	if err != nil {
		return err
	}
	old, err := os.Stat(target)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return replace(target, nil, write)
	case err != nil:
		return err
	case !old.Mode().IsRegular():
		return errors.New("it is not a regular file")
	case old.Mode().Perm()&0o222 == 0:
		return errors.New("it is read-only")
	case hasOtherNames(target, old):
		return overwrite(target, write)
	}
	err = replace(target, old, write)
	if errors.Is(err, errCannotReplace) {
		return overwrite(target, write)
	}
	return err
}

// errCannotReplace says that no new file can stand in for the old one, since the
// user may not add to its folder, or give a file to its owner. Nothing has been written.
var errCannotReplace = errors.New("it cannot be replaced")

// replace writes a temporary file, and renames it to path. Old is the file that is there, or nil.
func replace(path string, old fs.FileInfo, write func(io.Writer) error) error {
	folder := filepath.Dir(path)
	temporary := filepath.Join(folder, ".weft-"+rand.Text()[:10]+".tmp")
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if old != nil && errors.Is(err, fs.ErrPermission) {
		return errCannotReplace
	}
	if err != nil {
		return err
	}
	defer os.Remove(temporary)
	defer file.Close()
	if old != nil {
		if err := copyOwner(old, file); err != nil {
			return errCannotReplace
		}
		_ = file.Chmod(old.Mode()) // some file systems have no permissions
		copyExtendedAttributes(path, file)
	}
	if err := fill(file, write); err != nil {
		return err
	}
	if err := moveOver(temporary, path); err != nil {
		return err
	}
	syncFolder(folder)
	return nil
}

// fill writes a file through to the disk, and closes it.
func fill(file *os.File, write func(io.Writer) error) error {
	buffered := bufio.NewWriterSize(file, 1<<16)
	if err := write(buffered); err != nil {
		return err
	}
	if err := buffered.Flush(); err != nil {
		return err
	}
	if err := file.Sync(); err != nil {
		return err
	}
	return file.Close()
}

// copyExtendedAttributes carries over access lists and tags, where the system has them.
func copyExtendedAttributes(from string, to *os.File) {
	names, _ := xattr.List(from)
	for _, name := range names {
		if value, err := xattr.Get(from, name); err == nil {
			_ = xattr.FSet(to, name, value) // some are for the system alone to set
		}
	}
}

// syncFolder makes a rename survive a power cut. Windows and some network file
// systems refuse, and the file is in place by now, so a failure is no error.
// It is a variable so that a test can see it called.
var syncFolder = func(path string) {
	if folder, err := os.Open(path); err == nil {
		_ = folder.Sync()
		folder.Close()
	}
}
