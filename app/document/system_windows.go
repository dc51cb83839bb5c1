package document

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/windows"
)

var errHeldOpen = errors.New("another program has it open, and does not let it be changed; close it there first")

// moveOver puts a finished temporary file in the place of the one at path. Windows
// does not rename over a file that is open. A virus scanner soon lets go, and an
// editor or a game may allow it to be written in place; a PDF viewer often does not.
func moveOver(temporary, path string) error {
	const tries, pause = 5, 40 * time.Millisecond
	for range tries {
		if err := os.Rename(temporary, path); !mayBeHeldOpen(err) {
			return err
		}
		time.Sleep(pause)
	}
	err := overwrite(path, func(w io.Writer) error {
		content, err := os.ReadFile(temporary)
		if err != nil {
			return err
		}
		_, err = w.Write(content)
		return err
	})
	if errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_USER_MAPPED_FILE) {
		return errHeldOpen
	}
	return err
}

func mayBeHeldOpen(err error) bool {
	return errors.Is(err, windows.ERROR_ACCESS_DENIED) || errors.Is(err, windows.ERROR_SHARING_VIOLATION)
}

// hasOtherNames reports whether a file has hard links, which replacing it would leave behind.
func hasOtherNames(path string, _ fs.FileInfo) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	var info syscall.ByHandleFileInformation
	err = syscall.GetFileInformationByHandle(syscall.Handle(file.Fd()), &info)
	return err == nil && info.NumberOfLinks > 1
}

// copyOwner does nothing: on Windows a new file takes its rights from its folder.
func copyOwner(fs.FileInfo, *os.File) error { return nil }
