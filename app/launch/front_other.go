//go:build cgo && !linux && !windows

package launch

func letAnotherWindowComeForward() {}

// keepDialogInFrontOf has nothing to do: a Mac's dialog is in front by itself.
func keepDialogInFrontOf(uintptr) {}
