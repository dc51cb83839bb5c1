package viewer

import (
	"fmt"
	"path/filepath"
	"runtime"

	"golang.org/x/sys/windows"
)

// Open shows a file as a double click on it would, and returns once its viewer has been started.
func Open(path string) error {
	file, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return err
	}
	// The shell may start the viewer through COM, which is set up for one thread at a time.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	if windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED|windows.COINIT_DISABLE_OLE1DDE) == nil {
		defer windows.CoUninitialize()
	}
	if err := windows.ShellExecute(0, nil, file, nil, nil, windows.SW_SHOWNORMAL); err != nil {
		return fmt.Errorf("the system may have no program for %s files (%w)", filepath.Ext(path), err)
	}
	return nil
}
