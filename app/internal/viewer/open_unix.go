//go:build unix

package viewer

import (
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"runtime"
)

// Open shows a file, and waits to hear whether that failed. On some desktops
// that takes for as long as the viewer stays open.
func Open(path string) error {
	opener := "xdg-open"
	if runtime.GOOS == "darwin" {
		opener = "open"
	}
	err := exec.Command(opener, path).Run()
	if errors.Is(err, exec.ErrNotFound) {
		return fmt.Errorf("the system has no %s to start one with", opener)
	}
	if err != nil {
		return fmt.Errorf("the system may have no program for %s files (%s: %w)", filepath.Ext(path), opener, err)
	}
	return nil
}
