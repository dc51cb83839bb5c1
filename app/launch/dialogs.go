//go:build cgo

package launch

import (
	"errors"
	"fmt"
	"runtime"
	"strings"

	"github.com/sqweek/dialog"

	"weft/app/ui"
)

// dialogRequest is all that a native file dialog needs.
type dialogRequest struct {
	ui.FileRequest
	Saving bool
	Parent uintptr // the system's window to stay in front of, or 0
}

// dialogs are the ui.FileDialogs of a system. The function waits for the user.
type dialogs func(dialogRequest) (path string, err error)

func (show dialogs) Open(request ui.FileRequest) (string, error) {
	return show(dialogRequest{FileRequest: request})
}

func (show dialogs) Save(request ui.FileRequest) (string, error) {
	return show(dialogRequest{FileRequest: request, Saving: true})
}

// showDialog shows a dialog from this process, and returns "" if the user cancels.
func showDialog(request dialogRequest) (path string, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("the file dialog cannot be shown: %v", fault)
		}
	}()
	chooser := dialog.File().Title(request.Title).SetStartDir(request.Folder).SetStartFile(request.Name)
	for _, kind := range request.Kinds {
		chooser.Filter(kind.Name, filterFor(kind)...)
	}
	if request.Saving {
		path, err = chooser.Save()
	} else {
		path, err = chooser.Load()
	}
	if errors.Is(err, dialog.ErrCancelled) {
		return "", nil
	}
	return path, err
}

// filterFor returns a kind's extensions, without their dots.
func filterFor(kind ui.FileKind) (extensions []string) {
	for _, extension := range kind.Extensions {
		extensions = append(extensions, extension[1:])
		if runtime.GOOS == "linux" { // GTK's filters mind the case
			extensions = append(extensions, strings.ToUpper(extension[1:]))
		}
	}
	return extensions
}
