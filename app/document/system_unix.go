//go:build unix

package document

import (
	"io/fs"
	"os"
	"syscall"
)

// moveOver puts a finished temporary file in the place of the one at path.
func moveOver(temporary, path string) error { return os.Rename(temporary, path) }

// hasOtherNames reports whether a file has hard links, which replacing it would leave behind.
func hasOtherNames(_ string, info fs.FileInfo) bool { return info.Sys().(*syscall.Stat_t).Nlink > 1 }

// copyOwner gives a new file the owner and group of an old one.
func copyOwner(old fs.FileInfo, file *os.File) error {
	info, err := file.Stat()
	if err != nil {
		return err
	}
	want, have := old.Sys().(*syscall.Stat_t), info.Sys().(*syscall.Stat_t)
	if want.Uid == have.Uid && want.Gid == have.Gid {
		return nil
	}
	return file.Chown(int(want.Uid), int(want.Gid))
}
