package e2e

// Each of these times Weft and the floor turn about, so that a busy host slows both alike.

import (
	"flag"
	"fmt"
	"image"
	"os"
	"os/exec"
	"slices"
	"testing"
	"time"

	"weft/app/language"
)

var turns = flag.Int("turns", 400, "how many keys, or steps of a drag, to time")

// timings are those of one program, in milliseconds.
type timings []float64

func (t timings) percentile(p int) float64 { return slices.Sorted(slices.Values(t))[(len(t)-1)*p/100] }

// buildFloor returns the path of the bare Fyne window.
func (d *desktop) buildFloor() string {
	d.must(build(d.path("floor"), "weft/app/e2e/internal/floor"))
	return d.path("floor")
}

func newFloor(b *testing.B) *desktop {
	d := newDesktop(b)
	d.start(d.command(d.buildFloor()))
	d.awaitTitle("floor")
	d.await("a picture", d.showsPicture)
	return d
}

// startXdotool returns what sends a command to an xdotool that stays running, so that starting it is not timed.
func (d *desktop) startXdotool() (send func(command string)) {
	xdotool := d.command("xdotool", "-")
	script, err := xdotool.StdinPipe()
	d.must(err)
	d.start(xdotool)
	return func(command string) {
		_, err := fmt.Fprintln(script, command)
		d.must(err)
	}
}

// timeChange returns how long an area of the screen takes to change after an action.
func (d *desktop) timeChange(area image.Rectangle, act func()) float64 {
	before, acted := d.look(area), time.Now()
	for act(); d.look(area) == before; time.Sleep(time.Millisecond / 2) {
		if time.Since(acted) > patience {
			d.Fatal("the picture did not change")
		}
	}
	return milliseconds(time.Since(acted))
}

// race sends the same two xdotool commands, in turn, to Weft and to the floor.
func race(b *testing.B, weft, floor *desktop, watched image.Rectangle, commands [2]string) {
	var ours, floors timings
	toWeft, toFloor := weft.startXdotool(), floor.startXdotool()
	for b.Loop() {
		for turn := range *turns {
			pause := time.Duration(60+turn%17) * time.Millisecond // out of step with the frames
			time.Sleep(pause)
			ours = append(ours, weft.timeChange(watched, func() { toWeft(commands[turn%2]) }))
			time.Sleep(pause)
			floors = append(floors, floor.timeChange(watched, func() { toFloor(commands[turn%2]) }))
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(ours.percentile(50), "median-ms")
	b.ReportMetric(ours.percentile(99), "p99-ms")
	b.ReportMetric(floors.percentile(50), "floor-median-ms")
	b.ReportMetric(floors.percentile(99), "floor-p99-ms")
}

// BenchmarkKeyToPicture times from sending a key to new pixels in the X server.
func BenchmarkKeyToPicture(b *testing.B) {
	for _, lang := range language.All() {
		b.Run(lang.ID, func(b *testing.B) {
			d := newDesktop(b)
			d.openForTyping(lang)
			race(b, d, newFloor(b), picture, [2]string{"key --delay 0 alt+Up", "key --delay 0 alt+Down"})
		})
	}
}

// BenchmarkDragToPicture times a step of a drag on the picture of each language's largest example.
func BenchmarkDragToPicture(b *testing.B) {
	for _, c := range []struct {
		lang       *language.Language
		clicks     []image.Point // that come first
		grip, step image.Point
		watched    image.Rectangle // clear of the pointer, which the server draws on the screen too
	}{
		{lang: language.Infill, grip: image.Pt(1259, 608), step: image.Pt(0, -14), watched: picture},
		{
			lang:    language.Patternizer,
			clicks:  []image.Point{{782, 78}}, // Edit rings
			grip:    image.Pt(548, 560),
			step:    image.Pt(8, 0),
			watched: image.Rect(640, 530, 1120, 640),
		},
		{lang: language.Draft, grip: image.Pt(935, 590), step: image.Pt(0, -10), watched: image.Rect(700, 540, 900, 605)},
	} {
		b.Run(c.lang.ID, func(b *testing.B) {
			d, floor, example := newDesktop(b), newFloor(b), largestExample(c.lang)
			d.launch(example.Name, d.write(example.Name, example.Text))
			d.pause(example.Name)
			for _, at := range c.clicks {
				d.clickAndSettle(at)
			}
			near, far := c.grip.Add(c.step), c.grip.Add(c.step.Mul(2))
			for _, each := range []*desktop{d, floor} {
				each.settled()
				each.moveTo(c.grip)
				each.xdotool("mousedown", "1")
				each.moveTo(near)
				each.moveTo(far)
				each.settled()
			}
			d.awaitTitle(example.Name + " *") // the drag has taken hold of the text
			moveTo := func(at image.Point) string { return fmt.Sprintf("mousemove %d %d", at.X, at.Y) }
			race(b, d, floor, c.watched, [2]string{moveTo(near), moveTo(far)})
		})
	}
}

// BenchmarkStartUp times from starting the process to the first picture.
func BenchmarkStartUp(b *testing.B) {
	for _, lang := range language.All() {
		b.Run(lang.ID, func(b *testing.B) {
			d, example := newDesktop(b), lang.Examples()[0]
			file, floor := d.write(example.Name, example.Text), d.buildFloor()
			d.timeStart(d.weft(file)) // Mesa compiles its shaders, and keeps them, on a first start
			var ours, floors timings
			for b.Loop() {
				for range 15 {
					ours = append(ours, d.timeStart(d.weft(file)))
					floors = append(floors, d.timeStart(d.command(floor)))
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(ours.percentile(50), "median-ms")
			b.ReportMetric(floors.percentile(50), "floor-median-ms")
			b.ReportMetric(ours.percentile(50)/floors.percentile(50), "times-the-floor")
		})
	}
}

func (d *desktop) timeStart(command *exec.Cmd) float64 {
	d.must(os.RemoveAll(d.path("settings")))
	started := time.Now()
	d.start(command)
	d.awaitEvery(2*time.Millisecond, "a picture", d.showsPicture)
	defer d.kill(command)
	return milliseconds(time.Since(started))
}
