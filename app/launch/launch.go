// Package launch opens the window. It alone needs cgo and the system's
// libraries: built with CGO_ENABLED=0, Weft is the commands alone.
package launch

import "weft/app/cli"

// Window is WindowWithManual, for a program that carries no manual.
func Window(request cli.WindowRequest) error { return WindowWithManual(request, nil) }
