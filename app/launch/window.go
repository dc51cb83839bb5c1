//go:build cgo

package launch

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"weft/app/cli"
	"weft/app/document"
	"weft/app/internal/inbox"
	"weft/app/ui"
	"weft/assets"
)

// WindowWithManual opens the window, and returns once it has closed. If a window
// is open already, it gives the files to that one, and returns at once.
func WindowWithManual(request cli.WindowRequest, manual fs.FS) error {
	if served, err := serveDialog(); served {
		return err
	}
	if runtime.GOOS == "linux" && os.Getenv("DISPLAY") == "" {
		return errors.New("there is no display to open the window on; " +
			"see weft --help for the commands, which need none")
	}
	home, err := document.Home()
	if err != nil {
		return err
	}
	box := inbox.New(home)
	if len(request.Paths) > 0 && !request.NewWindow && !request.Examples {
		letAnotherWindowComeForward()
		if box.Deliver(request.Paths) {
			return nil
		}
	}
	ctx, stopListening := context.WithCancel(context.Background())
	defer stopListening()
	fyneApp := newApp()
	ui.Run(fyneApp, ui.Options{
		Paths:    request.Paths,
		Examples: request.Examples,
		Home:     home,
		Version:  cli.Version,
		Dialogs:  newDialogs(fyneApp),
		Manual:   manual,
		OnStarted: func(window fyne.Window, open func(paths []string)) {
			followKeyboardLayout(window)
			fitOnScreen(window)
			go box.Listen(ctx, func() {
				// Files are taken on the UI thread, so that a window that is stuck leaves them to their sender.
				fyne.Do(func() {
					for _, paths := range box.Take() {
						open(paths)
						bringForward(window)
					}
				})
			})
		},
	})
	return nil
}

func newApp() fyne.App {
	// FyneApp.toml says the same to "fyne package"; "go build" does not read it.
	// There is no ID, which would only make Fyne keep preferences of its own.
	app.SetMetadata(fyne.AppMetadata{
		Name:       "Weft",
		Version:    cli.Version,
		Icon:       fyne.NewStaticResource("icon.png", assets.Icon),
		Migrations: map[string]bool{"fyneDo": true},
	})
	plain := app.NewWithID("")
	wrapped := unanimatedApp{App: plain, driver: sleeping(plain.Driver())}
	fyne.SetCurrentApp(wrapped)
	return wrapped
}

// unanimatedApp turns Fyne's animations off. A blinking cursor in any field would
// otherwise redraw the whole window many times a second while it sits idle.
type unanimatedApp struct {
	fyne.App
	driver fyne.Driver
}

type unanimatedSettings struct{ fyne.Settings }

func (a unanimatedApp) Driver() fyne.Driver { return a.driver }

func (a unanimatedApp) Settings() fyne.Settings { return unanimatedSettings{a.App.Settings()} }

func (unanimatedSettings) ShowAnimations() bool { return false }
