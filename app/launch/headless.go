//go:build !cgo

package launch

import (
	"errors"
	"io/fs"

	"weft/app/cli"
)

// WindowWithManual explains that this build is the commands alone.
func WindowWithManual(cli.WindowRequest, fs.FS) error {
	return errors.New("this build has no window, since it was made with CGO_ENABLED=0; " +
		"see weft --help for its commands")
}
