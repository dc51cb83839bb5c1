//go:build !cgo

package launch

import (
	"errors"

	"weft/app/cli"
)

// Window explains that this build is the commands alone.
func Window(cli.WindowRequest) error {
	return errors.New("this build has no window, since it was made with CGO_ENABLED=0; " +
		"see weft --help for its commands")
}
