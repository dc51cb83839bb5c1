package document

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// maxLinks ends a chain of symbolic links that goes round in a circle.
const maxLinks = 40

// followLinks returns the path of the file that path leads to. Unlike
// filepath.EvalSymlinks, it does not need the file to exist.
func followLinks(path string) (string, error) {
	for range maxLinks {
		folder, name := filepath.Split(path)
		folder += "."
		if actual, err := filepath.EvalSymlinks(folder); err == nil {
			folder = actual
		}
		path = filepath.Join(folder, name)
		if info, err := os.Lstat(path); err != nil || info.Mode()&fs.ModeSymlink == 0 {
			return path, nil
		}
		target, err := os.Readlink(path)
		if err != nil {
			return "", err
		}
		path = target
		if !filepath.IsAbs(path) {
			// Join would drop a ".." that follows a link, which the system does not.
			path = folder + string(filepath.Separator) + path
		}
	}
	return "", errors.New("its symbolic links go round in a circle")
}

// realFolder returns the folder that really holds the file at path.
func realFolder(path string) string {
	if target, err := followLinks(path); err == nil {
		return filepath.Dir(target)
	}
	return filepath.Dir(path)
}

// SameFile reports whether two paths lead to one existing file.
func SameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}
