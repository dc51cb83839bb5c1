package e2e

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// program is the path of the Weft under test.
var program string

func TestMain(m *testing.M) {
	flag.StringVar(&program, "weft", "", "test this program, not a new build; a .exe runs under Wine, in $WINEPREFIX")
	flag.Parse()
	if err := buildAndRun(m); err != nil {
		fmt.Println("cannot build Weft:", err)
		os.Exit(1)
	}
}

func buildAndRun(m *testing.M) error {
	if program == "" {
		folder, err := os.MkdirTemp("", "weft-e2e-")
		if err != nil {
			return err
		}
		defer os.RemoveAll(folder)
		program = filepath.Join(folder, "weft")
		if err := build(program, "weft"); err != nil {
			return err
		}
	}
	m.Run() // whose status becomes the process's
	return nil
}

func build(out, pkg string, variables ...string) error {
	command := exec.Command("go", "build", "-o", out, pkg)
	command.Env = append(os.Environ(), variables...)
	if output, err := command.CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	return nil
}

func underWine() bool { return strings.HasSuffix(program, ".exe") }

func skipUnderWine(t *testing.T, why string) {
	if underWine() {
		t.Skip(why)
	}
}

// weft returns the command that starts Weft.
func (d *desktop) weft(args ...string) *exec.Cmd {
	if !underWine() {
		return d.command(program, args...)
	}
	wineArgs := []string{program}
	for _, arg := range args {
		wineArgs = append(wineArgs, asWeftSees(arg))
	}
	return d.command("wine", wineArgs...)
}

// asWeftSees gives a full path a drive letter and backslashes, where Weft is the Windows build.
func asWeftSees(path string) string {
	if !underWine() || !filepath.IsAbs(path) {
		return path
	}
	return "Z:" + strings.ReplaceAll(path, "/", `\`)
}

// isDialog compares a window's title with that of GTK's dialog, which is "Open File" or "Save File" whatever it is for.
func isDialog(title, gtkTitle string) bool {
	if underWine() {
		return title != "" && !strings.HasSuffix(title, "Weft")
	}
	return title == gtkTitle
}

// moveToCorner undoes the room that Wine leaves for a title bar, so that places in the window are those on the screen.
func (d *desktop) moveToCorner() {
	if underWine() {
		d.xdotool("getactivewindow", "windowmove", "0", "0")
		time.Sleep(5 * mousePause)
	}
}

func (d *desktop) wineVariables() (variables []string) {
	for _, variable := range os.Environ() {
		if underWine() && strings.HasPrefix(variable, "WINE") {
			variables = append(variables, variable)
		}
	}
	return variables
}

// stopWine ends what Wine has started in the tests' own prefix, since that stays tied to one X server.
func (d *desktop) stopWine() {
	if underWine() && os.Getenv("WINEPREFIX") != "" {
		_ = d.command("wineserver", "--kill").Run() // it fails if all has ended
		d.run("wineserver", "--wait")
	}
}
