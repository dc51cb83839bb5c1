package e2e

import (
	"image"
	"os"
	"os/exec"
	"strings"
	"time"
)

// picture is the middle of the preview, clear of its toolbar, banner and strip.
var picture = image.Rect(640, 160, 1120, 500)

// launch starts Weft, and waits until a window of that title shows a picture.
func (d *desktop) launch(title string, args ...string) *exec.Cmd {
	d.Helper()
	weft := d.weft(args...)
	weft.Stderr = os.Stderr
	d.start(weft)
	d.awaitTitle(title)
	d.moveToCorner()
	d.await("a picture", d.showsPicture)
	return weft
}

// kill ends Weft as a crash would, and wipes the screen, on which the server leaves what it showed.
func (d *desktop) kill(weft *exec.Cmd) {
	d.Helper()
	d.must(weft.Process.Kill())
	_ = weft.Wait() // it reports the signal
	d.await("the window to go", func() bool { return d.title() == "" })
	clear(d.pixels)
}

func (d *desktop) showsPicture() bool { return d.colours(picture) > 8 }

func (d *desktop) awaitTitle(name string) {
	d.Helper()
	d.await("the title "+name, func() bool { return d.title() == name+" – Weft" })
}

// settled waits for the picture to hold still, and returns it.
func (d *desktop) settled() uint32 {
	d.Helper()
	return d.settledIn(picture)
}

func (d *desktop) settledIn(area image.Rectangle) uint32 {
	d.Helper()
	last, since := d.look(area), time.Now()
	d.await("the picture to hold still", func() bool {
		if now := d.look(area); now != last {
			last, since = now, time.Now()
		}
		return time.Since(since) > 600*time.Millisecond
	})
	return last
}

// pause stops a Patternizer document's animation.
func (d *desktop) pause(name string) {
	if !strings.HasSuffix(name, ".ptz") {
		return
	}
	frames := map[uint32]bool{}
	d.await("the animation", func() bool {
		frames[d.look(picture)] = true
		return len(frames) > 8
	})
	d.press("alt+p")
}

// expectSaved saves the document in view, and waits for its file to hold want.
func (d *desktop) expectSaved(name, want string) {
	d.Helper()
	d.press("ctrl+s")
	defer func() {
		if d.Failed() {
			d.Logf("%s holds\n%q, want\n%q", name, d.read(name), want)
		}
	}()
	d.await(name+" to be saved", func() bool { return d.read(name) == want })
}

// awaitDialog waits for a native file dialog to be ready for keys.
func (d *desktop) awaitDialog(title string) {
	d.Helper()
	d.await("the "+title+" dialog", func() bool { return isDialog(d.title(), title) })
	d.settled()
}

// answerDialog types a path into the native file dialog that is about to open.
func (d *desktop) answerDialog(title, path string) {
	d.Helper()
	d.awaitDialog(title)
	if underWine() {
		d.press("alt+n")
	} else {
		d.press("ctrl+l", "ctrl+a")
	}
	d.xdotool("type", "--delay", "10", asWeftSees(path))
	d.settled()
	d.press("Return")
}

// focus gives the keyboard to the window whose title matches a pattern, whatever the window manager thinks of that.
func (d *desktop) focus(pattern string) {
	d.Helper()
	command := "windowfocus"
	if underWine() { // which heeds only the window manager
		command = "windowactivate"
	}
	d.xdotool("search", "--sync", "--onlyvisible", "--name", pattern, command, "--sync")
	time.Sleep(mousePause)
}
