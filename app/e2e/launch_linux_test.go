package e2e

import (
	"fmt"
	"image"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"time"
)

// windows returns how many of Weft's own windows there are, shown or not.
func (d *desktop) windows() int {
	output, _ := d.command("xdotool", "search", "--name", ". Weft$").Output() // it fails if there are none
	return len(strings.Fields(string(output)))
}

// handOver starts a second Weft, and waits for it to end.
func (d *desktop) handOver(args ...string) {
	d.Helper()
	second := d.weft(args...)
	d.must(second.Start())
	stuck := time.AfterFunc(patience, func() { _ = second.Process.Kill() })
	defer stuck.Stop()
	d.must(second.Wait())
}

func TestAFileOpensAsATabOfTheRunningWindow(t *testing.T) {
	d := newDesktop(t)
	d.launch("first.infill", d.write("first.infill", "+30"))
	d.xdotool("getactivewindow", "windowminimize", "--sync")
	d.write("Rock für Zoë.draft", "0->1 : 40<0\n")
	d.handOver("Rock für Zoë.draft")
	d.awaitTitle("Rock für Zoë.draft")

	// A model that is opened from outside is not meant for the template in view.
	d.handOver(d.path("first.infill"))
	d.awaitTitle("first.infill")
	d.handOver(d.write("part.obj", "v 0 0 0\nv 9 0 0\nv 0 9 0\nv 0 0 9\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3\n"))
	d.awaitTitle("part.infill")
	if got := d.windows(); got != 1 {
		t.Errorf("there are %d windows", got)
	}

	d.start(d.weft("--new-window", d.write("apart.infill", "+45")))
	d.await("a second window", func() bool { return d.windows() == 2 })
}

func TestAFileOpensAWindowAfterTheLastOneCrashed(t *testing.T) {
	d := newDesktop(t)
	d.kill(d.launch("a.infill", d.write("a.infill", "+30")))
	d.launch("b.infill", d.write("b.infill", "+45"))
}

func TestAWindowThatIsLargerThanTheScreenIsMadeToFit(t *testing.T) {
	d := newDesktopOfSize(t, "1200x640")
	d.launch("a.infill", d.write("a.infill", "+30"))
	d.await("the window to fit", func() bool {
		var width, height int
		output, _ := d.command("xdotool", "getactivewindow", "getwindowgeometry").Output() // it fails between windows
		_, size, _ := strings.Cut(string(output), "Geometry: ")
		_, err := fmt.Sscanf(size, "%dx%d", &width, &height)
		return err == nil && width <= 1200 && height <= 640
	})
}

// Fyne tells a double click on a goroutine of its own, which does not wake a sleeping window.
func TestADoubleClickOnAnIdleWindowSelectsBeforeTheNextKeys(t *testing.T) {
	densityField := image.Pt(146, 639)
	d := newDesktop(t)
	d.launch("a.infill", d.write("a.infill", "// @density 10\n+30"))
	for _, density := range []string{"21", "32", "43", "54"} {
		d.moveTo(densityField)
		d.settledIn(wholeScreen)
		d.xdotool("click", "--repeat", "2", "--delay", "60", "1")
		d.settledIn(wholeScreen)
		d.typeText(density)
		d.expectSaved("a.infill", "// @density "+density+"\n+30")
	}
}

// wakingsIn counts how often the UI thread wakes in a second. A busy machine makes that no more often.
func (d *desktop) wakingsIn(weft *exec.Cmd) float64 {
	d.settled()
	before, started := d.statusField(weft.Process.Pid, "voluntary_ctxt_switches"), time.Now()
	time.Sleep(2 * time.Second)
	return (d.statusField(weft.Process.Pid, "voluntary_ctxt_switches") - before) / time.Since(started).Seconds()
}

func TestTheRealDriverSleepsAndWakesForAFileThatChanges(t *testing.T) {
	skipUnderWine(t, "the driver is wrapped only on Linux")
	const polling = 60
	d := newDesktop(t)
	weft := d.launch("a.infill", d.write("a.infill", "0"))
	d.await("the window to sleep", func() bool { return d.wakingsIn(weft) < polling/2 })
	before := d.settled()
	d.write("a.infill", "+30")
	d.await("the new picture", func() bool { return d.look(picture) != before })
}

func TestThePlainDriverWorksToo(t *testing.T) {
	skipUnderWine(t, "the driver is always plain there")
	d := newDesktop(t)
	d.env = append(d.env, "WEFT_PLAIN_DRIVER=1")
	weft := d.launch("a.infill", d.write("a.infill", ""))
	d.await("the window to poll", func() bool { return d.wakingsIn(weft) > 30 })
	before := d.settled()
	d.typeText("+30")
	d.await("the new picture", func() bool { return d.look(picture) != before })
	d.expectSaved("a.infill", "+30")
}

// Fyne complains of such a locale as it starts, unless the C code in app/launch knows the word for a command.
func TestEveryCommandInTheUsageStartsQuietly(t *testing.T) {
	skipUnderWine(t, "there the commands are a program of their own")
	d := &desktop{TB: t, folder: t.TempDir(), env: []string{"LC_ALL=xx_YY.UTF-8"}}
	usage, err := d.weft("--help").Output()
	d.must(err)
	calls := [][]string{{"--help"}, {"-help"}, {"-h"}, {"help"}, {"--version"}, {"-version"}}
	commands := regexp.MustCompile(`(?m)^  weft ([a-z]+) `).FindAllSubmatch(usage, -1)
	if len(commands) == 0 {
		t.Fatalf("no commands were found in\n%s", usage)
	}
	for _, command := range commands {
		calls = append(calls, []string{string(command[1]), "--help"})
	}
	for _, args := range calls {
		var complaints strings.Builder
		call := d.weft(args...)
		call.Stderr = &complaints
		if err := call.Run(); err != nil || complaints.Len() > 0 {
			t.Errorf("weft %v: %v\n%s", args, err, &complaints)
		}
	}
}

func TestHelpOpensATutorialBesideTheWindow(t *testing.T) {
	helpMenu, firstTutorial := image.Pt(270, 12), image.Pt(300, 40)
	d := newDesktop(t)
	weft := d.launch("a.infill", d.write("a.infill", "0"))
	d.clickAndSettle(helpMenu)
	d.clickAndSettle(firstTutorial)
	d.await("the manual", func() bool { return strings.HasSuffix(d.title(), " – Weft manual") })
	top := d.settled()
	d.press("Next")
	d.await("the page to scroll", func() bool { return d.look(picture) != top })

	d.focus("Weft$")
	d.press("ctrl+q")
	d.await("both windows to close", func() bool { return d.title() == "" })
	d.must(weft.Wait())
}
