// Package viewer hands files to the system's own viewer, and clears them away afterwards.
package viewer

import (
	"os"
	"path/filepath"
	"slices"
	"time"
)

const folderPattern = "weft-print-*"

// staleAge is how old a folder must be to count as left by a crash, and not as another window's.
const staleAge = 24 * time.Hour

// Files are one window's temporary files. Each has a folder of its own, so that
// it can bear the document's name in the viewer's title. The zero value is ready.
type Files struct{ folders []string }

// Add returns the path for a new file of that name.
func (f *Files) Add(name string) (string, error) {
	removeStaleFolders()
	folder, err := os.MkdirTemp("", folderPattern)
	if err != nil {
		return "", err
	}
	f.folders = append(f.folders, folder)
	return filepath.Join(folder, name), nil
}

// Remove removes a file that Add named, with its folder.
func (f *Files) Remove(path string) {
	if at := slices.Index(f.folders, filepath.Dir(path)); at >= 0 {
		os.RemoveAll(f.folders[at])
		f.folders = slices.Delete(f.folders, at, at+1)
	}
}

// RemoveAll removes every file. One that Windows keeps for an open viewer goes once it is stale.
func (f *Files) RemoveAll() {
	for _, folder := range f.folders {
		os.RemoveAll(folder)
	}
	f.folders = nil
}

func removeStaleFolders() {
	folders, _ := filepath.Glob(filepath.Join(os.TempDir(), folderPattern))
	for _, folder := range folders {
		if info, err := os.Lstat(folder); err == nil && time.Since(info.ModTime()) > staleAge {
			os.RemoveAll(folder)
		}
	}
}
