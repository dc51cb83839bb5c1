package e2e

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// patience is generous, since it only decides how long a failing test takes.
const patience = 90 * time.Second

// desktop is an X server with a window manager, and a home of its own.
type desktop struct {
	testing.TB
	folder string
	env    []string
	pixels []byte // the screen itself, four bytes to a pixel
	stride int
}

func newDesktop(t testing.TB) *desktop {
	t.Helper()
	if underWine() { // which leaves room for a title bar, though none is drawn
		return newDesktopOfSize(t, "1400x800")
	}
	return newDesktopOfSize(t, "1280x720")
}

func newDesktopOfSize(t testing.TB, screen string) *desktop {
	t.Helper()
	d := &desktop{TB: t, folder: t.TempDir()}
	home := t.TempDir()
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", screen+"x24",
		"-nolisten", "tcp", "-noreset", "-fbdir", home)
	announced, err := server.StdoutPipe()
	d.must(err)
	d.start(server)
	number, err := bufio.NewReader(announced).ReadString('\n')
	d.must(err)
	d.env = []string{
		"DISPLAY=:" + strings.TrimSpace(number), "PATH=" + os.Getenv("PATH"),
		"HOME=" + home, "WEFT_HOME=" + asWeftSees(d.path("settings")),
		"LANG=C.UTF-8", "FYNE_SCALE=1", "FYNE_THEME=dark",
		"NO_AT_BRIDGE=1", "GSETTINGS_BACKEND=memory", "DBUS_SESSION_BUS_ADDRESS=disabled:",
	}
	d.env = append(d.env, d.wineVariables()...)
	d.mapScreen(filepath.Join(home, "Xvfb_screen0"))
	// Without title bars the window starts at the corner of the screen, so that positions are the same in both.
	config := d.write("openbox.xml", `<openbox_config xmlns="http://openbox.org/3.4/rc">
		<theme><keepBorder>no</keepBorder></theme><applications>
		<application class="*"><decor>no</decor></application></applications></openbox_config>`)
	d.start(d.command("openbox", "--config-file", config, "--startup", "touch "+d.path("managed")))
	d.await("the window manager", func() bool { return exists(d.path("managed")) })
	d.Cleanup(d.stopWine)
	return d
}

// mapScreen maps the server's XWD file: a header, a colour table, then the pixels.
func (d *desktop) mapScreen(path string) {
	file, err := os.OpenFile(path, os.O_RDWR, 0)
	d.must(err)
	defer file.Close()
	info, err := file.Stat()
	d.must(err)
	data, err := syscall.Mmap(int(file.Fd()), 0, int(info.Size()),
		syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_SHARED)
	d.must(err)
	d.Cleanup(func() { _ = syscall.Munmap(data) })
	field := func(i int) int { return int(binary.BigEndian.Uint32(data[4*i:])) }
	d.pixels, d.stride = data[field(0)+12*field(19):], field(12)
}

// look returns a checksum of part of the screen.
func (d *desktop) look(area image.Rectangle) (sum uint32) {
	for y := area.Min.Y; y < area.Max.Y; y += 2 {
		sum = crc32.Update(sum, crc32.IEEETable, d.pixels[y*d.stride+4*area.Min.X:y*d.stride+4*area.Max.X])
	}
	return sum
}

// colours counts the distinct colours in part of the screen.
func (d *desktop) colours(area image.Rectangle) int {
	seen := map[uint32]bool{}
	for y := area.Min.Y; y < area.Max.Y; y += 3 {
		for x := area.Min.X; x < area.Max.X; x += 3 {
			seen[binary.LittleEndian.Uint32(d.pixels[y*d.stride+4*x:])] = true
		}
	}
	return len(seen)
}

func (d *desktop) must(err error) {
	d.Helper()
	if err != nil {
		d.Fatal(err)
	}
}

func (d *desktop) command(name string, args ...string) *exec.Cmd {
	command := exec.Command(name, args...)
	command.Env, command.Dir = d.env, d.folder
	return command
}

// start runs a process until the test ends.
func (d *desktop) start(command *exec.Cmd) {
	d.Helper()
	command.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL}
	d.must(command.Start())
	d.Cleanup(func() {
		_ = command.Process.Signal(syscall.SIGTERM)
		stubborn := time.AfterFunc(5*time.Second, func() { _ = command.Process.Kill() })
		defer stubborn.Stop()
		_ = command.Wait()
	})
}

// run runs a process to its end.
func (d *desktop) run(name string, args ...string) {
	d.Helper()
	if output, err := d.command(name, args...).CombinedOutput(); err != nil {
		d.Fatalf("%s %v: %v\n%s", name, args, err, output)
	}
}

func (d *desktop) xdotool(args ...string) {
	d.Helper()
	d.run("xdotool", args...)
}

func (d *desktop) press(keys ...string) { d.xdotool(append([]string{"key"}, keys...)...) }

func (d *desktop) typeText(text string) {
	d.xdotool("type", "--delay", "1", "--", strings.ReplaceAll(text, "\n", "\r"))
}

func (d *desktop) click(at image.Point) {
	d.xdotool("mousemove", fmt.Sprint(at.X), fmt.Sprint(at.Y), "click", "1")
}

// title returns that of the window with the keyboard.
func (d *desktop) title() string {
	output, _ := d.command("xdotool", "getactivewindow", "getwindowname").Output() // it fails between windows
	return strings.TrimSpace(string(output))
}

func (d *desktop) await(what string, happened func() bool) {
	d.Helper()
	d.awaitEvery(20*time.Millisecond, what, happened)
}

func (d *desktop) awaitEvery(pause time.Duration, what string, happened func() bool) {
	d.Helper()
	for deadline := time.Now().Add(patience); !happened(); time.Sleep(pause) {
		if time.Now().After(deadline) {
			all, _ := d.command("xdotool", "search", "--onlyvisible", "--name", ".", "getwindowname", "%@").Output()
			d.Fatalf("gave up waiting for %s; the active window is %q, of %q", what, d.title(), all)
		}
	}
}

func (d *desktop) path(name string) string { return filepath.Join(d.folder, name) }

func (d *desktop) write(name, text string) string {
	d.must(os.WriteFile(d.path(name), []byte(text), 0o600))
	return d.path(name)
}

func (d *desktop) read(name string) string {
	data, _ := os.ReadFile(d.path(name)) // a missing file reads as empty
	return string(data)
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
