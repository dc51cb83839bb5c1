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
		return errors.New("there is no display to open the window on; see weft --help for the commands, which need none")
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
	calm := calmApp{App: plain, driver: sleeping(plain.Driver())}
	fyne.SetCurrentApp(calm)
	calm.Lifecycle().SetOnStarted(func() {
		for _, window := range calm.Driver().AllWindows() {
			followKeyboardLayout(window)
		}
	})
	ui.Run(calm, ui.Options{
		Paths:    request.Paths,
		Examples: request.Examples,
		Home:     home,
		Version:  cli.Version,
		Dialogs:  newDialogs(calm),
	})
	return nil
}

// calmApp turns Fyne's animations off. A blinking cursor in any field would
// otherwise redraw the whole window many times a second while it sits idle.
type calmApp struct {
	fyne.App
	driver fyne.Driver
}

type calmSettings struct{ fyne.Settings }

func (a calmApp) Driver() fyne.Driver { return a.driver }

func (a calmApp) Settings() fyne.Settings { return calmSettings{a.App.Settings()} }

func (calmSettings) ShowAnimations() bool { return false }
