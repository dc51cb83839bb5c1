//go:build cgo

package launch

import "syscall"

var (
	user32        = syscall.NewLazyDLL("user32.dll")
	mapVirtualKey = user32.NewProc("MapVirtualKeyW")
	keyScan       = user32.NewProc("VkKeyScanW")
)

// shiftedCharacter returns the ASCII character that a key types with Shift, or 0.
// It asks which key types each character, since asking the other way round would use up a dead key.
func shiftedCharacter(scancode int) rune {
	const scancodeToVirtualKey, withShift = 1, 0x100
	key, _, _ := mapVirtualKey.Call(uintptr(scancode), scancodeToVirtualKey)
	for char := '!'; char <= '~'; char++ {
		if typedBy, _, _ := keyScan.Call(uintptr(char)); uint16(typedBy) == uint16(key)|withShift {
			return char
		}
	}
	return 0
}
