//go:build cgo

package launch

import (
	"errors"
	"os"
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"weft/app/cli"
	"weft/app/document"
	"weft/app/ui"
	"weft/assets"
)

// Window opens the window, and returns once it has closed.
func Window(request cli.WindowRequest) error {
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
	wrapped.Lifecycle().SetOnStarted(func() {
		for _, window := range wrapped.Driver().AllWindows() {
			followKeyboardLayout(window)
		}
	})
	ui.Run(wrapped, ui.Options{
		Paths:    request.Paths,
		Examples: request.Examples,
		Home:     home,
		Version:  cli.Version,
		Dialogs:  newDialogs(wrapped),
	})
	return nil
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
