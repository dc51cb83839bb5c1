//go:build cgo && !linux

package launch

import (
	"runtime"

	"fyne.io/fyne/v2"
)

func newDialogs(app fyne.App) dialogs {
	return func(request dialogRequest) (string, error) {
		fyne.DoAndWait(func() { request.Parent = systemWindow(app) })
		runtime.LockOSThread() // a dialog belongs to the thread that made it
		defer runtime.UnlockOSThread()
		keepDialogInFrontOf(request.Parent)
		return showDialog(request)
	}
}

// serveDialog has nothing to do: only on Linux is a dialog a process of its own.
func serveDialog() (served bool, err error) { return false, nil }
