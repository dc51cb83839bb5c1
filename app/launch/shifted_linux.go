//go:build cgo

package launch

/*
#cgo LDFLAGS: -lX11
#include <X11/XKBlib.h>

static KeySym shifted_keysym(void *display, int keycode) {
	XkbStateRec state;
	KeySym keysym = NoSymbol;
	unsigned int used;
	if (XkbGetState(display, XkbUseCoreKbd, &state) == Success)
		XkbLookupKeySym(display, keycode, XkbBuildCoreState(ShiftMask, state.group), &used, &keysym);
	return keysym;
}
*/
import "C"

import (
	"unicode"
	"unsafe"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// shiftedCharacter returns the ASCII character that a key types with Shift, or 0.
func shiftedCharacter(scancode int) rune {
	keysym := C.shifted_keysym(unsafe.Pointer(glfw.GetX11Display()), C.int(scancode))
	if keysym > unicode.MaxASCII { // below this, a keysym is its own character
		return 0
	}
	return rune(keysym)
}
