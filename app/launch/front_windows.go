//go:build cgo

package launch

import (
	"syscall"

	"golang.org/x/sys/windows"
)

var (
	allowSetForegroundWindow = user32.NewProc("AllowSetForegroundWindow")
	setWindowsHook           = user32.NewProc("SetWindowsHookExW")
	unhookWindowsHook        = user32.NewProc("UnhookWindowsHookEx")
	setWindowLongPtr         = user32.NewProc("SetWindowLongPtrW")
)

// letAnotherWindowComeForward passes on a right that Windows gives only to the program that the user has just started.
func letAnotherWindowComeForward() {
	const anyProcess = 0xffffffff
	_, _, _ = allowSetForegroundWindow.Call(anyProcess) // without it, the taskbar's button flashes
}

// nextDialog is the one that is about to open. There is one at a time.
var nextDialog struct{ hook, owner uintptr }

// keepDialogInFrontOf makes this thread's next dialog belong to a window, which sqweek/dialog
// cannot. A click on the waiting window would otherwise hide the dialog behind it.
func keepDialogInFrontOf(window uintptr) {
	const windowEvents = 5 // WH_CBT
	nextDialog.owner = window
	nextDialog.hook, _, _ = setWindowsHook.Call(windowEvents, adoptDialog, 0, uintptr(windows.GetCurrentThreadId()))
}

var adoptDialog = syscall.NewCallback(func(event int32, dialog, _ uintptr) uintptr {
	const activating = 5      // HCBT_ACTIVATE
	const owner = ^uintptr(7) // GWLP_HWNDPARENT, which is -8
	if event == activating {
		_, _, _ = setWindowLongPtr.Call(dialog, owner, nextDialog.owner)
		_, _, _ = unhookWindowsHook.Call(nextDialog.hook)
	}
	return 0
})
