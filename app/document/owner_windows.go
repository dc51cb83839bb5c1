package document

import (
	"io/fs"
	"os"
	"syscall"
)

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
