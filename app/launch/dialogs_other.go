//go:build cgo && !linux

package launch

import (
	"runtime"

	"fyne.io/fyne/v2"
)

func newDialogs(fyne.App) dialogs {
	return func(request dialogRequest) (string, error) {
		runtime.LockOSThread() // a dialog belongs to the thread that made it
		defer runtime.UnlockOSThread()
		return showDialog(request)
	}
}

// serveDialog has nothing to do: only on Linux is a dialog a process of its own.
func serveDialog() (served bool, err error) { return false, nil }
