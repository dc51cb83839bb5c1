//go:build cgo

package launch

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// glWindow is how Fyne's window leads to GLFW's.
type glWindow interface{ RunWithContext(func()) }

// glfwWindow returns nil if Fyne's window is not of the kind expected.
func glfwWindow(window fyne.Window) (native *glfw.Window) {
	if drawn, ok := window.(glWindow); ok {
		drawn.RunWithContext(func() { native = glfw.GetCurrentContext() })
	}
	return native
}

// systemWindow returns the system's handle of Weft's window, or 0. The manual's window comes after it.
func systemWindow(app fyne.App) (handle uintptr) {
	native, ok := app.Driver().AllWindows()[0].(driver.NativeWindow)
	if !ok {
		return 0
	}
	native.RunNative(func(context any) {
		switch context := context.(type) {
		case driver.X11WindowContext:
			handle = context.WindowHandle
		case driver.WindowsWindowContext:
			handle = context.HWND
		}
	})
	return handle
}

func bringForward(window fyne.Window) {
	if native := glfwWindow(window); native != nil && native.GetAttrib(glfw.Iconified) == glfw.True {
		native.Restore()
	}
	window.RequestFocus()
}

// fitOnScreen maximises a window that would reach under the taskbar, as the usual size does on many laptops.
func fitOnScreen(window fyne.Window) {
	native := glfwWindow(window)
	if native == nil {
		return
	}
	width, height := native.GetSize()
	left, top, right, bottom := native.GetFrameSize()
	for _, monitor := range glfw.GetMonitors() {
		if _, _, across, down := monitor.GetWorkarea(); left+width+right <= across && top+height+bottom <= down {
			return
		}
	}
	native.Maximize()
}
