//go:build cgo && !linux && !windows

package launch

// shiftedCharacter returns 0, for not known: GLFW does not say what a key types with Shift.
func shiftedCharacter(int) rune { return 0 }
